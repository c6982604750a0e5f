:- encoding(utf8).
:- module(pyparser_forest, [forest/2, forest_count/2, forest_reading/2, forest_tree/2, tree_reading/3,
                   forest_choices/2, forest_link_counts/2, forest_candidates/2, forest_signs/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(attachment).
:- use_module('../cases/cases').
:- use_module('../events/events').
:- use_module(chart).
:- use_module('../grammar/constraints').
:- use_module(derivation).
:- use_module(links).
:- use_module('../grammar/sign').

/** <module> All the readings of the current sentence

A reading is a dict:

  | score      | Higher is better; an integer, in thousandths |
  | heads      | Each bunsetsu's head, and -1 for the last |
  | links      | A `link{from, to, clause, relation, alternatives, rule, confidence, ...}` for each adverbial or quoted clause |
  | structures | The case structures of cases.pl |
  | factuality | `Bunsetsu-Value` for each predicate |
  | events     | MARION's event trees: the main clause's, then those of embedded clauses |
  | violations | `violation(Rule, Bunsetsu, Message)` |
*/

%!  forest(+Wishes:list, -Forest) is det.
%
%   Parse the current sentence with the grammar in force, under a user's Wishes (links.pl). If
%   nothing is admissible, Forest holds the structures that break hard constraints instead.

forest(Wishes, forest(Count, Table, Chart, Wishes, likeliest(Heads, Structures, Violations))) :-
    current_grammar(_),
    findall(Head, attachment(_, [Head|_]), List, [-1]),
    Heads =.. [heads|List],
    case_structures(Heads, Structures, Violations),
    clause_signs(Structures, Heads, Signs),
    parse(strict, Signs, Wishes, StrictTable, StrictChart),
    chart_count(StrictChart, Count),
    (   Count > 0
    ->  Table = StrictTable, Chart = StrictChart
    ;   parse(relaxed, Signs, Wishes, Table, Chart)
    ).

parse(Mode, Signs, Wishes, Table, Chart) :-
    link_table(Mode, Signs, Wishes, Table),
    initial_states(Signs, States),
    setup_call_cleanup(trie_new(Memo), once(chart(States, combine(Table, Memo), Chart)),
                       trie_destroy(Memo)).

%!  forest_count(+Forest, -Count:integer) is det.
%
%   Count is the exact number of admissible readings.

forest_count(Forest, Count) :-
    arg(1, Forest, Count).

%!  forest_reading(+Forest, -Reading:dict) is nondet.
%
%   The admissible readings, best first; or the least bad one if there are none. Fails only if
%   the wishes contradict each other.

forest_reading(Forest, Reading) :-
    forest_tree(Forest, Tree),
    tree_reading(Forest, Tree, Reading).

%!  forest_tree(+Forest, -Tree) is nondet.
%!  tree_reading(+Forest, +Tree, -Reading:dict) is det.
%
%   The two halves of forest_reading/2. Trees are cheap to skip.

forest_tree(forest(Count, _, Chart, _, _), tree(Links, Score)) :-
    ( Count > 0 -> chart_tree(Chart, Links, Score) ; once(chart_tree(Chart, Links, Score)) ).

tree_reading(forest(Count, Table, _, Wishes, Likeliest), tree(Pairs, Score), Reading) :-
    derive(Table, Count, Pairs, Links, Values, Events),
    fixed_links(Links, Wishes, Fixed, LinkViolations),
    attach_phrases(Fixed, Heads),
    (   Likeliest = likeliest(Heads, Structures, CaseViolations)
    ->  true
    ;   case_structures(Heads, Structures, CaseViolations)
    ),
    append(LinkViolations, CaseViolations, Violations),
    Heads =.. [_|List],
    judge_events(reading{score:Score, heads:List, links:Links, structures:Structures, types:[],
                         factuality:Values, events:Events, violations:Violations},
                 Reading).

fixed_links([], Wishes, Fixed, []) :-
    findall(From-To, ( member(require(From, To, _), Wishes), To \== any ), Required),
    sort(Required, Fixed).
fixed_links([Link|Links], Wishes, Fixed, Violations) :-
    _{from:From, to:To, violations:Own} :< Link,
    fixed_links(Links, Wishes, Fixed0, Others),
    sort([From-To|Fixed0], Fixed),
    append(Own, Others, Violations).

%!  forest_choices(+Forest, -Choices:list) is det.
%
%   Choices has `From-Options` for each clause on whose head the admissible readings disagree.
%   Options has `To-Count` for each head, with the number of readings that have it.

forest_choices(Forest, Choices) :-
    forest_count(Forest, Count),
    forest_link_counts(Forest, Links),
    findall(From-(To-Share), ( member(link(From, To, Share), Links), Share < Count ), Pairs),
    group_pairs_by_key(Pairs, Choices).

%!  forest_link_counts(+Forest, -Links:list) is det.
%
%   Links has `link(From, To, Count)` for each link that Count > 0 admissible readings have.

forest_link_counts(forest(Count, table(_, Signs, _), Chart, _, _), Links) :-
    ( Count > 0 -> chart_link_counts(Chart, Counts) ; Counts = [] ),
    findall(link(From, To, Share),
            ( member((K-J)-Share, Counts),
              arg(K, Signs, Clause),
              is_linking(Clause),
              arg(J, Signs, Head),
              get_dict(end, Clause, From),
              get_dict(clause, Head, To) ),
            Links).

%!  forest_candidates(+Forest, -Candidates:list) is det.
%
%   Candidates has `From-Options` for each adverbial or quoted clause. Options has
%   `option(To, Score, Broken)` for each head that no hard constraint on the pair alone excludes,
%   with the names of the preferences that Score has paid for. Training fits their costs on these.

forest_candidates(forest(_, Table, _, _, _), Candidates) :-
    Table = table(_, Signs, _),
    findall(From-option(To, Score, Broken),
            ( arg(K, Signs, Clause),
              is_linking(Clause),
              arg(J, Signs, Head),
              J > K,
              link_charges(Table, K, J, Score, Broken),
              get_dict(end, Clause, From),
              get_dict(clause, Head, To) ),
            Pairs),
    group_pairs_by_key(Pairs, Candidates).

%!  forest_signs(+Forest, -Signs:list) is det.
%
%   Signs are the lexical signs of the clauses, in order.

forest_signs(forest(_, table(_, Array, _), _, _, _), Signs) :-
    Array =.. [_|Signs].
