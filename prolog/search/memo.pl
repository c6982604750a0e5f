:- encoding(utf8).
:- module(pyparser_memo, [with_signatures/3, new_trie/1]).
:- set_prolog_flag(optimise, true).
:- use_module('../grammar/constraints').
:- use_module('../lexicon/costs').

/** <module> Memoizing the rules

The rules read few features of a sign (grammar/feature_use.pl). Signs that agree in those features
have the same _signature_, and what the rules make of two signatures is worked out once and kept in
a trie, the _memo_.

If the rules read no fact of the sentence, one memo serves all sentences, until the grammar changes
or the memo is full. Each query at the toplevel starts a new one, so a spy point fires every time.
*/

:- dynamic memo/2.
:- multifile pyparser_costs:forget/0.

pyparser_costs:forget :-
    retractall(memo(_, _)).

%!  with_signatures(+Mode, +Units0:list, -Units:list) is det.
%
%   Each option of Units also has a `signature` and the `memo`.

with_signatures(Mode, Units0, Units) :-
    (   Mode == strict, grammar_property(alike(Features))
    ->  ( grammar_property(lasting(Stamp)) -> Key = Stamp ; Key = sentence )
    ;   Features = [clause, type], Key = sentence
    ),
    memo_for(Key, Memo),
    units(Units0, Features, Memo, Units).

memo_for(sentence, Memo) :-
    !,
    new_trie(Memo).
memo_for(Key, Memo) :-
    (   memo(Key, Known), trie_property(Known, value_count(Size)), cost(memo_size, Most), Size < Most
    ->  Memo = Known
    ;   (   retract(memo(_, _))
        ->  garbage_collect_clauses,
            garbage_collect_atoms
        ;   true
        ),
        new_trie(Memo),
        assertz(memo(Key, Memo))
    ).

%!  new_trie(-Trie) is det.
%
%   trie_new/1, and now and then a collection of atoms. A trie is freed only with the atoms, which
%   SWI-Prolog would seldom collect, since sentences make none.

new_trie(Trie) :-
    trie_new(Trie),
    flag(pyparser_tries, Made, (Made + 1) mod 64),
    ( Made =:= 63 -> garbage_collect_atoms ; true ).

units([], _, _, []).
units([unit(At, From, Move, Options0)|Units0], Features, Memo,
      [unit(At, From, Move, Options)|Units]) :-
    options(Options0, Features, Memo, Options),
    units(Units0, Features, Memo, Units).

options([], _, _, []).
options([Option0|Options0], Features, Memo, [Option|Options]) :-
    get_dict(sign, Option0, Sign),
    (   Sign == none
    ->  Option = Option0
    ;   values(Features, Sign, Values),
        (   trie_lookup(Memo, Values, Signature)
        ->  true
        ;   trie_property(Memo, value_count(Signature)),
            trie_insert(Memo, Values, Signature)
        ),
        put_dict(_{signature:Signature, memo:Memo}, Option0, Option)
    ),
    options(Options0, Features, Memo, Options).

values([], _, []).
values([Feature|Features], Sign, [Value|Values]) :-
    ( get_dict(Feature, Sign, Value) -> true ; Value = (-) ),       % a key of some other dict
    values(Features, Sign, Values).
