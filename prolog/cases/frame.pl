:- encoding(utf8).
:- module(pyparser_case_frame,
          [cases_and_fillers/3, lexical_slots/5, lexical_frame/2, nominal_slots/2, has_case/2, changed/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../lexicon/costs').
:- set_prolog_flag(optimise, true).

/** <module> Case frames and the operations that change them

The front end states the frame of each bare predicate as case_frame/3 (sentence.pl). This module
turns that into the paper's frame, which the auxiliaries then change.

A frame is a dict with the keys `slots`, `kcp`, `volition`, `aspect`, `result`, `trans`, `op`,
`voice` (the rules applied, innermost first), `deleted` (the slots that they removed), `misfits` (the
rules applied against their condition), `cost`, `parent` (its source among the frames of the step
before) and the word's `traits`. Volition is `yes`, `no`, `either`, or `animate` for "if the subject is".

A slot is `slot(Id, Markers, Restriction)`. Id is its position in the bare predicate's frame, or
added(N) for the participant that the Nth voice adds. A marker is `marker(Case, Strengths, Base)`,
where Base is the case that the filler has with the bare predicate, or `none`. Restriction is
`any`, `actor` or `sentient`. Both of the latter ask for something that can act, but a thing may
fill an `actor` slot by metonymy (法律が定める).

Invariant: each Id of the bare frame is once in `slots` or once in `deleted`.
*/

%!  cases_and_fillers(+Stated:list, -Cases:list, -Fillers) is det.
%
%   Stated are the slots of case_frame/3. Cases has the particles of each, and argument N of Fillers
%   has the percentages of slot N.

cases_and_fillers(Stated, Cases, Fillers) :-
    stated_slots(Stated, Cases, Percents),
    Fillers =.. [fillers|Percents].

stated_slots([], [], []).
stated_slots([slot(Own, Percent)|Stated], [Own|Cases], [Percent|Percents]) :-
    stated_slots(Stated, Cases, Percents).

%!  lexical_slots(+Cases, +Kind, +Class, +Volition, -Slots) is det.
%
%   The slots of a bare predicate, with the strengths of Figure 4.

lexical_slots([[に], [が]|Cases], Kind, Class, _, [Dative, Theme|Slots]) :-
    !,
    dative_subject(Class, Kind, Dative),
    Theme = slot(2, [marker(が, [1, 3], が)], any),
    slots(Cases, 3, no, Slots).
lexical_slots(Cases, _, _, Volition, Slots) :-
    slots(Cases, 1, Volition, Slots).

% A dative subject is the に phrase before a が object (§2.3, §3.1). With a predicate of existence it is a
% place or an owner, and otherwise an experiencer. The experiencer of a feeling or a skill needs は.
%   庭に池がある / 僕には夜が怖い
dative_subject(Class, Kind, slot(1, Markers, Restriction)) :-
    (   Class == existence
    ->  Markers = [marker(に, [1, 2, 3], に), marker(にとって, [4], にとって)],
        Restriction = any
    ;   (   Kind == adjective, ( Class == emotion ; Class == ability )
        ->  Strengths = [1, 2]
        ;   Strengths = [1, 2, 3]
        ),
        Markers = [marker(に, Strengths, に), marker(にとって, [4], にとって), marker(が, [3], が)],
        Restriction = sentient
    ).

slots([], _, _, []).
slots([Cases|Rest], Id, Volition, [slot(Id, Markers, Restriction)|Slots]) :-
    markers(Cases, Markers),
    ( Volition == yes, Cases = [が|_] -> Restriction = actor ; Restriction = any ),
    Next is Id + 1,
    slots(Rest, Next, Volition, Slots).

% Figure 4: the subject of a verb of saying may take から instead of が.
%   僕から話す
markers([が, から], [marker(が, [1, 3], が), marker(から, [2, 3], が)]) :- !.
markers([], []).
markers([Case|Cases], Markers) :-
    case_markers(Case, Markers, Rest),
    markers(Cases, Rest).

case_markers(が, [marker(が, [1, 3], が)|Rest], Rest) :- !.
case_markers(を, [marker(を, [1, 2, 3], を)|Rest], Rest) :- !.
case_markers(に, [marker(に, [2, 3], に), marker(に対して, [4], に対して)|Rest], Rest) :- !.
case_markers(Case, [marker(Case, [2, 3], Case)|Rest], Rest).

%!  nominal_slots(+Cases, -Slots) is det.
%
%   The slots of a サ変 noun (§5). Its subject takes による (市による調査), and へ or に対する stands
%   for に and を, which cannot precede の (市への報告, 市に対する批判).

nominal_slots(Cases, Slots) :-
    slots(Cases, 1, no, Verbal),
    nominalised(Verbal, Slots).

nominalised([], []).
nominalised([slot(Id, Markers0, Restriction)|Verbal], [slot(Id, Markers, Restriction)|Slots]) :-
    Markers0 = [marker(Case, _, _)|_],
    adnominal_markers(Case, Markers, Markers0),
    nominalised(Verbal, Slots).

adnominal_markers(が, [marker(によって, [4], が), marker(の, [3], が)|Rest], Rest) :- !.
adnominal_markers(を, [marker(の, [3], を), marker(に対して, [4], を), marker(へ, [3], を)|Rest], Rest) :- !.
adnominal_markers(に, [marker(へ, [3], に)|Rest], Rest) :- !.
adnominal_markers(_, Markers, Markers).

%!  lexical_frame(+Word, -Frame) is det.
%
%   Frame is where derivation starts (Figure 9). Word is a dict of the bare predicate's entry.

lexical_frame(Word, Frame) :-
    word{kind:Kind, cases:Cases, trans:Trans, op:Op, volition:Volition, aspect:Aspect,
         transitivity:Transitivity, class:Class, traits:Traits} :< Word,
    lexical_slots(Cases, Kind, Class, Volition, Slots),
    kernel_case_pattern(Cases, KCP),
    ( memberchk(result, Traits) -> Result = yes ; Result = no ),
    Frame = frame{slots:Slots, kcp:KCP, volition:Volition, aspect:Aspect, result:Result,
                  trans:Trans, op:Op, voice:[], deleted:[], misfits:[], cost:0, parent:1,
                  traits:[Kind, Transitivity, Class|Traits]}.

% §3.1: the KCP says which of が, を and に the predicate takes. A に that alternates with と
% (友人に似る, 友人と似る) does not count.
kernel_case_pattern([[に], [が]|_], にが) :- !.
kernel_case_pattern(Cases, KCP) :-
    (   member(Slot, Cases), memberchk(に, Slot), \+ memberchk(と, Slot)
    ->  Intransitive = がに, Transitive = がをに
    ;   Intransitive = が, Transitive = がを
    ),
    ( member(Object, Cases), memberchk(を, Object) -> KCP = Transitive ; KCP = Intransitive ).

%!  has_case(+Frame, +Case) is semidet.
%
%   The paper's cs(c): some slot of Frame takes Case.

has_case(Frame, Case) :-
    get_dict(slots, Frame, Slots),
    slot_of(Case, Slots, _).

% A case names the first slot that it leads, or else the first that has it as an alternative.
slot_of(Case, Slots, Id) :-
    (   memberchk(slot(Found, [marker(Case, _, _)|_], _), Slots)
    ->  Id = Found
    ;   member(slot(Found, Markers, _), Slots), memberchk(marker(Case, _, _), Markers)
    ->  Id = Found
    ).

%!  changed(+Operations:list, +Frame0, -Frame) is det.
%
%   Apply the operations of Figures 7 and A1. Markers are written `[に-[2,3], によって-[4]]`.
%
%     - mod(Case, Markers): the slot of Case takes Markers instead
%     - modh(Case, Markers): the same, and it moves to the front
%     - add(Case, Markers): the slot of Case takes Markers as well
%     - rem(Case): the slot of Case no longer takes Case
%     - del(Case): the slot of Case is deleted
%     - attach(Markers, Restriction): a new slot stands at the front
%     - restrict(Case, Restriction): the paper's animate(c), as a demand on the filler
%     - Key := Value sets an attribute, and cost(Name) adds that row of `lexicon/costs.tsv` to the
%       frame's cost
%
%   A Case always names a slot of Frame0, so a rule can swap two cases. An operation on a case that
%   Frame0 lacks does nothing. The cases in `trans` and `op` follow their slots (§4.2).

changed(Operations, Frame0, Frame) :-
    get_dict(slots, Frame0, Slots0),
    operations(Operations, Slots0, Frame0, Frame1),
    follow(trans, Operations, Slots0, Frame1, Frame2),
    follow(op, Operations, Slots0, Frame2, Frame).

operations([], _, Frame, Frame).
operations([Operation|Operations], Slots0, Frame0, Frame) :-
    operation(Operation, Slots0, Frame0, Frame1),
    operations(Operations, Slots0, Frame1, Frame).

operation(Key := Value, _, Frame0, Frame) :-
    !,
    put_dict(Key, Frame0, Value, Frame).
operation(cost(Name), _, Frame0, Frame) :-
    !,
    cost(Name, Extra),
    get_dict(cost, Frame0, Cost0),
    Cost is Cost0 + Extra,
    put_dict(cost, Frame0, Cost, Frame).
operation(attach(Written, Restriction), _, Frame0, Frame) :-
    !,
    _{slots:Slots, voice:Voice} :< Frame0,
    length(Voice, Depth),
    based(Written, none, Markers),
    put_dict(slots, Frame0, [slot(added(Depth), Markers, Restriction)|Slots], Frame).
operation(Operation, Named, Frame0, Frame) :-
    arg(1, Operation, Case),
    _{slots:Slots0, deleted:Deleted0} :< Frame0,
    (   slot_of(Case, Named, Id),
        append(Before, [slot(Id, Markers, Restriction)|After], Slots0)
    ->  edit(Operation, slot(Id, Markers, Restriction), Before, After, Slots),
        ( Operation = del(_) -> Deleted = [Id|Deleted0] ; Deleted = Deleted0 ),
        put_dict(_{slots:Slots, deleted:Deleted}, Frame0, Frame)
    ;   Frame = Frame0
    ).

edit(mod(Case, Written), Slot0, Before, After, Slots) :-
    remarked(Slot0, Case, Written, Slot),
    append(Before, [Slot|After], Slots).
edit(modh(Case, Written), Slot0, Before, After, [Slot|Slots]) :-
    remarked(Slot0, Case, Written, Slot),
    append(Before, After, Slots).
edit(add(Case, Written), slot(Id, Markers0, Restriction), Before, After, Slots) :-
    remarked(slot(Id, Markers0, Restriction), Case, Written, slot(_, Added, _)),
    append(Markers0, Added, Markers),
    append(Before, [slot(Id, Markers, Restriction)|After], Slots).
edit(rem(Case), slot(Id, Markers0, Restriction), Before, After, Slots) :-
    memberchk(marker(Case, _, Base), Markers0),
    findall(marker(Other, Strengths, Base),
            ( member(marker(Other, Strengths, Base), Markers0), Other \== Case ),
            Markers),
    append(Before, [slot(Id, Markers, Restriction)|After], Slots).
edit(del(_), _, Before, After, Slots) :-
    append(Before, After, Slots).
edit(restrict(_, Restriction), slot(Id, Markers, _), Before, After, Slots) :-
    append(Before, [slot(Id, Markers, Restriction)|After], Slots).

remarked(slot(Id, Markers0, Restriction), Case, Written, slot(Id, Markers, Restriction)) :-
    memberchk(marker(Case, _, Base), Markers0),
    based(Written, Base, Markers).

based([], _, []).
based([Case-Strengths|Written], Base, [marker(Case, Strengths, Base)|Markers]) :-
    based(Written, Base, Markers).

follow(Key, Operations, Slots0, Frame0, Frame) :-
    _{slots:Slots} :< Frame0,
    get_dict(Key, Frame0, Term0),
    (   compound(Term0), \+ memberchk(Key := _, Operations)
    ->  renamed(Slots0, Slots, Term0, Term),
        put_dict(Key, Frame0, Term, Frame)
    ;   Frame = Frame0
    ).

renamed(Slots0, Slots, Term0, Term) :-
    Term0 =.. [Name0|Arguments0],
    (   slot_of(Name0, Slots0, Id)
    ->  (   memberchk(slot(Id, Markers, _), Slots)
        ->  (   memberchk(slot(Id, Markers, _), Slots0)
            ->  Name = Name0
            ;   Markers = [marker(Name, _, _)|_]
            ),
            Term =.. [Name|Arguments0]
        ;   Term = (-)
        )
    ;   renamed_list(Arguments0, Slots0, Slots, Arguments),
        Term =.. [Name0|Arguments]
    ).

renamed_list([], _, _, []).
renamed_list([Term0|Terms0], Slots0, Slots, [Term|Terms]) :-
    renamed(Slots0, Slots, Term0, Term),
    renamed_list(Terms0, Slots0, Slots, Terms).
