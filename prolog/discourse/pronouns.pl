:- encoding(utf8).
:- module(pyparser_pronouns, [antecedents/2]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module('../cases/noun_phrase', [adverb/1, can_act/1, referent/2, trait/2]).
:- use_module('../cases/records').
:- use_module('../cases/sharing', [clause_at/3]).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- use_module(confidence).
:- use_module(persons, [listed_word/2]).
:- use_module(referents).

/** <module> What a pronoun stands for

A pronoun in が, を or に has the candidates that an omitted argument would have there, less those that
do not agree with it. One that is an argument of several predicates has one antecedent for them all.
*/

%!  antecedents(+Bindings, -Antecedents:list) is det.
%
%   Each is `antecedent{predicate, pronoun, referent, confidence}`, with the referent as
%   `earlier(Sentence, B)`. Bindings is from case_analysis/2.

antecedents(Bindings, Antecedents) :-
    (   \+ \+ earlier_noun(_, _, _, _, _, _, _)
    ->  findall(antecedent{predicate:B, pronoun:Pronoun, referent:Referent, confidence:Confidence},
                ( noun(Pronoun, Lemma, _, _),
                  listed_word(Lemma, Kind),
                  stands_for(Pronoun, Kind, Bindings, Referent, Confidence),
                  use(Pronoun, Bindings, B, _, _) ),
                Antecedents)
    ;   Antecedents = []
    ).

use(Pronoun, Links-Clauses, B, Clause, Role) :-
    member(link(B, _, _), Links),
    clause_at(B, Clauses, Clause),
    clause_binding(Clause, Binding),
    binding_bound(Binding, Bound),
    memberchk(bound(phrase(referent(Pronoun, _, _, _), _, _), Role), Bound).

%   医師が来た。彼は若かった
stands_for(Pronoun, Kind, Bindings, Referent, Confidence) :-
    findall(Probability-Earlier,
            ( use(Pronoun, Bindings, _, Clause, Role),
              role_case(Role, Case),
              candidates(Case-none, Clause, writer-[], Candidates),
              agreeing(Candidates, Kind, Agreeing),
              normalised(Agreeing, Normal),
              best(Normal, candidate(Earlier, _, Probability, _)) ),
            Found),
    sort(0, @>=, Found, [Probability-Referent|_]),
    log_odds(Probability, Odds),
    findall(Name-1, doubt(Pronoun, Kind, Name), Doubts),
    confidence([pronoun_bias-1, pronoun_odds-Odds|Doubts], Confidence),
    cost(least_confidence_pronoun, Least),
    Confidence * 1000 >= Least.

% A pronoun after a noun of its own sentence is likely to stand for that noun.
%   店に寄った。傘を買って、それを母に渡した
doubt(Pronoun, Kind, pronoun_after_noun) :-
    once(( noun(B, _, _, _), B < Pronoun, referent(B, Noun), \+ adverb(Noun), agrees(Kind, Noun) )).
% これ and それ often stand for a whole statement, and only the scores can tell when.
doubt(_, Kind, pronoun_unscored) :-
    Kind \== for_person,
    \+ document_model.

role_case(slot(_, Case, _, _), Case) :- memberchk(Case, [が, を, に]).
role_case(possessor(_, _), が).
role_case(free(に), に).

% What does not agree is dropped. The chance that the pronoun stands for no earlier noun is kept.
agreeing([], _, []).
agreeing([Candidate|Candidates], Kind, Agreeing) :-
    Candidate = candidate(Referent, _, _, _),
    (   Referent = earlier(_, _)
    ->  earlier_referent(Referent, Noun),
        ( \+ trait(Noun, pronoun), agrees(Kind, Noun) -> Agreeing = [Candidate|Rest] ; Agreeing = Rest )
    ;   Referent == other
    ->  Agreeing = [Candidate|Rest]
    ;   Agreeing = Rest
    ),
    agreeing(Candidates, Kind, Rest).

agrees(for_person, Noun) :-
    can_act(Noun),
    \+ referent_sort(Noun, place).
agrees(for_thing, Noun) :-
    \+ referent_categories(Noun, [person|_]).
agrees(for_place, Noun) :-
    referent_sort(Noun, Sort),
    Sort \== time,
    \+ referent_categories(Noun, [person|_]).
