:- encoding(utf8).
:- module(pyparser_phrase_patterns, [matches/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/reading_index').
:- use_module('../grammar/endings', [operators/4, has_operator/2]).
:- use_module('../lexicon/categories').
:- use_module(relation_ends).

/** <module> When a marker has a sense

Mukainaka tells the sense of a connective from the features of its two verbs and their subjects (§3 of
"A Model for Analyzing Structures of Coherence Relations Using Features of Verbs and Subjects"). These
patterns do the same for a phrase, from its noun and the word that it modifies. They are beyond the
paper. `lexicon/phrase_markers.tsv` says which patterns each marker has.
*/

%!  matches(+Pattern, +Phrase:dict) is nondet.
%
%   Phrase is a `phrase{index, from, sort, words, to}`. Its `sort` and `words` are as in marker/6.

matches(-, _).

% ---- What the noun names

% Something that befalls people is no tool, no agent and no aim.
%   台風で屋根が飛んだ
matches(mishap, Phrase) :-
    get_dict(sort, Phrase, mishap).
%   怒りで手が震えた
matches(feeling, Phrase) :-
    get_dict(sort, Phrase, feeling).
% What someone asks for is the reason of the one who complies.
%   上役の命令で転勤した
matches(prompt, Phrase) :-
    get_dict(sort, Phrase, prompt).
% A method, a standard or an inquiry is how a thing is done or found.
%   新方式により誤差が減った
matches(means, Phrase) :-
    get_dict(sort, Phrase, Sort),
    ( Sort == means ; Sort == inquiry ).
%   価格の上昇により節約を始めた
matches(change, Phrase) :-
    get_dict(sort, Phrase, change).
% A state is there already, and so is an event in the past tense. Neither can be an aim.
%   準備中のため入れない / 雪が積もったための遅れだ
matches(state, Phrase) :-
    _{sort:Sort, from:From} :< Phrase,
    ( Sort == state ; Sort == other, is_clause(From), \+ is_open_act(From) ).
%   再発防止策として柵を設けた
matches(remedy, Phrase) :-
    get_dict(sort, Phrase, remedy).
% A person who is named with a passive's によって is its agent. A place or a time is the setting.
%   規制により輸入が止まった
%   not 村人によって橋が架けられた / not 駅で転んだ
matches(impersonal, Phrase) :-
    \+ is_of(Phrase, agent),
    \+ is_of(Phrase, place),
    \+ is_of(Phrase, time).
% A name, or a noun that the lexicon does not know, is likely to be such an agent too.
%   その機体はボーイングによって作られた
matches(agent, Phrase) :-
    _{from:From, sort:other, to:To} :< Phrase,
    noun(From, _, Categories, Traits),
    ( Categories == [] ; memberchk(proper, Traits) ; member(Category, Categories), is_a(Category, agent) ),
    predicate(To, _, verb, [rareru|_]).
%   要望に応じて席を増やした
matches(abstract, Phrase) :-
    _{from:From, sort:Sort} :< Phrase,
    (   noun(From, _, [Category|_], Traits), Sort == other
    ->  is_a(Category, abstract),
        Category \== time,
        \+ memberchk(number, Traits)
    ;   true
    ).
% The 場合 of a person or a named thing only brings up a topic.
%   弊社の場合は土曜も開く
matches(participant, Phrase) :-
    get_dict(from, Phrase, From),
    noun(From, _, _, Traits),
    ( memberchk(pronoun, Traits) ; memberchk(proper, Traits) ; memberchk(speaker, Traits) ).
% A noun that says what its subject is like is a clause without its copula.
%   少量ながら毒がある
matches(predicable, Phrase) :-
    \+ matches(participant, Phrase),
    \+ is_listed_from(Phrase, lead_in).
%   治療を受けて熱が下がった
matches(treatment, Phrase) :-
    ( is_listed_from(Phrase, treatment) ; get_dict(sort, Phrase, inquiry) ).
%   熱心に通ったことからの抜擢だ
matches(clause, Phrase) :-
    get_dict(from, Phrase, From),
    is_clause(From).

% ---- Cause

%   事故を受けた対応を急ぐ
matches(response, Phrase) :-
    get_dict(to, Phrase, To),
    is_listed(To, response).

% Something abstract is the cause of a change that no one wills.
%   改装により売上が伸びた
matches(outcome, Phrase) :-
    matches(abstract, Phrase),
    \+ is_of(Phrase, quantity),
    _{index:Index, to:To} :< Phrase,
    is_unwilled(Index, To).
% What the verb of a feeling has in に is what arouses the feeling, unless it is a person.
%   物音に驚いた
matches(stimulus, Phrase) :-
    _{index:Index, from:From, sort:Sort, to:To} :< Phrase,
    is_listed(To, feeling_at),
    Sort \== state,
    \+ (   noun(From, _, _, Traits),
           ( memberchk(adverb, Traits) ; memberchk(adverbial, Traits) ; memberchk(number, Traits) ),
           \+ dependent(Index, From, _, [の])
       ),
    \+ ( category(From, Word, _), memberchk(Word, [adverb, derived, also_noun]) ),
    \+ is_of(Phrase, time),
    \+ is_of(Phrase, place),
    \+ is_of(Phrase, agent).
% So is the に of an idiom of feeling.
%   見事な演技に息をのんだ
matches(gesture, Phrase) :-
    matches(abstract, Phrase),
    _{index:Index, from:From, to:To} :< Phrase,
    Seat is To - 1,
    Seat > From,
    is_listed(Seat, seat_of_feeling),
    \+ is_listed(To, attending),
    head(Index, Seat, To).
% Some verbs take in に the force that acts on their subject.
%   旗が風に揺れる
matches(swayed, Phrase) :-
    _{sort:mishap, to:To} :< Phrase,
    is_listed(To, swayed).
% So may a verb of harm or of nature, which has no goal for に to be.
%   花が霜に枯れた
%   not 雨が雪に変わった
matches(force, Phrase) :-
    _{sort:mishap, to:To} :< Phrase,
    lexical(To, no, _, _, Class, _),
    memberchk(Class, [destruction, nature, physiology]).
% Any other phrase in に can be a cause only if the verb has no use for it.
%   突然の知らせに、父は立ち上がった
matches(reaction, Phrase) :-
    matches(impersonal, Phrase),
    \+ is_of(Phrase, quantity),
    _{from:From, to:To} :< Phrase,
    predicate(To, _, _, _),
    ( has_comma(From) ; is_feeling(To) ; \+ fills_slot(Phrase) ).
% A feeling or a mishap in から is a cause, unless the verb moves something away from it.
%   不注意から皿を割った
%   not 不況から抜け出した
matches(source_of_feeling, Phrase) :-
    _{sort:Sort, to:To} :< Phrase,
    ( Sort == feeling ; Sort == mishap, \+ moves(To) ),
    \+ is_listed(To, parting).
%   価格の上昇から需要が減った
matches(origin, Phrase) :-
    _{sort:Sort, index:Index, to:To} :< Phrase,
    ( Sort == change ; Sort == act, is_unwilled(Index, To) ),
    \+ is_listed(To, parting),
    \+ moves(To).
% With a verb of varying, によって means "depending on".
%   味は産地の気候によって違う
matches(varying, Phrase) :-
    get_dict(to, Phrase, To),
    is_listed(To, varying),
    \+ matches(mishap, Phrase),
    \+ matches(change, Phrase).
% What an inquiry or a method finds is no effect of it.
%   鑑定により本物だと分かった
matches(finding, Phrase) :-
    matches(means, Phrase),
    get_dict(to, Phrase, To),
    is_listed(To, finding).
% The につき of a notice gives a state as the reason. Any other means "about" or "per".
%   休業中につき配達できません
%   not この件につき説明する
matches(notice, Phrase) :-
    _{sort:Sort, to:To} :< Phrase,
    (   ( Sort == state ; Sort == mishap )
    ->  true
    ;   Sort == act, \+ lexical(To, _, _, _, speech, _), \+ lexical(To, _, _, _, thought, _)
    ).
% By MARION's factuality a cause is a fact, and what is yet to come is none.
%   来週の試験のために勉強する
matches(to_come, Phrase) :-
    _{index:Index, from:From} :< Phrase,
    dependent(Index, From, Time, [の]),
    ( cue(Time, future) ; cue(Time, later) ).

% ---- Purpose

% An aim is not yet a fact. So it is no mishap, no state and no past event. A person in ため is the
% one who benefits.
%   成功のためには運も要る
%   not 子供のための本を買った
matches(aim, Phrase) :-
    \+ matches(mishap, Phrase),
    \+ matches(state, Phrase),
    \+ is_of(Phrase, agent),
    \+ is_of(Phrase, animal),
    \+ is_of(Phrase, place).
%   完成に向けて工事が進む
matches(undertaking, Phrase) :-
    _{sort:Sort, from:From} :< Phrase,
    ( memberchk(Sort, [act, inquiry, change, remedy]) ; is_clause(From), is_open_act(From) ).
% A purpose needs an act that someone wills.
%   確認のため電話した
matches(willed, Phrase) :-
    ( matches(undertaking, Phrase) ; matches(to_come, Phrase) ),
    _{index:Index, to:To} :< Phrase,
    \+ is_unwilled(Index, To),
    \+ predicate(To, _, adjective, _).
% So what merely happens serves no purpose, and nor does a quality or an inability. A need does.
%   改築のために騒音が増えた / 改装のため、二階は使えない
matches(happening, Phrase) :-
    _{index:Index, to:To} :< Phrase,
    \+ ( predicate(To, _, _, [rareru|Outer]), \+ memberchk(nai, Outer) ),
    (   predicate(To, _, _, Tags), ( memberchk(potential, Tags) ; is_listed(To, able) )
    ->  memberchk(nai, Tags)
    ;   is_listed(To, feeling_at) -> true
    ;   category(To, becoming, _) -> true
    ;   predicate(To, _, adjective, _) -> \+ is_listed(To, using)
    ;   is_unwilled(Index, To)
    ),
    \+ ( lexical(To, _, _, _, _, Traits), memberchk(requirement, Traits) ),
    \+ is_listed(To, proceeding).
% ためになる is an idiom.
%   この本は将来のためになる
matches(benefit, Phrase) :-
    _{from:From, to:To} :< Phrase,
    To =:= From + 2,
    category(To, becoming, _).
% An act is what one goes somewhere to do.
%   見学に行った
%   not 運転に支障が出た
matches(errand, Phrase) :-
    _{sort:Sort, index:Index, to:To} :< Phrase,
    ( Sort == act ; Sort == inquiry ),
    is_listed(To, going),
    \+ ( dependent(Index, To, Subject, [が]), noun(Subject, _, [abstract|_], _) ),
    \+ is_listed_from(Phrase, gathering).
% An act is what a thing is needed or used for.
%   入場には券が必要だ
matches(requisite, Phrase) :-
    matches(undertaking, Phrase),
    get_dict(to, Phrase, To),
    is_listed(To, using).
%   この靴は登山に適している
matches(suited, Phrase) :-
    matches(undertaking, Phrase),
    get_dict(to, Phrase, To),
    lexical(To, _, _, _, _, Traits),
    memberchk(requirement, Traits).

% ---- Concession

% A mishap is expected to prevent the event, unless it is only one cause among others.
%   嵐でも船を出す
matches(hardship, Phrase) :-
    _{sort:Sort, to:To} :< Phrase,
    ( Sort == mishap ; Sort == state ),
    predicate(To, _, _, _).
% After a question word, でも means "any".
%   誰でも作れる
matches(anyone, Phrase) :-
    get_dict(from, Phrase, From),
    is_listed(From, any).
% In "even X can", X is the least likely to be able.
%   素人でも作れる
matches(ability, Phrase) :-
    _{index:Index, to:To} :< Phrase,
    is_of(Phrase, person),
    \+ matches(participant, Phrase),
    predicate(To, _, _, _),
    structure(Index, To, case_structure(_, Voice, _, _, _, _, _)),
    ( memberchk(potential, Voice) ; is_listed(To, able) ).

is_listed_from(Phrase, List) :-
    get_dict(from, Phrase, From),
    is_listed(From, List).

% A noun of a known sort is not taken for what its last word suggests: 工事中 is no place.
is_of(Phrase, Ancestor) :-
    _{from:From, sort:other} :< Phrase,
    noun(From, _, [Category|_], _),
    is_a(Category, Ancestor).

is_clause(B) :-
    predicate(B, _, _, _),
    \+ noun(B, _, _, _).

is_open_act(B) :-
    operators(B, _, _, Operators),
    predicate(B, _, verb, _),
    \+ has_operator(ta, Operators),
    \+ has_operator(iru, Operators).

% To is a verb that no one wills, or a noun for a mishap.
is_unwilled(Index, To) :-
    (   predicate(To, _, verb, _)
    ->  structure(Index, To, case_structure(_, Voice, Volition, _, _, _, _)),
        (   Voice \== []
        ->  Volition == no
        ;   lexical(To, Own, _, Transitivity, Class, _),
            ( Own == no ; Own == either, Transitivity \== transitive, memberchk(Class, [change, mental_state]) )
        ),
        \+ is_listed(To, equating_state)
    ;   is_listed(To, harm)
    ).

is_feeling(To) :-
    lexical(To, _, _, _, Class, _),
    memberchk(Class, [mental_state, emotion, physiology]).

% The verb's frame has a goal or a partner in に, and the phrase fills it.
fills_slot(Phrase) :-
    _{index:Index, from:From, to:To} :< Phrase,
    predicate(To, _, _, _),
    structure(Index, To, case_structure(_, _, _, _, Arguments, _, _)),
    memberchk(argument(From, に, に), Arguments).

moves(To) :-
    lexical(To, _, _, _, Class, _),
    memberchk(Class, [motion, transfer]).
