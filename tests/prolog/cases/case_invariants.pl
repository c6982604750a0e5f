:- encoding(utf8).
:- module(case_invariants, [report_faults/1]).
:- use_module('../../../prolog/cases/voice').
:- use_module('../../../prolog/sentence').

/** <module> The invariants of derivation, for tests/test_case_derivation.py */

%!  report_faults(+File) is det.
%
%   File has `sample(CaseFrame, Parts, Word, Auxiliaries)` terms. Print `ok`, or the fault, for each.

report_faults(File) :-
    read_file_to_terms(File, Samples, [encoding(utf8)]),
    forall(member(sample(CaseFrame, Parts, Word, Auxiliaries), Samples),
           ( load_sentence([CaseFrame]),
             valency(_, Parts),
             ( fault(Word, Auxiliaries, Fault) -> true ; Fault = ok ),
             format("~q~n", [Fault]) )).

fault(Word, Auxiliaries, Fault) :-
    length(Auxiliaries, Height),
    Limit is 50_000 * (Height + 1),
    (   call_with_inference_limit(derivation(Word, Auxiliaries, Steps), Limit, Result)
    ->  (   Result == inference_limit_exceeded
        ->  Fault = endless
        ;   member(Tag-Frames, Steps),
            frames_fault(Word, Frames, Found),
            Fault = Tag-Found
        )
    ;   Fault = failed
    ).

frames_fault(_, [], no_frame).
frames_fault(Word, Frames, Fault) :-
    member(Frame, Frames),
    frame_fault(Word, Frame, Fault).

frame_fault(Word, Frame, base_slots(Sorted)) :-
    get_dict(cases, Word, Cases),
    length(Cases, Count),
    _{slots:Slots, deleted:Deleted} :< Frame,
    findall(Id, ( ( member(slot(Id, _, _), Slots) ; member(Id, Deleted) ), integer(Id) ), Ids),
    msort(Ids, Sorted),
    \+ numlist(1, Count, Sorted).
frame_fault(Word, Frame, base_case(Id, Base)) :-
    get_dict(cases, Word, Cases),
    get_dict(slots, Frame, Slots),
    member(slot(Id, Markers, _), Slots),
    member(marker(_, _, Base), Markers),
    (   integer(Id)
    ->  nth1(Id, Cases, Own), \+ memberchk(Base, [が, に対して, にとって|Own])
    ;   Base \== none
    ).
frame_fault(_, Frame, unmarked(Id)) :-
    get_dict(slots, Frame, Slots),
    member(slot(Id, [], _), Slots).
