:- encoding(utf8).
:- module(pyparser_suspension, []).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../lexicon/tables').
:- use_module(marked_phrases).
:- use_module(sign).

/** <module> The patterns for the senses of て, ず and the bare 連用形

These forms only suspend a clause, so their sense comes from the two predicates. Sections and tables
are those of Mukainaka, "A Model for Analyzing Structures of Coherence Relations Using Features of
Verbs and Subjects". senses.pl has the patterns of the other connectives, and says how a pattern is used.
*/

:- multifile pyparser_senses:pattern/3.

term_expansion(antonyms, Clauses) :-
    findall(antonym(One, Other),
            ( table_row('antonyms.tsv', Pair), permutation(Pair, [One, Other]) ),
            Clauses).

antonyms.

% §2, Figure 6(b): both clauses have one living subject. The first tells its posture, its state of
% mind, or what it carries or wears.
%   帽子をかぶって歩く (circumstance)
pyparser_senses:pattern(attendant_state, Clause, Head) :-
    _{category:Category, voice:[]} :< Clause,
    memberchk(Category, [posture, carrying, wearing, mental_state]),
    get_dict(kind, Head, verb),
    one_living_subject(Clause, Head).

% §2, Figure 6(b): one living subject acts, and leaves something undone.
%   傘を差さずに歩く (circumstance)
pyparser_senses:pattern(omission, Clause, Head) :-
    get_dict(kind, Clause, verb),
    \+ get_dict(volition, Clause, no),
    get_dict(kind, Head, verb),
    one_living_subject(Clause, Head).

% Table 8, 方法: one agent uses something, or moves in some way, in order to act.
%   辞書を使って訳す (means) / 走って帰る
pyparser_senses:pattern(instrument, Clause, Head) :-
    _{category:Category, phrases:Phrases, voice:[]} :< Clause,
    (   Category == use
    ;   Category == motion, Phrases == [], get_dict(category, Head, motion)
    ),
    \+ get_dict(volition, Head, no),
    \+ different_subjects(Clause, Head).

% §2, Figure 6(a): one involuntary event causes another.
%   風が吹いて、窓が割れた (cause)
pyparser_senses:pattern(involuntary_cause, Clause, Head) :-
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
pyparser_senses:pattern(involuntary_cause, Clause, Head) :-
    _{auxiliaries:Tags, volition:no, kind:Kind} :< Clause,
    Kind \== nominal,
    memberchk(nai, Tags),
    _{kind:verb, tense:past} :< Head.
% Beyond the paper: an involuntary event with an inanimate subject is the cause of a past event.
%   霧が出て、出発を延ばした
pyparser_senses:pattern(involuntary_cause, Clause, Head) :-
    _{kind:verb, animate:no, subject:Subject, phrases:Phrases, category:Category} :< Clause,
    Category \== phase,
    memberchk(が-Subject, Phrases),
    involuntary(Clause),
    _{kind:verb, tense:past, subject:Other, category:Act} :< Head,
    ( Other \== Subject ; memberchk(Act, [activity, social]) ).

% Table 8, 理由: a thought or a feeling moves someone to act, or an act moves someone's feelings.
%   危ないと[思って]逃げた (cause) / 知らせを聞いて驚いた (cause) / 来てよかった (cause)
pyparser_senses:pattern(motive, Clause, Head) :-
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
pyparser_senses:pattern(listing, Clause, Head) :-
    (   stative(Clause), stative(Head),
        \+ follows_from(Head)
    ;   different_subjects(Clause, Head),
        get_dict(category, Clause, Category), Category \== unknown,
        get_dict(category, Head, Category)
    ;   get_dict(lemma, Clause, Lemma), get_dict(lemma, Head, Lemma)
    ;   _{previous:Form, connective:Own} :< Clause, Form \== none, Form \== Own,
        get_dict(previous, Head, Form)
    ;   each_has_also(Clause, Head)
    ).

