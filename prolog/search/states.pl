:- encoding(utf8).
:- module(pyparser_states,
          [ initial_states/2, initial_signs/3, combine/8, link_steps/6, takes_object/4 ]).
:- set_prolog_flag(optimise, true).
:- use_module('../grammar/constraints').
:- use_module('../grammar/factuality', [truth/2]).
:- use_module('../grammar/phrases', [is_object/2]).
:- use_module('../grammar/rules').
:- use_module(links).

/** <module> The grammar as the chart sees it

This module gives the chart its rule: a function from two states to a state and a score.

A link may hold in several senses, and a unit may be of several types. Each makes a different
mother, but two readings differ only in where something attaches. So a state holds the _set_ of
signs that a subtree can have:

    state(Object, [Option-Signs, ...])

Option is the number of a type that is still possible for the subtree's head, and each of Signs is
`s(Volition, Aspect, Truth, Inner)`. A feature that no hard constraint reads is `-`, so
that the chart packs more trees together. Object is `true` once the head has taken a を
phrase. A link scores as the best of the ways that its daughters' states leave open.
*/

%!  initial_states(+Table, -States:list) is det.
%!  initial_signs(+Table, +K, -Signs:list(pair)) is det.
%
%   The state of each unit on its own; and `Option-Sign` for each option of unit K.

initial_states(Table, States) :-
    findall(state(false, Options),
            ( table_unit(Table, _, unit(_, _, _, Own)), initial(Own, 1, Options) ),
            States).

initial_signs(Table, K, Signs) :-
    table_unit(Table, K, unit(_, _, _, Own)),
    initial(Own, 1, Options),
    findall(Number-Sign, member(Number-[Sign], Options), Signs).

initial([], _, []).
initial([Option|Options], Number, [Number-[Initial]|Rest]) :-
    get_dict(sign, Option, Sign),
    (   Sign == none
    ->  Initial = none
    ;   tracked(volition, Sign, -, Volition),
        tracked(aspect, Sign, -, Aspect),
        Initial = s(Volition, Aspect, open, 0)
    ),
    Next is Number + 1,
    initial(Options, Next, Rest).

%!  combine(+Table, +Memo, +K, +J, +Left, +Right, -Mother, -Score) is semidet.
%
%   The rule for chart/3. Memo is `none`, or a trie, empty at first, that keeps its answers.

combine(Table, Memo, K, J, Left, Right, Mother, Score) :-
    link_entry(Table, K, J, Entry),
    Left = state(_, Lefts),
    Right = state(Object0, Rights),
    (   Entry == rests
    ->  Mother = Right, best_prior(Lefts, Table, K, Score)
    ;   Entry == relays
    ->  Mother = Left, Score = 0
    ;   by_ways(Entry, Table, Memo, K-J, Lefts, Rights, Found),
        merged(Found, Table, way(A, B, Best), Options),
        Mother = state(Object, Options),
        object(Table, K-A, J-B, Object0, Object, Cost),
        Score is Best - Cost
    ).

best_prior([Number-_|Others], Table, K, Prior) :-
    table_option(Table, K, Number, Option),
    !,
    get_dict(prior, Option, Own),
    ( Others == [] -> Prior = Own ; best_prior(Others, Table, K, Other), Prior is max(Own, Other) ).

by_ways([], _, _, _, _, _, []).
by_ways([Way|Ways], Table, Memo, Link, Lefts, Rights, Found) :-
    Way = way(A, B, Own, _, _, Candidates),
    (   memberchk(A-Left, Lefts),
        memberchk(B-Right, Rights),
        (   Candidates \== [], grammar_property(selects_senses)
        ->  mothers(Table, Memo, Link, Way, Left, Right, Cost-States),
            States \== []
        ;   Cost = 0, States = Right
        )
    ->  Loss is Cost - Own,
        Found = [Loss-made(A, B, States)|Rest]
    ;   Found = Rest
    ),
    by_ways(Ways, Table, Memo, Link, Lefts, Rights, Rest).

