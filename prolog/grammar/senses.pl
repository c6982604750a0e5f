:- encoding(utf8).
:- module(pyparser_senses, [senses/3, pattern/3, marked/1, sure/1, trusted/1]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(counterfactuals).
:- use_module(marked_phrases).
:- use_module(sign).
:- use_module(suspension).

/** <module> Which sense a connective has

Mukainaka, "A Model for Analyzing Structures of Coherence Relations Using Features of Verbs and
Subjects", §2 and §4.1. The paper does not print its 76 patterns; these are written from its §2
and Table 8, over the features of its Table 20. `connectives.tsv` names a pattern for each sense.
The patterns of て and the bare 連用形 are in suspension.pl.
*/

:- multifile pyparser_constraints:cannot_link/5, pattern/3.

%!  senses(+Clause, +Head, -Senses:list(dict)) is det.
%
%   Senses has `sense{relation, demands, pattern, fit}` for each row of Clause's connective.
%   `fit` is `always`, `matched` or `unmatched`; or, for a default, `default` if no pattern
%   matched and `overridden` if one did.

senses(Clause, Head, Senses) :-
    get_dict(senses, Clause, Rows),
    fits(Rows, Clause, Head, Default, Senses),
    ( var(Default) -> Default = default ; true ).

fits([], _, _, _, []).
fits([sense(Relation, Demands, Pattern)|Rows], Clause, Head, Default,
     [sense{relation:Relation, demands:Demands, pattern:Pattern, fit:Fit}|Senses]) :-
    (   Pattern == (-)
    ->  Fit = always
    ;   Pattern == default
    ->  Fit = Default
    ;   pattern(Pattern, Clause, Head)
    ->  Fit = matched, Default = overridden
    ;   Fit = unmatched
    ),
    fits(Rows, Clause, Head, Default, Senses).

% §4.1: a sense needs its pattern, and a default applies only where no pattern does. The example
% matches the pattern of a circumstance, so it is not a sequence.
%   帽子をかぶって歩く
pyparser_constraints:cannot_link(sense_pattern, _, Sense, _, [pattern=Pattern, fit=Fit]) :-
    _{pattern:Pattern, fit:Fit} :< Sense,
    ( Fit == unmatched -> true ; Fit == overridden ).

% Beyond the papers: some senses cannot hold without their pattern. Otherwise any conflict could be
% avoided by choosing them. The ば of the example cannot make a list, since neither clause has も.
%   晴れれば行く
pyparser_constraints:cannot_link(sense_evidence, _, Sense, _, [pattern=Pattern, fit=unmatched]) :-
    _{pattern:Pattern, fit:unmatched} :< Sense,
    necessary(Pattern).

% Beyond the papers: the same holds of the senses that MARION's Table 1 lacks. Their patterns miss
% some real uses, so only MARION's own grammar insists on them. The が of the example cannot be a
% premise, as it is in すみませんが開けてください.
%   探したが無かった
pyparser_constraints:cannot_link(sense_cue, _, Sense, _, [pattern=Pattern, fit=unmatched]) :-
    _{pattern:Pattern, fit:unmatched} :< Sense,
    telling(Pattern).

%!  marked(+Pattern) is semidet.
%
%   A sense with this pattern is meant where the pattern matches, and seldom elsewhere.

marked(Pattern) :-
    ( necessary(Pattern) -> true ; telling(Pattern) ).

necessary(Pattern) :- sure(Pattern).
necessary(narrative).
necessary(past_result).
necessary(proportional).
necessary(remark).

%!  sure(?Pattern) is nondet.
%
%   This pattern is narrow, and tells a use of which the model has seen few. It outweighs the scores.

sure(achieving).
sure(aiming).
sure(also).
sure(apology).
sure(at_once).
sure(bound).
sure(elapsed).
sure(futile).
sure(in_vain).
sure(inspection).
sure(mirrored).
sure(nothing_more).
sure(outcome).
sure(paired).
sure(perceived).
sure(qualities).
sure(regardless).
sure(reluctant).
sure(sequel).
sure(settled).
sure(urging).
sure(viewpoint).

%!  trusted(?Pattern) is nondet.
%
%   This pattern is seldom wrong where it matches, though its sense is also common elsewhere.

trusted(adjectival).
trusted(goal_state).
trusted(idiom).
trusted(instrument).
trusted(intended).
trusted(narrative).

telling(context).
telling(holding_state).
telling(instrumental).
telling(likeness).
telling(opposed).
telling(preface).
telling(reminder).

%!  pattern(?Name, +Clause, +Head) is nondet.
%
%   The two signs match the pattern of this name.

% Table 8, 方法: an act that is yet to be done is the way to a result.
%   窓を開けることで換気する (means)
%   not 値段が下がったことで売れた
pattern(method, Clause, _) :-
    _{kind:verb, tense:nonpast, stative:false} :< Clause,
    \+ get_dict(volition, Clause, no).

% Table 8, ば (並列): each clause has a phrase with も.
%   雨の日もあれば雪の日もある (parallel)
%   not 二日も休めば熱も下がる
pattern(also, Clause, Head) :-
    each_has_also(Clause, Head).

% Table 8, 対比: each clause has its own は phrase, in the same case or of the same category.
%   夏は暑いが、冬は寒い (contrast)
pattern(opposed, Clause, Head) :-
    has_particle(Clause, は, Case-Noun),
    has_particle(Head, は, OtherCase-Other),
    ( Case == OtherCase -> true ; noun(Noun, _, [Category|_], _), noun(Other, _, [Category|_], _) ).

% Table 8, が (前提), and IDIOM-CAT GA-PRE: the clause apologizes, names a topic, explains a wish or a
% thought, or leads in to a question or a request.
%   失礼ですが、どちら様ですか (premise)
%   例の件ですが、済みました (premise)
%   借りたいのだが、空きはあるか (premise)
pattern(preface, Clause, Head) :-
    _{traits:Traits, kind:Kind, subject:Subject, auxiliaries:Tags, category:Category} :< Clause,
    (   memberchk(preface, Traits)
    ;   Kind == nominal, Subject == none, Tags == [], \+ has_particle(Clause, は, _)
    ;   memberchk(noda, Tags), \+ memberchk(nai, Tags), ( memberchk(tai, Tags) ; Category == thought )
    ;   get_dict(mood, Head, Mood), memberchk(Mood, [question, command])
    ).

% IDIOM-CAT GA-PRE: a set apology, or a bare word before a request, is never more than a lead-in.
%   恐縮ですが、席を替わります (premise) / 悪いけど、手伝ってください (premise)
pattern(apology, Clause, Head) :-
    (   has_trait(Clause, preface)
    ;   get_dict(phrases, Clause, []), \+ has_tag(Clause, ta), get_dict(mood, Clause, plain),
        _{mood:command, kind:verb} :< Head
    ).

% Beyond the paper: 限り after a verb of seeing or knowing says what a statement rests on.
%   私が知る限り、事故はない (premise)
pattern(viewpoint, Clause, Head) :-
    ( has_trait(Clause, knowing) ; has_trait(Clause, inquiry) ; get_dict(category, Clause, perception) ),
    \+ has_tag(Clause, nai),
    \+ has_tag(Clause, potential),
    \+ ( get_dict(volition, Head, yes), get_dict(stative, Head, false), \+ has_tag(Head, nai) ).

% Table 8, ように (前提): the clause recalls what has been said, seen or known.
%   先に述べたように、例外がある (premise)
pattern(reminder, Clause, _) :-
    _{traits:Traits, category:Category, comma:Comma, tense:Tense, auxiliaries:Tags} :< Clause,
    \+ memberchk(nai, Tags),
    (   memberchk(preface, Traits)
    ;   Comma == true,
        memberchk(Category, [speech, perception, thought, existence]),
        ( Tense == past ; memberchk(iru, Tags) ; memberchk(rareru, Tags) ; Category == existence )
    ).

% Beyond the paper: ば or と, after a verb of saying, seeing or thinking, gives a point of view.
%   正直に言えば、苦手だ (premise)
pattern(remark, Clause, _) :-
    _{category:Category, voice:[], auxiliaries:Tags} :< Clause,
    memberchk(Category, [speech, perception, thought]),
    \+ memberchk(nai, Tags).

% Table 8, 同時動作: one subject does two things.
%   歌いながら歩く (simultaneous)
pattern(same_agent, Clause, Head) :-
    _{kind:verb, stative:false, auxiliaries:Tags} :< Clause,
    \+ memberchk(iru, Tags),
    get_dict(kind, Head, verb),
    \+ fails_to_follow(Clause, Head).

% Table 8, 逆接: ながら follows a state, or a verb of knowing or thinking.
%   狭いながら楽しい (adversative) / 悪いと思いながら続ける
pattern(holding_state, Clause, _) :-
    _{kind:Kind, auxiliaries:Tags, category:Category} :< Clause,
    (   stative(Clause)
    ;   Kind \== verb
    ;   memberchk(iru, Tags)
    ;   memberchk(Category, [mental_state, thought])
    ).
% MARION §3: ながら is also adversative if no event follows with which it could be simultaneous.
%   手伝うと[言いながら]、現れなかった (adversative)
pattern(holding_state, Clause, Head) :-
    ( get_dict(primary, Clause, none) ; fails_to_follow(Clause, Head) ).

% Beyond the paper: someone knows or thinks a thing, and acts against it.
%   無駄だと[知りつつ]待った (adversative) / 寝ようと[思いながら]、読んでしまった (adversative)
pattern(reluctant, Clause, Head) :-
    (   has_trait(Clause, knowing)
    ;   get_dict(category, Clause, speech), fails_to_follow(Clause, Head)
    ;   get_dict(category, Clause, thought),
        get_dict(phrases, Clause, Phrases), \+ memberchk(を-_, Phrases),
        ( get_dict(connective, Clause, つつ) ; has_tag(Head, shimau) ; has_tag(Head, nai)
        ; get_dict(category, Head, phase) )
    ).

% Table 8, ため (目的): an act yet to be done is the aim of another.
%   家を買うために働く (purpose)
%   not 家を買ったために困る
pattern(intended, Clause, Head) :-
    _{tense:nonpast, kind:verb, auxiliaries:Tags} :< Clause,
    \+ memberchk(iru, Tags),
    \+ involuntary(Clause),
    \+ get_dict(volition, Head, no).

% Table 8, ように (目的): someone acts for a goal that cannot be willed directly. Such a goal is a
% negation, an ability, a state, or someone else's act.
%   遅れないように走る (purpose) / 見えるように掲げる (purpose)
pattern(goal_state, Clause, Head) :-
    _{tense:nonpast, auxiliaries:Tags, kind:Kind, category:Category} :< Clause,
    Kind \== nominal,
    \+ ( Category == speech, Tags == [] ),
    \+ memberchk(iru, Tags),
    \+ get_dict(volition, Head, no),
    \+ pattern(likeness, Clause, Head).

% MARION Table 1, ように (様式): the clause is a simile for the head's act. It has no subject or
% object of its own, and no comma sets it off.
%   滑るように進む (manner)
pattern(likeness, Clause, Head) :-
    _{kind:verb, tense:nonpast, auxiliaries:[], stative:false, comma:false, phrases:Phrases,
      category:Category} :< Clause,
    \+ ( member(Case-Noun, Phrases), memberchk(Case, [が, を]), \+ case_phrase(Noun, _, [は]) ),
    \+ memberchk(Category, [change, relation, phase, appearance]),
    \+ get_dict(mood, Head, command).

% Beyond the paper: のに before a word of use, need or cost gives a purpose.
%   紙を切るのに使う (purpose)
pattern(instrumental, Clause, Head) :-
    _{tense:nonpast, comma:false, kind:verb} :< Clause,
    \+ stative(Clause),
    \+ has_tag(Head, naru),
    _{category:Category, traits:Traits} :< Head,
    ( memberchk(Category, [use, evaluation, ability]) ; memberchk(requirement, Traits) ).

% Beyond the paper: a state, a past event or a cost cannot be an aim, so のに concedes it.
%   もう送ってあるのに送ろうとした (concession)
pattern(settled, Clause, _) :-
    _{kind:Kind, auxiliaries:Tags} :< Clause,
    (   Kind \== verb, \+ memberchk(suru, Tags), \+ memberchk(naru, Tags)
    ;   member(Tag, [ta, iru, aru, nai]), memberchk(Tag, Tags)
    ;   has_trait(Clause, requirement), involuntary(Clause)
    ).

% Beyond the paper: an inquiry does not bring about what it finds.
%   配管を調べた結果、亀裂が見つかった (sequence)
%   not 手順を見直した結果、費用が減った
pattern(inspection, Clause, Head) :-
    (   ( has_trait(Clause, inquiry) ; has_object(Clause, inquiry) )
    ->  \+ ( _{category:Category, stative:false} :< Head, \+ has_tag(Head, iru),
             memberchk(Category, [change, phase, creation]) )
    ;   has_trait(Head, knowing)
    ).

% Beyond the paper: なり offers a choice if another なり, or する, follows it.
%   [煮るなり]焼くなりしてくれ (parallel)
pattern(paired, Clause, Head) :-
    _{connective:Form, previous:Previous} :< Clause,
    (   Previous == Form
    ;   get_dict(end, Head, End), bunsetsu(End, Text), sub_atom(Text, Start, _, _, Form), Start > 1,
        \+ has_tag(Head, naru)
    ).

% Beyond the paper: とともに and と同時に join two events in time if nobody wills the first, or if it
% is a movement. Two acts are only listed.
%   鐘が鳴ると同時に走り出した (simultaneous)
pattern(at_once, Clause, Head) :-
    _{kind:verb, stative:false, category:Category, action:intransitive} :< Clause,
    _{kind:verb, stative:false} :< Head,
    (   Category == motion
    ;   \+ get_dict(volition, Clause, yes), get_dict(animate, Clause, no),
        \+ memberchk(Category, [change, relation])
    ).

% Beyond the paper: someone does one thing only, and leaves undone what was wanted.
%   うなずくだけで、返事をしなかった (contrast)
pattern(nothing_more, Clause, Head) :-
    get_dict(comma, Clause, true),
    has_tag(Head, nai).

% Beyond the paper: a volitional form concedes if it has a word such as どんなに, or stands beside its
% own negation.
%   何が起ころうと続ける (concession) / [行こうと]行くまいと自由だ (concession)
pattern(regardless, Clause, _) :-
    _{clause:B, lemma:Lemma} :< Clause,
    (   has_indefinite(Clause)
    ;   member(Step, [1, -1]), Other is B + Step, predicate(Other, Lemma, _, _)
    ).

% Table 8, と and たら (時): the writer tells what did happen next.
%   戸を開けたら猫がいた (time)
pattern(narrative, Clause, Head) :-
    _{tense:past, mood:plain} :< Head,
    \+ counterfactual(Clause, Head).

% Table 8, と and たら (時): that is sure after an event, which can hardly be a counterfactual condition.
%   牛乳を飲んだら腹が痛くなった (time)
pattern(sequel, Clause, Head) :-
    _{kind:verb, stative:false, auxiliaries:Tags} :< Clause,
    \+ memberchk(iru, Tags),
    \+ memberchk(nai, Tags),
    pattern(narrative, Clause, Head).

% Table 8, し (理由): the clause is a ground for a proposal or a request.
%   もう遅いし、タクシーで帰ろう (cause)
pattern(urging, Clause, Head) :-
    get_dict(mood, Head, Mood),
    memberchk(Mood, [intention, command]),
    \+ get_dict(mood, Clause, Mood).

% Beyond the paper: ば tells what was then found.
%   振り返れば山が見えた (time)
pattern(perceived, Clause, Head) :-
    pattern(narrative, Clause, Head),
    _{auxiliaries:[], kind:verb} :< Clause,
    \+ stative(Clause),
    involuntary(Head),
    once(( get_dict(category, Clause, perception) ; is_finding(Head) )).

% Table 8, たら (理由): what did happen next was beyond the subject's will.
%   薬を飲んだら治った
pattern(past_result, Clause, Head) :-
    pattern(narrative, Clause, Head),
    involuntary(Head),
    \+ stative(Head).

% Beyond the paper: ほど repeats the predicate of a supposition.
%   磨けば[磨くほど]光る (degree)
pattern(proportional, Clause, _) :-
    _{clause:B, lemma:Lemma} :< Clause,
    Before is B - 1,
    connective(Before, _, _, Senses),
    memberchk(sense(condition, _, _), Senses),
    predicate(Before, Other, _, _),
    once(sub_string(Other, _, _, 0, Lemma)).

% Beyond the paper: たところで supposes an act that would be of no use.
%   泣いたところで戻らない
%   not 着いたところで降り出した
pattern(futile, _, Head) :-
    _{tense:nonpast, auxiliaries:Tags, mood:Mood, kind:Kind} :< Head,
    once(( memberchk(nai, Tags) ; Kind == adjective ; Mood == conjecture
         ; Mood == question, \+ memberchk(masu, Tags) )).

% So it does before a guess at what would have been.
%   謝ったところで許されなかっただろう
pattern(futile, _, Head) :-
    _{tense:past, mood:conjecture, clause:B} :< Head,
    \+ embeds(B, ending, explained).

% Beyond the paper: no feature identifies this sense. Only the learned scores, or a user's
% `require`, choose it.
pattern(context, _, _) :-
    fail.

% Beyond the paper: ときは before a clause that is not past states a rule.
%   困ったときは電話する (condition)
pattern(generic, _, Head) :-
    get_dict(tense, Head, nonpast).

% The head tells what is seen, or how things are.
is_finding(Head) :-
    _{category:Category, kind:Kind} :< Head,
    ( Kind \== verb ; memberchk(Category, [perception, existence, appearance]) ; has_tag(Head, iru) ),
    !.

% After a comma, the head says what did not happen.
fails_to_follow(Clause, Head) :-
    get_dict(comma, Clause, true),
    _{tense:past, auxiliaries:Tags} :< Head,
    memberchk(nai, Tags).
