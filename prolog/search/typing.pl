:- encoding(utf8).
:- module(pyparser_typing, [open_types/2, assume_types/1, offer_as_predicate/1]).
:- set_prolog_flag(optimise, true).
:- use_module('../lexicon/costs').
:- use_module('../sentence').

/** <module> Bunsetsu whose type is open

The front end states each bunsetsu as its likeliest type, and lists the others in may_be/2. The
chart chooses among them (grammar/types.pl). This module then asserts the facts of the chosen type
and retracts the others, so the rules of case and factuality see a sentence with no open types.

An option that the front end marks `pruned(Option)` is tried only for a wish that names its bunsetsu.
*/

%!  open_types(+Named:list, -Open:list(pair)) is det.
%
%   Open has `B-Options` for each bunsetsu with a may_be/2, in order. Pruned options are among
%   them where a bunsetsu of Named is part of the option.

open_types(Named, Open) :-
    findall(B, may_be(B, _), Unsorted),
    sort(Unsorted, Bunsetsu),
    open_types(Bunsetsu, Named, Open).

open_types([], _, []).
open_types([B|Bunsetsu], Named, [B-Options|Open]) :-
    offered(B, Offered),
    (   Named \== [], member(Entry, Offered), unmarked(Entry, option(_, _, Facts)),
        member(Fact, Facts), ( Fact = clause_end(_, End, _, _) ; Fact = case_phrase(_, End, _) ),
        member(Name, Named), B =< Name, Name =< End
    ->  findall(Option, ( member(Own, Offered), unmarked(Own, Option) ), Options)
    ;   findall(Option, ( member(Option, Offered), Option = option(_, _, _) ), Options)
    ),
    open_types(Bunsetsu, Named, Open).

% If B has two may_be/2 facts, the second repeats the first and adds the pruned options.
offered(B, Offered) :-
    findall(Own, may_be(B, Own), All),
    last(All, Offered).

unmarked(Entry, Option) :-
    ( Entry = pruned(Inner) -> Option = Inner ; Option = Entry ).

%!  offer_as_predicate(+B) is det.
%
%   Give B a pruned option as a nominal predicate, unless it has one as a predicate already. The
%   trait `promoted` lets grammar/types.pl say whether it really can be one.

offer_as_predicate(B) :-
    (   ( may_be(B, _) ; clause_end(Owner, End, _, _), Owner =< B, B =< End )
    ->  true
    ;   ( noun(B, Lemma, _, _) -> true ; once(bunsetsu(B, Lemma)) ),
        ( case_phrase(B, End, _) -> true ; End = B ),
        cost(subject_animate, Animate), cost(subject_concrete, Concrete),
        cost(subject_place, Place), cost(subject_abstract, Abstract),
        Fillers = percent(animate:Animate, concrete:Concrete, place:Place, abstract:Abstract),
        cost(wished_predicate, Score),
        Facts = [ predicate(B, Lemma, nominal, []),
                  lexical(B, no, state, intransitive, unknown, [promoted]),
                  case_frame(B, [slot([が], Fillers)], []),
                  clause_end(B, End, complement, false) ],
        assertz(may_be(B, [option(phrase, 0, []), pruned(option(complement, Score, Facts))]))
    ).

%!  assume_types(+Types:list(pair)) is det.
%
%   For each `B-Type`, make the facts of that option hold, and no other's.

assume_types([]).
assume_types([B-Type|Types]) :-
    ( clause_end(B, _, Now, _) -> true ; Now = phrase ),
    (   Now == Type
    ->  true
    ;   offered(B, Offered),
        option_facts(Now, Offered, Old),
        option_facts(Type, Offered, New),
        retract_all(Old),
        insert_all(New)
    ),
    assume_types(Types).

option_facts(Type, Offered, Facts) :-
    (   memberchk(option(Type, _, Facts), Offered)
    ->  true
    ;   memberchk(pruned(option(Type, _, Facts)), Offered)
    ).

retract_all([]).
retract_all([Fact|Facts]) :-
    retractall(Fact),
    retract_all(Facts).

% The rules expect the facts of in_order/4 from left to right, so a new fact is put in its place.
insert_all([]).
insert_all([Fact|Facts]) :-
    (   in_order(Fact, B, Other, Place)
    ->  findall(Other, ( call(Other), Place > B ), Later),
        retract_all(Later),
        assertz(Fact),
        forall(member(Moved, Later), assertz(Moved))
    ;   assertz(Fact)
    ),
    insert_all(Facts).

in_order(predicate(B, _, _, _), B, predicate(Place, _, _, _), Place).
in_order(clause_end(B, _, _, _), B, clause_end(Place, _, _, _), Place).
in_order(case_phrase(B, _, _), B, case_phrase(Place, _, _), Place).
