:- encoding(utf8).
:- module(pyparser_case_slots, [open_slot/6, satisfies/3, modifier_slot/4, free_case/3, person/1, share/4]).
:- use_module(library(lists), [member/2]).
:- use_module(noun_phrase).
:- use_module(records).
:- set_prolog_flag(optimise, true).

/** <module> Where a noun can stand

The three kinds of place that a predicate has for a noun, whether the noun precedes it, is modified
by it or is shared with it: a slot of the frame, Oku's virtual slot, and a free case.
*/

%!  open_slot(+Open0, ?Case, +Referent, -Role, -Strengths, -Open) is nondet.
%
%   A slot of Open0 takes Case at Strengths and does not refuse Referent. Role is
%   `slot(Id, Case, Base, Fit)`, with Fit as in satisfies/3.

open_slot(Open0, Case, Referent, slot(Id, Case, Base, Fit), Strengths, Open) :-
    Open0 = [Slot|Slots],
    (   Slot = slot(Id, Markers, Restriction),
        (   Markers = [Marker]
        ->  Marker = marker(Case, Strengths, Base)
        ;   member(marker(Case, Strengths, Base), Markers)
        ),
        satisfies(Restriction, Referent, Fit),
        Open = Slots
    ;   Slots \== [],
        Open = [Slot|Rest],
        open_slot(Slots, Case, Referent, slot(Id, Case, Base, Fit), Strengths, Rest)
    ).

%!  satisfies(+Restriction, +Referent, -Fit) is semidet.
%
%   The semantic restriction of a slot (Hirai and Kitahashi, §2.2). Fit is `plain` if the slot asks
%   for nothing, `met`, or `strained` for a thing that is spoken of as if it acted (法律が定める).

satisfies(any, _, plain).
satisfies(actor, Referent, Fit) :-
    ( ( can_act(Referent) ; trait(Referent, force) ) -> Fit = met ; Fit = strained ).
satisfies(sentient, Referent, met) :-
    can_act(Referent).

%!  modifier_slot(+Subject, +Referent, +Context, -Role) is semidet.
%
%   Oku's virtual slot "N1 modifier" (§2.3 and appendix). It opens once the subject is bound, and
%   takes what has that subject: 鶴は首が長い, 首が長い鶴. Role is possessor(Link, Kind).

modifier_slot(Subject, Referent, Context, possessor(Link, Kind)) :-
    Subject \== none,
    \+ ( trait(Subject, force), referent_sort(Referent, animate) ),    % the rain is nobody's
    context_kind(Context, Kind),
    possession(Referent, Subject, Link).

%!  free_case(+Scores, +Referent, -Case) is nondet.
%
%   Referent can be a free adjunct in Case although no particle says so (Oku, §3.2): a time
%   (明日は休む, 着いた日), or else a place, a means, a goal, a source or a name (泳いだ川). A person
%   is none of these, but can be a companion (遊んだ友達). A free case takes no slot, so of those in
%   Scores, best first, only the first that holds can win. We add those that the noun itself suggests.

free_case(Scores, Referent, Case) :-
    referent_sort(Referent, Sort),
    ( member(First-_, Scores), free_case(First, Referent) -> true ; First = none ),
    (   First \== none, Case = First
    ;   suggested(Sort, Case), Case \== First, memberchk(Case-_, Scores)
    ).

suggested(time, time).
suggested(place, で).
suggested(concrete, で).

free_case(time, Referent) :-
    \+ referent_sort(Referent, animate).
free_case(で, Referent) :-
    \+ person(Referent).
free_case(に, Referent) :-
    \+ person(Referent).
free_case(から, Referent) :-
    \+ person(Referent).
free_case(と, _).

%!  person(+Referent) is semidet.

person(Referent) :-
    referent_sort(Referent, animate),
    referent_categories(Referent, [person|_]).

%!  share(+Id, +Referent, +Context, -Percent) is det.
%
%   In Percent of the predicate's uses, something of Referent's sort fills the slot Id.

share(Id, Referent, Context, Percent) :-
    referent_sort(Referent, Sort),
    context_fillers(Context, Fillers),
    (   integer(Id), arg(Id, Fillers, Shares)
    ->  true
    ;   Shares = s(98, 8, 3, 15)
    ),
    sort_share(Sort, Shares, Percent).

sort_share(animate, s(Percent, _, _, _), Percent).
sort_share(concrete, s(_, Percent, _, _), Percent).
sort_share(place, s(_, _, Percent, _), Percent).
sort_share(abstract, s(_, _, _, Percent), Percent).
sort_share(time, s(_, _, _, Abstract), Percent) :- Percent is Abstract // 4.
sort_share(quantity, s(_, _, _, Abstract), Percent) :- Percent is Abstract // 2.
sort_share(unknown, s(A, B, C, D), Percent) :- Percent is (A + B + C + D) // 3.
