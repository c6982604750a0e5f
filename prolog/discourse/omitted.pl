:- encoding(utf8).
:- module(pyparser_omitted, [supply_omitted/3, decisions/2]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module('../cases/records').
:- use_module('../cases/sharing', [clause_at/3]).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- use_module(confidence).
:- use_module(persons).
:- use_module(pronouns).
:- use_module(referents).
:- use_module(subject_chains).

/** <module> The arguments that a sentence leaves out

The nouns of the sentence have had their chance (cases/sharing.pl), so the document never changes an
argument that the sentence states. Each が, を and に that is still empty is decided in four steps:

  1. The form of its predicate gives it marks, such as a request or a humble form (persons.pl).
  2. Its candidates are listed, ruled out and weighed (referents.pl).
  3. The subjects of linked clauses are decided together (subject_chains.pl).
  4. Each case in turn takes its likeliest named referent, which the next case then cannot have.

An entry is `omitted{predicate, case, base_case, referent, confidence, evidence, rule}`. Its rule is a
mark, `same_subject`, `lasting_topic`, `scores`, or `salience` if there are no scores.
*/

%!  supply_omitted(+Bindings, +Reading0:dict, -Reading:dict) is det.
%
%   Reading is Reading0 with `omitted` and `antecedents`. Bindings is from case_analysis/2.

supply_omitted(Bindings, Reading0, Reading) :-
    decisions(Bindings, Decisions),
    reported(Decisions, Omitted),
    antecedents(Bindings, Antecedents),
    put_dict(_{omitted:Omitted, antecedents:Antecedents}, Reading0, Reading).

reported([], []).
reported([decision(_, _, _, Entry, Is)|Decisions], Entries) :-
    ( Is == reported -> Entries = [Entry|Rest] ; Entries = Rest ),
    reported(Decisions, Rest).

%!  decisions(+Bindings, -Decisions:list) is det.
%
%   Decisions has `decision(Vacancy, Speaker, Support, Entry, Is)` for each empty case that has a named
%   candidate. Vacancy has the final weights (referents.pl). Support is `tied(B, Rule)` if the subject
%   of predicate B is the same by that tie, or else `none`. Is is `reported` or `doubtful`.

decisions(Bindings, Decisions) :-
    Bindings = Links-_,
    open_predicates(Links, Bindings, Predicates, Own),
    ( Own == [] -> Ties = [] ; ties(Bindings, Own, Ties) ),
    decide_together(Ties, Own, Subjects),
    decide_predicates(Predicates, Ties-Subjects, Decisions).

open_predicates([], _, [], []).
open_predicates([link(B, _, _)|Links], Bindings, Predicates, Subjects) :-
    Bindings = _-Clauses,
    clause_at(B, Clauses, Clause),
    (   may_omit(B, Clause)
    ->  stance(B, Bindings, Speaker, Marks),
        vacancies([が, が2, を, に], B, Clause, Speaker-Marks, Vacancies),
        Predicates = [Speaker-Vacancies|Rest],
        (   Vacancies = [vacancy(_, が, _, _, Candidates)|_]
        ->  Subjects = [subject(B, Speaker-Marks, Candidates)|Later]
        ;   Subjects = Later
        )
    ;   Predicates = Rest, Subjects = Later
    ),
    open_predicates(Links, Bindings, Rest, Later).

may_omit(B, Clause) :-
    clause_binding(Clause, Binding),
    binding_open(Binding, Open),
    (   document_model
    ->  ( omitted_scores(B, _, _) -> true ; Open = [slot(_, _, sentient)|_] )
    ;   Open \== []
    ).

vacancies([], _, _, _, []).
vacancies([Case|Cases], B, Clause, Stance, Vacancies) :-
    ( vacancy(Case, B, Clause, Stance, Vacancy) -> Vacancies = [Vacancy|Rest] ; Vacancies = Rest ),
    vacancies(Cases, B, Clause, Stance, Rest).

decide_predicates([], _, []).
decide_predicates([Speaker-Vacancies|Predicates], Chains, Decisions) :-
    decide(Vacancies, Speaker, Chains, [], Decisions, Rest),
    decide_predicates(Predicates, Chains, Rest).

% Taken has the referents of the predicate's earlier cases.
decide([], _, _, _, Decisions, Decisions).
decide([vacancy(B, Case, Base, Slot, Own)|Vacancies], Speaker, Chains, Taken, Decisions, Rest) :-
    Chains = _-Subjects,
    (   Case == が
    ->  memberchk(subject(B, _, Candidates), Subjects)
    ;   without(Own, Taken, Candidates)
    ),
    (   best(Candidates, Best)
    ->  Vacancy = vacancy(B, Case, Base, Slot, Candidates),
        Best = candidate(Referent, _, _, _),
        support(Case, B, Referent, Chains, Support),
        entry(Vacancy, Best, Support, Entry, Is),
        Decisions = [decision(Vacancy, Speaker, Support, Entry, Is)|More],
        ( Is == reported, Referent \== someone -> Now = [Referent|Taken] ; Now = Taken )
    ;   Decisions = More, Now = Taken
    ),
    decide(Vacancies, Speaker, Chains, Now, More, Rest).

% A referent that another case has taken loses its weight, and the rest gain nothing by that.
without([], _, []).
without([Candidate|Own], Taken, [Kept|Candidates]) :-
    Candidate = candidate(Referent, Who, Weight, _),
    (   Weight > 0, memberchk(Referent, Taken)
    ->  Kept = candidate(Referent, Who, 0, two_cases)
    ;   Kept = Candidate
    ),
    without(Own, Taken, Candidates).

% A tied clause has the same subject. A tie that only makes that a little likelier is no reason.
support(Case, B, Referent, Ties-Subjects, Support) :-
    (   Case == が,
        ( member(tie(B, Other, Rule, Factor), Ties) ; member(tie(Other, B, Rule, Factor), Ties) ),
        Factor > 1, Rule \== tie_loose,
        (   memberchk(subject(Other, _, Candidates), Subjects)
        ->  best(Candidates, candidate(Referent, _, _, _))
        ;   Referent == writer
        )
    ->  Support = tied(Other, Rule)
    ;   Support = none
    ).

entry(vacancy(B, Case, Base, Slot, Candidates), Best, Support, Entry, Is) :-
    Best = candidate(Referent, _, Probability, Mark),
    rule(Mark, Support, Referent, Rule),
    log_odds(Probability, Odds),
    (   document_model, Case \== が2
    ->  emptiness(B, Case, Empty),
        alike(Candidates, Referent, 0, Mass),
        log_odds(Mass, Alike),
        findall(Name-1, sign(Case, Slot, Best, Name), Signs),
        Evidence = [omitted_bias-1, omitted_odds-Odds, omitted_alike-Alike, omitted_empty-Empty|Signs]
    ;   emptiness(B, Case, Empty),
        Evidence = [omitted_unscored_bias-1, omitted_unscored_odds-Odds, omitted_unscored_empty-Empty]
    ),
    confidence(Evidence, Confidence),
    Entry = omitted{predicate:B, case:Case, base_case:Base, referent:Referent, confidence:Confidence,
                    evidence:Evidence, rule:Rule},
    threshold(Case, Name),
    cost(Name, Least),
    ( Confidence * 1000 >= Least -> Is = reported ; Is = doubtful ).

rule(Mark, Support, Referent, Rule) :-
    (   Mark \== none
    ->  Rule = Mark
    ;   Support \== none
    ->  Rule = same_subject
    ;   Referent = earlier(Back, B), earlier_noun(Back, B, _, _, _, _, Particles), memberchk(は, Particles)
    ->  Rule = lasting_topic
    ;   document_model
    ->  Rule = scores
    ;   Rule = salience
    ).

% The logarithm of the probability that no noun of the sentence fills the case after all.
emptiness(B, Case, Empty) :-
    (   argument_scores(B, Case, Scores), memberchk(none-Score, Scores)
    ->  cost(no_antecedent_unscored, Least),
        Empty is max(Score, Least) / 1000
    ;   Empty = 0
    ).

% The writer, the reader and someone are often right at once, and so are two names for one thing. So the
% probability of the whole group is evidence for its likeliest member.
alike([], _, Mass, Mass).
alike([candidate(Other, Who, Probability, _)|Candidates], Referent, Mass0, Mass) :-
    (   Who \== unnamed, ( atom(Referent) -> atom(Other) ; compound(Other) )
    ->  Mass1 is Mass0 + Probability
    ;   Mass1 = Mass0
    ),
    alike(Candidates, Referent, Mass1, Mass).

sign(を, _, _, omitted_object).
sign(に, _, _, omitted_dative).
sign(_, none, _, omitted_without_slot).
sign(_, _, candidate(reader, _, _, _), omitted_reader).
sign(_, _, candidate(someone, _, _, _), omitted_someone).
sign(_, _, candidate(earlier(_, _), _, _, _), omitted_earlier).
sign(_, _, candidate(_, _, _, Mark), omitted_by_form) :-
    Mark \== none.

threshold(が, least_confidence_subject).
threshold(が2, least_confidence_subject).
threshold(を, least_confidence_object).
threshold(に, least_confidence_dative).
