:- encoding(utf8).
:- module(pyparser_repair, [repair/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/cases').
:- use_module(attachment).

/** <module> Moving a phrase that fits no case frame

A phrase that its predicate cannot bind, such as a topic with no role, is likely to belong to another
predicate. Where the chart did not choose its head, its next likeliest heads are tried, and it stays
with the first that leaves fewer case violations.
*/

%!  repair(+Fixed:list(pair), +Avoided:list(pair), +Draft, -Repaired) is det.
%
%   Fixed and Avoided are as for attach_phrases/3. Draft and Repaired are
%   `Heads-Cases`, a tree with its case_analysis/2.

repair(Fixed, Avoided, Draft, Repaired) :-
    Draft = _-cases(_, Violations, _),
    (   member(violation(_, [Noun, Predicate], _), Violations),
        once(case_phrase(Noun, From, _)),
        \+ memberchk(From-_, Fixed),
        once(attachment(From, [_|Others])),
        member(To, Others),
        To \== Predicate,
        predicate(To, _, _, _),
        \+ memberchk(From-To, Avoided),
        fits(From, To, Draft),
        sort([From-To|Fixed], Moved),
        attach_phrases(Moved, Avoided, Heads),
        case_analysis(Heads, Cases),
        Cases = cases(_, Fewer, _),
        shorter(Fewer, Violations)
    ->  repair(Moved, Avoided, Heads-Cases, Repaired)
    ;   Repaired = Draft
    ).

% The link crosses no other, and stays in its sentence.
fits(From, To, Heads-_) :-
    \+ ( arg(Place, Heads, Head),
         B is Place - 1,
         ( B < From, From < Head, Head < To ; From < B, B < To, To < Head ) ),
    \+ ( sentence_end(Last, First), First =< From, From < Last, Last < To ).

shorter([], [_|_]).
shorter([_|Fewer], [_|More]) :-
    shorter(Fewer, More).
