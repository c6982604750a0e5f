:- encoding(utf8).
:- module(pyparser_case_antecedents, [offer/5, focus_offer/4]).
:- use_module(library(lists), [member/2]).
:- use_module(subordination).
:- use_module(noun_phrase).
:- use_module(records).
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> The constructions by which one clause lends another a noun

Beyond the papers. A rule here says that a noun which has a role in one clause may fill a place in
the clause above or below it, and how usual that is. sharing.pl chooses among the offers.

A source is `source(Reach, Was, Referent)`:

  - Reach is `topic` for a phrase with は, `gap` for the noun that a clause modifies, else `phrase`.
  - Was is its role where it stands: `subject`, `object`, `dative`, `owner` or `other`.

A place is `subject`, `object`, `dative` or `owner`. Odds are against "not in this sentence", in
thousandths of a natural logarithm: above 0, the noun is taken unless it suits the slot badly or the
learned scores speak against it.
*/

%!  offer(+Joint, +Way, +Source, -Place, -Odds) is nondet.
%
%   Way is `up(From, To)` if clause From depends on clause To by Joint (subordination.pl), and
%   `down(From, To)` if To depends on From.

offer(adverbial(Closeness), Way, source(Reach, Was, Referent), Place, Odds) :-
    (   Way = up(From, To)
    ->  onward(Was, Reach, Closeness, Referent, From, To, Place, Odds)
    ;   Way = down(From, To),
        (   Reach == gap
        ->  in_relative(Was, Closeness, Place, Odds)
        ;   precedes(Referent, To)
        ->  inward(Was, Reach, Closeness, Referent, To, Place, Odds)
        ;   backward(Was, Reach, Closeness, Referent, From, To, Place, Odds)
        )
    ).
offer(order, down(From, _), source(Reach, Was, Referent), Place, Odds) :-
    ordered(Was, Reach, Referent, From, Place, Odds).
offer(report, down(From, To), source(Reach, Was, Referent), Place, Odds) :-
    reported(Was, Reach, Referent, From, To, Place, Odds).
offer(complement, down(From, To), source(Reach, Was, Referent), Place, Odds) :-
    controlled(Was, Reach, Referent, From, To, Place, Odds).
offer(adnominal(Noun), down(From, To), source(Reach, Was, Referent), Place, Odds) :-
    \+ referent_noun(Referent, Noun),
    referent(Noun, Modified),
    (   trait(Modified, own_act)
    ->  owned_act(Was, Referent, Place, Odds)
    ;   trait(Modified, formal), trait(Modified, outer)
    ->  controlled(Was, Reach, Referent, From, To, Place, Odds)
    ;   embedded(Was, Reach, Referent, To, Place, Odds)
    ).
% A topic that stands in an embedded clause belongs to the sentence: 女性は若くいたいと思う.
offer(Joint, up(_, _), source(topic, subject, Referent), subject, Odds) :-
    Joint \= adverbial(_),
    (   Joint == report
    ->  referent_noun(Referent, Noun),
        ( agent(Referent), \+ opens_quotation(Noun) -> Odds = 800 ; Odds = -2000 )
    ;   Odds = 1000
    ).
% The subject of an adnominal clause may be that of the sentence: 弟が拾った猫を飼い始めた.
offer(adnominal(_), up(_, _), source(phrase, subject, Referent), subject, -600) :-
    agent(Referent).

precedes(Referent, Clause) :-
    referent_noun(Referent, Noun),
    predicate_of(Clause, B),
    Noun < B.

predicate_of(Clause, B) :-
    clause_context(Clause, Context),
    context_predicate(Context, B).

% ---- From an adverbial clause to its head --------------------------------------------------------

% A topic stays the subject (姉は疲れたので寝た). A が subject stays along a chain (姉が座って読んだ),
% but not over a cause or a condition (客が騒いだため、警察を呼んだ).
onward(Was, Reach, Closeness, Referent, From, To, subject, Odds) :-
    ( Was == subject -> Owner = 0 ; Was == owner, Owner = -700 ),
    (   agent(Referent)
    ->  carries(Reach, Closeness, Usual, _),
        ( someone_else(Referent, Reach, Closeness, To) -> Other = -2500 ; Other = 0 )
    ;   carries(Reach, Closeness, _, Usual),
        ( Reach == phrase, \+ same_kind(From, To) -> Other = -1000 ; Other = 0 )
    ),
    Odds is Usual + Owner + Other.
% An owner stays one: 鶴は首が長く、脚も細い.
onward(Was, topic, Closeness, _, _, _, owner, Odds) :-
    owner_odds(Was, Closeness, Odds).
