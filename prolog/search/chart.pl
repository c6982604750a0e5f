:- encoding(utf8).
:- module(pyparser_chart, [chart/3, chart_count/2, chart_tree/3, chart_link_counts/2]).
:- set_prolog_flag(optimise, true).
:- use_module(library(heaps)).

/** <module> A packed chart of head-final trees

Units 1..N each attach to a later unit, without crossing. The chart holds every such tree that a
caller's rule allows, in cubic time and without building one. It knows no linguistics.

A unit takes its dependents nearest first, so each tree has one derivation:

    [I..J]  ->  [I..K]  [K+1..J]          K attaches to J

The rule maps the _states_ of the two daughters to one state of the mother. Since it is a
function, trees that differ only inside their states are never counted twice.

Representation. Column J has a `row(Id, State, Counts, Bests)` for each state that a span ending
in J can have. Argument I of Counts is the number of trees over I..J in that state, and argument I
of Bests is the best of their scores, or `none`. The column also has an
`edge(MotherId, K, LeftRow, RightRow, Score)` for each use of the rule, lowest K first. One edge
serves every I. The chart is `chart(N, Columns)`, and argument J of Columns is
`column(Rows, Edges)`.
*/

:- meta_predicate chart(+, 6, -).

%!  chart(+States:list, :Rule, -Chart) is det.
%
%   States are those of the units on their own. `call(Rule, K, J, Left, Right, Mother, Score)`
%   succeeds if unit K in state Left may attach to unit J in state Right. States are ground.

chart(States, Rule, chart(N, Columns)) :-
    length(States, N),
    functor(Columns, columns, N),
    columns(States, 1, Rule, Columns).

columns([], _, _, _).
columns([State|States], J, Rule, Columns) :-
    new_row(1, State, J, Row),
    add(Row, J, 1, 0),
    K is J - 1,
    splits(K, J, Rule, Columns, column([Row], []), Column),
    arg(J, Columns, Column),
    Next is J + 1,
    columns(States, Next, Rule, Columns).

new_row(Id, State, J, row(Id, State, Counts, Bests)) :-
    filled(J, 0, Counts),
    filled(J, none, Bests).

filled(N, Value, Array) :-
    functor(Array, array, N),
    fill(N, Value, Array).

fill(0, _, _) :- !.
fill(I, Value, Array) :-
    nb_setarg(I, Array, Value),
    Previous is I - 1,
    fill(Previous, Value, Array).

% K runs leftwards, so that the spans K+1..J are complete when they are needed.
splits(0, _, _, _, Column, Column) :- !.
splits(K, J, Rule, Columns, Column0, Column) :-
    arg(K, Columns, column(Lefts, _)),
    Column0 = column(Rights, _),
    rights(Rights, Lefts, K, J, Rule, Column0, Column1),
    Previous is K - 1,
    splits(Previous, J, Rule, Columns, Column1, Column).

rights([], _, _, _, _, Column, Column).
rights([Right|Rights], Lefts, K, J, Rule, Column0, Column) :-
    Start is K + 1,
    (   span(Right, Start, _, _)
    ->  lefts(Lefts, Right, K, J, Rule, Column0, Column1)
    ;   Column1 = Column0
    ),
    rights(Rights, Lefts, K, J, Rule, Column1, Column).

lefts([], _, _, _, _, Column, Column).
lefts([Left|Lefts], Right, K, J, Rule, Column0, Column) :-
    Left = row(_, LeftState, LeftCounts, LeftBests),
    Right = row(_, RightState, _, _),
    (   call(Rule, K, J, LeftState, RightState, State, Score)
    ->  Column0 = column(Rows0, Edges),
        row_of(State, J, Rows0, Rows, Mother),
        Start is K + 1,
        span(Right, Start, Count, Best),
        Gain is Best + Score,
        extend(K, LeftCounts, LeftBests, Count, Gain, Mother),
        arg(1, Mother, Id),
        Column1 = column(Rows, [edge(Id, K, Left, Right, Score)|Edges])
    ;   Column1 = Column0
    ),
    lefts(Lefts, Right, K, J, Rule, Column1, Column).

row_of(State, J, Rows0, Rows, Row) :-
    Row = row(_, State, _, _),
    (   memberchk(Row, Rows0)
    ->  Rows = Rows0
    ;   length([Row|Rows0], Id),
        new_row(Id, State, J, Row),
        Rows = [Row|Rows0]
    ).

extend(0, _, _, _, _, _) :- !.
extend(I, Counts, Bests, RightCount, Gain, Mother) :-
    arg(I, Counts, LeftCount),
    (   LeftCount == 0
    ->  true
    ;   arg(I, Bests, LeftBest),
        Count is LeftCount * RightCount,
        Best is LeftBest + Gain,
        add(Mother, I, Count, Best)
    ),
    Previous is I - 1,
    extend(Previous, Counts, Bests, RightCount, Gain, Mother).

add(row(_, _, Counts, Bests), I, Count, Best) :-
    arg(I, Counts, Count0),
    Total is Count0 + Count,
    nb_setarg(I, Counts, Total),
    arg(I, Bests, Best0),
    (   Best0 \== none, Best0 >= Best
    ->  true
    ;   nb_setarg(I, Bests, Best)
    ).

span(row(_, _, Counts, Bests), I, Count, Best) :-
    arg(I, Counts, Count),
    Count \== 0,
    arg(I, Bests, Best).

%!  chart_count(+Chart, -Count:integer) is det.
%
%   Count is the exact number of trees over all the units.

chart_count(chart(N, Columns), Count) :-
    arg(N, Columns, column(Rows, _)),
    count_rows(Rows, 0, Count).

