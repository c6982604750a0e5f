:- encoding(utf8).
:- module(pyparser_choice, [choose/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../grammar/constraints').
:- use_module(links).
:- use_module(states).

/** <module> The types and the senses of one tree

The chart says which unit attaches where, and knows only that _some_ choice of types and senses
makes the tree admissible. This module makes that choice. It goes up the tree to find the signs
that each subtree can have, and then down it, taking the best that leads to a whole derivation.

A tree is `leaf(K)` or `node(K, J, DependentTree, HeadTree)`.
*/

%!  choose(+Table, +Pairs:list, -Types:list, -Uses:list) is det.
%
%   Pairs are the chart's `K-J`. Types has `K-type(Option, Others)` for each unit with the content
%   word of a phrase, in order: the number of its option, and of the others that hold. Uses has
%   `use(K, J, Way, Sense, OtherSenses)` for each link, from left to right. Sense is `none` for that
%   of a phrase.

choose(Table, Pairs, Types, Uses) :-
    trees(Pairs, 1, Table, [], Trees),
    choose_all(Trees, Table, Items, []),
    keysort(Items, Sorted),
    parts(Sorted, Types, Uses).

parts([], [], []).
parts([K-Item|Items], Types, Uses) :-
    ( Item = type(_, _) -> Types = [K-Item|Later], Uses = More ; Types = Later, Uses = [Item|More] ),
    parts(Items, Later, More).

% Stack has K-J-Tree for each finished tree whose head J is yet to come, nearest first.
trees(Pairs, J, Table, Stack0, Trees) :-
    dependents(Stack0, J, Table, leaf(J), Tree, Stack),
    (   Pairs = [J-Head|Later]
    ->  Next is J + 1,
        (   link_entry(Table, J, Head, rests)
        ->  Trees = [J-Tree|Others],
            trees(Later, Next, Table, Stack, Others)
        ;   trees(Later, Next, Table, [J-Head-Tree|Stack], Trees)
        )
    ;   Trees = [J-Tree]
    ).

dependents([K-J-Dependent|Stack0], J, Table, Head, Tree, Stack) :-
    !,
    ( link_entry(Table, K, J, relays) -> Joined = Dependent ; Joined = node(K, J, Dependent, Head) ),
    dependents(Stack0, J, Table, Joined, Tree, Stack).
dependents(Stack, _, _, Tree, Tree, Stack).

choose_all([], _, Items, Items).
choose_all([K-Tree|Trees], Table, Items0, Items) :-
    upward(Tree, Table, Signs, Stepped),
    (   Signs = [_]
    ->  Chosen = Signs
    ;   findall(Loss-Number,
                ( member(Number-_, Signs), table_option(Table, K, Number, Option),
                  get_dict(prior, Option, Prior), Loss is -Prior ),
                Losses),
        keysort(Losses, [_-Best|_]),
        findall(Best-Sign, member(Best-Sign, Signs), Chosen)
    ),
    downward(Stepped, Table, Signs, Chosen, Items0, Items1),
    choose_all(Trees, Table, Items1, Items).

% The signs that each subtree can have, and the steps that lead to them.
upward(leaf(K), Table, Signs, leaf(K)) :-
    initial_signs(Table, K, Signs).
upward(node(K, J, Dependent, Head), Table, Signs, stepped(K, J, Steps, Left, Right)) :-
    upward(Dependent, Table, Lefts, Left),
    upward(Head, Table, Rights, Right),
    link_steps(Table, K, J, Lefts, Rights, Steps),
    findall(Sign, member(_-step(_, _, _, Sign), Steps), Unsorted),
    sort(Unsorted, Signs).

% Possible are the signs that some derivation of the whole tree gives this subtree, and Chosen
% those that agree with what was chosen above it.
downward(leaf(K), _, Possible, [Number-_|_], [K-type(Number, Others)|Items], Items) :-
    findall(Other, ( member(Other-_, Possible), Other \== Number ), All),
    sort(All, Others).
downward(stepped(K, J, Steps, Left, Right), Table, Possible, Chosen,
         [K-use(K, J, Way, Sense, Others)|Items0], Items) :-
    once(( member(_-step(First, Use, _, Mother), Steps), memberchk(Mother, Chosen) )),
    Use = use(Number, Candidate),
    link_entry(Table, K, J, Ways),
    nth1(Number, Ways, Way),
    ( Candidate = candidate(Sense, _) -> true ; Sense = none ),
    findall(L-R, ( member(_-step(L, _, R, M), Steps), memberchk(M, Possible) ), Daughters),
    pairs_keys_values(Daughters, Lefts, Rights),
    findall(Other,
            ( member(_-step(_, use(_, candidate(Other, Fits)), _, M), Steps),
              ( Fits == true -> true ; \+ grammar_property(learned_senses) ),
              memberchk(M, Possible) ),
            Others),
    findall(R, ( member(_-step(First, Use, R, M), Steps), memberchk(M, Chosen) ), Fitting),
    findall(L,
            ( member(_-step(L, Use, _, Reached), Steps),
              memberchk(Reached, Chosen),
              forall(member(R, Fitting),
                     ( member(_-step(L, Use, R, M), Steps), memberchk(M, Chosen) )) ),
            Safe),
    downward(Left, Table, Lefts, Safe, Items0, Items1),
    downward(Right, Table, Rights, Fitting, Items1, Items).
