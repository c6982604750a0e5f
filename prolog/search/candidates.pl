:- encoding(utf8).
:- module(pyparser_candidates, [candidates/5, against/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/constraints').
:- use_module('../grammar/senses').

/** <module> The senses that a link can have, in order

The rows of a connective are its senses. Their patterns (senses.pl) and the learned scores put them
in order, and a user's wishes take some away.
*/

%!  candidates(+Mode, +Clause, +Head, +Wishes:list, -Candidates:list) is det.
%
%   Candidates has `candidate(Sense, Fits)`, the likeliest first. Fits is `true` if the sense can
%   be said to hold beside a likelier one. If no hard constraint looks at senses, the first is the
%   link's sense.

candidates(Mode, Clause, Head, Wishes, Candidates) :-
    senses(Clause, Head, All),
    _{clause:B, end:From, type:Type} :< Clause,
    get_dict(clause, Head, To),
    ( Wishes == [] -> Senses = All ; wished(All, Wishes, From, To, Senses) ),
    ( grammar_property(learned_senses), sense_scores(B, Scores) -> true ; Scores = [] ),
    (   Mode == strict, Type == adverbial, grammar_property(selects_senses)
    ->  Filter = true
    ;   Filter = false
    ),
    weigh(Senses, Clause, Head, Scores, Filter, Weighed),
    keysort(Weighed, Sorted),
    pairs_values(Sorted, Candidates).

% A pattern only guesses what the writer meant, so a sense that is required needs none.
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

% Filter drops the senses that no subtree could save, so that the chart need not try them.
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
        ->  learned_cost(Score, Sense, FitCost, Unmet, Cost, ByRule, Fits)
        ;   Cost is FitCost + 1000 * Unmet, Fits = ByRule
        ),
        Weighed = [Cost-candidate(Sense, Fits)|Rest]
    ),
    weigh(Senses, Clause, Head, Scores, Filter, Rest).

% How much less likely a sense is for the way that it fits, and whether it can be said to hold.
fit_cost(matched, 0, true).
fit_cost(always, 0, true).
fit_cost(default, 0, true).
fit_cost(required, 1000, true).
fit_cost(overridden, 1200, false).
fit_cost(unmatched, 1500, false).

% A model of all 16 relations has seen most of what the rules see, so they only nudge it. It has
% seen few of the marked senses, though, and of a purpose in ように, and hardly a ば that is no
% condition. Readers find more implied causes than its labels have.
learned_cost(Score, Sense, FitCost, Unmet, Cost, ByRule, Fits) :-
    sense_model(full),
    !,
    _{relation:Relation, fit:Fit, pattern:Pattern} :< Sense,
    (   Fit == matched, ( Pattern == perceived ; Pattern == also )
    ->  Trusted = -6000
    ;   Fit == matched, ( marked(Pattern) ; Pattern == goal_state )
    ->  Trusted = -1500
    ;   Fit == unmatched, marked(Pattern), Pattern \== context
    ->  Trusted = 1800
    ;   Trusted is FitCost * 2 // 5
    ),
    ( Relation == cause -> Implied = 500 ; Implied = 0 ),
    Cost is Trusted + 200 * Unmet - Implied - Score,
    ( Score > -1600 -> Fits = true ; Fits = ByRule ).
% The crowd's labels cannot tell a marked sense from no relation at all.
learned_cost(Score, Sense, FitCost, Unmet, Cost, Fits, Fits) :-
    _{fit:Fit, pattern:Pattern} :< Sense,
    (   \+ marked(Pattern)
    ->  Trusted is FitCost // 5
    ;   Fit == matched
    ->  Trusted is FitCost - 1000
    ;   Trusted is FitCost + 3000
    ),
    Cost is Trusted + 600 * Unmet - Score.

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
