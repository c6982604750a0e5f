:- encoding(utf8).
:- module(pyparser_forest,
          [ forest/2,
            forest_count/2,
            forest_reading/2,
            forest_tree/2,
            tree_reading/3,
            forest_choices/2,
            forest_link_counts/2,
            forest_candidates/2,
            forest_signs/2
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/constraints').
:- use_module('../grammar/verbless', [verbless/2]).
:- use_module(attachment, [ranked_heads/2]).
:- use_module(links).
:- use_module(parse).
:- use_module(reading).
:- use_module(typing).
:- use_module(units, [plain_option/3]).

/** <module> All the readings of the current sentence

A forest is a parse (parse.pl), and mostly it is the first that is tried. This module says which
others to try when that has no admissible reading, or none that meets a user's wishes.

A forest whose first reading had to be checked keeps it under the key `first`, and under `skipped`
the better trees that failed the check.
*/

%!  forest(+Wishes:list, -Forest) is det.
%
%   Parse the current sentence with the grammar in force, under a user's Wishes (links.pl). If
%   nothing is admissible, Forest holds the structures that break hard constraints instead.

forest(Wishes, Forest) :-
    current_grammar(_),
    (   Wishes \== [], displaced(Wishes, From, To, Rest)
    ->  elsewhere(From, To, Wishes, Rest, Forest)
    ;   Wishes == []
    ->  plan([], [], [], Plan),
        admitted_or_relaxed(Plan, [], Forest)
    ;   wished_links(Wishes, require, Required),
        once(widened(Required, Wishes, Forest))
    ).

plan(Draft, Required, Named, plan{draft:Draft, scope:Scope, named:Named}) :-
    ( grammar_property(attaches_phrases) -> Scope = all ; Scope = clauses(Required) ).

admitted_or_relaxed(Plan, Wishes, Forest) :-
    ( admits(Plan, Wishes, Forest) -> true ; parse(relaxed, Plan, Wishes, Forest) ).

% The links of the clauses may leave no admissible place for some phrase. If that is so in the first
% tree, a chart of every bunsetsu tells which links are to blame, and those are taken away. Links
% that fail only together remain, so any such trees before the first good one are skipped.
admits(Plan, Wishes, Forest) :-
    admissible_parse(Plan, Wishes, Parse),
    (   get_dict(scope, Plan, all)
    ->  Forest = Parse
    ;   once(parse_tree(Parse, Tree)),
        with_first(Parse, Tree, [], Forest)
    ->  true
    ;   dead_links(Parse, Dead),
        append(Dead, Wishes, Narrower),
        admissible_parse(Plan, Narrower, Narrowed),
        Seen = seen([]),
        parse_tree(Narrowed, Tree),
        arg(1, Seen, Skipped),
        nb_setarg(1, Seen, [Tree|Skipped]),
        with_first(Narrowed, Tree, Skipped, Forest)
    ->  true
    ).

admissible_parse(Plan, Wishes, Parse) :-
    parse(strict, Plan, Wishes, Parse),
    \+ get_dict(count, Parse, 0).

with_first(Parse, Tree, Skipped, Forest) :-
    read_tree(strict, Parse, Tree, Types, Reading),
    put_dict(_{first:(Tree-Types-Reading), skipped:Skipped}, Parse, Forest).

skipped(Forest, Trees) :-
    ( get_dict(skipped, Forest, Own) -> Trees = Own ; Trees = [] ).

% Dead forbids each link of Parse that is in no admissible tree. Fails if there is no such tree.
dead_links(Parse, Dead) :-
    get_dict(wishes, Parse, Wishes),
    plan_with_phrases(Parse, Whole),
    admissible_parse(Whole, Wishes, Full),
    parse_link_counts(Full, [], Possible),
    parse_link_counts(Parse, [], Links),
    findall(forbid(From, To, any),
            ( member(link(From, To, _), Links), \+ memberchk(link(From, To, _), Possible) ),
            Dead).

% A wish picks among the readings that there are. The search widens only if none of them has it.
% The signs are then made from a tree with the required links, and last the pruned types are tried.
widened(Required, Wishes, Forest) :-
    findall(From-To,
            ( member(From-To, Required), \+ grammar_property(attaches_phrases), \+ may_link(From) ),
            OfPhrases),
    findall(Plan,
            ( member(Draft-Scope, [OfPhrases-OfPhrases, Required-Required, []-Required]),
              plan(Draft, Scope, [], Plan) ),
            Plans),
    list_to_set(Plans, Distinct),
    member(Plan, Distinct),
    admits(Plan, Wishes, Forest).
widened(Required, Wishes, Forest) :-
    plan(Required, Required, [], Plan),
    parse(relaxed, Plan, Wishes, Forest),
    is_refuted(Forest).
widened(Required, Wishes, Forest) :-
    named(Wishes, Named),
    plan(Required, Required, Named, Plan),
    admitted_or_relaxed(Plan, Wishes, Forest).

% The likely types allow the wishes, and a constraint on clauses forbids them. The pruned types are
% then left out, or they would evade it: taken as a mere adverb, 走って could pass any clause.
is_refuted(Relaxed) :-
    once(forest_reading(Relaxed, Reading)),
    get_dict(violations, Reading, Violations),
    \+ ( member(violation(Name, _, _), Violations), is_about_types(Name), strength(Name, hard) ).

% A wish brings back the pruned options of the bunsetsu that it names, and lets its head be a predicate.
named(Wishes, Named) :-
    findall(B, ( member(Wish, Wishes), ( arg(1, Wish, B) ; arg(2, Wish, B) ), integer(B) ), Named),
    forall(( member(require(From, To, _), Wishes), integer(To),
             ( may_link(From) -> true ; lacks_predicate(From, To) ) ),
           offer_as_predicate(To)).

% The phrase that ends in From cannot modify the noun To, which could stand for a predicate.
lacks_predicate(From, To) :-
    \+ may_be(To, _),
    case_phrase(To, _, _),
    plain_option(To, _, Head),
    verbless(Head, _),
    ( case_phrase(B, From, _) -> true ; B = From ),
    plain_option(B, _, Dependent),
    cannot_be_attached(Dependent, Head).

% The user forbids the head that an ordinary phrase would take, and says no more of that phrase.
displaced(Wishes, From, To, Rest) :-
    \+ grammar_property(attaches_phrases),
    select(forbid(From, To, any), Wishes, Rest),
    \+ ( member(require(From, Head, _), Wishes), Head \== any ),
    \+ may_link(From),
    once(attachment(From, [To|_])).

may_link(From) :-
    (   clause_end(B, From, _, _), connective(B, _, _, _)
    ;   may_be(B, Options), member(option(_, _, Facts), Options),
        memberchk(clause_end(B, From, _, _), Facts), memberchk(connective(_, _, _, _), Facts)
    ),
    !.

% That phrase then takes the likeliest other head that is admissible.
elsewhere(From, To, Wishes, Rest, Forest) :-
    ranked_heads(From, Heads),
    (   member(Wanted, [admissible, any]),
        member(Head, Heads),
        \+ memberchk(forbid(From, Head, any), Wishes),
        forest([require(From, Head, any)|Wishes], Forest),
        ( Wanted == any -> forest_tree(Forest, _) ; \+ get_dict(count, Forest, 0) )
    ->  true
    ;   forest([require(From, To, any), forbid(From, To, any)|Rest], Forest)
    ).

%!  forest_count(+Forest, -Count:integer) is det.
%
%   Count is the exact number of admissible readings.

forest_count(Forest, Count) :-
    get_dict(count, Forest, All),
    skipped(Forest, Trees),
    length(Trees, Skipped),
    Count is All - Skipped.

%!  forest_reading(+Forest, -Reading:dict) is nondet.
%
%   The admissible readings (reading.pl), best first; or the least bad one if there are none. Fails
%   only if no structure meets the wishes. Each puts the facts of its own types in force (typing.pl).

forest_reading(Forest, Reading) :-
    forest_tree(Forest, Tree),
    tree_reading(Forest, Tree, Reading).

%!  forest_tree(+Forest, -Tree) is nondet.
%!  tree_reading(+Forest, +Tree, -Reading:dict) is det.
%
%   The two halves of forest_reading/2. Trees are cheap to skip.

forest_tree(Forest, Tree) :-
    (   _{count:1, first:(First-_-_)} :< Forest
    ->  Tree = First
    ;   skipped(Forest, Skipped),
        parse_tree(Forest, Tree),
        \+ memberchk(Tree, Skipped)
    ).

tree_reading(Forest, Tree, Reading) :-
    (   get_dict(first, Forest, Tree-Types-First)
    ->  assume_types(Types),
        Reading = First
    ;   read_tree(relaxed, Forest, Tree, _, Reading)
    ).

%!  forest_choices(+Forest, -Choices:list) is det.
%
%   Choices has `From-Options` for each bunsetsu on whose head the admissible readings disagree.
%   Options has `To-Count` for each head, with the number of readings that have it.

forest_choices(Forest, Choices) :-
    forest_count(Forest, Count),
    forest_link_counts(Forest, Links),
    findall(From-(To-Share), ( member(link(From, To, Share), Links), Share < Count ), Pairs),
    group_pairs_by_key(Pairs, Choices).

%!  forest_link_counts(+Forest, -Links:list) is det.
%
%   Links has `link(From, To, Count)` for each link that Count > 0 admissible readings have.

forest_link_counts(Forest, Links) :-
    skipped(Forest, Trees),
    parse_link_counts(Forest, Trees, Links).

%!  forest_candidates(+Forest, -Candidates:list) is det.
%
%   Candidates has `From-Options` for each adverbial or quoted clause. Options has
%   `option(To, Score, Broken)` for each head that no hard constraint on the pair alone excludes,
%   with the names of the preferences that Score has paid for. Training fits their costs on these.

forest_candidates(Forest, Candidates) :-
    get_dict(table, Forest, Table),
    findall(From-option(To, Score, Broken),
            ( table_unit(Table, K, unit(_, From, chooses(_), _)),
              table_unit(Table, J, unit(To, _, _, _)),
              J > K,
              link_charges(Table, K, J, Score, Broken) ),
            Pairs),
    group_pairs_by_key(Pairs, Candidates).

%!  forest_signs(+Forest, -Signs:list) is det.
%
%   Signs are the lexical signs of the clauses, in order, each in its likeliest type as a clause.

forest_signs(Forest, Signs) :-
    get_dict(table, Forest, Table),
    findall(Sign,
            ( table_unit(Table, K, unit(At, _, _, _)),
              once(( table_option(Table, K, _, Option), _{sign:Sign, bunsetsu:At} :< Option,
                     Sign \== none )) ),
            Signs).
