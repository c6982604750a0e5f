:- encoding(utf8).
:- module(pyparser_senses, [senses/3, pattern/3, marked/1]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(sign).

/** <module> Which sense a connective has

Mukainaka, "A Model for Analyzing Structures of Coherence Relations Using Features of Verbs and
Subjects", §2 and §4.1. The paper does not print its 76 patterns; these are written from its §2
and Table 8, over the features of its Table 20. `connectives.tsv` names a pattern for each sense.
*/

:- multifile pyparser_constraints:cannot_link/5, pyparser_constraints:reads/2.

pyparser_constraints:reads(sense_pattern, []).
pyparser_constraints:reads(sense_evidence, []).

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

% §4.1: a sense needs its pattern, and a default applies only where no pattern does.
%   帽子をかぶって歩く is circumstance, not sequence.
pyparser_constraints:cannot_link(sense_pattern, _, Sense, _, [pattern=Pattern, fit=Fit]) :-
    _{pattern:Pattern, fit:Fit} :< Sense,
    ( Fit == unmatched -> true ; Fit == overridden ).

% Beyond the papers: a sense that MARION's Table 1 lacks, or gives to what did happen, needs its
% pattern. Otherwise it would be a way out of every conflict.
%   晴れれば行く is no list, as 晴れの日もあれば雨の日もある is.
pyparser_constraints:cannot_link(sense_evidence, _, Sense, _, [pattern=Pattern, fit=unmatched]) :-
    _{pattern:Pattern, fit:unmatched} :< Sense,
    marked(Pattern).

%!  marked(+Pattern) is semidet.
%
%   A sense with this pattern is meant where the pattern matches, and hardly ever elsewhere.

marked(Pattern) :-
    memberchk(Pattern, [also, holding_state, instrumental, narrative, opposed, past_result,
                        perceived, preface, proportional, futile, context]).

%!  pattern(?Name, +Clause, +Head) is nondet.
%
%   The two signs match the pattern of this name.

% §2, Figure 6(b): a posture, a thing carried or worn, or a state of mind, of one living subject.
%   帽子をかぶって歩く
pattern(attendant_state, Clause, Head) :-
    _{category:Category, voice:[], animate:Animate} :< Clause,
    memberchk(Category, [posture, carrying, wearing, mental_state]),
    Animate \== no,
    get_dict(kind, Head, verb),
    \+ different_subjects(Clause, Head).

% Table 8, 方法: one agent uses something, or moves in some way, in order to act.
%   辞書を使って訳す / 走って帰る
pattern(instrument, Clause, Head) :-
    _{category:Category, phrases:Phrases, voice:[]} :< Clause,
    (   Category == use
    ;   Category == motion, Phrases == [], get_dict(category, Head, motion)
    ),
    \+ get_dict(volition, Head, no),
    \+ different_subjects(Clause, Head).

% §2, Figure 6(a): something beyond anyone's will brings about something else that is.
%   電車が止まって、遅刻した
pattern(involuntary_cause, Clause, Head) :-
    involuntary(Clause),
    \+ get_dict(volition, Head, yes),
    _{kind:Kind, category:Category, animate:Animate, auxiliaries:Tags} :< Head,
    (   memberchk(Category, [emotion, mental_state])
    ;   memberchk(potential, Tags)
    ;   Kind == verb, \+ stative(Clause), Animate \== no, \+ get_dict(volition, Head, implied)
    ;   Kind == verb, get_dict(kind, Clause, adjective), \+ stative(Head)
    ;   Kind == verb, memberchk(Category, [change, destruction]), \+ stative(Clause)
    ).

% Table 8, 理由: a thought or a feeling moves someone to act, or an act moves someone's feelings.
%   危ないと思って逃げた / 知らせを聞いて驚いた
pattern(motive, Clause, Head) :-
    _{category:Category, auxiliaries:Tags, phrases:Phrases} :< Clause,
    (   ( Category == emotion ; Category == thought, Phrases == [] ; memberchk(tai, Tags) ),
        \+ involuntary(Head)
    ;   get_dict(category, Head, Feeling),
        memberchk(Feeling, [emotion, mental_state])
    ;   get_dict(class, Clause, 'C'),
        \+ get_dict(mood, Head, plain)
    ).

% Table 8 and §4.3, 並列: two states; two subjects that act alike; one verb twice; or two clauses
% that each follow the same connective.
%   安くてうまい / 晴れたら歩いて、降ったら乗る
pattern(listing, Clause, Head) :-
    (   stative(Clause), stative(Head)
    ;   different_subjects(Clause, Head),
        get_dict(category, Clause, Category), Category \== unknown,
        get_dict(category, Head, Category)
    ;   get_dict(lemma, Clause, Lemma), get_dict(lemma, Head, Lemma)
    ;   _{previous:Form, connective:Own} :< Clause, Form \== none, Form \== Own,
        get_dict(previous, Head, Form)
    ;   pattern(also, Clause, Head)
    ).

% Table 8, ば (並列): each clause has a phrase with も.
%   雨の日もあれば雪の日もある
pattern(also, Clause, Head) :-
    has_particle(Clause, も),
    has_particle(Head, も).

% Table 8, 対比: each clause has its own は phrase, in the same case.
%   夏は暑いが、冬は寒い
pattern(opposed, Clause, Head) :-
    has_particle(Clause, は, Case),
    has_particle(Head, は, Case).

% Table 20, IDIOM-CAT TE-SEQ: the clause says that something is over or has been tried.
%   授業が終わって帰った / 着てみて決める
pattern(idiom, Clause, _) :-
    _{category:Category, auxiliaries:Tags} :< Clause,
    ( Category == phase ; memberchk(oku, Tags) ; memberchk(miru, Tags) ).

% Table 8, 前提, and IDIOM-CAT GA-PRE: an apology, a mention of what is said or known, or the
% lead-in to a question or a request.
%   失礼ですが、どちら様ですか / 先に述べたように、例外がある
pattern(preface, Clause, Head) :-
    _{traits:Traits, category:Category, class:Class, comma:Comma} :< Clause,
    (   memberchk(preface, Traits)
    ;   Class \== 'C', Comma == true, memberchk(Category, [speech, perception, thought])
    ;   Class == 'C', get_dict(mood, Head, Mood), memberchk(Mood, [question, command])
    ).

% Table 8, 同時動作: one subject does two things. A state before ながら is adversative.
%   歌いながら歩く, but 狭いながら楽しい
pattern(same_agent, Clause, Head) :-
    _{kind:verb, auxiliaries:Tags} :< Clause,
    \+ memberchk(iru, Tags),
    ( \+ stative(Clause) ; get_dict(connective, Clause, ず) ),
    get_dict(kind, Head, verb).

% Table 8, 逆接: ながら after a state, or after what one knows or thinks.
%   狭いながら楽しい / 悪いと思いながら続ける
pattern(holding_state, Clause, _) :-
    _{kind:Kind, auxiliaries:Tags, category:Category} :< Clause,
    (   stative(Clause)
    ;   Kind \== verb
    ;   memberchk(iru, Tags)
    ;   memberchk(Category, [mental_state, thought])
    ).

% Beyond the paper: an adjective right before a verb tells how.
%   針が音もなく進む
pattern(adjectival, Clause, Head) :-
    _{kind:adjective, comma:false} :< Clause,
    get_dict(kind, Head, verb).

% Table 8, ため (目的): an act yet to be done is the aim of another.
%   家を買うために働く, but 家を買ったために困る
pattern(intended, Clause, Head) :-
    _{tense:nonpast, kind:verb, auxiliaries:Tags} :< Clause,
    \+ memberchk(iru, Tags),
    \+ involuntary(Clause),
    \+ get_dict(volition, Head, no).

% Table 8, ように (目的): someone acts so that something will be so.
%   遅れないように走る
pattern(goal_state, Clause, Head) :-
    _{tense:nonpast, auxiliaries:Tags} :< Clause,
    \+ memberchk(iru, Tags),
    \+ get_dict(volition, Head, no).

% Beyond the paper: のに before a word of use, need or cost gives a purpose.
%   紙を切るのに使う
pattern(instrumental, Clause, Head) :-
    _{tense:nonpast, comma:false, kind:verb} :< Clause,
    \+ stative(Clause),
    _{category:Category, traits:Traits} :< Head,
    ( memberchk(Category, [use, evaluation, ability]) ; memberchk(requirement, Traits) ).

% Table 8, と and たら (時): the writer tells what did happen next.
%   戸を開けたら猫がいた
pattern(narrative, Clause, Head) :-
    _{tense:past, mood:plain} :< Head,
    \+ counterfactual(Clause, Head).

% Beyond the paper: ば tells what was then found.
%   振り返れば山が見えた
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
%   磨けば磨くほど光る
pattern(proportional, Clause, _) :-
    _{clause:B, lemma:Lemma} :< Clause,
    Before is B - 1,
    connective(Before, _, _, Senses),
    memberchk(sense(condition, _, _), Senses),
    predicate(Before, Other, _, _),
    once(sub_string(Other, _, _, 0, Lemma)).

% Beyond the paper: たところで supposes an act that would be of no use.
%   泣いたところで戻らない, but 着いたところで降り出した
pattern(futile, _, Head) :-
    _{tense:nonpast, auxiliaries:Tags, mood:Mood, kind:Kind} :< Head,
    once(( memberchk(nai, Tags) ; Kind \== verb ; memberchk(Mood, [conjecture, question]) )).

% Beyond the paper: no features tell this sense. Only learned scores, or a wish, choose it.
pattern(context, _, _) :-
    fail.

% Beyond the paper: ときは before a clause that is not past states a rule.
%   困ったときは電話する
pattern(generic, _, Head) :-
    get_dict(tense, Head, nonpast).

% Beyond the paper: a past tense that tells what would have been: the head ends in のに or ものを,
% or a state (ていたら) is followed by what could have been done.
%   急いでいたら乗れた
counterfactual(_, Head) :-
    get_dict(connective, Head, Form),
    memberchk(Form, [のに, ものを]).
counterfactual(Clause, Head) :-
    get_dict(auxiliaries, Head, HeadTags),
    memberchk(noda, HeadTags),
    stative(Clause).
counterfactual(Clause, Head) :-
    get_dict(auxiliaries, Clause, Tags),
    (   memberchk(nai, Tags)
    ;   ( memberchk(iru, Tags) ; stative(Clause) ),
        get_dict(auxiliaries, Head, HeadTags),
        memberchk(potential, HeadTags)
    ).

has_particle(Sign, Particle) :-
    once(has_particle(Sign, Particle, _)).

has_particle(Sign, Particle, Case) :-
    get_dict(phrases, Sign, Phrases),
    member(Case-Noun, Phrases),
    case_phrase(Noun, _, Particles),
    memberchk(Particle, Particles).
