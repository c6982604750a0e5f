:- encoding(utf8).
:- module(pyparser_semantics, [semantics/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(distance, [coordinating/1]).
:- use_module(endings, [content_word/2]).

/** <module> A reading's meaning, as a flat list of relations

Figures 10 and 13 of Mukainaka, "A Model for Analyzing Structures of Coherence Relations Using
Features of Verbs and Subjects". Variables tie the relations together: `s3` is the situation of
the predicate in bunsetsu 3, and `x2` the instance of the noun in bunsetsu 2.
*/

%!  semantics(+Reading:dict, -Relations:list) is det.
%
%   Each of Relations is `relation(Kind, Name, Variable, Arguments)`, with `Role-Variable` pairs:
%
%     - `entity`: a noun that is an argument of something.
%     - `event`: a predicate, with its arguments by their base case.
%     - `link`: a sense, from a clause's situation to that of its head (`arg`). Coordination
%       lists both conjuncts (`arg1`, `arg2`).

semantics(Reading, Relations) :-
    _{structures:Structures, links:Links} :< Reading,
    events(Structures, Events, Coherence, Nouns, []),
    coherence(Links, Coherence),
    sort(Nouns, Distinct),
    entities(Distinct, Relations, Events).

events([], Tail, Tail, Nouns, Nouns).
events([Structure|Structures], Events, Tail, Nouns0, Nouns) :-
    (   Structure = case_structure(B, _, _, _, Arguments0, _, Relative)
    ->  once(predicate(B, Lemma, _, _)),
        (   Relative = relative(Noun, Type, Case), clause_end(B, End, _, _), content_word(End, B),
            \+ memberchk(argument(Noun, _, _), Arguments0)
        ->  gap(Type, Case, Role),
            Arguments = [argument(Noun, Role, Role)|Arguments0]
        ;   Arguments = Arguments0
        ),
        roles(Arguments, Roles, Nouns0, Nouns1),
        atom_concat(s, B, Situation),
        Events = [relation(event, Lemma, Situation, Roles)|Rest]
    ;   Events = Rest, Nouns1 = Nouns0
    ),
    events(Structures, Rest, Tail, Nouns1, Nouns).

gap(case, Case, Case).
gap(possessive, _, の).
gap(outer, _, outer).

roles([], [], Nouns, Nouns).
roles([argument(B, Case, Base)|Arguments], [Role-Variable|Roles], Nouns0, Nouns) :-
    ( Base == none -> Role = Case ; Role = Base ),
    (   clause_end(B, _, complement, _), \+ predicate(B, _, nominal, _)
    ->  atom_concat(s, B, Variable), Nouns1 = Nouns0
    ;   atom_concat(x, B, Variable), Nouns0 = [B|Nouns1]
    ),
    roles(Arguments, Roles, Nouns1, Nouns).

entities([], Tail, Tail).
entities([B|Nouns], [relation(entity, Name, Instance, [])|Entities], Tail) :-
    atom_concat(x, B, Instance),
    ( noun(B, Name, _, _) -> true ; once(bunsetsu(B, Name)) ),
    entities(Nouns, Entities, Tail).

coherence([], []).
coherence([Link|Links], [relation(link, Relation, Situation, Arguments)|Relations]) :-
    (   Link = link(From, To, Relation)
    ->  once(clause_end(B, From, _, _))
    ;   _{clause:B, to:To, relation:Relation} :< Link
    ),
    atom_concat(s, B, Situation),
    content_word(To, Head),
    atom_concat(s, Head, Other),
    (   coordinating(Relation)
    ->  Arguments = [arg1-Situation, arg2-Other]
    ;   Arguments = [arg-Other]
    ),
    coherence(Links, Relations).
