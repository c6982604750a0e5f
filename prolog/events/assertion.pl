:- encoding(utf8).
:- module(pyparser_assertion, [settle/4, restrictive/1]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/factuality').
:- use_module('../grammar/sign').

/** <module> Which clauses the writer asserts

Connectives bind the factuality of most clauses (factuality.pl). This module settles the rest,
from the main clause down: by mood, by tense, and by what an embedded clause is embedded in.
Sections are those of Hirai and Kitahashi, "Analysis of Japanese Complex Sentences Using
Factuality of Events".
*/

%!  settle(+Signs:list, +Open:list, -Values:list(pair), -Events:list) is det.
%
%   Open are trees of `event(Sign)` and `complex(Relation, Truth, Dependent, Head)` whose truth
%   may be unbound. Events are the same with values: `event(B, Value)` and
%   `complex(Relation, Value, Dependent, Head)`. Values has `B-Value` for each clause, in order.

settle(Signs, Open, Values, Events) :-
    findall(B-Value, attributive(B, Value), Attributive),
    settle_trees(Open, Signs, Events, Unsorted, Attributive),
    keysort(Unsorted, Values).

% §4.2 (6) holds of a lone adjective too.   赤い花 / 若い太郎
attributive(B, Value) :-
    clause_end(B, _, attributive, _),
    once(attachment(B, [Noun|_])),
    ( restrictive(Noun) -> Value = prop ; Value = fact ).

settle_trees([], _, [], Values, Values).
settle_trees([Tree|Trees], Signs, [Event|Events], Values0, Values) :-
    core(Tree, Sign),
    get_dict(type, Sign, Type),
    once(context(Type, Sign, Signs, Default, Voice)),
    settle_tree(Tree, Default, Voice, Event, Values0, Values1),
    settle_trees(Trees, Signs, Events, Values1, Values).

core(event(Sign), Sign).
core(complex(_, _, _, Head), Sign) :- core(Head, Sign).

% Default is the value of the tree's own predicate if nothing has bound it. Voice is `writer`, or
% `other` inside what the writer only reports, where no fact is the writer's.
settle_tree(event(Sign), Default, Voice, event(B, Value), [B-Value|Values], Values) :-
    _{clause:B, truth:Truth, mood:Mood} :< Sign,
    ( modal(Mood) -> Own = undef ; Own = Default ),
    value(Truth, [Own, prop, cfact], Voice, Value).
settle_tree(complex(Relation, Truth, Clause, Head), Default, Voice,
            complex(Relation, Value, ClauseEvent, HeadEvent), Values0, Values) :-
    settle_tree(Head, Default, Voice, HeadEvent, Values0, Values1),
    core(Head, HeadSign),
    (   get_dict(mood, HeadSign, plain)
    ->  value(Truth, [fact, cfact], Voice, Value)
    ;   value(Truth, [cfact, fact], Voice, Value)
    ),
    core(Clause, Sign),
    event_value(HeadEvent, HeadValue),
    once(dependent(Relation, Sign, HeadSign, HeadValue, Own, Voice, Inner)),
    settle_tree(Clause, Own, Inner, ClauseEvent, Values1, Values).

event_value(event(_, Value), Value).
event_value(complex(_, Value, _, _), Value).

value(Truth, Preferred, Voice, Value) :-
    ( member(Name, Preferred), truth(Name, Truth) -> true ; once(truth(Name, Truth)) ),
    ( Name == fact, Voice == other -> Value = undef ; Value = Name ).

% §4.2 (5): nothing under a modal is a fact. We add questions, commands, wishes and denials.
%   来るはずだ / 来たか / 来い / 来てほしい / 来たわけではない
modal(Mood) :-
    Mood \== plain.

% Beyond the paper: a quotation is its speaker's, unless the verb vouches for it.
%   来たと言う / 来たと知る
dependent(quotation, Sign, Head, _, Default, Voice, Inner) :-
    (   vouches(Head)
    ->  stated(Sign, Default), Inner = Voice
    ;   Default = undef, Inner = other
    ).
% §4.2 (4): a conjunct that nothing controls goes with its head. A past or a state is the
% writer's own statement, unless the head is a mere proposition.
%   兄は医者で、弟も医者になる
dependent(_, Sign, _, HeadValue, Default, Voice, Voice) :-
    (   HeadValue == prop
    ->  Default = prop
    ;   stated(Sign, fact)
    ->  Default = fact
    ;   HeadValue == cfact
    ->  Default = undef
    ;   Default = HeadValue
    ).

% Examples 9 and 10: what is past or holds now is a fact, and an event to come is undefined.
%   来た / 来ている / 来る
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
% §4.2 (6): a non-restrictive clause is a fact.   鍵をなくした花子
context(adnominal, Sign, _, fact, writer) :-
    get_dict(governor, Sign, Noun),
    \+ restrictive(Noun).
% Beyond the paper: the noun may say whether its content is so.   来たという噂 / 来た理由
context(adnominal, Sign, _, Default, Voice) :-
    _{governor:Noun, relative:outer} :< Sign,
    noun(Noun, _, _, Traits),
    (   memberchk(nonfactive, Traits)
    ->  restriction(Sign, Own), ( Own == fact -> Default = undef ; Default = Own ), Voice = other
    ;   memberchk(factive, Traits)
    ->  stated(Sign, Default), Voice = writer
    ).
% Beyond the paper: so may the predicate that takes a clause with こと or の.   来たことを知る
context(_, Sign, Signs, Default, Voice) :-
    taken_by(Sign, Signs, Head),
    (   vouches(Head)
    ->  Default = fact, Voice = writer
    ;   _{category:Category} :< Head, memberchk(Category, [speech, thought])
    ->  Default = undef, Voice = other
    ).
% §4.2 (6): a restrictive clause is a proposition, a condition on the noun. We except one that
% picks out its noun by what did happen.   本を読む人 / 昨日読んだ本
context(_, Sign, _, Default, writer) :-
    restriction(Sign, Default).

restriction(Sign, Default) :-
    _{tense:Tense, auxiliaries:Tags} :< Sign,
    ( ( Tense == past ; memberchk(iru, Tags) ) -> Default = fact ; Default = prop ).

taken_by(Sign, Signs, Head) :-
    _{type:Type, governor:Governor} :< Sign,
    (   Type == complement
    ->  B = Governor
    ;   noun(Governor, _, _, Traits),
        memberchk(formal, Traits),
        attachment(Governor, Likely), Likely = [B|_]
    ),
    member(Head, Signs),
    get_dict(clause, Head, B).

% A factive predicate presupposes its complement. An implicative one entails it, if it happened.
vouches(Sign) :-
    _{traits:Traits, auxiliaries:Tags} :< Sign,
    (   memberchk(factive, Traits)
    ->  true
    ;   memberchk(implicative, Traits), _{tense:past, mood:plain} :< Sign, \+ memberchk(nai, Tags)
    ).

%!  restrictive(+Noun) is semidet.
%
%   A clause before bunsetsu Noun narrows it down. A name or a pronoun needs no narrowing.

restrictive(Noun) :-
    \+ ( noun(Noun, _, _, Traits), ( memberchk(proper, Traits) ; memberchk(pronoun, Traits) ) ).