merged([Loss-made(A, B, States)], _, way(A, B, Score), [B-States]) :-
    !,
    Score is -Loss.
merged([First|Others], table(Mode, _, _), way(A, B, Score), Options) :-
    keysort([First|Others], Sorted),
    least_bad(Mode, Sorted, Kept),
    Kept = [Loss-made(A, B, _)|_],
    Score is -Loss,
    findall(Number-State, ( member(_-made(_, Number, States), Kept), member(State, States) ), All),
    sort(All, Distinct),
    group_pairs_by_key(Distinct, Options).

object(Table, Dependent, Head, Object0, Object, Cost) :-
    (   takes_object(Table, Dependent, Head, Strength)
    ->  Object = true,
        (   Object0 == false
        ->  Cost = 0
        ;   Strength == hard
        ->  Table = table(relaxed, _, _), cost_of_hard(Cost)
        ;   Cost = Strength
        )
    ;   Object = Object0, Cost = 0
    ).

%!  takes_object(+Table, +Dependent:pair, +Head:pair, -Strength) is semidet.
%
%   The link counts for the constraint `object_twice`, which has Strength. Each pair is a unit and
%   the number of its option.

takes_object(Table, K-A, J-B, Strength) :-
    table_option(Table, K, A, Option),
    get_dict(outward, Option, phrase),
    grammar_property(counts_objects(Strength)),
    table_option(Table, J, B, HeadOption),
    table_unit(Table, J, unit(At, _, _, _)),
    get_dict(bunsetsu, HeadOption, At),
    is_object(Option, HeadOption),
    !.

% A long sentence asks the same of the rules many times over.
mothers(Table, Memo, K-J, Way, Lefts, Rights, Mothers) :-
    (   Memo == none
    ->  mothers(Table, K-J, Way, Lefts, Rights, Mothers)
    ;   Way = way(A, B, _, _, _, Candidates),
        options(Table, K-A, J-B, Option, HeadOption),
        get_dict(kind, Option, Kind),
        get_dict(kind, HeadOption, HeadKind),
        Key = mothers(Kind, HeadKind, Lefts, Rights, Sorted),
        msort(Candidates, Sorted),
        (   trie_lookup(Memo, Key, Mothers)
        ->  true
        ;   mothers(Table, K-J, Way, Lefts, Rights, Mothers),
            trie_insert(Memo, Key, Mothers)
        )
    ).

mothers(Table, Link, Way, Lefts, Rights, Cost-States) :-
    findall(Own-State, step(Table, Link, Way, Lefts, Rights, _, _, _, Own, State), Found),
    sort(Found, Sorted),
    Table = table(Mode, _, _),
    least_bad(Mode, Sorted, Kept),
    ( Kept = [Cost-_|_] -> true ; Cost = 0 ),
    pairs_values(Kept, Unsorted),
    sort(Unsorted, States).

options(Table, K-A, J-B, Option, HeadOption) :-
    table_option(Table, K, A, Option),
    table_option(Table, J, B, HeadOption),
    !.

%!  link_steps(+Table, +K, +J, +Lefts:list, +Rights:list, -Steps:list) is det.
%
%   Lefts and Rights have the `Option-Sign` that each daughter can be. Steps has
%   `Cost-step(Left, use(Way, Candidate), Right, Mother)` for each way to make the link, cheapest
%   and then likeliest first. A relaxed table keeps those that break the fewest hard constraints.

link_steps(Table, K, J, Lefts, Rights, Steps) :-
    link_entry(Table, K, J, Ways),
    findall(Loss-step(A-Left, use(Number, Candidate), B-Right, B-State),
            ( nth1(Number, Ways, Way),
              Way = way(A, B, Score, _, _, _),
              findall(Sign, member(A-Sign, Lefts), OfLeft),
              findall(Sign, member(B-Sign, Rights), OfRight),
              step(Table, K-J, Way, OfLeft, OfRight, Left, Candidate, Right, Cost, State),
              Loss is Cost - Score ),
            Unsorted),
    keysort(Unsorted, Sorted),
    Table = table(Mode, _, _),
    least_bad(Mode, Sorted, Steps).