% Table 20, IDIOM-CAT TE-SEQ: the clause says that something is over or has been tried.
%   授業が終わって帰った (sequence) / 着てみて決める (sequence)
pyparser_senses:pattern(idiom, Clause, _) :-
    _{category:Category, auxiliaries:Tags} :< Clause,
    ( Category == phase ; memberchk(oku, Tags) ; memberchk(miru, Tags) ).

% Beyond the paper: an adjective right before a verb tells the manner of the act.
%   針が音もなく進む
pyparser_senses:pattern(adjectival, Clause, Head) :-
    _{kind:adjective, comma:false} :< Clause,
    get_dict(kind, Head, verb).

% Beyond the paper: the head is a failure or a harm, and the clause is an event that led to it.
%   水が端子に入り、故障に至った (cause) / 足を滑らせて転倒した (cause)
pyparser_senses:pattern(outcome, Clause, Head) :-
    is_mishap(Head),
    _{kind:verb, category:Category, traits:Traits} :< Clause,
    \+ memberchk(Category, [existence, relation, posture, perception, speech]),
    \+ ( Category == motion, get_dict(volition, Clause, yes) ),
    \+ memberchk(inquiry, Traits),
    \+ pyparser_senses:pattern(opposed, Clause, Head),
    \+ ( memberchk(mishap, Traits), get_dict(animate, Head, yes), different_subjects(Clause, Head) ).
% Beyond the paper: an excess, a blunder or a wish has consequences.
%   食べすぎて、薬を飲んだ (cause) / 鍵をなくしてしまい、窓から入った (cause)
pyparser_senses:pattern(outcome, Clause, Head) :-
    get_dict(auxiliaries, Clause, Tags),
    (   memberchk(sugiru, Tags)
    ;   memberchk(shimau, Tags), get_dict(tense, Head, past), \+ get_dict(category, Clause, consumption)
    ;   memberchk(tai, Tags), \+ get_dict(mood, Head, wish)
    ).
% Beyond the paper: a state, or an event that nobody willed, is why something could or could not be done.
%   足が痛くて、走れなかった (cause) / 部屋が静かで、よく眠れた (cause)
pyparser_senses:pattern(outcome, Clause, Head) :-
    get_dict(tense, Head, past),
    is_potential(Head),
    \+ is_potential(Clause),
    \+ get_dict(category, Clause, mental_state),
    ( has_tag(Head, nai) -> true ; \+ get_dict(kind, Clause, nominal), \+ has_tag(Head, morau) ),
    once(( involuntary(Clause) ; has_trait(Clause, mishap) )).

% Beyond the paper: falling ill is why something then happened, or did not.
%   風邪を[引き]、学校を休んだ (cause)
pyparser_senses:pattern(outcome, Clause, Head) :-
    has_trait(Clause, ailing),
    \+ has_tag(Clause, nai),
    get_dict(phrases, Clause, Phrases),
    member(_-Noun, Phrases),
    noun(Noun, _, _, Traits),
    memberchk(ailment, Traits),
    _{kind:verb, tense:past} :< Head,
    \+ different_subjects(Clause, Head).

% Table 8, 理由: a feeling about something, set off by a comma, is why someone then acts.
%   列にうんざりして、店を出た (cause)
pyparser_senses:pattern(outcome, Clause, Head) :-
    _{comma:true, category:Category, phrases:Phrases} :< Clause,
    memberchk(Category, [mental_state, emotion]),
    memberchk(に-_, Phrases),
    _{kind:verb, tense:past, stative:false} :< Head.

% Beyond the paper: someone knows a thing, and yet does not act on it.
%   危険を知っていて止めなかった (concession)
pyparser_senses:pattern(in_vain, Clause, Head) :-
    has_trait(Clause, knowing),
    has_tag(Clause, iru),
    \+ has_tag(Clause, nai),
    get_dict(kind, Head, verb),
    \+ different_subjects(Clause, Head),
    once(( has_tag(Head, nai) ; \+ involuntary(Head), get_dict(comma, Clause, false) )).
