:- encoding(utf8).
:- module(pyparser_costs, [cost/2, cost_row/5, use_costs/1, empty_caches/0, costs_read/2]).
:- use_module(library(lists), [member/2]).
:- use_module(tables).

/** <module> The grammar's costs, by name

Every number that orders the readings, or limits a search, is a row of `lexicon/costs.tsv`. A rule
cites the row: `cost(stray_phrase, Cost)`. Weights and users can give a row another value, which
arrives through the option `costs(Pairs)` of use_grammar/2.

A module that keeps results which depend on a cost adds a clause to `pyparser_costs:forget/0`. All
such clauses are run whenever a value changes.
*/

:- multifile forget/0.
:- dynamic in_force/2, overrides/1, was_read/1.
:- meta_predicate costs_read(0, -).

%!  cost_row(?Name, ?Value:integer, ?Unit, ?Says, ?Example) is nondet.
%
%   A row of the table. Value is the table's own, whatever is in force.

term_expansion(rows, Rows) :-
    findall(cost_row(Name, Value, Unit, Says, Example),
            ( table_row('costs.tsv', [Name, Cell, Unit, Says, Example]),
              (   atom_number(Cell, Value), integer(Value)
              ->  true
              ;   throw(error(type_error(integer, Cell), context(_, Name)))
              ) ),
            Rows).

rows.

%!  cost(?Name, -Value:integer) is nondet.
%
%   Value is in force for the row Name. It is det if Name is given, and raises an existence error if
%   the table has no such row.

cost(Name, Value) :-
    (   in_force(Name, Found)
    *-> Value = Found
    ;   existence_error(cost, Name)
    ).

%!  use_costs(+Pairs:list(pair)) is det.
%
%   Put the table's values in force, except for those that have a `Name-Value` in Pairs. A name that
%   the table lacks is passed over, since Pairs also has the costs of constraints.

use_costs(Pairs) :-
    findall(Name-Value, ( member(Name-Value, Pairs), cost_row(Name, _, _, _, _) ), New),
    overrides(Old),
    (   New == Old
    ->  true
    ;   retractall(overrides(_)),
        assertz(overrides(New)),
        forall(( member(Name-_, Old) ; member(Name-_, New) ), set_value(Name, New)),
        empty_caches
    ).

%!  empty_caches is det.
%
%   Run every clause of forget/0.

empty_caches :-
    forall(forget, true).

set_value(Name, Overrides) :-
    retractall(in_force(Name, _)),
    forall(cost_row(Name, Own, _, _, _),
           ( ( memberchk(Name-Value, Overrides) -> true ; Value = Own ),
             assertz(in_force(Name, Value)) )).

%!  costs_read(:Goal, -Names:list) is semidet.
%
%   Call Goal once, with empty caches. Names are the rows that it read. Training uses this to find the
%   sentences that a cost can affect.

costs_read(Goal, Names) :-
    empty_caches,
    retractall(was_read(_)),
    setup_call_cleanup(
        asserta(( in_force(Name, _) :- \+ was_read(Name), assertz(was_read(Name)), fail ), Spy),
        once(Goal),
        erase(Spy)),
    findall(Read, retract(was_read(Read)), Names).

% This runs again when make/0 finds that the table has been edited.
:- ( overrides(Overrides) -> true ; Overrides = [], assertz(overrides([])) ),
   retractall(in_force(_, _)),
   forall(cost_row(Name, _, _, _, _), set_value(Name, Overrides)),
   empty_caches.

% In the grammar's own modules, a mistyped name is an error as soon as the rule is compiled, and a
% look-up is a single inference.
:- multifile system:goal_expansion/2.

system:goal_expansion(cost(Name, Value), pyparser_costs:in_force(Name, Value)) :-
    atom(Name),
    prolog_load_context(module, Module),
    sub_atom(Module, 0, _, _, pyparser_),
    pyparser_costs:cost(Name, _).
