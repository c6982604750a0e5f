:- encoding(utf8).
:- module(pyparser_omitted, [supply_omitted/3]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module('../cases/records').
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- use_module(confidence).

/** <module> The arguments that a sentence leaves out
*/

%!  supply_omitted(+Bindings, +Reading0:dict, -Reading:dict) is det.
%
%   Reading is Reading0 with `omitted` and `antecedents`. Bindings is from case_analysis/2.

supply_omitted(Links-Clauses, Reading0, Reading) :-
    findall(Entry, ( member(link(B, _, _), Links), omitted(B, Clauses, Entry) ), Omitted),
    findall(Entry, ( member(link(B, _, _), Links), antecedent(B, Clauses, Entry) ), Antecedents),
    put_dict(_{omitted:Omitted, antecedents:Antecedents}, Reading0, Reading).

binding_of(B, Clauses, Binding) :-
    Place is B + 1,
    arg(Place, Clauses, Clause),
    clause_binding(Clause, Binding).

omitted(B, Clauses, omitted{predicate:B, case:Case, base_case:Base, referent:Referent,
                            confidence:Confidence, evidence:Evidence, rule:scores}) :-
    omitted_scores(B, Case, Scores),
    binding_of(B, Clauses, binding(_, Open, _, Bound)),
    \+ memberchk(bound(_, slot(_, Case, _, _)), Bound),
    once(( member(slot(_, Markers, _), Open), memberchk(marker(Case, _, Base), Markers) )),
    once(( member(Referent-Score, Scores), Referent \== none, Referent \== other )),
    ( argument_scores(B, Case, Inside) -> memberchk(none-Empty, Inside) ; Empty = 0 ),
    Total is Score + Empty,
    score_odds(Total, Odds),
    reported(Odds, Evidence, Confidence).

antecedent(B, Clauses, antecedent{predicate:B, pronoun:Noun, referent:Referent, confidence:Confidence}) :-
    omitted_scores(B, Case, [Referent-Score|_]),
    Referent = earlier(_, _),
    binding_of(B, Clauses, binding(_, _, _, Bound)),
    memberchk(bound(phrase(referent(Noun, _, _, Traits), _, _), slot(_, Case, _, _)), Bound),
    memberchk(pronoun, Traits),
    score_odds(Score, Odds),
    reported(Odds, _, Confidence).

reported(Odds, Evidence, Confidence) :-
    Evidence = [omitted_bias-1, omitted_score-Odds],
    confidence(Evidence, Confidence),
    cost(least_confidence_omitted, Least),
    Confidence * 1000 >= Least.