% An object stays one: 手紙を書いて送った, 薬は買ったが飲まなかった.
onward(object, Reach, Closeness, Referent, From, To, object, Odds) :-
    ( tight(Closeness) -> Usual = 900 ; Closeness == time -> Usual = 0 ; Usual = 300 ),
    ( Reach == topic -> Thing = 0 ; handled(Referent, From, Thing) ),
    ( acts_on_things(To) -> Act = 0 ; Act = -1000 ),
    Odds is Usual + Thing + Act.
% So may a partner or a place: 先生に会って相談した.
onward(dative, _, Closeness, Referent, _, _, dative, Odds) :-
    tight(Closeness),
    ( agent(Referent) -> Odds = -300 ; Odds = -1500 ).
% What was acted on is then described: 柿を食べたら甘かった.
onward(object, Reach, Closeness, Referent, _, To, subject, Odds) :-
    \+ volitional(To),
    (   ( Reach == topic ; referent_sort(Referent, concrete), \+ tight(Closeness) ), \+ feels(To)
    ->  Odds = 300
    ;   Odds = -1500
    ).
% What was described, or what came, is then acted on: 荷物が届いたので開けた, 本は高いので買わない.
onward(subject, Reach, Closeness, Referent, _, To, object, Odds) :-
    \+ agent(Referent),
    (   acts_on_things(To), referent_sort(Referent, concrete), \+ trait(Referent, force),
        ( Reach == topic ; \+ tight(Closeness) )
    ->  Odds = 200
    ;   Odds = -1200
    ).

%   carries(?Reach, ?Closeness, ?Animate, ?Inanimate)

carries(topic, same, 3000, 2500).
carries(topic, chain, 2200, 900).
carries(topic, time, 1200, 600).
carries(topic, then, 800, 300).
carries(topic, cause, 1000, 500).
carries(topic, turn, 1000, 700).
carries(topic, switch, 800, 300).
carries(phrase, same, 3000, 2000).
carries(phrase, chain, 1500, 300).
carries(phrase, time, -1500, -1500).
carries(phrase, then, -1200, -1500).
carries(phrase, cause, -3500, -1500).
carries(phrase, turn, -200, -500).
carries(phrase, switch, -2000, -1500).

tight(same).
tight(chain).

owner_odds(owner, Closeness, Odds) :- ( tight(Closeness) -> Odds = 600 ; Odds = -300 ).
owner_odds(subject, Closeness, Odds) :- ( tight(Closeness) -> Odds = -300 ; Odds = -900 ).

% A feeling, a wish or a request is the speaker's or the hearer's: 妹が泣いて困った.
someone_else(Referent, Reach, Closeness, To) :-
    \+ trait(Referent, speaker),
    \+ ( Reach == topic, tight(Closeness) ),
    Closeness \== same,
    (   feels(To)
    ->  true
    ;   predicate_of(To, B),
        predicate(B, _, _, Auxiliaries),
        clause_end(B, _, main, _),
        member(Tag, Auxiliaries),
        memberchk(Tag, [tai, hoshii, imperative, volitional, morau])
    ->  true
    ).

feels(Clause) :-
    clause_context(Clause, Context),
    context_class(Context, Class),
    ( Class == mental_state -> true ; Class == emotion ).

same_kind(From, To) :-
    clause_context(From, One), context_kind(One, Kind),
    clause_context(To, Other), context_kind(Other, Kind).

volitional(Clause) :-
    predicate_of(Clause, B),
    \+ lexical(B, no, _, _, _, _),
    \+ has_auxiliary(B, rareru).

acts_on_things(Clause) :-
    clause_context(Clause, Context),
    context_class(Context, Class),
    \+ memberchk(Class, [speech, mental_state, motion, social, relation]),
    predicate_of(Clause, B),
    \+ lexical(B, _, _, intransitive, _, _),
    \+ lexical(B, _, _, both, activity, _),
    Before is B - 1,
    \+ clause_end(_, Before, quoted, _).

% A tool, a part of the body or an idiom's noun is left behind: 包丁を使って切る, 手を伸ばして取る.
handled(Referent, From, Odds) :-
    clause_context(From, Context),
    context_class(Context, Class),
    referent_sort(Referent, Sort),
    (   (   memberchk(Class, [use, posture, wearing, motion])
        ;   referent_categories(Referent, [body_part|_])
        ;   Sort == time
        ;   trait(Referent, formal)
        )
    ->  Odds = -2500
    ;   ( Sort == abstract ; Sort == place )
    ->  Odds = -500
    ;   Odds = 0
    ).

% ---- From a head to the adverbial clauses under it -----------------------------------------------

