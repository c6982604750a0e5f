:- encoding(utf8).
:- module(pyparser_embedding, [standing/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/factuality', [demands/4]).
:- use_module(assertion, [restrictive/1]).
:- use_module(operators).
:- use_module(reading_index).

/** <module> What its place in the sentence says of a clause

Before its own ending is read, a clause has a value from where it stands. The main clause is
asserted. A linked clause stands as its connective demands (Table 1 of Hirai and Kitahashi,
"Analysis of Japanese Complex Sentences Using Factuality of Events"). An embedded clause stands as
the noun or the predicate that takes it says. All but Table 1 is beyond the papers.

The rules read three things in the judgement of a later predicate (events.pl):

  | happened | Its value |
  | scope    | What a clause in the scope of its modals gets: its value, negation aside |
  | floor    | What a clause that is asserted there gets: `yes`, or `unknown` in another's words |
*/

%!  standing(+Scene, +Clause:dict, -Standing) is det.
%
%   Standing is `standing(Reason, Source, Value-Time, Floor, Operators)`. Reason names the rule, and
%   Source is the bunsetsu that it read. Operators wrap the clause from outside.

standing(Scene, Clause, Standing) :-
    _{type:Type, carrier:Carrier} :< Clause,
    (   Type == main
    ->  Standing = standing(main, Carrier, yes-open, yes, [])
    ;   link_from(Scene, Carrier, Link),
        get_dict(to, Link, To),
        judged(Scene, To, Head),
        nonvar(Head)
    ->  once(linked(Type, Scene, Clause, Link, Head, Standing))
    ;   once(embedded(Type, Scene, Clause, Standing))
    ).

% A quotation is as its verb says, and else only someone's words.   来たと知る / 来たと叫ぶ
linked(quoted, Scene, Clause, _, Head, Standing) :-
    ( taking(Scene, Head, Clause, Name) -> true ; Name = say ),
    governed(Name, Head, Standing).
linked(_, _, Clause, Link, Head, standing(Reason, To, State, Floor, [])) :-
    _{relation:Relation, sense:Sense, to:To} :< Link,
    get_dict(demands, Sense, Demands),
    once(demands(Demands, needs(_, _, Truth), _, _)),
    get_dict(floor, Head, Floor),
    adverbial(Relation, Demands, Truth, Clause, Head, Reason, State).

% The condition of a counterfactual is false.   急いでいれば 間に合った
adverbial(_, _, _, Clause, Head, counterfactual_condition, no-past) :-
    get_dict(unreal, Head, Conditions),
    get_dict(carrier, Clause, B),
    memberchk(B, Conditions).
% Table 1: a purpose is left open.   開けるために 押した
adverbial(purpose, _, _, _, _, purpose, unknown-ahead).
% A condition on what did happen was met.   混んでいる場合は 歩いた
adverbial(Relation, _, Truth, Clause, Head, met_condition, Scope-past) :-
    ( Relation == condition ; Truth == prop, get_dict(form, Clause, tenseless) ),
    _{time:past, scope:Scope} :< Head,
    _{cues:Cues, operators:Operators} :< Clause,
    \+ has_operator(if, Cues),
    \+ has_operator(ta, Operators).
% What is tried, or looked at, to find how things are is done.   行ってみると 閉まっている
adverbial(condition, _, _, Clause, Head, met_condition, Outer-now) :-
    get_dict(operators, Clause, Operators),
    has_operator(try_out, Operators),
    _{outer:Outer, time:now} :< Head.
% Table 1: any other condition is only supposed.   押せば 開く
adverbial(_, _, prop, _, _, condition, unknown-open).
% What ends a period is reached, if the period was.   暗くなるまで 待った
adverbial(_, _, undef, Clause, Head, with_head, Scope-Time) :-
    get_dict(operators, Clause, Operators),
    has_operator(until, Operators),
    _{scope:Scope, time:Time} :< Head.
% What one does something before, one goes on to do.   寝る前に 磨いた
adverbial(time, _, undef, Clause, Head, with_head, Scope-Time) :-
    get_dict(modifier, Clause, Sign),
    _{volition:yes, subject:Subject} :< Sign,
    _{scope:Scope, time:Time, subject:Other} :< Head,
    ( Subject == none ; Subject == Other ).
% The degree of a state is reached, and a clause that is set aside is denied by its own negation.
%   眩しいほど 白い / 押すのではなく 引く
adverbial(Relation, _, undef, Clause, Head, with_head, Scope-Time) :-
    _{bunsetsu:B, operators:Operators} :< Clause,
    (   Relation == degree
    ->  \+ is_act(B, Operators)
    ;   Relation == contrast,
        ( has_operator(nai, Operators) ; has_operator(wakedewanai, Operators) )
    ),
    _{scope:Scope, time:Time} :< Head.
% Table 1 leaves open what may be forestalled, and so do we a mere comparison.
%   降る前に 帰った / 割れるほど 叩く
adverbial(_, _, undef, _, _, left_open, unknown-open).
adverbial(manner, _, _, Clause, _, left_open, unknown-open) :-
    _{bunsetsu:B, form:finite, operators:Operators} :< Clause,
    has_operator(like, Operators),
    is_act(B, Operators).
% A denial may be aimed at a cause that no comma sets off.   安いから 買ったわけではない
adverbial(cause, _, _, Clause, Head, denied_cause, unknown-open) :-
    get_dict(modality, Head, Modality),
    memberchk(denial, Modality),
    get_dict(modifier, Clause, Sign),
    get_dict(comma, Sign, false).
% Table 1: causes, concessions and premises are facts, whatever the head is. So is any conjunct that
% has a tense of its own.   寒いので 着なさい / 安いし 買おう
adverbial(Relation, _, Truth, Clause, Head, asserted, Floor-Time) :-
    _{form:Form, operators:Operators} :< Clause,
    _{floor:Floor, time:Outer} :< Head,
    (   Form == finite, Relation \== time
    ->  ( Truth == fact ; Truth == any ; Relation == cause ; Relation == parallel ),
        Time = open
    ;   Truth == fact,
        ( Outer == past, \+ has_operator(ta, Operators) -> Time = past ; Time = now )
    ).
% A state, or a cause that no one wills, is no part of what the head wishes or guesses.
%   駅に近く、便利だろう / 雨が降って、困るでしょう
adverbial(Relation, _, _, Clause, Head, beside_head, Outer-now) :-
    _{scope:Scope, outer:Outer} :< Head,
    Scope \== Outer,
    _{bunsetsu:B, operators:Operators, modifier:Sign} :< Clause,
    (   Relation == cause
    ->  \+ is_act(B, Operators)
    ;   Relation \== time,
        get_dict(comma, Sign, true),
        \+ is_act(B, Operators),
        get_dict(modality, Head, Modality),
        \+ memberchk(hearsay, Modality)
    ).
% How an act is done is denied along with it.   立ち入って 聞いたことがない / 見ながら 食べなかった
adverbial(Relation, _, _, Clause, Head, under_negation, Value-Time) :-
    _{polarity:negative, happened:Value, time:Time, operators:Outer} :< Head,
    _{modifier:Sign, operators:[]} :< Clause,
    _{comma:false, volition:yes} :< Sign,
    (   has_operator(never, Outer)
    ->  Relation \== cause
    ;   memberchk(Relation, [manner, simultaneous])
    ).
% §4.2 (3), (4): the rest go with their head.   押して 開けた / 押して 開けよう
adverbial(_, _, _, _, Head, with_head, Scope-Time) :-
    _{scope:Scope, time:Time} :< Head.

% A clause with こと or の is as the predicate that takes it says.   閉めるのを 忘れた
embedded(Type, Scene, Clause, Standing) :-
    Type \== attributive,
    nominalized(Type, Scene, Clause, Head),
    (   taking(Scene, Head, Clause, Name)
    ->  governed(Name, Head, Standing)
    ;   _{bunsetsu:B, operators:Operators} :< Clause,
        _{bunsetsu:Source, scope:Scope, floor:Floor} :< Head,
        once(predicate(Source, _, Kind, _)),
        (   ( \+ is_act(B, Operators) ; Type == complement, Kind == nominal )
        ->  Standing = standing(presupposed, Source, yes-now, Floor, [])    % 見えるのは 島ですか
        ;   Type == adnominal, Kind \== verb
        ->  governed(judge, Head, Standing)                                 % 守ることが 要件だ
        ;   Standing = standing(with_head, Source, Scope-general, Floor, [])
        )
    ).
% The content of a noun is as the noun says.   寝た ふり / 会った 覚えはない / 行く 予定
embedded(Type, Scene, Clause, standing(content, Noun, Value-general, yes, [op(Name, Words, Noun)])) :-
    Type \== complement,
    _{end:End} :< Clause,
    head(Scene, End, Noun),
    content_noun(Scene, Clause, Noun, Listed),
    existence(Scene, Noun, Listed, Name, Value),
    once(noun(Noun, Words, _, _)).
% What picks out a noun is taken for granted, unless it is an act within a mere supposition or
% request, with no subject of its own.   昨日 買った 本 / 持っていく 本を 選んでください
embedded(adnominal, Scene, Clause, standing(with_head, Source, unknown-open, yes, [])) :-
    _{bunsetsu:B, end:End, operators:Operators} :< Clause,
    is_act(B, Operators),
    \+ embeds(B, head, stipulate),
    structure(Scene, B, case_structure(_, [], yes, _, _, _, _)),
    head(Scene, End, Noun),
    host(Scene, Noun, Host),
    _{bunsetsu:Source, scope:unknown} :< Host.
% Nor is it, if it only says what kind of thing is wanted or supposed.   庭がある 宿を 探したい
embedded(adnominal, Scene, Clause, standing(with_head, Source, unknown-open, yes, [])) :-
    _{bunsetsu:B, end:End, operators:Operators} :< Clause,
    \+ ( has_operator(ta, Operators), is_act(B, []) ),
    \+ has_operator(nai, Operators),
    \+ embeds(B, head, stipulate),
    head(Scene, End, Noun),
    restrictive(Noun),
    host(Scene, Noun, Host),
    _{bunsetsu:Source, scope:Scope, modality:Modality, steps:Steps} :< Host,
    ( Scope == unknown -> true ; embeds(Source, head, aim) ),
    ( Source == Noun -> true ; head(Scene, Noun, Source) ),
    (   memberchk(step(condition, _, _, _), Steps)
    ;   memberchk(wish, Modality)
    ;   embeds(Source, head, aim), case_phrase(Noun, _, [Case|_]), memberchk(Case, [を, が]),
        \+ memberchk(step(op(ta, _), _, _, _), Steps)
    ;   memberchk(question, Modality), embeds(Source, head, exists)
    ).
embedded(_, _, Clause, standing(presupposed, End, yes-general, yes, [])) :-
    get_dict(end, Clause, End).

% Head is the judgement of the predicate that takes the clause as a noun phrase.
nominalized(Type, Scene, Clause, Head) :-
    get_dict(end, Clause, End),
    (   Type == complement
    ->  head(Scene, End, Phrase),
        Phrase >= 0
    ;   head(Scene, End, Phrase),
        noun(Phrase, Lemma, _, _),
        ( Lemma == "こと" -> true ; Lemma == "事" )
    ),
    host(Scene, Phrase, Head).

% Host is the judgement of the nearest predicate at or above Bunsetsu.
host(Scene, Bunsetsu, Host) :-
    (   owner(Scene, Bunsetsu, B), judged(Scene, B, Judged), nonvar(Judged)
    ->  Host = Judged
    ;   head(Scene, Bunsetsu, Head),
        Head >= 0,
        host(Scene, Head, Host)
    ).

% Name is the operator that the predicate of Head is on Clause.
taking(Scene, Head, Clause, Name) :-
    get_dict(bunsetsu, Head, B),
    (   embeds(B, head, Listed)
    ->  \+ memberchk(Listed, [viewpoint, stipulate, exists, lacking, high, low]),
        attitude(Listed, Scene, Head, Clause, Name)
    ;   lexical(B, _, _, _, Class, Traits),
        (   memberchk(counterfactive, Traits) -> Name = pretend
        ;   memberchk(factive, Traits) -> Name = emotive
        ;   memberchk(implicative, Traits) -> Name = entail
        ;   Class == speech -> attitude(say, Scene, Head, Clause, Name)
        ;   Class == thought -> Name = judge
        )
    ->  ( Name == judge, get_dict(type, Clause, quoted) -> fail ; true )
    ).

% An opinion is the writer's unless someone else has it, or it proved wrong.
%   来ると思う / 兄は来ると思っている / 来ると思ったのに
attitude(think, Scene, Head, Clause, Name) :-
    !,
    _{bunsetsu:B, time:Time, happened:Value} :< Head,
    (   \+ get_dict(type, Clause, quoted)
    ->  Name = judge
    ;   Time == past, Value == no
    ->  Name = unexpected
    ;   someone_else(Head)
    ->  Name = believe
    ;   Time == past, link_from(Scene, B, Link), get_dict(relation, Link, Relation),
        Relation \== cause, Relation \== parallel
    ->  Name = believe
    ;   Time == past, get_dict(operators, Head, Operators), has_operator(iru, Operators)
    ->  Name = believe
    ;   Name = think
    ).
% What is told with こと is the writer's too, where と leaves it to the speaker. A bare act is yet to be.
%   辞めたことを 話した / 辞めたと 話した / 辞めることを 伝えた
attitude(say, _, _, Clause, Name) :-
    !,
    _{bunsetsu:B, type:Type, operators:Operators} :< Clause,
    (   Type \== quoted,
        \+ ( is_act(B, Operators), \+ has_operator(wakedewanai, Operators) )
    ->  Name = factive
    ;   Name = say
    ).
% To see that something is so is to judge it; to see it happen is not.   安全だと見る / 走るのを見る
attitude(Listed, _, Head, Clause, Name) :-
    (   get_dict(type, Clause, quoted),
        (   Listed == entail
        ->  get_dict(bunsetsu, Head, B), lexical(B, _, _, _, perception, _)
        ;   memberchk(Listed, [manage, stop, prevent, fail, judge])
        )
    ->  Name = believe
    ;   memberchk(Listed, [manage, aim, stop, prevent, fail]),
        _{type:Type, operators:Operators} :< Clause, Type \== quoted, has_operator(ta, Operators)
    ->  Name = factive                           % 習ったことを 続ける
    ;   Listed == pretend, get_dict(bunsetsu, Head, B), predicate(B, _, nominal, _),
        _{type:complement, operators:Operators} :< Clause, \+ has_operator(content, Operators)
    ->  Name = factive                           % 信じたのが 間違いだ
    ;   Name = Listed
    ).

% A bare 思う is the writer's own, whatever the topic. In any other form, a person who is its subject
% or the topic has the thought.
someone_else(Head) :-
    _{bunsetsu:B, subject:Subject, operators:Operators, time:Time} :< Head,
    ( has_operator(iru, Operators) -> true ; Time == past -> true ; clause_end(B, _, adnominal, _) ),
    ( Noun = Subject ; case_phrase(Noun, _, Particles), Particles == [は], Noun < B ),
    noun(Noun, _, _, Traits),
    memberchk(animate, Traits),
    \+ cue(Noun, writer).

% What someone else says or believes is no ground for the clauses inside it either.
governed(Name, Head, standing(taken, B, Value-Time, Floor, [op(Name, Words, B)])) :-
    _{bunsetsu:B, happened:Value, floor:Outer} :< Head,
    once(predicate(B, Words, _, _)),
    ( ( Name == say ; Name == believe ) -> Floor = unknown ; Floor = Outer ),
    (   ( Name == think ; Name == hear ) -> Time = open
    ;   Name == manage, get_dict(time, Head, past) -> Time = past
    ;   Time = general
    ).

% A clause is the content of such a noun, unless the noun is its object: 立てた 計画 is no plan to
% build. The commonest nouns take nothing but a content, when the clause is a bare act.
content_noun(Scene, Clause, Noun, Name) :-
    noun(Noun, _, _, Traits),
    (   embeds(Noun, noun, Name)
    ->  true
    ;   memberchk(nonfactive, Traits)
    ->  Name = nonfactive
    ),
    _{bunsetsu:B, operators:Operators} :< Clause,
    (   memberchk(Name, [fact, evidence, chance, occasion])
    ->  true
    ;   has_operator(content, Operators)
    ->  true
    ;   Name \== nonfactive, is_act(B, Operators)
    ->  true
    ;   structure(Scene, B, case_structure(_, _, _, _, Arguments, _, _)),
        \+ memberchk(argument(Noun, _, を), Arguments)
    ),
    !.

% Value is whether there is such a thing as Noun: 覚えはない, 覚えがあるか. A high chance is a
% conjecture: 来る可能性が高い.
existence(Scene, Noun, Listed, Name, Value) :-
    head(Scene, Noun, Head),
    (   Head >= 0, embeds(Head, head, Said), existence_word(Said, Listed, Name, Sign),
        judged(Scene, Head, Judged), nonvar(Judged)
    ->  get_dict(happened, Judged, Own),
        ( Sign == positive -> Value = Own ; opposite(Own, Value) )
    ;   Listed == pretend, host(Scene, Noun, Host)
    ->  Name = Listed, get_dict(scope, Host, Value)
    ;   Name = Listed, Value = yes
    ).

existence_word(exists, Name, Name, positive) :- Name \== pretend.
existence_word(lacking, Name, Name, negative) :- Name \== pretend.
existence_word(high, chance, darou, positive).
existence_word(low, chance, darou, negative).

opposite(yes, no).
opposite(probably, probably_not).
opposite(unknown, unknown).
opposite(probably_not, probably).
opposite(no, yes).
