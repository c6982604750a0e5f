:- encoding(utf8).
:- module(pyparser_parse,
          [parse/4, plan_with_phrases/2, parse_tree/2, parse_link_counts/3, wished_links/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(attachment).
:- use_module(chart).
:- use_module(links).
:- use_module(memo).
:- use_module(states).
:- use_module(typing).
:- use_module(units).

/** <module> One run of the chart

This module takes the current sentence through the steps of a parse: its units, the table of their
links, and the chart. forest.pl says which runs a question needs.
*/

%!  parse(+Mode, +Plan:dict, +Wishes:list, -Parse:dict) is det.
%
%   Mode and Wishes are as for link_table/4. Plan has these keys:
%
%     - `draft`: the `From-To` links that the likeliest tree is made to fit around.
%     - `scope`: what the chart attaches, as for units/6.
%     - `named`: the bunsetsu whose pruned types are tried.
%
%   Parse has the arguments, the `count` of trees, the link `table`, the `chart`, the `types` that the
%   signs were made under, and the `likeliest` tree with its case analysis. A relaxed parse counts 0.

parse(Mode, Plan, Wishes,
      parse{count:Count, plan:Plan, wishes:Wishes, table:Table, chart:Chart, types:Types,
            likeliest:Heads-Cases}) :-
    _{draft:Draft, scope:Scope, named:Named} :< Plan,
    likeliest_heads(Draft, Heads),
    open_types(Named, Open),
    units(Open, Heads, Scope, Units, Types, Cases),
    ( Units = [_] -> Signed = Units ; with_signatures(Mode, Units, Signed) ),
    link_table(Mode, Signed, Wishes, Table),
    initial_states(Table, States),
    (   States = [_, _, _, _, _, _, _, _|_]      % enough units for the same step to recur
    ->  setup_call_cleanup(new_trie(Steps), once(chart(States, combine(Table, Steps), Chart)),
                           trie_destroy(Steps))
    ;   once(chart(States, combine(Table, none), Chart))
    ),
    ( Mode == strict, attainable(Wishes, Table) -> chart_count(Chart, Count) ; Count = 0 ).

%!  plan_with_phrases(+Parse, -Plan:dict) is det.
%
%   Plan is that of Parse, but the chart also attaches the phrases that Parse left out.

plan_with_phrases(Parse, Plan) :-
    get_dict(plan, Parse, Own),
    get_dict(scope, Own, clauses(Links)),
    put_dict(scope, Own, around_clauses(Links), Plan).

likeliest_heads(Required, Heads) :-
    (   Required == [], \+ sentence_end(_, _)
    ->  findall(Head, attachment(_, [Head|_]), List, [-1]),
        Heads =.. [heads|List]
    ;   attach_phrases(Required, Heads)
    ).

% The table enforces a wish on the unit that chooses a head from that bunsetsu. No unit does so from
% the 増やす of 増やす|ため, which can only modify ため.
attainable(Wishes, Table) :-
    forall(( member(require(From, To, Relation), Wishes) ),
           (   table_unit(Table, _, unit(_, From, chooses(_), _))
           ;   Relation == any, ( To == any ; To =:= From + 1 )
           )),
    forall(( member(forbid(From, To, any), Wishes), integer(To), To =:= From + 1 ),
           \+ ( table_unit(Table, _, unit(At, Last, Move, _)),
                ( Move == relays -> From == At ; At =< From, From < Last ) )).

%!  wished_links(+Wishes:list, +Kind, -Links:list(pair)) is det.
%
%   Links are the `From-To` that Wishes `require`, or that they `forbid` in every sense.

wished_links(Wishes, Kind, Links) :-
    findall(From-To,
            ( member(Wish, Wishes), Wish =.. [Kind, From, To, Relation], To \== any,
              ( Kind == require -> true ; Relation == any ) ),
            Unsorted),
    sort(Unsorted, Links).

%!  parse_tree(+Parse, -Tree) is nondet.
%
%   The trees, best first, or the least bad one if the count is 0. Tree is `tree(Pairs, Score)`, as
%   chart_tree/3 gives them. Fails only if no structure meets the wishes.

parse_tree(Parse, tree(Pairs, Score)) :-
    _{count:Count, chart:Chart, wishes:Wishes, table:Table} :< Parse,
    (   Count > 0
    ->  chart_tree(Chart, Pairs, Score)
    ;   attainable(Wishes, Table),
        once(chart_tree(Chart, Pairs, Score))
    ).

%!  parse_link_counts(+Parse, +Skipped:list, -Links:list) is det.
%
%   Links has `link(From, To, Count)` for each link that Count > 0 of the counted trees have, less
%   the trees of Skipped.

parse_link_counts(Parse, Skipped, Links) :-
    _{count:Count, table:Table, chart:Chart} :< Parse,
    ( Count > 0 -> chart_link_counts(Chart, Counts) ; Counts = [] ),
    findall(link(From, To, Share),
            ( member((K-J)-All, Counts),
              findall(-, ( member(tree(Pairs, _), Skipped), memberchk(K-J, Pairs) ), Less),
              length(Less, Fewer),
              Share is All - Fewer,
              Share > 0,
              table_unit(Table, K, unit(_, From, chooses(_), _)),
              table_unit(Table, J, unit(To, _, _, _)) ),
            Links).