% What stands before a clause reaches into it: 姉は、駅に着いてから電話した.
inward(Was, Reach, Closeness, Referent, _, subject, Odds) :-
    ( Was == subject -> Owner = 0 ; Was == owner, Owner = -500 ),
    ( Closeness == same -> Usual = 3000 ; Closeness == chain -> Usual = 2000 ; Usual = 1300 ),
    ( Reach == topic -> Topic = 0 ; Topic = -500 ),
    ( agent(Referent) -> Thing = 0 ; tight(Closeness) -> Thing = -300 ; Thing = -900 ),
    Odds is Usual + Owner + Topic + Thing.
% 先生に、会って相談した
inward(dative, _, Closeness, _, _, dative, 400) :-
    tight(Closeness).
inward(Was, topic, Closeness, _, _, owner, Odds) :-
    owner_odds(Was, Closeness, Odds).
% その本は買ってすぐ読んだ, その本は高いので買わない, 大根を薄く切る
inward(object, Reach, Closeness, _, _, object, Odds) :-
    ( ( Reach == topic ; tight(Closeness) ) -> Odds = 1200 ; Odds = 0 ).
inward(object, _, _, _, To, subject, 600) :-
    \+ volitional(To).
% その本は読んで面白かった
inward(subject, topic, _, Referent, _, object, 400) :-
    \+ can_act(Referent).
% A heading that has no case above may have one below: 詳細は調べてから連絡する.
inward(other, topic, _, _, _, Place, 300) :-
    ( Place = subject ; Place = object ).

% A subject reaches back into a clause that leads up to its act (家に帰ってから、弟は寝た), but not
% into one that tells what befell it (いくら頼んでも、母は断った; 菓子をやったら、弟は喜んだ).
backward(subject, Reach, Closeness, Referent, From, To, subject, Odds) :-
    (   Closeness == same
    ->  Usual = 3000
    ;   Closeness == chain
    ->  ( Reach == topic, volitional(To) -> Usual = 2800 ; Usual = 1200 )
    ;   Closeness == time, acts(From)
    ->  ( volitional(To) -> Usual = 2800 ; Usual = 700 )
    ;   Closeness == then, acts(From), \+ addresses(To)
    ->  Usual = 600
    ;   Closeness == cause, acts(From), \+ volitional(To)
    ->  Usual = 600
    ;   Usual = -3500
    ),
    ( Reach == topic -> Topic = 0 ; Topic = -1500 ),
    ( agent(Referent) -> Thing = 0 ; Thing = -1600 ),
    Odds is Usual + Topic + Thing.

% What is said or given is likely to be so to the next subject: 礼を言うと、彼はうなずいた.
addresses(Clause) :-
    clause_context(Clause, Context),
    context_class(Context, Class),
    ( Class == speech -> true ; Class == transfer ).

acts(Clause) :-
    volitional(Clause),
    predicate_of(Clause, B),
    \+ ( lexical(B, _, _, _, Class, _), memberchk(Class, [mental_state, physiology]) ),
    \+ has_auxiliary(B, iru).

% The noun of an adnominal clause has its role throughout it: 本を買って帰った人, 買って読んだ本.
in_relative(subject, Closeness, subject, Odds) :- ( tight(Closeness) -> Odds = 1500 ; Odds = 300 ).
in_relative(subject, _, object, -300).
in_relative(subject, _, dative, -700).
in_relative(subject, Closeness, owner, Odds) :- owner_odds(subject, Closeness, Odds).
in_relative(object, Closeness, object, Odds) :- ( tight(Closeness) -> Odds = 1000 ; Odds = 300 ).
in_relative(object, _, subject, -200).
in_relative(owner, _, subject, 300).
in_relative(owner, Closeness, owner, Odds) :- owner_odds(owner, Closeness, Odds).

% ---- From a predicate to the clauses that it embeds ----------------------------------------------

% Whoever is told does it, and not whoever tells: 母は娘に寝るように言った, 娘は寝るように言われた.
ordered(dative, _, Referent, From, subject, 4000) :-
    can_act(Referent),
    \+ passive(From).
ordered(subject, _, _, From, subject, Odds) :-
    ( passive(From) -> Odds = 4000 ; Odds = -9000 ).
% 弟を早く来るように説得した. A long gap: 医者が飲むように言った薬.
ordered(object, Reach, Referent, _, Place, 3000) :-
    \+ trait(Referent, formal),
    \+ trait(Referent, clause),
    ( agent(Referent) -> Place = subject ; Reach \== phrase, Place = object ).
ordered(_, gap, Referent, _, Place, 3000) :-
    \+ referent_sort(Referent, animate),
    ( Place = object ; referent_sort(Referent, place), Place = dative ).

