:- encoding(utf8).
:- module(pyparser_senses, [senses/3, pattern/3, marked/1]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(counterfactuals).
:- use_module(sign).

/** <module> Which sense a connective has

Mukainaka, "A Model for Analyzing Structures of Coherence Relations Using Features of Verbs and
Subjects", §2 and §4.1. The paper does not print its 76 patterns; these are written from its §2
and Table 8, over the features of its Table 20. `connectives.tsv` names a pattern for each sense.
*/

:- multifile pyparser_constraints:cannot_link/5.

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

necessary(also).
necessary(narrative).
necessary(past_result).
necessary(perceived).
necessary(proportional).
necessary(remark).

telling(context).
telling(futile).
telling(holding_state).
telling(instrumental).
telling(likeness).
telling(opposed).
telling(preface).
telling(reminder).

%!  pattern(?Name, +Clause, +Head) is nondet.
%
%   The two signs match the pattern of this name.

% §2, Figure 6(b): both clauses have one living subject. The first tells its posture, its state of
% mind, or what it carries or wears.
%   帽子をかぶって歩く (circumstance)
pattern(attendant_state, Clause, Head) :-
    _{category:Category, voice:[]} :< Clause,
    memberchk(Category, [posture, carrying, wearing, mental_state]),
    get_dict(kind, Head, verb),
    one_living_subject(Clause, Head).

% §2, Figure 6(b): one living subject acts, and leaves something undone.
%   傘を差さずに歩く (circumstance)
pattern(omission, Clause, Head) :-
    get_dict(kind, Clause, verb),
    \+ get_dict(volition, Clause, no),
    get_dict(kind, Head, verb),
    one_living_subject(Clause, Head).

% Table 8, 方法: one agent uses something, or moves in some way, in order to act.
%   辞書を使って訳す (means) / 走って帰る
pattern(instrument, Clause, Head) :-
    _{category:Category, phrases:Phrases, voice:[]} :< Clause,
    (   Category == use
    ;   Category == motion, Phrases == [], get_dict(category, Head, motion)
    ),
    \+ get_dict(volition, Head, no),
    \+ different_subjects(Clause, Head).

% Table 8, 方法: an act that is yet to be done is the way to a result.
%   窓を開けることで換気する (means)
%   not 値段が下がったことで売れた
pattern(method, Clause, _) :-
    _{kind:verb, tense:nonpast, stative:false} :< Clause,
    \+ get_dict(volition, Clause, no).

% §2, Figure 6(a): one involuntary event causes another.
%   風が吹いて、窓が割れた (cause)
pattern(involuntary_cause, Clause, Head) :-
    involuntary(Clause),
    \+ get_dict(volition, Head, yes),
    _{kind:Kind, category:Category, animate:Animate} :< Head,
    (   Category == mental_state
    ;   follows_from(Head)
    ;   Kind == verb, \+ stative(Clause), Animate \== no, \+ get_dict(volition, Head, implied)
    ;   Kind == verb, get_dict(kind, Clause, adjective), \+ stative(Head)
    ;   Kind == verb, memberchk(Category, [change, destruction]), \+ stative(Clause)
    ).
% Beyond the paper: a negated involuntary event is the cause of a past event.
%   人手が足りず、店を閉めた (cause)
pattern(involuntary_cause, Clause, Head) :-
    _{auxiliaries:Tags, volition:no, kind:Kind} :< Clause,
    Kind \== nominal,
    memberchk(nai, Tags),
    _{kind:verb, tense:past} :< Head.
% Beyond the paper: an involuntary event with an inanimate subject is the cause of a past event.
%   霧が出て、出発を延ばした
pattern(involuntary_cause, Clause, Head) :-
    _{kind:verb, animate:no, subject:Subject, phrases:Phrases, category:Category} :< Clause,
    Category \== phase,
    memberchk(が-Subject, Phrases),
    involuntary(Clause),
    _{kind:verb, tense:past, subject:Other, category:Act} :< Head,
    ( Other \== Subject ; memberchk(Act, [activity, social]) ).

% Table 8, 理由: a thought or a feeling moves someone to act, or an act moves someone's feelings.
%   危ないと[思って]逃げた (cause) / 知らせを聞いて驚いた (cause) / 来てよかった (cause)
pattern(motive, Clause, Head) :-
    _{category:Category, auxiliaries:Tags, phrases:Phrases} :< Clause,
    (   ( Category == emotion ; Category == thought, Phrases == [] ; memberchk(tai, Tags) ),
        \+ involuntary(Head)
    ;   get_dict(category, Head, Feeling),
        memberchk(Feeling, [emotion, mental_state])
    ;   get_dict(class, Clause, 'C'),
        \+ get_dict(mood, Head, plain)
    ;   _{kind:verb, connective:て} :< Clause,
        _{category:evaluation, phrases:[]} :< Head
    ).

% Table 8 and §4.3, 並列: both clauses are states, or two subjects act alike, or one verb is repeated,
% or each clause follows the same connective.
%   安くてうまい (parallel) / 晴れたら歩いて、降ったら乗る
pattern(listing, Clause, Head) :-
    (   stative(Clause), stative(Head),
        \+ follows_from(Head)
    ;   different_subjects(Clause, Head),
        get_dict(category, Clause, Category), Category \== unknown,
        get_dict(category, Head, Category)
    ;   get_dict(lemma, Clause, Lemma), get_dict(lemma, Head, Lemma)
    ;   _{previous:Form, connective:Own} :< Clause, Form \== none, Form \== Own,
        get_dict(previous, Head, Form)
    ;   pattern(also, Clause, Head)
    ).

% Table 8, ば (並列): each clause has a phrase with も.
%   雨の日もあれば雪の日もある (parallel)
pattern(also, Clause, Head) :-
    has_particle(Clause, も),
    has_particle(Head, も).

% Table 8, 対比: each clause has its own は phrase, in the same case or of the same category.
%   夏は暑いが、冬は寒い (contrast)
pattern(opposed, Clause, Head) :-
    has_particle(Clause, は, Case-Noun),
    has_particle(Head, は, OtherCase-Other),
    ( Case == OtherCase -> true ; noun(Noun, _, [Category|_], _), noun(Other, _, [Category|_], _) ).

% Table 20, IDIOM-CAT TE-SEQ: the clause says that something is over or has been tried.
%   授業が終わって帰った (sequence) / 着てみて決める (sequence)
pattern(idiom, Clause, _) :-
    _{category:Category, auxiliaries:Tags} :< Clause,
    ( Category == phase ; memberchk(oku, Tags) ; memberchk(miru, Tags) ).

% Table 8, が (前提), and IDIOM-CAT GA-PRE: the clause apologizes, names a topic, explains a wish or a
% thought, or leads in to a question or a request.
%   失礼ですが、どちら様ですか (premise)
%   例の件ですが、済みました (premise)
%   借りたいのだが、空きはあるか (premise)
pattern(preface, Clause, Head) :-
    _{traits:Traits, kind:Kind, subject:Subject, auxiliaries:Tags, category:Category} :< Clause,
    (   memberchk(preface, Traits)
    ;   Kind == nominal, Subject == none, Tags == []
    ;   memberchk(noda, Tags), \+ memberchk(nai, Tags), ( memberchk(tai, Tags) ; Category == thought )
    ;   get_dict(mood, Head, Mood), memberchk(Mood, [question, command])
    ).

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

% Beyond the paper: an adjective right before a verb tells the manner of the act.
%   針が音もなく進む
pattern(adjectival, Clause, Head) :-
    _{kind:adjective, comma:false} :< Clause,
    get_dict(kind, Head, verb).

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
    _{tense:nonpast, auxiliaries:Tags, kind:Kind} :< Clause,
    Kind \== nominal,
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
    _{category:Category, traits:Traits} :< Head,
    ( memberchk(Category, [use, evaluation, ability]) ; memberchk(requirement, Traits) ).

% Table 8, と and たら (時): the writer tells what did happen next.
%   戸を開けたら猫がいた (time)
pattern(narrative, Clause, Head) :-
    _{tense:past, mood:plain} :< Head,
    \+ counterfactual(Clause, Head).

% Beyond the paper: ば tells what was then found.
%   振り返れば山が見えた (time)
pattern(perceived, Clause, Head) :-
    pattern(narrative, Clause, Head),
    _{auxiliaries:[], kind:verb} :< Clause,
    \+ stative(Clause),
    involuntary(Head).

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
    once(( memberchk(nai, Tags) ; Kind \== verb ; memberchk(Mood, [conjecture, question]) )).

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

% The head is a feeling or an ability. A state before it is then likelier its cause than a conjunct.
%   広くて泳げる
follows_from(Head) :-
    _{category:Category, auxiliaries:Tags} :< Head,
    ( Category == emotion ; memberchk(potential, Tags) ; memberchk(yasui, Tags) ),
    !.

one_living_subject(Clause, Head) :-
    \+ get_dict(animate, Clause, no),
    \+ ( _{animate:no, subject:Other} :< Head, \+ get_dict(subject, Clause, Other) ),
    \+ different_subjects(Clause, Head),
    \+ new_subject(Clause, Head).

% The head brings in a subject after the clause, though a living topic stands before it.
%   姉は歌わず、妹が歌った
new_subject(Clause, Head) :-
    get_dict(clause, Clause, B),
    get_dict(phrases, Head, Phrases),
    memberchk(が-Subject, Phrases), Subject > B,
    case_phrase(Topic, _, Particles), Particles == [は], Topic < B,
    noun(Topic, _, _, Traits), memberchk(animate, Traits).

% After a comma, the head says what did not happen.
fails_to_follow(Clause, Head) :-
    get_dict(comma, Clause, true),
    _{tense:past, auxiliaries:Tags} :< Head,
    memberchk(nai, Tags).

has_particle(Sign, Particle) :-
    once(has_particle(Sign, Particle, _)).

has_particle(Sign, Particle, Case-Noun) :-
    get_dict(phrases, Sign, Phrases),
    member(Case-Noun, Phrases),
    case_phrase(Noun, _, Particles),
    memberchk(Particle, Particles).
