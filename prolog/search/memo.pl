:- encoding(utf8).
:- module(pyparser_memo, [with_kinds/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../grammar/constraints').

/** <module> Signs that combine alike

The hard constraints read few features of a sign. Signs that agree in those are of one _kind_, and
what the rules make of two kinds is worked out once and kept in a trie, the _memory_. Where those
features mean the same in every sentence, one memory serves until the grammar changes or it is full.
It holds answers of a pure function, so emptying it changes no result.
*/

:- dynamic memory/2.

%!  with_kinds(+Mode, +Units0:list, -Units:list) is det.
%
%   Each option of Units also has a `kind` and the `memory`.

with_kinds(Mode, Units0, Units) :-
    (   Mode == strict, grammar_property(alike(Features))
    ->  ( grammar_property(lasting(Stamp)) -> Key = Stamp ; Key = sentence )
    ;   Features = [clause, type], Key = sentence
    ),
    memory_for(Key, Memory),
    units(Units0, Features, Memory, Units).

memory_for(Key, Memory) :-
    (   Key \== sentence, memory(Key, Known), trie_property(Known, value_count(Size)), Size < 10000
    ->  Memory = Known
    ;   trie_new(Memory),
        (   Key == sentence
        ->  tidy
        ;   retractall(memory(_, _)),
            garbage_collect_clauses,
            garbage_collect_atoms,
            assertz(memory(Key, Memory))
        )
    ).

% A trie is freed with the atoms, which are seldom collected, since sentences make none.
tidy :-
    flag(pyparser_tries, Made, (Made + 1) mod 64),
    ( Made =:= 63 -> garbage_collect_atoms ; true ).

units([], _, _, []).
units([unit(At, From, Move, Options0)|Units0], Features, Memory,
      [unit(At, From, Move, Options)|Units]) :-
    options(Options0, Features, Memory, Options),
    units(Units0, Features, Memory, Units).

options([], _, _, []).
options([Option0|Options0], Features, Memory, [Option|Options]) :-
    get_dict(sign, Option0, Sign),
    (   Sign == none
    ->  Option = Option0
    ;   values(Features, Sign, Values),
        (   trie_lookup(Memory, Values, Kind)
        ->  true
        ;   trie_property(Memory, value_count(Kind)),
            trie_insert(Memory, Values, Kind)
        ),
        put_dict(_{kind:Kind, memory:Memory}, Option0, Option)
    ),
    options(Options0, Features, Memory, Options).

values([], _, []).
values([Feature|Features], Sign, [Value|Values]) :-
    get_dict(Feature, Sign, Value),
    values(Features, Sign, Values).