step(Table, K-J, way(A, B, _, _, _, Candidates), Lefts, Rights, Left, Candidate, Right, Cost,
     State) :-
    (   Candidates \== [], grammar_property(selects_senses)
    ->  options(Table, K-A, J-B, Option, HeadOption),
        _{sign:Clause, kind:Kind, memory:Memory} :< Option,
        _{sign:Head, kind:HeadKind} :< HeadOption,
        Table = table(Mode, _, _),
        member(Candidate, Candidates),
        Candidate = candidate(Sense, _),
        _{relation:Relation, demands:Demands, pattern:Pattern, fit:Fit} :< Sense,
        member(Left, Lefts),
        member(Right, Rights),
        Key = step(Kind, HeadKind, Left, Right, Relation, Demands, Pattern, Fit),
        (   trie_lookup(Memory, Key, Outcome)
        ->  true
        ;   ( outcome(Mode, Clause-Left, Sense, Head-Right, Outcome) -> true ; Outcome = none ),
            trie_insert(Memory, Key, Outcome)
        ),
        Outcome = Cost-State
    ;   ( Candidates == [] -> Candidate = none ; member(Candidate, Candidates) ),
        member(Left, Lefts),
        member(Right, Rights),
        Cost = 0, State = Right
    ).

outcome(Mode, LexicalClause-Left, Sense, LexicalHead-Right, Cost-State) :-
    phrasal(LexicalClause, Left, Clause),
    phrasal(LexicalHead, Right, Head),
    step_cost(Mode, Clause, Sense, Head, Cost),
    rule(_, Clause, Sense, Head, Mother),
    state(Mother, Right, State).

step_cost(Mode, Clause, Sense, Head, Cost) :-
    (   get_dict(type, Clause, adverbial)
    ->  (   Mode == strict
        ->  \+ hard_violation(Clause, Sense, Head, _),
            Hard = 0
        ;   findall(Name, hard_violation(Clause, Sense, Head, Name), Names),
            length(Names, Hard)
        ),
        ( charges_each_step -> preference_cost(Clause, Sense, Head, Soft) ; Soft = 0 ),
        cost_of_hard(Each),
        Cost is Hard * Each + Soft
    ;   Cost = 0
    ).

least_bad(strict, Steps, Steps).
least_bad(relaxed, [], []).
least_bad(relaxed, [Least-Step|Sorted], [Least-Step|Steps]) :-
    cost_of_hard(Hard),
    findall(Cost-Other, ( member(Cost-Other, Sorted), Cost - Least < Hard // 2 ), Steps).

phrasal(Lexical, s(Volition, Aspect, Frozen, Inner), Sign) :-
    thawed(Frozen, Truth),
    ( Volition == (-) -> get_dict(volition, Lexical, Will) ; Will = Volition ),
    ( Aspect == (-) -> get_dict(aspect, Lexical, Time) ; Time = Aspect ),
    put_dict(_{volition:Will, aspect:Time, truth:Truth, inner:Inner}, Lexical, Sign).

state(Mother, s(Volition0, Aspect0, Frozen0, Inner0), s(Volition, Aspect, Frozen, Inner)) :-
    tracked(volition, Mother, Volition0, Volition),
    tracked(aspect, Mother, Aspect0, Aspect),
    tracked(inner, Mother, Inner0, Inner),
    (   grammar_property(tracks(truth))
    ->  get_dict(truth, Mother, Truth),
        once(( thawed(Frozen, Variant), Variant =@= Truth ))
    ;   Frozen = Frozen0
    ).

tracked(Feature, Mother, Old, New) :-
    ( grammar_property(tracks(Feature)) -> get_dict(Feature, Mother, New) ; New = Old ).

thawed(Frozen, Truth) :-
    ( Frozen = open ; truth(Frozen, Truth) ).
