:- encoding(utf8).
:- module(pyparser_candidates, [candidates/5, against/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/constraints').
:- use_module('../grammar/hints').
:- use_module('../grammar/senses').
:- use_module('../lexicon/costs').

/** <module> The senses that a link can have, in order

The rows of a connective are its senses. Their patterns (senses.pl), the learned scores and a few
hints (hints.pl) put them in order, and a user's wishes take some away.
*/

%!  candidates(+Mode, +Clause, +Head:pair, +Wishes:list, -Candidates:list) is det.
%
%   Head is the bunsetsu that Clause modifies, with its sign.
%   Candidates has `candidate(Sense, Fits)`, the likeliest first. Fits is `true` if the sense can
%   be said to hold beside a likelier one. If no hard constraint looks at senses, the first is the
%   link's sense.

candidates(Mode, Clause, To-Head, Wishes, Candidates) :-
    senses(Clause, Head, All),
    _{clause:B, end:From, type:Type} :< Clause,
    ( Wishes == [] -> Senses = All ; wished(All, Wishes, From, To, Senses) ),
    ( grammar_property(learned_senses), sense_scores(B, Scores) -> true ; Scores = [] ),
    (   Mode == strict, Type == adverbial, grammar_property(selects_senses)
    ->  Filter = true
    ;   Filter = false
    ),
    weigh(Senses, Clause, Head, Scores, Filter, Weighed),
    keysort(Weighed, Sorted),
    pairs_values(Sorted, Candidates).

% A pattern only guesses what the writer meant, so a sense that the user requires need not match one.
wished(All, Wishes, From, To, Senses) :-
    findall(Sense,
            ( member(Own, All),
              _{relation:Relation, fit:Fit} :< Own,
              \+ against(Wishes, From, To, Relation),
              (   memberchk(require(From, _, Relation), Wishes), fit_cost(Fit, _, false)
              ->  put_dict(fit, Own, required, Sense)
              ;   Sense = Own
              ) ),
            Senses).

% If Filter is true, a sense that breaks a hard constraint in every tree is dropped here, so that the
% chart need not try it.
weigh([], _, _, _, _, []).
weigh([Sense|Senses], Clause, Head, Scores, Filter, Weighed) :-
    (   Filter == true, never_links(Clause, Sense, Head)
    ->  Weighed = Rest
    ;   _{relation:Relation, fit:Fit} :< Sense,
        misfits(Clause, Sense, Head, Misfits),
        length(Misfits, Unmet),
        fit_cost(Fit, FitCost, Holds),
        ( Unmet == 0 -> ByRule = Holds ; ByRule = false ),
        (   memberchk(Relation-Score, Scores)
        ->  learned_cost(Score, Sense, FitCost, Unmet, Learned, ByRule, Fits),
            ( sense_model(full), hint(Relation, Clause, Head, Hint) -> Cost is Learned - Hint ; Cost = Learned )
        ;   cost(sense_misfit_unscored, Each), Cost is FitCost + Each * Unmet, Fits = ByRule
        ),
        Weighed = [Cost-candidate(Sense, Fits)|Rest]
    ),
    weigh(Senses, Clause, Head, Scores, Filter, Rest).

% How much less likely a sense is for the way that it fits, and whether it can be said to hold.
fit_cost(matched, 0, true).
fit_cost(always, 0, true).
fit_cost(default, 0, true).
fit_cost(required, Cost, true) :- cost(sense_required, Cost).
fit_cost(overridden, Cost, false) :- cost(sense_overridden, Cost).
fit_cost(unmatched, Cost, false) :- cost(sense_unmatched, Cost).

% A model that has learned every relation sees most of what the patterns see, so the patterns count
% for little beside its score. They count for more where they are seldom wrong, and decide where its
% labels had few examples, as of a ば that is no condition (酒も飲めば煙草も吸う).
learned_cost(Score, Sense, FitCost, Unmet, Cost, ByRule, Fits) :-
    sense_model(full),
    !,
    _{relation:Relation, fit:Fit, pattern:Pattern} :< Sense,
    (   Fit == matched, sure(Pattern)
    ->  cost(sense_sure_pattern, Trusted)
    ;   Fit == matched, trusted(Pattern)
    ->  cost(sense_trusted_pattern, Trusted)
    ;   Fit == matched, marked(Pattern)
    ->  cost(sense_marked_matched, Trusted)
    ;   Fit == unmatched, marked(Pattern), Pattern \== context
    ->  cost(sense_marked_unmatched, Trusted)
    ;   cost(sense_pattern_weight, Weight), Trusted is FitCost * Weight // 1000
    ),
    ( Relation == cause -> cost(sense_implied_cause, Implied) ; Implied = 0 ),
    ( Unmet == 0 -> Each = 0 ; cost(sense_misfit, Each) ),
    Cost is Trusted + Each * Unmet - Implied - Score,
    ( ByRule == false, cost(sense_listed_above, Least), Score =< Least -> Fits = false ; Fits = true ).
% Weights of format 1 were learned from crowdsourced labels, which cannot tell a marked sense from no
% relation at all.
learned_cost(Score, Sense, FitCost, Unmet, Cost, Fits, Fits) :-
    _{fit:Fit, pattern:Pattern} :< Sense,
    (   \+ marked(Pattern)
    ->  cost(crowd_pattern_weight, Weight), Trusted is FitCost * Weight // 1000
    ;   Fit == matched
    ->  cost(crowd_marked_matched, Extra), Trusted is FitCost + Extra
    ;   cost(crowd_marked_unmatched, Extra), Trusted is FitCost + Extra
    ),
    cost(crowd_misfit, Each),
    Cost is Trusted + Each * Unmet - Score.

%!  against(+Wishes:list, +From, +To, +Relation) is semidet.
%
%   A wish rules out this link. Relation is `none` for the link of a phrase.

against(Wishes, From, To, Relation) :-
    member(Wish, Wishes),
    (   Wish = require(From, Head, Wanted)
    ->  \+ ( covers(Head, To), covers(Wanted, Relation) )
    ;   Wish = forbid(From, Head, Unwanted)
    ->  covers(Head, To), covers(Unwanted, Relation)
    ),
    !.

covers(Wish, Value) :-
    ( Wish == any -> true ; Wish == Value ).
