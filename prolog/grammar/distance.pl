:- encoding(utf8).
:- module(pyparser_distance, [modifiable/2, distance/3, head_distance/2, coordinating/1, coordinate/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../lexicon/categories', [is_a/2]).
:- use_module('../lexicon/tables').

/** <module> Distances and coordination

Mukainaka, "A Model for Analyzing Structures of Coherence Relations Using Features of Verbs and
Subjects", §3 and §4. The sense of a link and the comma give it a distance, and distances nest.
*/

:- multifile pyparser_constraints:cannot_link/5.

%!  distance(?Relation, ?Comma:boolean, ?Distance:integer) is nondet.
%
%   Tables 8 and 14. `lexicon/relations.tsv` puts each relation in a group. A coordinate clause is
%   passed as if it had distance 1 (§3.2).

distance(Relation, Comma, Distance) :-
    group(Relation, Group),
    group_distance(Group, Bare, WithComma),
    ( Comma = false, Distance = Bare ; Comma = true, Distance = WithComma ).

term_expansion(groups, Groups) :-
    findall(group(Relation, Group), table_row('relations.tsv', [Relation, Group|_]), Groups).

groups.

group_distance(attendant, 1, 1).
group_distance(sequence, 2, 5).
group_distance(condition, 3, 6).
group_distance(cause, 4, 7).
group_distance(premise, 8, 8).
group_distance(coordinate, 1, 1).

%!  coordinating(?Relation) is nondet.
%
%   Relation is made by the Coordination rule.

coordinating(Relation) :-
    group(Relation, coordinate).

%!  modifiable(?Modifier:integer, ?Head:integer) is nondet.
%
%   §3.1, rule 1, and Figure 8: a clause modifies one whose distance is at least its own. The
%   main clause has distance 9.

modifiable(Modifier, Head) :-
    between(1, 8, Modifier),
    between(Modifier, 9, Head).

%!  head_distance(+Sign, -Distance:integer) is det.
%
%   The greatest distance that Sign can have as a head. The paper leaves out embedded clauses;
%   we give them the distances that match their ranks in hierarchy.pl.

head_distance(Sign, Distance) :-
    _{type:Type, rank:Rank, senses:Senses, comma:Comma} :< Sign,
    (   Type == adverbial
    ->  farthest(Senses, Comma, 0, Distance)
    ;   rank_distance(Rank, Distance)
    ).

rank_distance(3, 4).
rank_distance(4, 7).
rank_distance(6, 8).
rank_distance(7, 9).

farthest([], _, Distance, Distance).
farthest([sense(Relation, _, _)|Senses], Comma, Distance0, Distance) :-
    as_head(Relation, Comma, Own),
    Distance1 is max(Distance0, Own),
    farthest(Senses, Comma, Distance1, Distance).

% §4.3: as a head, a coordinate clause has distance 8.
as_head(Relation, Comma, Distance) :-
    ( coordinating(Relation) -> Distance = 8 ; once(distance(Relation, Comma, Distance)) ).

% §3.1, rule 1 (d ≥ m): the head is no closer than its modifier...
%   雨がやんだので、[食べてから] 出た
pyparser_constraints:cannot_link(distance_head, Clause, Sense, Head, [distance=M, head_distance=D]) :-
    modifier_distance(Clause, Sense, M),
    head_distance(Head, D),
    \+ modifiable(M, D).
% ...and a clause that has taken a modifier keeps to senses that are far enough for it.
pyparser_constraints:cannot_link(distance_head, Clause, Sense, _, [inner_distance=M, distance=D]) :-
    _{inner:M, comma:Comma} :< Clause,
    M > 0,
    get_dict(relation, Sense, Relation),
    as_head(Relation, Comma, D),
    \+ modifiable(M, D).

% §3.1, rule 2 (j ≤ m): a clause cannot pass a clause that is farther than itself.
%   傘を持って [出たが、] 降らなかった。
pyparser_constraints:cannot_link(distance_pass, Clause, Sense, Head, [distance=M, passed_distance=J]) :-
    get_dict(inner, Head, J),
    J > 1,
    modifier_distance(Clause, Sense, M),
    J > M.

modifier_distance(Clause, Sense, Distance) :-
    get_dict(relation, Sense, Relation),
    \+ coordinating(Relation),
    get_dict(comma, Clause, Comma),
    once(distance(Relation, Comma, Distance)).

% §4.3, Figure 11: the Coordination rule ignores distance and asks for coordinate/2.
%   兄は走り、空は [青い]
pyparser_constraints:cannot_link(coordinate, Clause, Sense, Head, [category=A, head_category=B]) :-
    get_dict(relation, Sense, Relation),
    coordinating(Relation),
    \+ coordinate(Clause, Head),
    get_dict(category, Clause, A),
    get_dict(category, Head, B).

%!  coordinate(+Sign1, +Sign2) is semidet.
%
%   §3.2: the two clauses share a higher semantic category: that of their predicates, or of their
%   phrases in one case. An unknown word may be of any category, and all states are of one.

coordinate(One, Other) :-
    get_dict(category, One, A),
    get_dict(category, Other, B),
    (   A == B
    ;   division(A, Division), division(B, Division)
    ;   A == unknown
    ;   B == unknown
    ;   get_dict(stative, One, true), get_dict(stative, Other, true)
    ;   get_dict(phrases, One, Phrases),
        get_dict(phrases, Other, OtherPhrases),
        member(Case-Noun, Phrases),
        member(Case-OtherNoun, OtherPhrases),
        noun(Noun, _, Categories, _),
        noun(OtherNoun, _, OtherCategories, _),
        member(Category, Categories),
        member(OtherCategory, OtherCategories),
        akin(Category, OtherCategory)
    ),
    !.

% The paper's categories are those of the thesaurus 分類語彙表. These are our classes of predicates
% by its divisions: abstract relations, the mind, acts, and nature.
division(Class, Division) :-
    division_classes(Division, Classes),
    memberchk(Class, Classes),
    !.

division_classes(relation, [existence, relation, phase, change, appearance, quantity]).
division_classes(mind, [perception, thought, speech, emotion, mental_state]).
division_classes(act, [activity, social, use, operation, creation, transfer, consumption, wearing,
                       carrying, contact, destruction, motion, posture]).
division_classes(nature, [nature, physiology]).

% Two categories of nouns are one, or fall under one that is not at the top: パン and 服.
akin(Category, Other) :-
    is_a(Category, Higher),
    is_a(Other, Higher),
    ( Higher == Category, Higher == Other ; \+ memberchk(Higher, [entity, concrete, abstract]) ).
