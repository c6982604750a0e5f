:- encoding(utf8).
:- module(pyparser_event_factuality, [event_factuality/4, restrictive/1]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/factuality', [truth/2]).
:- use_module('../grammar/sign', [stative/1]).
:- use_module(reading_index).

/** <module> The factuality of each event

This is the one place that gives an event its `factuality`. Sections are those of Hirai and
Kitahashi, "Analysis of Japanese Complex Sentences Using Factuality of Events".

An event's value comes from the first rule of factuality/6 that applies. The rules read two things:

  - The event's _structural_ value. It is what the connectives demand (grammar/factuality.pl). If
    they demand nothing, it follows from the mood, the tense and what the clause is embedded in.
  - The event's judgement (events.pl), which shows a counterfactual, a guess, a plan or a pretence.

The values keep MARION's meaning. A negated clause can be a fact, and so can a future event that is
given as a cause.
*/

%!  event_factuality(+Index, +Trees:list, -Values:list(pair), -Events:list) is det.
%
%   Index is a reading whose predicates have been judged. Trees are made of `event(Sign)` and
%   `complex(Relation, Truth, Dependent, Head)`, with truths that may be unbound, and go from right
%   to left. Events are the same trees with values: `event(B, Value)` and
%   `complex(Relation, Value, Dependent, Head)`. Values has `B-Value` for each predicate, in order.

event_factuality(Index, Trees, Values, Events) :-
    trees(Trees, Index, Events, [], OfClauses),
    findall(B-Value, attributive(B, Value), Attributive),
    adjectives(Attributive, Index, OfClauses, Decided),
    values(Decided, [], Unsorted),
    keysort(Unsorted, Values).

% Decided has `B-value(Structural, Value)` for each event so far.
decide(Index, B, Structural, Value, Decided, [B-value(Structural, Value)|Decided]) :-
    judgement(Index, B, Judgement),
    get_dict(steps, Judgement, Steps),
    once(factuality(Structural, Steps, Index, B, Decided, Value)).

values([], Values, Values).
values([B-value(_, Value)|Decided], Values0, Values) :-
    values(Decided, [B-Value|Values0], Values).

%   factuality(+Structural, +Steps, +Index, +B, +Decided, -Value) is multi.

% §4.2 (1): both sides of a counterfactual are propositions, like those of any other condition.
%   急いでいたら [乗れた]のに (prop)
factuality(_, Steps, _, _, _, prop) :-
    (   memberchk(step(counterfactual, _, _, _), Steps)
    ;   memberchk(step(counterfactual_condition, _, _, _), Steps)
    ).
% §4.2 (3), (4): a clause that goes with its head is no fact if the head's ending makes that none.
%   [走って]転ぶところだった (undef)
factuality(fact, Steps, _, _, Decided, Value) :-
    memberchk(step(with_head, Head, _, _), Steps),
    memberchk(Head-value(Structural, Value), Decided),
    Value \== Structural.
% An event that an adverb puts in the future is no fact, unless a connective takes it for one.
%   明日は雨だ (undef)
factuality(fact, Steps, Index, B, _, undef) :-
    memberchk(step(to_come, _, _, _), Steps),
    memberchk(step(future, _, _, _), Steps),
    \+ is_taken_for_granted(Index, B).
% §4.2 (5): hearsay, a guess, a plan and a pretence are no facts, just as nothing under a modal is.
%   たぶん届いた (undef)
factuality(fact, Steps, _, _, _, undef) :-
    is_hedged(Steps).
% Any other event has its structural value.
%   荷物が届いた (fact)
factuality(Value, _, _, _, _, Value).

% §4.2 (2): both sides of a cause are facts, even if they are yet to come.
%   明日来るので休む (fact)
is_taken_for_granted(Index, B) :-
    ( link_from(Index, B, Link) ; link_to(Index, B, Link) ),
    get_dict(relation, Link, Relation),
    memberchk(Relation, [cause, adversative, contrast, premise]),
    !.

% Some operator took `happened` away from `yes`, and it was no plain negation. An ability or a
% decision does not count, since that is itself the fact that 行ける or 行くことにした states.
is_hedged([step(Reason, _, _, After), Before|Steps]) :-
    (   Reason = op(Name, _),
        Before = step(Rule, _, _, Value),
        ( Value \== After -> true ; Steps == [], ( Rule == taken ; Rule == content ) ),
        After \== yes,
        \+ memberchk(Name, [nai, never, only, potential, decide])
    ->  true
    ;   is_hedged([Before|Steps])
    ).

trees([], _, [], Decided, Decided).
trees([Tree|Trees], Index, [Event|Events], Decided0, Decided) :-
    head_sign(Tree, Sign),
    get_dict(type, Sign, Type),
    once(context(Type, Sign, Index, Default, Source)),
    tree(Tree, Index, Default, Source, _, Event, Decided0, Decided1),
    trees(Trees, Index, Events, Decided1, Decided).

head_sign(event(Sign), Sign).
head_sign(complex(_, _, _, Head), Sign) :- head_sign(Head, Sign).

% Default is the structural value of the tree's own predicate if no connective demands one. Source
% is `writer`, or `other` inside reported speech, where no fact is the writer's.
tree(event(Sign), Index, Default, Source, Structural, event(B, Value), Decided0, Decided) :-
    _{clause:B, truth:Truth, mood:Mood} :< Sign,
    ( modal(Mood) -> Own = undef ; Own = Default ),
    structural(Truth, [Own, prop, cfact], Source, Structural),
    decide(Index, B, Structural, Value, Decided0, Decided).
tree(complex(Relation, Truth, Clause, Head), Index, Default, Source, Structural,
     complex(Relation, Value, ClauseEvent, HeadEvent), Decided0, Decided) :-
    tree(Head, Index, Default, Source, OfHead, HeadEvent, Decided0, Decided1),
    head_sign(Head, HeadSign),
    (   get_dict(mood, HeadSign, plain)
    ->  structural(Truth, [fact, cfact], Source, Structural)
    ;   structural(Truth, [cfact, fact], Source, Structural)
    ),
    (   Structural == OfHead, is_one_event(Relation)
    ->  arg(2, HeadEvent, Value)
    ;   Value = Structural
    ),
    head_sign(Clause, Sign),
    once(dependent(Relation, Sign, HeadSign, OfHead, Own, Source, Inner)),
    tree(Clause, Index, Own, Inner, _, ClauseEvent, Decided1, Decided).

% With these relations the whole is the head's event, and not a relation between two events.
is_one_event(Relation) :-
    memberchk(Relation, [circumstance, simultaneous, manner, means, sequence, time, quotation]).

% Value is the first of Preferred that the demands on Truth allow.
structural(Truth, Preferred, Source, Value) :-
    ( member(Name, Preferred), truth(Name, Truth) -> true ; once(truth(Name, Truth)) ),
    ( Name == fact, Source == other -> Value = undef ; Value = Name ).

% §4.2 (5): nothing under a modal is a fact. We add questions, commands, wishes and denials.
%   来たはずだ (undef)
%   来たか (undef)
%   来い (undef)
%   来てほしい (undef)
%   来たわけではない (undef)
modal(Mood) :-
    Mood \== plain.

% Beyond the paper: a quotation is only its speaker's claim, unless the verb is factive.
%   来たと言う (undef) / 来たと知った (fact)
dependent(quotation, Sign, Head, _, Default, Source, Inner) :-
    (   entails_complement(Head)
    ->  stated(Sign, Default), Inner = Source
    ;   Default = undef, Inner = other
    ).
% §4.2 (4): a conjunct on which nothing is demanded has the value of its head. If it is past or a
% state, the writer asserts it in its own right, unless the head is a mere proposition.
%   兄は医者で、弟も医者になる (fact)
dependent(_, Sign, _, OfHead, Default, Source, Source) :-
    (   OfHead == prop
    ->  Default = prop
    ;   stated(Sign, fact)
    ->  Default = fact
    ;   OfHead == cfact
    ->  Default = undef
    ;   Default = OfHead
    ).

% Examples 9 and 10: what is past or holds now is a fact, and an event to come is undefined.
%   来た (fact) / 来ている (fact) / 来る (undef)
stated(Sign, Value) :-
    _{tense:Tense, auxiliaries:Tags, kind:Kind} :< Sign,
    (   ( Tense == past ; Kind \== verb ; memberchk(iru, Tags) ; memberchk(experience, Tags) )
    ->  Value = fact
    ;   stative(Sign)
    ->  Value = fact
    ;   Value = undef
    ).

context(main, Sign, _, Default, writer) :-
    stated(Sign, Default).
% §4.2 (6): a non-restrictive clause is a fact.
%   鍵をなくした花子 (fact)
context(adnominal, Sign, _, fact, writer) :-
    get_dict(governor, Sign, Noun),
    \+ restrictive(Noun).
% Beyond the paper: a factive or a non-factive noun says whether its content is so.
%   兄が辞めたという噂 (undef) / 兄が辞めた理由 (fact)
context(adnominal, Sign, _, Default, Source) :-
    _{governor:Noun, relative:outer} :< Sign,
    noun(Noun, _, _, Traits),
    (   memberchk(nonfactive, Traits)
    ->  restriction(Sign, Own), ( Own == fact -> Default = undef ; Default = Own ), Source = other
    ;   memberchk(factive, Traits)
    ->  stated(Sign, Default), Source = writer
    ).
% Beyond the paper: a predicate that takes a clause with こと or の may say whether the clause is so.
%   兄が来るのを知った (fact)
context(_, Sign, Index, Default, Source) :-
    matrix_sign(Sign, Index, Head),
    (   entails_complement(Head)
    ->  Default = fact, Source = writer
    ;   _{category:Category} :< Head, memberchk(Category, [speech, thought])
    ->  Default = undef, Source = other
    ).
% §4.2 (6): a restrictive clause is a proposition, since it is a condition on its noun. We make an
% exception of a clause that picks out its noun by what did happen.
%   本を読む人 (prop) / 昨日読んだ本 (fact)
context(_, Sign, _, Default, writer) :-
    restriction(Sign, Default).

restriction(Sign, Default) :-
    _{tense:Tense, auxiliaries:Tags} :< Sign,
    ( ( Tense == past ; memberchk(iru, Tags) ) -> Default = fact ; Default = prop ).

% Head is the clause that takes Sign as a noun phrase.
matrix_sign(Sign, Index, Head) :-
    _{type:Type, governor:Governor} :< Sign,
    (   Type == complement
    ->  B = Governor
    ;   noun(Governor, _, _, Traits),
        memberchk(formal, Traits),
        attachment(Governor, Likely), Likely = [B|_]
    ),
    clause_sign(Index, B, Head).

% A factive predicate presupposes its complement. An implicative predicate entails its complement
% if it is asserted in the past.
entails_complement(Sign) :-
    _{traits:Traits, auxiliaries:Tags} :< Sign,
    (   memberchk(factive, Traits)
    ->  true
    ;   memberchk(implicative, Traits), _{tense:past, mood:plain} :< Sign, \+ memberchk(nai, Tags)
    ).

adjectives([], _, Decided, Decided).
adjectives([B-Structural|Adjectives], Index, Decided0, Decided) :-
    decide(Index, B, Structural, _, Decided0, Decided1),
    adjectives(Adjectives, Index, Decided1, Decided).

% §4.2 (6) holds of a lone adjective too.
%   赤い花 (prop) / 広い北海道を旅した (fact)
attributive(B, Value) :-
    clause_end(B, _, attributive, _),
    once(attachment(B, Heads)), Heads = [Noun|_],
    ( restrictive(Noun) -> Value = prop ; Value = fact ).

%!  restrictive(+Noun) is semidet.
%
%   A clause before bunsetsu Noun narrows it down. A name or a pronoun needs no narrowing.

restrictive(Noun) :-
    \+ ( noun(Noun, _, _, Traits), ( memberchk(proper, Traits) ; memberchk(pronoun, Traits) ) ).