passive(Clause) :-
    clause_binding(Clause, Binding),
    binding_form(Binding, Form),
    form_voice(Form, Voice),
    member(Rule, Voice),
    memberchk(Rule, [passive_wo, passive_ni, passive_adversity]),
    !.

% People tell of their own acts and wishes (兄は帰ると言った), and a topic that neither speaks nor
% thinks is what is told of (この案は無理だと思われる).
reported(subject, Reach, Referent, From, To, subject, Odds) :-
    (   Reach == gap, \+ referent_sort(Referent, animate), intends(To)
    ->  fail
    ;   \+ agent(Referent)
    ->  ( ( Reach == gap ; precedes(Referent, To) ) -> Odds = 1500 ; Odds = -1500 )
    ;   intends(To)
    ->  Odds = 3000
    ;   ( Reach == gap ; precedes(Referent, To) )
    ->  ( ( volitional(To) ; feels(To) ; passive(From) ) -> Odds = 1300 ; Odds = 0 )
    ;   volitional(To)
    ->  Odds = 200
    ;   Odds = -1000
    ).
% 弟を天才だと思う. A long gap: 妹が欲しいと言った人形, 読もうと思っていた本.
reported(Was, Reach, Referent, _, To, Place, Odds) :-
    (   Was == object
    ->  true
    ;   Reach \== phrase, \+ referent_sort(Referent, animate)
    ),
    ( Reach == gap -> true ; precedes(Referent, To) ),
    (   Place = object, ( Reach == gap -> Odds = 2500 ; Odds = 1200 )
    ;   Place = dative, Reach == gap, referent_sort(Referent, place), Odds = 2600
    ;   Was \== subject, Place = subject, ( volitional(To) -> Odds = 0 ; Odds = 2000 )
    ).

intends(Clause) :-
    predicate_of(Clause, B),
    ( has_auxiliary(B, volitional) -> true ; has_auxiliary(B, tai) ).

% The subject controls a clause that is its argument (妹は絵を描くのが得意だ), unless it only
% perceives the event (妹は光るのを見た).
controlled(Was, Reach, Referent, From, To, subject, Odds) :-
    ( Was == subject ; Was == owner ; Was == other, Reach == topic ),
    \+ trait(Referent, clause),
    \+ trait(Referent, formal),
    clause_context(From, Context),
    (   context_class(Context, perception)
    ->  Usual = -500
    ;   Usual = 1500
    ),
    ( ( Reach == gap ; precedes(Referent, To) ) -> Order = 0 ; Order = -1500 ),
    ( agent(Referent) -> Thing = 0 ; Reach == topic -> Thing = -600 ; Thing = -2000 ),
    Odds is Usual + Order + Thing.
% この字は読むのが難しい, 買うのを忘れた本
controlled(_, Reach, Referent, _, To, object, Odds) :-
    ( Reach == gap -> Odds = 1200 ; Reach == topic, precedes(Referent, To), Odds = 700 ),
    \+ can_act(Referent).

% 同社は工場を建てる予定だ, 姉には行く必要がある
owned_act(Was, Referent, subject, Odds) :-
    Was \== object,
    (   agent(Referent)
    ->  Odds = 2500
    ;   Was \== dative, Odds = 1200
    ).
owned_act(Was, Referent, object, 800) :-
    ( Was == subject ; Was == owner ),
    \+ can_act(Referent).

% A subject reaches into an adnominal clause that follows it: 姉は図書館で借りた本をなくした.
embedded(Was, Reach, Referent, To, subject, Odds) :-
    ( Was == subject ; Was == owner ),
    Reach \== gap,
    (   precedes(Referent, To)
    ->  ( agent(Referent) -> Odds = 1100 ; Odds = -900 )
    ;   agent(Referent), Odds = -1200
    ).

%!  focus_offer(+Referent, +Clause, -Place, -Odds) is nondet.
%
%   The focus of a cleft fills what its clause leaves open: 窓を割ったのは弟だ, 弟が割ったのは窓だ,
%   姉が会ったのは先生だ. An abstract noun more often explains the event: 遅れたのは事故のせいだ.

focus_offer(Referent, Clause, Place, Odds) :-
    referent_sort(Referent, Sort),
    Sort \== time,
    \+ trait(Referent, outer),
    (   Sort == animate
    ->  predicate_of(Clause, B),
        ( lexical(B, _, _, intransitive, social, _) -> Partner = 4000 ; Partner = 2000 ),
        member(Place-Odds, [subject-3500, object-2000, dative-Partner])
    ;   Sort == abstract
    ->  member(Place-Odds, [subject-300, object-500])
    ;   volitional(Clause), Sort \== unknown
    ->  member(Place-Odds, [object-3500, dative-700, subject-500])
    ;   member(Place-Odds, [subject-3500, object-2000])
    ).
