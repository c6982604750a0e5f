:- encoding(utf8).
:- module(pyparser_derivation, [derive/6, clash_text/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/assertion').
:- use_module('../grammar/constraints').
:- use_module(links).
:- use_module('../grammar/rules').

/** <module> One tree, derived in full

The chart says which clause attaches where. This module chooses each link's sense, and then runs
the rules over the tree with whole signs, so that factuality flows through shared variables.

A tree is `leaf(K)` or `node(K, J, Sense, Alternatives, ClauseTree, HeadTree)`.
*/

%!  derive(+Table, +Count, +Pairs:list, -Links:list, -Values:list, -Events:list) is det.
%
%   Pairs are the chart's `K-J`, in a forest of Count readings. The other arguments are the
%   reading's `links`, `factuality` and `events` (forest.pl).

derive(Table, Count, Pairs, Links, Values, Events) :-
    Table = table(Mode, Shared, Rows),
    duplicate_term(Shared, Signs),               % this reading binds their truth
    functor(Signs, _, N),
    trees(1, N, Pairs, Table, [], Trees),
    apply_trees(Trees, table(Mode, Signs, Rows), Count, Open, Unsorted, []),
    sort(from, @<, Unsorted, Links),
    Signs =.. [_|List],
    settle(List, Open, Values, Events).

% The main clause's tree comes first, then those of the embedded clauses from right to left.
% Stack has K-J-Tree for each finished tree whose head J is yet to come, nearest first.
trees(J, N, Pairs, Table, Stack0, Trees) :-
    dependents(Stack0, J, leaf(J), Tree, Stack),
    (   J == N
    ->  choose_senses(Tree, Table),
        findall(Embedded, member(embedded(Embedded), Stack), Others),
        Trees = [Tree|Others]
    ;   Pairs = [J-Head|Later],
        Next is J + 1,
        (   link_entry(Table, J, Head, embedded)
        ->  choose_senses(Tree, Table),
            embed(Stack, Tree, Stack1),
            trees(Next, N, Later, Table, Stack1, Trees)
        ;   trees(Next, N, Later, Table, [J-Head-Tree|Stack], Trees)
        )
    ).

dependents([K-J-Clause|Stack0], J, Head, Tree, Stack) :-
    !,
    dependents(Stack0, J, node(K, J, _, _, Clause, Head), Tree, Stack).
dependents(Stack, _, Tree, Tree, Stack).

% Embedded trees wait for no head, so they sink below those that do.
embed([K-J-Waiting|Stack0], Tree, [K-J-Waiting|Stack]) :-
    !,
    embed(Stack0, Tree, Stack).
embed(Stack, Tree, [embedded(Tree)|Stack]).

choose_senses(Tree, Table) :-
    (   Tree = node(_, _, _, _, _, _), grammar_property(selects_senses)
    ->  upward(Tree, Table, States, Stepped),
        downward(Stepped, Tree, Table, States, States)
    ;   likeliest(Tree, Table)
    ).

likeliest(leaf(_), _).
likeliest(node(K, J, Sense, Others, Clause, Head), Table) :-
    link_entry(Table, K, J, entry(_, _, _, [candidate(Sense, _)|Candidates])),
    findall(Other, member(candidate(Other, true), Candidates), Others),
    likeliest(Clause, Table),
    likeliest(Head, Table).

% The states that each subtree can have, and the steps that lead to them.
upward(leaf(K), table(_, Signs, _), States, leaf) :-
    arg(K, Signs, Sign),
    initial_states([Sign], [States]).
upward(node(K, J, _, _, Clause, Head), Table, States, stepped(Steps, Left, Right)) :-
    upward(Clause, Table, Lefts, Left),
    upward(Head, Table, Rights, Right),
    link_steps(Table, K, J, Lefts, Rights, Steps),
    findall(State, member(_-step(_, _, _, State), Steps), Unsorted),
    sort(Unsorted, States).

% Possible are the states that some derivation of the whole tree gives this subtree, and Chosen
% those that agree with the senses chosen above it.
downward(leaf, _, _, _, _).
downward(stepped(Steps, Left, Right), node(K, J, Sense, Others, Clause, Head), Table,
         Possible, Chosen) :-
    once(( member(_-step(_, Sense, Anchor, State), Steps), memberchk(State, Chosen) )),
    daughters(Steps, Possible, _, _, Lefts, Rights),
    daughters(Steps, Chosen, Sense, Anchor, ChosenLefts, _),
    ChosenLefts = [First|_],
    link_entry(Table, K, J, entry(_, _, _, Candidates)),
    findall(Other,
            ( member(candidate(Other, Fits), Candidates),
              ( Fits == true -> true ; \+ grammar_property(learned_senses) ),
              once(( member(_-step(_, Other, _, Reached), Steps), memberchk(Reached, Possible) )) ),
            Others),
    findall(R, ( member(_-step(First, Sense, R, M), Steps), memberchk(M, Chosen) ), Fitting),
    findall(L,
            ( member(L, ChosenLefts),
              forall(member(R, Fitting),
                     ( member(_-step(L, Sense, R, M), Steps), memberchk(M, Chosen) )) ),
            Safe),
    downward(Left, Clause, Table, Lefts, Safe),
    downward(Right, Head, Table, Rights, Fitting).

daughters(Steps, Mothers, Sense, Right, Lefts, Rights) :-
    findall(Left-Right,
            ( member(_-step(Left, Sense, Right, State), Steps), memberchk(State, Mothers) ),
            Pairs),
    pairs_keys_values(Pairs, Lefts, Rights).

apply_trees([], _, _, [], Links, Links).
apply_trees([Tree|Trees], Table, Count, [Event|Events], Links0, Links) :-
    apply_rules(Tree, Table, Count, _, Event, Links0, Links1),
    apply_trees(Trees, Table, Count, Events, Links1, Links).

apply_rules(leaf(K), table(_, Signs, _), _, Sign, event(Sign), Links, Links) :-
    arg(K, Signs, Sign).
apply_rules(node(K, J, Sense, Others, ClauseTree, HeadTree), Table, Count, Mother,
            complex(Relation, Truth, ClauseEvent, HeadEvent), [Link|Links0], Links) :-
    apply_rules(ClauseTree, Table, Count, Clause, ClauseEvent, Links0, Links1),
    apply_rules(HeadTree, Table, Count, Head, HeadEvent, Links1, Links),
    link_entry(Table, K, J, entry(Score, _, Lexical, _)),
    (   get_dict(type, Clause, adverbial)
    ->  link_violations(Clause, Sense, Head, Phrasal),
        append(Lexical, Phrasal, Broken)
    ;   Broken = []
    ),
    once(rule(Rule, Clause, Sense, Head, Mother)),
    get_dict(truth, Mother, Truth),
    _{clause:B, end:From} :< Clause,
    get_dict(clause, Head, To),
    get_dict(relation, Sense, Relation),
    other_relations(Others, [Relation], Alternatives),
    ( Count == 1 -> Confidence = 1.0 ; link_confidence(Table, K, J, Confidence) ),
    violations(Broken, From, To, Violations),
    Link = link{from:From, to:To, clause:B, relation:Relation, alternatives:Alternatives,
                rule:Rule, confidence:Confidence, score:Score, violations:Violations,
                broken:Broken, sense:Sense, modifier:Clause, head:Head}.

other_relations([], _, []).
other_relations([Sense|Senses], Seen, Relations) :-
    get_dict(relation, Sense, Relation),
    ( memberchk(Relation, Seen) -> Relations = Rest ; Relations = [Relation|Rest] ),
    other_relations(Senses, [Relation|Seen], Rest).

violations([], _, _, []).
violations([broken(Name, _, Clash)|Broken], From, To,
           [violation(Name, [From, To], Message)|Violations]) :-
    constraint(Name, Source, Says),
    once(bunsetsu(From, Clause)),
    once(bunsetsu(To, Head)),
    clash_text(Clash, Values),
    ( Values == '' -> Colon = '' ; Colon = ': ' ),
    format(string(Message), "~w (~w). ~w → ~w~w~w", [Says, Source, Clause, Head, Colon, Values]),
    violations(Broken, From, To, Violations).

%!  clash_text(+Clash:list, -Text:atom) is det.
%
%   The values that a constraint found in conflict, for a person to read.

clash_text(Clash, Text) :-
    findall(Own, ( member(Item, Clash), item_text(Item, Own) ), Texts),
    atomic_list_concat(Texts, ', ', Text).

item_text(Item, Text) :-
    (   Item = (passed=B), bunsetsu(B, Passed)
    ->  format(string(Text), "passes ~w", [Passed])
    ;   Item = (Feature=Value)
    ->  format(string(Text), "~w = ~w", [Feature, Value])
    ;   format(string(Text), "~w", [Item])
    ).
