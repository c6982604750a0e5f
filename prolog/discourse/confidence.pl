:- encoding(utf8).
:- module(pyparser_confidence, [confidence/2, log_odds/2, score_odds/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../lexicon/costs').

/** <module> The probability that a whole entry is right

A relation or an omitted argument has *evidence*: a list of `Name-Value`, where Name is a row of
`lexicon/costs.tsv` with the unit `coefficient`. Value is 1 for a sign that is present, or a log
odds. Its confidence is a logistic regression over that, which training fits on labelled text.
*/

%!  confidence(+Evidence:list(pair), -Probability:float) is det.
%
%   Probability is rounded to thousandths.

confidence(Evidence, Probability) :-
    total(Evidence, 0, Total),
    Probability is round(1000 / (1 + exp(min(-Total / 1000, 50)))) / 1000.0.

total([], Total, Total).
total([Name-Value|Evidence], Total0, Total) :-
    cost(Name, Coefficient),
    Total1 is Total0 + Coefficient * Value,
    total(Evidence, Total1, Total).

%!  log_odds(+Probability:number, -Odds:float) is det.
%!  score_odds(+Score:integer, -Odds:float) is det.
%
%   Odds are the log odds of a probability, or of a score of sentence.pl. They stay finite, since no
%   model is ever quite sure.

log_odds(Probability, Odds) :-
    cost(least_doubt, Thousandths),
    Least is Thousandths / 1000,
    Kept is max(Least, min(Probability, 1 - Least)),
    Odds is log(Kept / (1 - Kept)).

score_odds(Score, Odds) :-
    Probability is exp(max(-50, min(Score / 1000, 0))),
    log_odds(Probability, Odds).