count_rows([], Count, Count).
count_rows([row(_, _, Counts, _)|Rows], Count0, Count) :-
    arg(1, Counts, Own),
    Count1 is Count0 + Own,
    count_rows(Rows, Count1, Count).

%!  chart_tree(+Chart, -Links:list(pair), -Score) is nondet.
%
%   Links has `K-J` for each unit K but the last, in order. Trees come best first, one a
%   backtrack, each built only when it is asked for.
%
%   The best score of every span is known, so a tree is finished by always taking the best
%   option. The options passed over wait in a heap, under the score that they would reach.

chart_tree(chart(N, Columns), Links, Score) :-
    arg(N, Columns, column(Rows, _)),
    findall(Loss-option([span(1, N, Id)], []),
            ( member(Row, Rows), span(Row, 1, _, Best), arg(1, Row, Id), Loss is -Best ),
            Unsorted),
    keysort(Unsorted, Options),
    empty_heap(Empty),
    postpone(Options, 0, [], [], Empty, Heap),
    trees(Heap, Columns, Links, Score).

trees(Heap0, Columns, Links, Score) :-
    get_from_heap(Heap0, Loss, choice(Options, Spans, Links0), Heap1),
    take(Options, Loss, Spans, Links0, Columns, Heap1, Heap, Found),
    (   keysort(Found, Links),
        Score is -Loss
    ;   trees(Heap, Columns, Links, Score)
    ).

% Loss is that of the whole tree, if the first option is taken.
take([Own-option(New, Link)|Options], Loss, Spans0, Links0, Columns, Heap0, Heap, Links) :-
    Elsewhere is Loss - Own,
    postpone(Options, Elsewhere, Spans0, Links0, Heap0, Heap1),
    append(New, Spans0, Spans),
    append(Link, Links0, Links1),
    finish(Spans, Loss, Links1, Columns, Heap1, Heap, Links).

finish([], _, Links, _, Heap, Heap, Links).
finish([span(I, J, Id)|Spans], Loss, Links0, Columns, Heap0, Heap, Links) :-
    (   I == J
    ->  finish(Spans, Loss, Links0, Columns, Heap0, Heap, Links)
    ;   arg(J, Columns, column(_, Edges)),
        options(Edges, I, J, Id, [], Unsorted),
        keysort(Unsorted, Options),
        take(Options, Loss, Spans, Links0, Columns, Heap0, Heap, Links)
    ).

options([], _, _, _, Options, Options).
options([edge(Mother, K, Left, Right, Score)|Edges], I, J, Id, Options0, Options) :-
    (   Mother == Id, I =< K, span(Left, I, _, LeftBest)
    ->  Start is K + 1,
        span(Right, Start, _, RightBest),
        Loss is -(LeftBest + RightBest + Score),
        arg(1, Left, LeftId),
        arg(1, Right, RightId),
        Options1 = [Loss-option([span(I, K, LeftId), span(Start, J, RightId)], [K-J])|Options0]
    ;   Options1 = Options0
    ),
    options(Edges, I, J, Id, Options1, Options).

postpone([], _, _, _, Heap, Heap).
postpone([Own-Option|Options], Elsewhere, Spans, Links, Heap0, Heap) :-
    Loss is Elsewhere + Own,
    add_to_heap(Heap0, Loss, choice([Own-Option|Options], Spans, Links), Heap).

%!  chart_link_counts(+Chart, -Counts:list) is det.
%
%   Counts has `(K-J)-Count` for each link that is in Count > 0 trees, in order.
%
%   This is the outside pass: argument I of a row's outside array counts the ways to finish a
%   tree around that span.

chart_link_counts(chart(N, Columns), Counts) :-
    findall(Arrays,
            ( arg(J, Columns, column(Rows, _)),
              findall(Array, ( member(_, Rows), filled(J, 0, Array) ), List),
              Arrays =.. [rows|List] ),
            PerColumn),
    Outside =.. [columns|PerColumn],
    arg(N, Outside, Whole),
    forall(arg(_, Whole, Array), nb_setarg(1, Array, 1)),
    findall((K-J)-Count,
            ( between(1, N, Back),
              J is N + 1 - Back,
              arg(J, Columns, column(_, Edges)),
              member(Edge, Edges),
              outside(Edge, J, Outside, K, Count),
              Count > 0 ),
            Shares),
    keysort(Shares, Sorted),
    sum_shares(Sorted, Counts).

outside(edge(Id, K, row(LeftId, _, LeftCounts, _), Right, _), J, Outside, K, Count) :-
    Start is K + 1,
    span(Right, Start, RightCount, _),
    arg(1, Right, RightId),
    arg(J, Outside, Here),
    arg(Id, Here, MotherOutside),
    arg(RightId, Here, RightOutside),
    arg(K, Outside, There),
    arg(LeftId, There, LeftOutside),
    findall(Ways,
            ( arg(I, LeftCounts, LeftCount),
              arg(I, MotherOutside, Around),
              Ways is Around * LeftCount,
              Ways > 0,
              increase(I, LeftOutside, Around * RightCount) ),
            AllWays),
    sum_list(AllWays, Sum),
    increase(Start, RightOutside, Sum),
    Count is Sum * RightCount.

increase(I, Array, Amount) :-
    arg(I, Array, Old),
    New is Old + Amount,
    nb_setarg(I, Array, New).

sum_shares([], []).
sum_shares([Link-A|Shares], Counts) :-
    (   Shares = [Link-B|Rest]
    ->  Sum is A + B,
        sum_shares([Link-Sum|Rest], Counts)
    ;   Counts = [Link-A|More],
        sum_shares(Shares, More)
    ).
