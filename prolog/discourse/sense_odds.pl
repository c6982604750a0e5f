:- encoding(utf8).
:- module(pyparser_sense_odds, [logical_sense/2, stated_odds/3, across_odds/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(confidence).

/** <module> How likely the model finds a relation

The scores for documents tell fewer senses apart than links do. Concession, adversative and contrast
shade into each other, so they count as one here.
*/

%!  logical_sense(?Relation, ?Group) is nondet.
%
%   Relation is one that the scores for documents know. Group is the same for senses that count as one.

logical_sense(cause, cause).
logical_sense(condition, condition).
logical_sense(purpose, purpose).
logical_sense(concession, opposition).
logical_sense(adversative, opposition).
logical_sense(contrast, opposition).

%!  stated_odds(+B, +Group, -Odds:float) is semidet.
%!  across_odds(+Sentence, +Direction, +Group, -Odds:float) is semidet.
%
%   Odds are the log odds of a relation of Group, from bunsetsu B or between an earlier Sentence and
%   this one. Group may be `any`. Both fail with weights that have no scores for documents.

stated_odds(B, Group, Odds) :-
    document_model,
    ( stated_scores(B, Scores) -> true ; Scores = [] ),
    total(Scores, within, Group, 0, Probability),
    log_odds(Probability, Odds).

across_odds(Sentence, Direction, Group, Odds) :-
    document_model,
    ( across_scores(Sentence, Scores) -> true ; Scores = [] ),
    total(Scores, Direction, Group, 0, Probability),
    log_odds(Probability, Odds).

total([], _, _, Total, Total).
total([Label-Score|Scores], Direction, Group, Total0, Total) :-
    (   label(Direction, Label, Relation), logical_sense(Relation, Own), ( Group == any ; Own == Group )
    ->  Total1 is Total0 + exp(Score / 1000)
    ;   Total1 = Total0
    ),
    total(Scores, Direction, Group, Total1, Total).

label(within, Relation, Relation).
label(forward, forward(Relation), Relation).
label(backward, backward(Relation), Relation).
