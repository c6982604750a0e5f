:- encoding(utf8).
:- module(pyparser_reading_index,
          [ scene/2, owner/3, head/3, judged/3, link_from/3, link_to/3, structure/3, cues/4 ]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').

/** <module> A finished reading, indexed for the rules that judge its events

A scene is `scene(Heads, Owners, Judged, Links, Structures, Cues)`. The first three have an argument
for each bunsetsu. Judged fills up from right to left, so a rule can read the judgement of any later
predicate.
*/

%!  scene(+Reading:dict, -Scene) is det.

scene(Reading, scene(Heads, Owners, Judged, Links, Structures, Cues)) :-
    _{heads:List, links:Links, structures:Structures, factuality:Values} :< Reading,
    Heads =.. [heads|List],
    functor(Heads, _, Size),
    functor(Owners, owners, Size),
    functor(Judged, judged, Size),
    own(Values, Owners),
    (   cue(_, _)
    ->  findall(Head-op(Name, Words, cue(B)), placed_cue(Heads, Owners, B, Head, Name, Words), Cues)
    ;   Cues = []
    ).

own([], _).
own([B-_|Values], Owners) :-
    once(clause_end(B, End, _, _)),
    own(B, End, B, Owners),
    own(Values, Owners).

own(At, End, B, Owners) :-
    Place is At + 1,
    ( arg(Place, Owners, B) -> true ; true ),
    ( At < End -> own(Place, End, B, Owners) ; true ).

% A cue bears on the predicate that it modifies, or that its noun does if that is a time:
% 来週の 水曜に.
placed_cue(Heads, Owners, B, Head, Name, Words) :-
    cue(B, Name),
    Place is B + 1,
    arg(Place, Heads, Next),
    Next >= 0,
    After is Next + 1,
    (   case_phrase(B, _, Particles), memberchk(の, Particles)
    ->  Name == future,
        once(noun(Next, _, [time|_], _)),
        arg(After, Heads, Head)
    ;   arg(After, Owners, Owner),
        ( var(Owner) -> Head = Next ; Head = Owner )
    ),
    once(bunsetsu(B, Words)).

%!  owner(+Scene, +Bunsetsu, -B) is semidet.
%
%   Bunsetsu holds predicate B, or a part of its connective.

owner(scene(_, Owners, _, _, _, _), Bunsetsu, B) :-
    Place is Bunsetsu + 1,
    Place > 0,
    arg(Place, Owners, Owner),
    nonvar(Owner),
    B = Owner.

%!  head(+Scene, +Bunsetsu, -Head) is det.

head(scene(Heads, _, _, _, _, _), Bunsetsu, Head) :-
    Place is Bunsetsu + 1,
    arg(Place, Heads, Head).

%!  judged(+Scene, +B, ?Judgement:dict) is det.

judged(scene(_, _, Judged, _, _, _), B, Judgement) :-
    Place is B + 1,
    arg(Place, Judged, Judgement).

%!  link_from(+Scene, +B, -Link:dict) is semidet.
%!  link_to(+Scene, +B, -Link:dict) is nondet.

link_from(scene(_, _, _, Links, _, _), B, Link) :-
    member(Link, Links),
    get_dict(clause, Link, B),
    !.

link_to(scene(_, _, _, Links, _, _), B, Link) :-
    member(Link, Links),
    get_dict(to, Link, B).

%!  structure(+Scene, +B, -Structure) is det.
%
%   Structure is the case_structure/7 of predicate B (cases.pl).

structure(scene(_, _, _, _, Structures, _), B, Structure) :-
    Structure = case_structure(B, _, _, _, _, _, _),
    memberchk(Structure, Structures).

%!  cues(+Scene, +B, +Last, -Cues:list) is det.
%
%   Cues are the adverbs that modify bunsetsu B to Last, each as `op(Name, Words, cue(Bunsetsu))`.

cues(scene(_, _, _, _, _, All), B, Last, Cues) :-
    cues_between(All, B, Last, Cues).

cues_between([], _, _, []).
cues_between([Head-Cue|All], B, Last, Cues) :-
    ( Head >= B, Head =< Last -> Cues = [Cue|Rest] ; Cues = Rest ),
    cues_between(All, B, Last, Rest).
