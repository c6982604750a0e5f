:- encoding(utf8).
:- module(pyparser_enclosure, []).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(senses, [pattern/3]).
:- use_module(sign, [involuntary/1]).

/** <module> Constructions that keep a clause near

Beyond the papers, whose ranks and distances send a strong clause to the end of the sentence. Reports
are full of constructions in which it stays inside: the content of a noun, a stated reason, a verdict,
hearsay, and the steps of an inquiry. These rules are preferences, so they only put readings in order.
*/

:- multifile pyparser_constraints:cannot_modify/4, pyparser_constraints:cannot_pass/4.

% A fault, a rule or a tendency is described by a condition and its result. The condition belongs to
% that description, unless it is a point of view or how the fault was found, or the head follows from it.
%   押すと画面が固まる不具合を [直した]
%   not 調べてみると、画面が固まる不具合が [見つかった]
%   not 更新すれば、画面が固まる不具合は [直る]
pyparser_constraints:cannot_modify(content_condition, Clause, Head, [noun=Noun]) :-
    supposes(Clause),
    _{clause:From, end:End, auxiliaries:Tags} :< Clause,
    get_dict(clause, Head, To),
    noun_with(regularity, Noun), Noun =< To,
    Content is Noun - 1, Content > End,
    clause_end(Described, Content, adnominal, _),
    \+ lexical(Described, _, _, _, speech, _),   % the いう of 誰のものかという問題
    \+ memberchk(miru, Tags),
    \+ embeds(From, head, viewpoint),
    \+ pattern(remark, Clause, Head),
    \+ is_consequent(Head).

% In 原因は〜ためだ, all that stands between the topic and ため is the reason.
%   原因は、窓が開いており、雨が入ったためと [考えられる]
pyparser_constraints:cannot_modify(stated_reason, Clause, Head, [topic=Topic]) :-
    get_dict(clause, Clause, From),
    noun_with(reason, Topic), Topic < From,
    case_phrase(Topic, _, Particles), last(Particles, は),
    get_dict(clause, Head, To),
    closed_by_formal_noun(From, To, _).

% A verdict in ものと tells a chain of events. What befell a thing earlier is part of that chain.
%   管が腐っており、水が漏れたものと [判断した]
pyparser_constraints:cannot_modify(verdict_content, Clause, Head, []) :-
    befalls_thing(Clause),
    get_dict(clause, Clause, From),
    get_dict(clause, Head, To),
    closed_by_formal_noun(From, To, Particles),
    Particles == [と].
% What the judge did to reach the verdict is no part of it.
%   記録を調べ、管が [腐っており、] 水が漏れたものと判断した
pyparser_constraints:cannot_modify(verdict_content, Clause, Head, []) :-
    befalls_thing(Head),
    _{connective:Form, comma:true, phrases:Phrases} :< Clause,
    memberchk(Form, ['∅', て]),
    \+ memberchk(が-_, Phrases),
    _{kind:verb, stative:false, voice:[]} :< Clause,
    get_dict(clause, Head, To),
    once(clause_end(Main, _, main, _)),
    closed_by_formal_noun(To, Main, Particles),
    Particles == [と],
    predicate(Main, _, _, Tags), \+ memberchk(rareru, Tags).

% In "since A, we did B, and found C", A is the reason for B.
%   音がしたので、蓋を [開けたところ、] ねじが外れていた
pyparser_constraints:cannot_pass(inquiry, Clause, Passed, [step=reason]) :-
    is_trial(Passed),
    gives_reason(Clause),
    \+ is_act(Clause).
% And B leads to C, even if C is then the reason for something else.
%   蓋を開けたところ、ねじが [外れていたので、] 締めた
pyparser_constraints:cannot_pass(inquiry, Clause, Passed, [step=finding]) :-
    gives_reason(Passed),
    get_dict(tense, Passed, past),
    \+ is_act(Passed),
    is_trial(Clause).

% The いう of hearsay tells of no act of saying, so nothing gives its time, its aim or its manner.
%   調べたところ、ねじが外れていたと [いう]
pyparser_constraints:cannot_modify(hearsay_head, Clause, Head, []) :-
    _{category:speech, clause:To} :< Head,
    _{clause:From, senses:[sense(Relation, _, _)|_], connective:Form} :< Clause,
    memberchk(Relation, [time, sequence, purpose, simultaneous]),
    Form \== '∅',
    ending(B, _, To, Operators),
    From < B, B < To,
    memberchk(op(hearsay, _, _), Operators),
    memberchk(op(ta, _, _), Operators).           % not the いう of a definition

% In "we tried A, but B did not follow, and so C", A is set against B.
%   薬を飲んだが、熱が [下がらず、] 医者を呼んだ
pyparser_constraints:cannot_pass(vain_attempt, Clause, Passed, []) :-
    _{connective:Form, comma:true} :< Passed,
    Form == ず,
    _{tense:past, kind:verb, senses:Senses} :< Clause,
    \+ memberchk(sense(sequence, _, _), Senses),
    once(( member(sense(Relation, _, _), Senses), memberchk(Relation, [adversative, concession]) )).

supposes(Clause) :-
    get_dict(senses, Clause, Senses),
    once(( member(sense(_, Demands, _), Senses), memberchk(Demands, [condition, setting, concession]) )).

noun_with(Trait, Noun) :-
    noun(Noun, _, _, Traits),
    memberchk(Trait, Traits).

% The head tells what will or can come about, as the head of a condition does.
is_consequent(Head) :-
    _{tense:nonpast, kind:verb, auxiliaries:Tags, category:Category, mood:Mood} :< Head,
    \+ memberchk(iru, Tags),
    Category \== existence,
    ( involuntary(Head) -> true ; Mood \== plain ).

% Between From and To, a clause ends in a formal noun with these Particles: 入ったためと, 漏れたものと.
closed_by_formal_noun(From, To, Particles) :-
    noun_with(formal, Noun), Noun =< To,
    Last is Noun - 1, Last > From,
    clause_end(_, Last, adnominal, _),
    (   case_phrase(Noun, _, Particles)
    ->  memberchk(Particles, [[と], [に], [による]])
    ;   Noun == To, Particles = []
    ).

befalls_thing(Sign) :-
    _{type:adverbial, kind:verb, phrases:Phrases, animate:Animate, class:Class} :< Sign,
    Class \== 'C',
    Animate \== yes,
    memberchk(が-Subject, Phrases),
    case_phrase(Subject, _, Particles), last(Particles, が),
    \+ supposes(Sign),
    \+ is_act(Sign).

% Where the lexicon leaves volition open, a subject in が must be known to be alive.
is_act(Sign) :-
    _{kind:verb, stative:false, volition:Volition, animate:Animate, phrases:Phrases} :< Sign,
    (   Volition == either
    ->  ( Animate == yes -> true ; \+ memberchk(が-_, Phrases) )
    ;   Volition == yes
    ).

gives_reason(Sign) :-
    get_dict(senses, Sign, Senses),
    ( Senses = [sense(cause, cause, -)] ; get_dict(connective, Sign, ため) ),
    !.

% The clause is an act, told for what it brought to light.
is_trial(Sign) :-
    get_dict(connective, Sign, Form),
    (   memberchk(Form, [ところ, 結果])
    ;   memberchk(Form, [たら, と]), get_dict(type, Sign, adverbial),
        clause_end(Main, _, main, _), predicate(Main, _, _, Tags), memberchk(ta, Tags)
    ),
    _{kind:verb, stative:false} :< Sign,
    \+ befalls_thing(Sign),
    !.
