:- encoding(utf8).
:- module(pyparser_reading_index,
          [ reading_index/3, predicate_at/3, head/3, judgement/3, link_from/3, link_to/3,
            link_head/2, head_judgement/3, structure/3, clause_sign/3, cues/4 ]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings', [content_word/2]).

/** <module> A finished reading, indexed for the rules that judge its events

An index is `index(Heads, Owners, Judgements, Links, Structures, Cues, Signs)`. The first three have
an argument for each bunsetsu: its head, the predicate that it is a part of, and that predicate's
judgement (events.pl). Predicates are judged from right to left, so a rule can read the judgement of
any later predicate.
*/

%!  reading_index(+Reading:dict, +Signs:list, -Index) is det.

reading_index(Reading, Signs, index(Heads, Owners, Judgements, Links, Structures, Cues, Signs)) :-
    _{heads:List, links:Links, structures:Structures} :< Reading,
    Heads =.. [heads|List],
    functor(Heads, _, Size),
    functor(Owners, owners, Size),
    functor(Judgements, judgements, Size),
    own(Structures, Owners),
    (   cue(_, _)
    ->  findall(Head-op(Name, Words, cue(B)), placed_cue(Heads, Owners, B, Head, Name, Words), Cues)
    ;   Cues = []
    ).

own([case_structure(B, _, _, _, _, _, _)|Structures], Owners) :-
    !,
    once(clause_end(B, End, _, _)),
    own(B, End, B, Owners),
    own(Structures, Owners).
own(_, _).

own(At, End, B, Owners) :-
    Place is At + 1,
    ( arg(Place, Owners, B) -> true ; true ),
    ( At < End -> own(Place, End, B, Owners) ; true ).

% A cue bears on the predicate that it modifies. Some cues also bear on a predicate through a noun
% that they modify.
%   来週の水曜に届く (unknown)
placed_cue(Heads, Owners, B, Head, Name, Words) :-
    cue(B, Own),
    Place is B + 1,
    \+ ( arg(Place, Owners, Clause), nonvar(Clause), Clause < B ),     % It is no connective.
    arg(Place, Heads, Next),
    Next >= 0,
    After is Next + 1,
    (   case_phrase(B, _, Particles), memberchk(の, Particles)
    ->  \+ ( arg(After, Owners, Nominal), nonvar(Nominal) ),     % The noun is no predicate.
        through_noun(Heads, Next, Own, Name, Head)
    ;   Name = Own,
        arg(After, Owners, Owner),
        ( var(Owner) -> Head = Next ; Head = Owner )
    ),
    once(bunsetsu(B, Words)).

through_noun(Heads, Noun, Own, Name, Head) :-
    of_noun(Own, Noun, Passed),
    Place is Noun + 1,
    arg(Place, Heads, Next),
    (   Next >= 0, case_phrase(Noun, _, Particles), Particles == [の]
    ->  ( Passed == future ; Passed == later ),
        through_noun(Heads, Next, Passed, Name, Head)
    ;   Name = Passed, Head = Next
    ).

% A noun that is no time, as in 来週の試合, may still be the occasion of the event (time.pl).
of_noun(future, Noun, Name) :-
    ( noun(Noun, _, [time|_], _) -> Name = future ; Name = future_thing ).
of_noun(later, Noun, Name) :-
    ( noun(Noun, _, [time|_], _) -> Name = later ; Name = later_thing ).
of_noun(every, _, every).
of_noun(who, _, who).

%!  predicate_at(+Index, +Bunsetsu, -B) is semidet.
%
%   Bunsetsu holds predicate B, or a part of its ending or its connective.

predicate_at(index(_, Owners, _, _, _, _, _), Bunsetsu, B) :-
    Place is Bunsetsu + 1,
    Place > 0,
    arg(Place, Owners, Owner),
    nonvar(Owner),
    B = Owner.

%!  head(+Index, +Bunsetsu, -Head) is det.
%
%   A link to the end of an idiom counts as a link to its predicate.

head(index(Heads, _, _, _, _, _, _), Bunsetsu, Head) :-
    Place is Bunsetsu + 1,
    arg(Place, Heads, Written),
    ( content_word(Written, B), B > Bunsetsu -> Head = B ; Head = Written ).

%!  judgement(+Index, +B, ?Judgement:dict) is det.
%
%   Judgement is that of predicate B. It stays unbound if B has not been judged.

judgement(index(_, _, Judgements, _, _, _, _), B, Judgement) :-
    Place is B + 1,
    arg(Place, Judgements, Judgement).

%!  link_from(+Index, +B, -Link:dict) is semidet.
%!  link_to(+Index, +B, -Link:dict) is nondet.
%
%   Link goes from, or to, the clause of predicate B.

link_from(index(_, _, _, Links, _, _, _), B, Link) :-
    member(Link, Links),
    get_dict(clause, Link, B),
    !.

link_to(index(_, _, _, Links, _, _, _), B, Link) :-
    member(Link, Links),
    link_head(Link, B).

%!  link_head(+Link:dict, ?B) is semidet.
%
%   B is the predicate that Link modifies.

link_head(Link, B) :-
    get_dict(head, Link, Sign),
    get_dict(clause, Sign, B).

%!  head_judgement(+Index, +Link:dict, -Head:dict) is semidet.
%
%   Head is the judgement of the predicate that Link modifies. If that is the verb of a hedge, as
%   推定される is in 漏れたため出火したものと推定される, Head is that of the predicate that it hedges.

head_judgement(Index, Link, Head) :-
    link_head(Link, To),
    (   get_dict(from, Link, From),
        ending(B, _, To, _), From < B, B < To,
        judgement(Index, B, Head), nonvar(Head),
        _{final:To, modality:Modality} :< Head,
        Modality \== [], subset(Modality, [conjecture, evidential, hearsay])
    ->  true
    ;   judgement(Index, To, Head),
        nonvar(Head)
    ).

%!  structure(+Index, +B, -Structure) is det.
%
%   Structure is the case_structure/7 of predicate B (cases.pl).

structure(index(_, _, _, _, Structures, _, _), B, Structure) :-
    Structure = case_structure(B, _, _, _, _, _, _),
    memberchk(Structure, Structures).

%!  clause_sign(+Index, +B, -Sign:dict) is semidet.
%
%   Sign is that of predicate B. Fails if B is no clause.

clause_sign(index(_, _, _, _, _, _, Signs), B, Sign) :-
    member(Sign, Signs),
    get_dict(clause, Sign, B),
    !.

%!  cues(+Index, +B, +Last, -Cues:list) is det.
%
%   Cues are the adverbs that modify bunsetsu B to Last, each as `op(Name, Words, cue(Bunsetsu))`.

cues(index(_, _, _, _, _, All, _), B, Last, Cues) :-
    cues_between(All, B, Last, Cues).

cues_between([], _, _, []).
cues_between([Head-Cue|All], B, Last, Cues) :-
    ( Head >= B, Head =< Last -> Cues = [Cue|Rest] ; Cues = Rest ),
    cues_between(All, B, Last, Rest).