% Beyond the paper: someone does so much, and yet fails.
%   五回受けて合格できなかった (concession)
pyparser_senses:pattern(in_vain, Clause, Head) :-
    has_tag(Head, nai),
    _{kind:verb, tense:past, category:Category} :< Head,
    \+ memberchk(Category, [physiology, motion]),
    \+ involuntary(Clause),
    \+ get_dict(category, Clause, consumption),
    \+ has_trait(Clause, mishap),
    \+ has_tag(Clause, nai),
    has_amount(Clause).

% Beyond the paper: an adjective of scale, right before an amount, says that the amount is a bound.
%   修理は早くて三日かかる (concession)
pyparser_senses:pattern(bound, Clause, Head) :-
    _{comma:false, auxiliaries:[], clause:B} :< Clause,
    has_trait(Clause, scalar),
    Next is B + 1,
    is_amount(Next),
    ( get_dict(clause, Head, Next) -> true ; is_bare(Next) ).

% Beyond the paper: the head says how much time has passed since the clause.
%   この町に来て三年になる (time)
pyparser_senses:pattern(elapsed, Clause, Head) :-
    _{kind:verb, stative:false, clause:B} :< Clause,
    get_dict(clause, Head, Last),
    Last - B =< 3,
    First is B + 1,
    between(First, Last, Noun),
    noun(Noun, _, [time|_], _),
    is_amount(Noun),
    ( Noun == Last -> \+ get_dict(aspect, Clause, continuous) ; has_trait(Head, elapsing) ).

% Beyond the paper: the clause names the goal of the head.
%   頂上を目指して歩いた (purpose)
pyparser_senses:pattern(aiming, Clause, Head) :-
    has_trait(Clause, aiming),
    _{auxiliaries:[], voice:[]} :< Clause,
    get_dict(kind, Head, verb),
    \+ get_dict(volition, Head, no).

% Table 8, 方法: one agent acts, and the head names a result that one has to bring about somehow.
%   火をたいて体を温めた (means)
pyparser_senses:pattern(achieving, Clause, Head) :-
    has_trait(Head, goal),
    is_close(Clause, Head),
    _{kind:verb, voice:[], auxiliaries:[], category:Category} :< Clause,
    \+ involuntary(Clause),
    \+ has_trait(Clause, goal),
    \+ memberchk(Category, [posture, carrying, wearing, mental_state, phase]),
    \+ ( Category == motion, \+ get_dict(aspect, Clause, continuous) ),
    \+ has_tag(Head, nai),
    \+ different_subjects(Clause, Head).
% Table 8, 方法: a sustained effort is the way to get something.
%   教習所に通って免許を取った (means)
pyparser_senses:pattern(achieving, Clause, Head) :-
    has_trait(Clause, effort),
    is_close(Clause, Head),
    _{voice:[], auxiliaries:[]} :< Clause,
    _{action:transitive, category:Category} :< Head,
    memberchk(Category, [transfer, contact, change, creation]),
    \+ has_tag(Head, nai),
    \+ different_subjects(Clause, Head).

% Table 8, 対比: two topics have the same predicate, and each clause has a phrase of its own.
%   兄は東京に住み、弟は大阪に住む (contrast)
pyparser_senses:pattern(mirrored, Clause, Head) :-
    _{lemma:Lemma, phrases:Phrases, class:Class} :< Clause,
    Class \== 'C',
    _{lemma:Lemma, phrases:Others} :< Head,
    pyparser_senses:pattern(opposed, Clause, Head),
    \+ has_also(Head),
    \+ ( member(_-Noun, Phrases), is_amount(Noun) ),
    Phrases = [_, _|_], Others = [_, _|_].
% Table 8, 対比: two topics have opposite predicates.
%   輸出は増え、輸入は減った (contrast)
pyparser_senses:pattern(mirrored, Clause, Head) :-
    get_dict(lemma, Clause, Lemma),
    atom_string(One, Lemma),
    antonym(One, Other),
    \+ _{class:'C', kind:verb} :< Clause,
    get_dict(lemma, Head, Opposite),
    atom_string(Other, Opposite),
    has_particle(Head, は, _),
    ( has_particle(Clause, は, _) ; different_subjects(Clause, Head) ),
    \+ has_tag(Clause, nai),
    \+ has_tag(Head, nai).
