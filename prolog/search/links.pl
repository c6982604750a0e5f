:- encoding(utf8).
:- module(pyparser_links,
          [ link_table/4,
            link_entry/4,
            link_charges/5,
            link_confidence/4,
            initial_states/2,
            link_steps/6,
            combine/8,
            is_linking/1
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/constraints').
:- use_module('../grammar/rules').
:- use_module('../grammar/senses').

/** <module> The grammar as the chart sees it

For each pair of clauses, this module works out once what does not depend on the rest of the
tree. It then gives the chart its rule: a function from two states to a state and a score.

A link may hold in several senses, which make different mothers. Two readings differ only in
where a clause attaches, so a state is the _set_ of `s(Volition, Aspect, Truth, Inner)` that a
subtree can have. Features that no hard constraint reads keep their lexical values, so that the
chart packs more trees together.

Representation. A table is `table(Mode, Signs, Rows)`, and clauses are numbered 1..N in it. Mode
is `strict`, or `relaxed` if hard constraints may be broken at a great cost. Argument J-K of
argument K of Rows is `excluded`, or `embedded` where an adnominal or complement clause rests on
the next clause (it has no link of its own), or
`entry(Score, Learned, Violations, Candidates)`. Candidates are `candidate(Sense, Fits)`, the
likeliest first. If no hard constraint looks at senses, the first is the link's sense.
*/

cost_of_hard(1_000_000).

%!  is_linking(+Sign) is semidet.
%
%   The grammar chooses this clause's head. Other clauses attach as ordinary phrases do.

is_linking(Sign) :-
    get_dict(type, Sign, Type),
    ( Type == adverbial -> true ; Type == quoted ).

%!  link_table(+Mode, +Signs:list, +Wishes:list, -Table) is det.
%
%   Wishes are `require(From, To, Relation)` and `forbid(From, To, Relation)`, by bunsetsu, with
%   `any` for a head or a relation that does not matter. They hold in either Mode.

link_table(Mode, Signs, Wishes, table(Mode, Array, Rows)) :-
    Array =.. [signs|Signs],
    rows(Signs, Mode, Wishes, List),
    Rows =.. [rows|List].

rows([_], _, _, []) :- !.
rows([Clause|Heads], Mode, Wishes, [Row|Rows]) :-
    (   is_linking(Clause)
    ->  get_dict(clause, Clause, B),
        ( link_scores(B, Scores) -> true ; Scores = [] ),
        entries(Heads, Clause, Scores, 0, [], Mode, Wishes, Entries),
        Row =.. [row|Entries]
    ;   Row = row(embedded)
    ),
    rows(Heads, Mode, Wishes, Rows).

entries([], _, _, _, _, _, _, []).
entries([Head|Heads], Clause, Scores, Skipped, Passing, Mode, Wishes, [Entry|Entries]) :-
    (   entry(Clause, Head, Scores, Skipped, Passing, Mode, Wishes, Entry0)
    ->  Entry = Entry0
    ;   Entry = excluded
    ),
    (   Heads \== [], get_dict(type, Clause, adverbial)
    ->  pass_violations(Clause, Head, Passing, Passing1)
    ;   Passing1 = Passing
    ),
    Skipped1 is Skipped + 1,
    entries(Heads, Clause, Scores, Skipped1, Passing1, Mode, Wishes, Entries).

entry(Clause, Head, Scores, Skipped, Passing, Mode, Wishes,
      entry(Score, Learned, Violations, Candidates)) :-
    allowed(Mode, Passing),
    (   get_dict(type, Clause, adverbial)
    ->  head_violations(Clause, Head, Own),
        allowed(Mode, Own),
        append(Own, Passing, Violations)
    ;   Violations = []
    ),
    candidates(Clause, Head, Wishes, All),
    possible(Mode, All, Clause, Head, Candidates),
    Candidates = [candidate(Sense, _)|_],
    (   charges_each_step
    ->  Charged = Violations
    ;   sense_violations(Clause, Sense, Head, OfSense),
        soft(OfSense, Charged, Violations)
    ),
    cost(Charged, 0, Cost),
    get_dict(clause, Head, B),
    ( memberchk(B-Likelihood, Scores) -> true ; Likelihood is -Skipped ),
    (   ( grammar_property(learned) ; get_dict(type, Clause, quoted) )
    ->  Score is Likelihood - Cost,
        Learned = Score
    ;   Score is -Skipped - Cost,                % the nearest admissible head
        Learned = Likelihood
    ).

% The papers' grammars pay for a preference in whichever sense breaks least. The others choose a
% sense by its score, so they pay once, for the likeliest.
charges_each_step :-
    grammar_property(selects_senses),
    \+ grammar_property(learned_senses).

soft([], Tail, Tail).
soft([Violation|Violations], Soft, Tail) :-
    ( Violation = broken(_, hard, _) -> Soft = Rest ; Soft = [Violation|Rest] ),
    soft(Violations, Rest, Tail).

% Drop the senses that no subtree could save, so that the chart need not try them again and again.
possible(Mode, All, Clause, Head, Candidates) :-
    (   Mode == strict, grammar_property(selects_senses), get_dict(type, Clause, adverbial)
    ->  findall(candidate(Sense, Fits),
                ( member(candidate(Sense, Fits), All), \+ never_links(Clause, Sense, Head) ),
                Candidates)
    ;   Candidates = All
    ).

% The papers constrain adverbial clauses. A quotation goes to its verb as an argument does.
sense_violations(Clause, Sense, Head, Violations) :-
    (   get_dict(type, Clause, adverbial)
    ->  link_violations(Clause, Sense, Head, Violations)
    ;   Violations = []
    ).

allowed(relaxed, _).
allowed(strict, Violations) :-
    \+ memberchk(broken(_, hard, _), Violations).

cost([], Cost, Cost).
cost([broken(_, Strength, _)|Violations], Cost0, Cost) :-
    ( Strength == hard -> cost_of_hard(Own) ; Own = Strength ),
    Cost1 is Cost0 + Own,
    cost(Violations, Cost1, Cost).

candidates(Clause, Head, Wishes, Candidates) :-
    senses(Clause, Head, Senses),
    _{clause:B, end:From} :< Clause,
    get_dict(clause, Head, To),
    ( grammar_property(learned_senses), sense_scores(B, Scores) -> true ; Scores = [] ),
    weigh(Senses, Clause, Head, Scores, From-To, Wishes, Weighed),
    keysort(Weighed, Sorted),
    pairs_values(Sorted, Candidates).

weigh([], _, _, _, _, _, []).
weigh([Sense|Senses], Clause, Head, Scores, Link, Wishes, Weighed) :-
    _{relation:Relation, fit:Fit, pattern:Pattern} :< Sense,
    (   against(Wishes, Link, Relation)
    ->  Weighed = Rest
    ;   misfits(Clause, Sense, Head, Misfits),
        length(Misfits, Unmet),
        fit_cost(Fit, FitCost, Holds),
        (   memberchk(Relation-Score, Scores)
        ->  trusted_cost(Pattern, Fit, FitCost, Trusted),
            Cost is Trusted + 600 * Unmet - Score
        ;   Cost is FitCost + 1000 * Unmet
        ),
        ( Unmet == 0 -> Fits = Holds ; Fits = false ),
        Weighed = [Cost-candidate(Sense, Fits)|Rest]
    ),
    weigh(Senses, Clause, Head, Scores, Link, Wishes, Rest).

% How much less likely a sense is for the way that it fits, and whether it can be said to hold.
fit_cost(matched, 0, true).
fit_cost(always, 0, true).
fit_cost(default, 0, true).
fit_cost(overridden, 1200, false).
fit_cost(unmatched, 1500, false).

% What is left of that beside a learned score. The model has seen much of what the rules see, but
% its labels cannot tell a marked sense from no relation at all.
trusted_cost(Pattern, Fit, Cost0, Cost) :-
    (   \+ marked(Pattern)
    ->  Cost is Cost0 // 5
    ;   Fit == matched
    ->  Cost is Cost0 - 1000
    ;   Cost is Cost0 + 3000
    ).

against(Wishes, From-To, Relation) :-
    member(Wish, Wishes),
    (   Wish = require(From, Head, Wanted)
    ->  \+ ( covers(Head, To), covers(Wanted, Relation) )
    ;   Wish = forbid(From, Head, Unwanted)
    ->  covers(Head, To), covers(Unwanted, Relation)
    ;   Wish = require(Other, Head, _), Head \== any
    ->  ( From < Other, Other < To, To < Head ; Other < From, From < Head, Head < To )
    ),
    !.

covers(Wish, Value) :-
    ( Wish == any -> true ; Wish == Value ).

%!  link_entry(+Table, +K, +J, -Entry) is semidet.

link_entry(table(_, _, Rows), K, J, Entry) :-
    arg(K, Rows, Row),
    Place is J - K,
    arg(Place, Row, Entry).

%!  link_charges(+Table, +K, +J, -Score, -Names:list) is semidet.
%
%   Names are the constraints that the link breaks in its likeliest sense, on lexical signs.

link_charges(Table, K, J, Score, Names) :-
    link_entry(Table, K, J, entry(Score, _, Violations, [candidate(Sense, _)|_])),
    Table = table(_, Signs, _),
    arg(K, Signs, Clause),
    arg(J, Signs, Head),
    sense_violations(Clause, Sense, Head, OfSense),
    findall(Name, ( member(List, [Violations, OfSense]), member(broken(Name, _, _), List) ), Names).

%!  link_confidence(+Table, +K, +J, -Probability:float) is det.
%
%   The learned probability of the link, among the heads that the table leaves to clause K.

link_confidence(table(_, _, Rows), K, J, Probability) :-
    arg(K, Rows, Row),
    Place is J - K,
    arg(Place, Row, entry(_, Own, _, _)),
    Row =.. [_|Entries],
    odds(Entries, Own, 0, Odds),
    Probability is 1 / float(Odds).

odds([], _, Odds, Odds).
odds([Entry|Entries], Own, Odds0, Odds) :-
    (   Entry = entry(_, Learned, _, _)
    ->  Odds1 is Odds0 + exp(max(min(Learned - Own, 50000), -50000) / 1000)
    ;   Odds1 = Odds0
    ),
    odds(Entries, Own, Odds1, Odds).

%!  initial_states(+Signs:list, -States:list) is det.

initial_states([], []).
initial_states([Sign|Signs], [[s(Volition, Aspect, open, 0)]|States]) :-
    _{volition:Volition, aspect:Aspect} :< Sign,
    initial_states(Signs, States).

%!  combine(+Table, +Memo, +K, +J, +Left, +Right, -Mother, -Score) is semidet.
%
%   The rule for chart/3. Memo is a trie, empty at first. A long sentence asks the same of the
%   rules many times over, and Memo keeps their answers.

combine(Table, Memo, K, J, Left, Right, Mother, Score) :-
    link_entry(Table, K, J, Entry),
    (   Entry == embedded
    ->  Mother = Right, Score = 0
    ;   Entry = entry(Own, _, _, Candidates),
        (   grammar_property(selects_senses)
        ->  link_kind(Table, K, J, Candidates, Kind),
            remembered(Memo, Kind-Left-Right, Kept, mothers(Table, Memo, K-J, Kind, Left, Right)),
            Kept = [Cost-_|_],
            pairs_values(Kept, States),
            sort(States, Mother),
            Score is Own - Cost
        ;   Mother = Right, Score = Own
        )
    ).

% Links of one kind make the same mothers of the same states.
link_kind(table(Mode, Signs, _), K, J, Candidates, Kind) :-
    (   Mode == strict, grammar_property(alike(Features))
    ->  arg(K, Signs, Clause),
        arg(J, Signs, Head),
        feature_values(Features, Clause, Head, Values),
        msort(Candidates, Sorted),
        Kind = Values-Sorted
    ;   Kind = K-J
    ).

feature_values([], _, _, []).
feature_values([Feature|Features], Clause, Head, [Own, Other|Values]) :-
    get_dict(Feature, Clause, Own),
    get_dict(Feature, Head, Other),
    feature_values(Features, Clause, Head, Values).

remembered(Memo, Key, Value, Goal) :-
    (   trie_lookup(Memo, Key, Known)
    ->  Value = Known
    ;   call(Goal, Value),
        trie_insert(Memo, Key, Value)
    ).

mothers(Table, Memo, Link, Kind, Lefts, Rights, Kept) :-
    findall(Outcome,
            ( member(Left, Lefts),
              member(Right, Rights),
              remembered(Memo, Kind-Left-Right, Outcomes, outcomes(Table, Link, Left, Right)),
              member(Outcome, Outcomes) ),
            Found),
    sort(Found, Sorted),
    arg(1, Table, Mode),
    least_bad(Mode, Sorted, Kept).

outcomes(Table, K-J, Left, Right, Outcomes) :-
    link_steps(Table, K, J, [Left], [Right], Steps),
    findall(Cost-State, member(Cost-step(_, _, _, State), Steps), Outcomes).

%!  link_steps(+Table, +K, +J, +Lefts:list, +Rights:list, -Steps:list) is det.
%
%   Steps has `Cost-step(Left, Sense, Right, Mother)` for each way to make the link, cheapest and
%   then likeliest first. A relaxed table keeps those that break the fewest hard constraints.

link_steps(Table, K, J, Lefts, Rights, Steps) :-
    Table = table(Mode, Signs, _),
    link_entry(Table, K, J, entry(_, _, _, Candidates)),
    arg(K, Signs, LexicalClause),
    arg(J, Signs, LexicalHead),
    findall(Cost-step(Left, Sense, Right, State),
            ( member(candidate(Sense, _), Candidates),
              member(Left, Lefts),
              phrasal(LexicalClause, Left, Clause),
              member(Right, Rights),
              phrasal(LexicalHead, Right, Head),
              step_cost(Mode, Clause, Sense, Head, Cost),
              once(rule(_, Clause, Sense, Head, Mother)),
              state(Mother, Right, State) ),
            Unsorted),
    keysort(Unsorted, Sorted),
    least_bad(Mode, Sorted, Steps).

step_cost(Mode, Clause, Sense, Head, Cost) :-
    (   get_dict(type, Clause, adverbial)
    ->  (   Mode == strict
        ->  \+ hard_violation(Clause, Sense, Head, _),
            Hard = 0
        ;   findall(Name, hard_violation(Clause, Sense, Head, Name), Names),
            length(Names, Hard)
        ),
        ( charges_each_step -> preference_cost(Clause, Sense, Head, Soft) ; Soft = 0 ),
        cost_of_hard(Each),
        Cost is Hard * Each + Soft
    ;   Cost = 0
    ).

least_bad(strict, Steps, Steps).
least_bad(relaxed, [Least-Step|Sorted], [Least-Step|Steps]) :-
    cost_of_hard(Hard),
    findall(Cost-Other, ( member(Cost-Other, Sorted), Cost - Least < Hard // 2 ), Steps).

phrasal(Lexical, s(Volition, Aspect, Frozen, Inner), Sign) :-
    thawed(Frozen, Truth),
    put_dict(_{volition:Volition, aspect:Aspect, truth:Truth, inner:Inner}, Lexical, Sign).

state(Mother, s(Volition0, Aspect0, Frozen0, Inner0), s(Volition, Aspect, Frozen, Inner)) :-
    tracked(volition, Mother, Volition0, Volition),
    tracked(aspect, Mother, Aspect0, Aspect),
    tracked(inner, Mother, Inner0, Inner),
    (   grammar_property(tracks(truth))
    ->  get_dict(truth, Mother, Truth),
        once(( thawed(Frozen, Variant), Variant =@= Truth ))
    ;   Frozen = Frozen0
    ).

tracked(Feature, Mother, Old, New) :-
    ( grammar_property(tracks(Feature)) -> get_dict(Feature, Mother, New) ; New = Old ).

thawed(Frozen, Truth) :-
    ( Frozen = open ; pyparser_factuality:truth(Frozen, Truth) ).
