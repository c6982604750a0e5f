:- encoding(utf8).
:- module(pyparser_forest, [forest/2, forest_count/2, forest_reading/2, forest_tree/2, tree_reading/3,
                   forest_choices/2, forest_link_counts/2, forest_candidates/2, forest_signs/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/cases').
:- use_module('../events/events').
:- use_module('../grammar/constraints').
:- use_module(attachment).
:- use_module(chart).
:- use_module(derivation).
:- use_module(memo).
:- use_module(links).
:- use_module(repair).
:- use_module(states).
:- use_module(typing).
:- use_module(units).

/** <module> All the readings of the current sentence

A reading is a dict:

  | score      | Higher is better; an integer, in thousandths |
  | heads      | Each bunsetsu's head, and -1 for the last |
  | links      | A `link{from, to, clause, relation, alternatives, rule, confidence, ...}` for each adverbial or quoted clause |
  | phrases    | A `phrase{from, to, confidence, ...}` for each other link that the grammar chose |
  | types      | `Bunsetsu-Others` for each whose type was open: the other types that hold |
  | structures | The case structures of cases.pl |
  | factuality | `Bunsetsu-Value` for each predicate |
  | events     | MARION's event trees: the main clause's, then those of embedded clauses |
  | violations | `violation(Rule, Bunsetsu, Message)` |

A forest is a dict too, with the `count`, the link `table`, the `chart`, the `wishes`, the `types`
that its signs were made under, and the case analysis of the `likeliest` tree.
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
    ->  ( admits([], [], [], Forest) -> true ; parse(relaxed, [], [], [], Forest) )
    ;   wished_links(Wishes, require, Required),
        once(widened(Required, Wishes, Forest))
    ).

admits(Required, Named, Wishes, Forest) :-
    parse(strict, Required, Named, Wishes, Forest),
    \+ get_dict(count, Forest, 0).

% A wish picks among the readings that there are. Only if none has it does the search widen: first
% to the tree that fits around the required links, and then to pruned types.
widened(Required, Wishes, Forest) :-
    findall(From-To,
            ( member(From-To, Required), \+ grammar_property(attaches_phrases), \+ may_link(From) ),
            OfPhrases),
    OfPhrases \== Required,
    admits(OfPhrases, [], Wishes, Forest).
widened(Required, Wishes, Forest) :-
    admits(Required, [], Wishes, Forest).
widened(Required, Wishes, Forest) :-
    parse(relaxed, Required, [], Wishes, Forest),
    is_refuted(Forest).
widened(Required, Wishes, Forest) :-
    named(Wishes, Named),
    ( admits(Required, Named, Wishes, Forest) -> true ; parse(relaxed, Required, Named, Wishes, Forest) ).

% The likely types can carry the wishes, and it is a theory that forbids them. A far-fetched type
% must not then be a way out: 走って as a mere adverb could pass any clause.
is_refuted(Relaxed) :-
    once(forest_reading(Relaxed, Reading)),
    get_dict(violations, Reading, Violations),
    \+ ( member(violation(Name, _, _), Violations), is_about_types(Name), strength(Name, hard) ).

% A wish brings back the pruned options of the bunsetsu that it names, and lets its head be a predicate.
named(Wishes, Named) :-
    findall(B, ( member(Wish, Wishes), ( arg(1, Wish, B) ; arg(2, Wish, B) ), integer(B) ), Named),
    forall(( member(require(From, To, _), Wishes), integer(To), may_link(From) ),
           offer_as_predicate(To)).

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

% It then has the likeliest head that is admissible.
elsewhere(From, To, Wishes, Rest, Forest) :-
    once(attachment(From, Likely)),
    findall(B, ( bunsetsu(B, _), B > From, \+ memberchk(B, Likely) ), Unlikely),
    append(Likely, Unlikely, Heads),
    (   member(Wanted, [admissible, any]),
        member(Head, Heads),
        \+ memberchk(forbid(From, Head, any), Wishes),
        forest([require(From, Head, any)|Wishes], Forest),
        ( Wanted == any -> forest_tree(Forest, _) ; \+ get_dict(count, Forest, 0) )
    ->  true
    ;   forest([require(From, To, any), forbid(From, To, any)|Rest], Forest)
    ).

parse(Mode, Required, Named, Wishes,
      forest{count:Count, table:Table, chart:Chart, wishes:Wishes, types:Types,
             likeliest:Heads-Cases}) :-
    likeliest_heads(Required, Heads),
    open_types(Named, Open),
    units(Open, Heads, Required, Units, Types, Cases),
    ( Units = [_] -> Kinded = Units ; with_kinds(Mode, Units, Kinded) ),
    link_table(Mode, Kinded, Wishes, Table),
    initial_states(Table, States),
    (   States = [_, _, _, _, _, _, _, _|_]
    ->  setup_call_cleanup(trie_new(Memo), once(chart(States, combine(Table, Memo), Chart)),
                           trie_destroy(Memo))
    ;   once(chart(States, combine(Table, none), Chart))
    ),
    ( Mode == strict, attainable(Wishes, Table) -> chart_count(Chart, Count) ; Count = 0 ).

wished_links(Wishes, Kind, Links) :-
    findall(From-To,
            ( member(Wish, Wishes), Wish =.. [Kind, From, To, Relation], To \== any,
              ( Kind == require -> true ; Relation == any ) ),
            Unsorted),
    sort(Unsorted, Links).

likeliest_heads(Required, Heads) :-
    (   Required == [], \+ sentence_end(_, _)
    ->  findall(Head, ( attachment(_, Likely), Likely = [Head|_] ), List, [-1]),
        Heads =.. [heads|List]
    ;   attach_phrases(Required, Heads)
    ).

% The table enforces a wish on the unit that chooses a head from there. Within 増やす|ため none does.
attainable(Wishes, Table) :-
    forall(( member(require(From, To, Relation), Wishes) ),
           (   table_unit(Table, _, unit(_, From, chooses(_), _))
           ;   Relation == any, ( To == any ; To =:= From + 1 )
           )),
    forall(( member(forbid(From, To, any), Wishes), integer(To), To =:= From + 1 ),
           \+ ( table_unit(Table, _, unit(At, Last, Move, _)),
                ( Move == relays -> From == At ; At =< From, From < Last ) )).

%!  forest_count(+Forest, -Count:integer) is det.
%
%   Count is the exact number of admissible readings.

forest_count(Forest, Count) :-
    get_dict(count, Forest, Count).

%!  forest_reading(+Forest, -Reading:dict) is nondet.
%
%   The admissible readings, best first; or the least bad one if there are none. Fails only if
%   no structure meets the wishes. Each puts the facts of its own types in force (typing.pl).

forest_reading(Forest, Reading) :-
    forest_tree(Forest, Tree),
    tree_reading(Forest, Tree, Reading).

%!  forest_tree(+Forest, -Tree) is nondet.
%!  tree_reading(+Forest, +Tree, -Reading:dict) is det.
%
%   The two halves of forest_reading/2. Trees are cheap to skip.

forest_tree(Forest, tree(Links, Score)) :-
    _{count:Count, chart:Chart, wishes:Wishes, table:Table} :< Forest,
    (   Count > 0
    ->  chart_tree(Chart, Links, Score)
    ;   attainable(Wishes, Table),
        once(chart_tree(Chart, Links, Score))
    ).

tree_reading(Forest, tree(Pairs, Score), Reading) :-
    _{count:Count, table:Table, wishes:Wishes, types:Assumed, likeliest:Likeliest} :< Forest,
    assume_types(Assumed),
    derive(Table, Count, Pairs, Typed, Chosen, Clauses),
    types(Typed, Types, OtherTypes),
    assume_types(Types),
    parts(Chosen, Links, Phrases, Fixed, Violations, CaseViolations),
    ( Wishes == [] -> Avoided = [] ; wished_links(Wishes, forbid, Avoided) ),
    attach_phrases(Fixed, Avoided, Draft),
    (   Likeliest = Draft-Cases, subset(Types, Assumed)
    ->  true
    ;   case_structures(Draft, DraftStructures, DraftViolations),
        Cases = DraftStructures-DraftViolations
    ),
    repair(Fixed, Avoided, Draft-Cases, Heads-(Structures-CaseViolations)),
    Heads =.. [_|List],
    judge_events(Clauses,
                 reading{score:Score, heads:List, links:Links, phrases:Phrases, types:OtherTypes,
                         structures:Structures, violations:Violations},
                 Reading).

types([], [], []).
types([B-type(Type, Others)|Typed], [B-Type|Types], [B-Others|OtherTypes]) :-
    types(Typed, Types, OtherTypes).

parts([], [], [], [], Violations, Violations).
parts([Link|Chosen], Links, Phrases, [From-To|Fixed], Violations0, Violations) :-
    _{from:From, to:To, violations:Own} :< Link,
    ( is_dict(Link, link) -> Links = [Link|Later], Phrases = More ; Links = Later, Phrases = [Link|More] ),
    append(Own, Violations1, Violations0),
    parts(Chosen, Later, More, Fixed, Violations1, Violations).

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
    _{count:Count, table:Table, chart:Chart} :< Forest,
    ( Count > 0 -> chart_link_counts(Chart, Counts) ; Counts = [] ),
    findall(link(From, To, Share),
            ( member((K-J)-Share, Counts),
              table_unit(Table, K, unit(_, From, chooses(_), _)),
              table_unit(Table, J, unit(To, _, _, _)) ),
            Links).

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