% Table 8, 対比: what is denied of one topic is said of another.
%   兄は来ず、弟は来た (contrast)
pyparser_senses:pattern(mirrored, Clause, Head) :-
    _{lemma:Lemma, class:Class} :< Clause,
    Class \== 'C',
    get_dict(lemma, Head, Lemma),
    ( has_tag(Clause, nai) -> \+ has_tag(Head, nai) ; has_tag(Head, nai) ),
    ( pyparser_senses:pattern(opposed, Clause, Head) ; different_subjects(Clause, Head) ).

% Table 8, 並列: two qualities of one topic, each with a subject of its own, or two clauses with も.
%   姉は仕事ができて、人柄がいい (parallel) / 駅も近いし、店も多い (parallel)
pyparser_senses:pattern(qualities, Clause, Head) :-
    (   ( each_has_also(Clause, Head) ; get_dict(class, Clause, 'C'), has_also(Head) )
    ->  get_dict(mood, Head, plain),
        involuntary(Head),
        \+ is_potential(Head),
        ( get_dict(class, Clause, 'C') ; get_dict(kind, Clause, adjective), get_dict(kind, Head, adjective) ),
        \+ has_tag(Head, naru)
    ;   stative(Clause),
        _{kind:adjective, category:Category} :< Head,
        memberchk(Category, [property, evaluation, ability]),
        has_quality(Clause),
        has_quality(Head)
    ).

% Table 8, 並列: two people act, in clauses of one shape and at no particular time.
%   兄が押し、弟が引く (parallel)
pyparser_senses:pattern(qualities, Clause, Head) :-
    _{connective:'∅', animate:yes, phrases:Phrases} :< Clause,
    _{animate:yes, phrases:Others, tense:nonpast} :< Head,
    \+ involuntary(Clause),
    \+ involuntary(Head),
    pairs_keys(Phrases, Cases),
    pairs_keys(Others, Cases),
    different_subjects(Clause, Head),
    \+ pyparser_senses:pattern(mirrored, Clause, Head).

% Table 8, 並列: each clause has its own topic, and the two topics are people, or are places.
%   兄は本を[読み]、妹は絵を描いた (parallel) / 米国では景気が[回復し]、欧州では輸出が伸びた (parallel)
pyparser_senses:pattern(qualities, Clause, Head) :-
    _{class:'B', kind:verb} :< Clause,
    has_particle(Head, は, Case-Other),
    has_particle(Clause, は, Case-Noun),
    (   Case == が
    ->  _{animate:yes, volition:yes} :< Clause, _{animate:yes, volition:yes} :< Head
    ;   noun(Noun, _, [region|_], _), noun(Other, _, [region|_], _)
    ),
    \+ pyparser_senses:pattern(mirrored, Clause, Head).

% The predicate describes a part or an attribute of a living topic.
has_quality(Sign) :-
    _{animate:yes, subject:Subject, phrases:Phrases} :< Sign,
    member(が-Noun, Phrases),
    Noun \== Subject,
    !.

% A bare 連用形 mostly lists acts. It gives a means only if just the head's object follows it.
is_close(Clause, Head) :-
    (   _{connective:'∅', clause:B} :< Clause
    ->  Object is B + 1,
        _{clause:Next, phrases:Phrases} :< Head,
        Next =:= Object + 1,
        memberchk(を-Object, Phrases)
    ;   true
    ).

is_mishap(Head) :-
    _{kind:verb, mood:Mood, auxiliaries:Tags} :< Head,
    Mood \== command,
    \+ memberchk(nai, Tags),
    \+ memberchk(yasui, Tags),
    has_trait(Head, mishap).

is_potential(Sign) :-
    ( has_tag(Sign, potential) -> true ; get_dict(voice, Sign, Voice), memberchk(potential, Voice) ).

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
