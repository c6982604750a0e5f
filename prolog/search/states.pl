:- encoding(utf8).
:- module(pyparser_states,
          [ initial_states/2, initial_signs/3, combine/8, link_steps/6, takes_object/4 ]).
:- set_prolog_flag(optimise, true).
:- use_module('../grammar/constraints').
:- use_module('../grammar/factuality', [truth/2]).
:- use_module('../grammar/phrases', [is_object/2]).
:- use_module('../grammar/rules').
:- use_module('../lexicon/costs').
:- use_module(links).

/** <module> The grammar as the chart sees it

This module gives the chart its rule: a function from two states to a state and a score.

A link may hold in several senses, and a unit may be of several types. Each makes a different
mother, but two readings differ only in where something attaches. So a state holds the _set_ of
signs that a subtree can have:

    [Option-Signs, ...]

Option is the number of a type that is still possible for the subtree's head. Each of Signs is
`Features/Object`, where Features is `s(Volition, Aspect, Truth, Inner)`, or `none` for a head that
is no clause. A feature that no hard constraint reads is `-`, so that the chart packs more trees
together. Object is `true` once the head has taken a を phrase. A link scores as the best of the ways
that its daughters' states leave open.
*/

%!  initial_states(+Table, -States:list) is det.
%!  initial_signs(+Table, +K, -Signs:list(pair)) is det.
%
%   The state of each unit on its own; and `Option-Sign` for each option of unit K.

initial_states(Table, States) :-
    findall(Options,
            ( table_unit(Table, _, unit(_, _, _, Own)), initial(Own, 1, Options) ),
            States).

initial_signs(Table, K, Signs) :-
    table_unit(Table, K, unit(_, _, _, Own)),
    initial(Own, 1, Options),
    findall(Number-Sign, member(Number-[Sign], Options), Signs).

initial([], _, []).
initial([Option|Options], Number, [Number-[Initial/false]|Rest]) :-
    get_dict(sign, Option, Sign),
    (   Sign == none
    ->  Initial = none
    ;   tracked(volition, Sign, -, Volition),
        tracked(aspect, Sign, -, Aspect),
        Initial = s(Volition, Aspect, open, 0)
    ),
    Next is Number + 1,
    initial(Options, Next, Rest).

%!  combine(+Table, +Steps, +K, +J, +Lefts, +Rights, -Mother, -Score) is semidet.
%
%   The rule for chart/3. Steps is `none`, or a trie, empty at first, that keeps its answers.

combine(Table, Steps, K, J, Lefts, Rights, Mother, Score) :-
    link_entry(Table, K, J, Entry),
    (   Entry == rests
    ->  Mother = Rights, best_prior(Lefts, Table, K, Score)
    ;   Entry == relays
    ->  Mother = Lefts, Score = 0
    ;   by_ways(Entry, Table, Steps, K-J, Lefts, Rights, Found),
        merged(Found, Table, Score, Mother)
    ).

best_prior([Number-_|Others], Table, K, Prior) :-
    table_option(Table, K, Number, Option),
    !,
    get_dict(prior, Option, Own),
    ( Others == [] -> Prior = Own ; best_prior(Others, Table, K, Other), Prior is max(Own, Other) ).

by_ways([], _, _, _, _, _, []).
by_ways([Way|Ways], Table, Steps, Link, Lefts, Rights, Found) :-
    Way = way(A, B, Own, _, _, Candidates),
    (   memberchk(A-Left, Lefts),
        memberchk(B-Right, Rights),
        (   Candidates \== [], grammar_property(selects_senses)
        ->  mothers(Table, Steps, Link, Way, Left, Right, Cost-States),
            States \== []
        ;   Link = K-J, takes_object(Table, K-A, J-B, _)
        ->  mothers(Table, Link, Way, Left, Right, Cost-States),
            States \== []
        ;   Cost = 0, States = Right
        )
    ->  Loss is Cost - Own,
        Found = [Loss-made(B, States)|Rest]
    ;   Found = Rest
    ),
    by_ways(Ways, Table, Steps, Link, Lefts, Rights, Rest).

merged([Loss-made(B, States)], _, Score, [B-States]) :-
    !,
    Score is -Loss.
merged([First|Others], table(Mode, _, _), Score, Options) :-
    keysort([First|Others], Sorted),
    least_bad(Mode, Sorted, Kept),
    Kept = [Loss-_|_],
    Score is -Loss,
    findall(Number-State, ( member(_-made(Number, States), Kept), member(State, States) ), All),
    sort(All, Distinct),
    group_pairs_by_key(Distinct, Options).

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

% In a long sentence the same pair of states recurs many times, so its mothers are kept in Steps.
mothers(Table, Steps, K-J, Way, Lefts, Rights, Mothers) :-
    (   Steps == none
    ->  mothers(Table, K-J, Way, Lefts, Rights, Mothers)
    ;   Way = way(A, B, _, _, _, Candidates),
        options(Table, K-A, J-B, Option, HeadOption),
        get_dict(signature, Option, Signature),
        get_dict(signature, HeadOption, HeadSignature),
        Key = mothers(Signature, HeadSignature, Lefts, Rights, Sorted),
        msort(Candidates, Sorted),
        (   trie_lookup(Steps, Key, Mothers)
        ->  true
        ;   mothers(Table, K-J, Way, Lefts, Rights, Mothers),
            trie_insert(Steps, Key, Mothers)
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
        _{sign:Clause, signature:Signature, memo:Memo} :< Option,
        _{sign:Head, signature:HeadSignature} :< HeadOption,
        Table = table(Mode, _, _),
        member(Candidate, Candidates),
        Candidate = candidate(Sense, _),
        _{relation:Relation, demands:Demands, pattern:Pattern, fit:Fit} :< Sense,
        member(Left, Lefts),
        member(Right, Rights),
        Left = Own/_,
        Right = Features/Object,
        Key = step(Signature, HeadSignature, Own, Features, Relation, Demands, Pattern, Fit),
        (   trie_lookup(Memo, Key, Outcome)
        ->  true
        ;   ( outcome(Mode, Clause-Own, Sense, Head-Features, Outcome) -> true ; Outcome = none ),
            trie_insert(Memo, Key, Outcome)
        ),
        Outcome = Cost-Mother,
        State = Mother/Object
    ;   ( Candidates == [] -> Candidate = none ; member(Candidate, Candidates) ),
        member(Left, Lefts),
        member(Right, Rights),
        (   takes_object(Table, K-A, J-B, Strength)
        ->  Right = Features/Object,
            State = Features/true,
            object_cost(Object, Strength, Table, Cost)
        ;   Cost = 0, State = Right
        )
    ).

object_cost(false, _, _, 0).
object_cost(true, Strength, table(Mode, _, _), Cost) :-
    (   Strength == hard
    ->  Mode == relaxed,
        cost_of_hard(Hard),
        cost(second_object_excuse, Less),
        Cost is Hard - Less
    ;   Cost = Strength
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
