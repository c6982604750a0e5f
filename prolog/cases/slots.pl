:- encoding(utf8).
:- module(pyparser_case_slots,
          [open_slot/6, satisfies/3, modifier_slot/4, free_case/3, person/1, lacks_mind_or_body/2,
           filler_percent/4]).
:- use_module(library(lists), [member/2]).
:- use_module(noun_phrase).
:- use_module(records).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> Where a noun can stand

A noun can relate to a predicate in three ways: it fills a slot of the frame, it fills Oku's virtual
slot as the owner of the subject, or it is a free adjunct. That holds alike for the predicate's own
phrases, for the noun that it modifies, and for an omitted argument.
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
%   takes the subject's owner: 鶴は首が長い, 首が長い鶴. Role is possessor(Link, Kind).

modifier_slot(Subject, Referent, Context, possessor(Link, Kind)) :-
    Subject \== none,
    \+ ( trait(Subject, force), referent_sort(Referent, animate) ),    % no person owns the rain
    context_kind(Context, Kind),
    possession(Referent, Subject, Link).

%!  free_case(+Scores, +Referent, -Case) is nondet.
%
%   Referent can be a free adjunct in Case although no particle says so (Oku, §3.2): a time
%   (明日は休む, 着いた日), or else a place, a means, a goal, a source or a name (泳いだ川). A person
%   can be none of these, but can be a companion (遊んだ友達). Free cases do not compete for a slot, so
%   only two are tried: the best in Scores that the noun allows, and the case that its sort suggests.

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

%!  lacks_mind_or_body(+Referent, +Context) is semidet.
%
%   Referent cannot be the plain subject of the verb. A thing has no feeling, wish, intention or ability.
%   Neither a thing nor a shop or a firm has a body that sits, sleeps or walks.

%   店は混んでいたが、すぐに座れた
lacks_mind_or_body(Referent, Context) :-
    ( referent_sort(Referent, animate) -> referent_categories(Referent, [organization|_]) ; true ),
    context_kind(Context, verb),
    \+ trait(Referent, proper),
    context_predicate(Context, B),
    once(lexical(B, Volition, _, _, Class, _)),
    (   \+ can_act(Referent),
        ( Class == mental_state ; Volition == yes, wished_or_able(B) )
    ->  true
    ;   referent_categories(Referent, Categories), Categories = [Category|_],
        (   ( Class == posture ; Class == physiology )
        ->  Category \== vehicle, Category \== plant,
            ( Volition == yes -> true ; wished_or_able(B) )
        ;   Class == motion, Volition == yes, memberchk(facility, Categories)
        )
    ).

wished_or_able(B) :-
    once(predicate(B, _, _, Auxiliaries)),
    member(Tag, Auxiliaries),
    ( Tag == potential ; Tag == tai ; Tag == volitional ),
    !.

%!  filler_percent(+Id, +Referent, +Context, -Percent) is det.
%
%   In Percent of the predicate's uses, something of Referent's sort fills the slot Id. A slot that
%   a voice adds has no counts, and neither has a noun of time, of quantity or of unknown sort.

filler_percent(Id, Referent, Context, Percent) :-
    referent_sort(Referent, Sort),
    context_fillers(Context, Fillers),
    (   integer(Id), arg(Id, Fillers, Shares)
    ->  true
    ;   Shares = percent(animate:Animate, concrete:Concrete, place:Place, abstract:Abstract),
        cost(added_slot_animate, Animate), cost(added_slot_concrete, Concrete),
        cost(added_slot_place, Place), cost(added_slot_abstract, Abstract)
    ),
    sort_percent(Sort, Shares, Percent).

sort_percent(animate, percent(animate:Percent, _, _, _), Percent).
sort_percent(concrete, percent(_, concrete:Percent, _, _), Percent).
sort_percent(place, percent(_, _, place:Percent, _), Percent).
sort_percent(abstract, percent(_, _, _, abstract:Percent), Percent).
sort_percent(time, percent(_, _, _, abstract:Abstract), Percent) :-
    cost(time_filler_weight, Weight),
    Percent is Abstract * Weight // 1000.
sort_percent(quantity, percent(_, _, _, abstract:Abstract), Percent) :-
    cost(quantity_filler_weight, Weight),
    Percent is Abstract * Weight // 1000.
sort_percent(unknown, percent(_:Animate, _:Concrete, _:Place, _:Abstract), Percent) :-
    cost(unknown_filler_weight, Weight),
    Percent is (Animate + Concrete + Place + Abstract) * Weight // 1000.
