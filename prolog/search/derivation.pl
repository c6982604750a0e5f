:- encoding(utf8).
:- module(pyparser_derivation, [derive/6]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/constraints').
:- use_module('../grammar/rules').
:- use_module('../grammar/wording').
:- use_module(choice).
:- use_module(links).
:- use_module(states, [takes_object/4]).

/** <module> One tree, derived in full

The chart says what attaches where, and choice.pl in which types and senses. This module runs the
rules over that tree with whole signs, so that factuality flows through shared variables.
*/

%!  derive(+Table, +Count, +Pairs:list, -Types:list, -Links:list, -Clauses) is det.
%
%   Pairs are the chart's `K-J`, in a forest of Count readings. Types has `B-type(Type, Others)` for
%   each bunsetsu whose type was open. Links has a dict for each link that the chart chose, from
%   left to right: `link{...}` for a clause, and `phrase{...}` for anything else. Clauses is
%   `Signs-Trees`, for judge_events/4.

derive(Table, Count, Pairs, Types, Links, Signs-Trees) :-
    choose(Table, Pairs, Chosen, Uses),
    clauses(Chosen, Table, Types, Shared),
    duplicate_term(Shared, Clauses),             % this reading binds their truth
    pairs_values(Clauses, Signs),
    build(Clauses, Uses, Table-Count, [], [], Trees, Unsorted, Phrases),
    phrase_links(Uses, Table-Count, [], Phrases),
    sort(from, @<, Unsorted, Links).

clauses([], _, [], []).
clauses([K-type(Number, Others)|Chosen], Table, Types, Clauses) :-
    once(table_option(Table, K, Number, Option)),
    _{sign:Sign, open:IsOpen, bunsetsu:B, type:Type} :< Option,
    ( Sign == none -> Clauses = Later ; Clauses = [K-Sign|Later] ),
    (   IsOpen == true
    ->  findall(Other,
                ( member(N, Others), table_option(Table, K, N, Own), get_dict(type, Own, Other) ),
                OtherTypes),
        Types = [B-type(Type, OtherTypes)|More]
    ;   Types = More
    ),
    clauses(Chosen, Table, More, Later).

% Waiting has `Use-Sign-Tree` for each clause whose head is yet to come, nearest first. Trees come
% out with the last clause's first.
build([], _, _, [], Trees, Trees, Links, Links).
build([J-Lexical|Clauses], Uses, Forest, Waiting0, Trees0, Trees, Links0, Links) :-
    take_dependents(Waiting0, J, Forest, Lexical-event(Lexical), Phrase-Tree, Waiting, Links0, Links1),
    Forest = Table-_,
    (   get_dict(end, Lexical, From),
        member(Use, Uses),
        Use = use(K, _, _, Sense, _),
        K >= J,
        Sense \== none,
        table_unit(Table, K, unit(_, From, _, _))
    ->  build(Clauses, Uses, Forest, [Use-Phrase-Tree|Waiting], Trees0, Trees, Links1, Links)
    ;   build(Clauses, Uses, Forest, Waiting, [Tree|Trees0], Trees, Links1, Links)
    ).

take_dependents([Use-Clause-ClauseTree|Waiting0], J, Forest, Head-HeadTree, Phrase, Waiting,
                [Link|Links0], Links) :-
    Use = use(_, Unit, _, _, _),
    ( Unit == J -> true ; ends_idiom(Unit, Forest, Head) ),
    !,
    clause_link(Use, Forest, Clause, Head, Mother, Link),
    get_dict(truth, Mother, Truth),
    get_dict(relation, Link, Relation),
    Tree = complex(Relation, Truth, ClauseTree, HeadTree),
    take_dependents(Waiting0, J, Forest, Mother-Tree, Phrase, Waiting, Links0, Links).
take_dependents(Waiting, _, _, Phrase, Phrase, Waiting, Links, Links).

ends_idiom(Unit, Table-_, Head) :-
    get_dict(clause, Head, B),
    idiom(B, Last),
    table_unit(Table, Unit, unit(Last, _, _, _)).

clause_link(use(K, J, way(_, _, Score, _, Lexical, _), Sense, Others), Forest, Clause, Head, Mother,
            link{from:From, to:To, clause:B, relation:Relation, alternatives:Alternatives, rule:Rule,
                 confidence:Confidence, score:Score, violations:Violations, broken:Broken,
                 sense:Sense, modifier:Clause, head:Head}) :-
    (   get_dict(type, Clause, adverbial)
    ->  link_violations(Clause, Sense, Head, Phrasal),
        append(Lexical, Phrasal, Broken)
    ;   Broken = Lexical
    ),
    once(rule(Rule, Clause, Sense, Head, Mother)),
    _{clause:B, end:From} :< Clause,
    Forest = Table-_,
    table_unit(Table, J, unit(To, _, _, _)),
    get_dict(relation, Sense, Relation),
    other_relations(Others, [Relation], Alternatives),
    confidence(Forest, K, J, Confidence),
    violations(Broken, From, To, Violations).

% Objects are the units that have a を phrase further left.
phrase_links([], _, _, []).
phrase_links([use(K, J, Way, Sense, _)|Uses], Forest, Objects0, Links) :-
    (   Sense == none
    ->  Forest = Table-_,
        Way = way(A, B, Score, _, Own, _),
        table_unit(Table, K, unit(_, From, _, _)),
        table_unit(Table, J, unit(To, _, _, _)),
        (   takes_object(Table, K-A, J-B, Strength)
        ->  Objects = [J-From|Objects0],
            (   memberchk(J-Other, Objects0)
            ->  Broken = [broken(object_twice, Strength, [passed=Other])|Own]
            ;   Broken = Own
            )
        ;   Objects = Objects0, Broken = Own
        ),
        confidence(Forest, K, J, Confidence),
        violations(Broken, From, To, Violations),
        Links = [ phrase{from:From, to:To, confidence:Confidence, score:Score,
                         violations:Violations, broken:Broken}
                | Later ]
    ;   Links = Later, Objects = Objects0
    ),
    phrase_links(Uses, Forest, Objects, Later).

confidence(Table-Count, K, J, Confidence) :-
    ( Count == 1 -> Confidence = 1.0 ; link_confidence(Table, K, J, Confidence) ).

other_relations([], _, []).
other_relations([Sense|Senses], Seen, Relations) :-
    get_dict(relation, Sense, Relation),
    ( memberchk(Relation, Seen) -> Relations = Rest ; Relations = [Relation|Rest] ),
    other_relations(Senses, [Relation|Seen], Rest).

violations([], _, _, []).
violations([broken(Name, _, Clash)|Broken], From, To,
           [violation(Name, [From, To], Message)|Violations]) :-
    constraint(Name, Source, _),
    constraint_words(Name, From, To, Clash, Words),
    format(string(Message), "~w (~w).", [Words, Source]),
    violations(Broken, From, To, Violations).
