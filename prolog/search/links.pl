:- encoding(utf8).
:- module(pyparser_links,
          [ link_table/4,
            table_unit/3,
            table_option/4,
            link_entry/4,
            link_charges/5,
            link_confidence/4,
            charges_each_step/0,
            cost_of_hard/1
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/constraints').
:- use_module('../lexicon/costs').
:- use_module(attachment, [ranked_heads/2]).
:- use_module(candidates).
:- use_module(units).

/** <module> The table of possible links

For each unit and each later one, this module works out once what does not depend on the rest of
the tree: the ways in which the first can attach to the second, what they break, and their scores.

Representation. A table is `table(Mode, Units, Rows)`, and units are numbered 1..N in it. Mode is
`strict`, or `relaxed` if hard constraints may be broken at a great cost. Argument J-K of argument K
of Rows is `rests` or `relays` (units.pl), or a list, best first, of

    way(Option, HeadOption, Score, Learned, Violations, Candidates)

The options go by their number in their unit. Learned is the score that gives the confidence.
Candidates are the senses of candidates.pl, or `[]` where the dependent attaches as a phrase.
*/

%!  cost_of_hard(-Cost:integer) is det.
%
%   What a relaxed table charges for a hard constraint: more than any sum of scores.

cost_of_hard(1_000_000).

%!  link_table(+Mode, +Units:list, +Wishes:list, -Table) is det.
%
%   Wishes are `require(From, To, Relation)` and `forbid(From, To, Relation)`, by bunsetsu, with
%   `any` for a head or a relation that does not matter. They hold in either Mode.

link_table(Mode, Units, Wishes, table(Mode, Array, Rows)) :-
    Array =.. [units|Units],
    rows(Units, Mode, Wishes, List),
    Rows =.. [rows|List].

rows([_], _, _, []) :- !.
rows([unit(_, From, Move, Options)|Heads], Mode, Wishes, [Row|Rows]) :-
    (   Move = chooses(AsPhrase)
    ->  wishes_from(Wishes, From, Own),
        findall(Place-(Loss-Way),
                ( nth1(A, Options, Option),
                  scores(Option, Scores),
                  Task = task(Mode, Own, From, AsPhrase, Scores, A, Option),
                  way_from(Heads, 1, 0, [], Task, Place, Way),
                  Way = way(_, _, Score, _, _, _),
                  Loss is -Score ),
                Found),
        keysort(Found, Sorted),
        entries(Heads, 1, Sorted, Entries),
        Row =.. [row|Entries]
    ;   Row = row(Move)
    ),
    rows(Heads, Mode, Wishes, Rows).

wishes_from([], _, []).
wishes_from([Wish|Wishes], From, Own) :-
    ( arg(1, Wish, From) -> Own = [Wish|Rest] ; Own = Rest ),
    wishes_from(Wishes, From, Rest).

entries([], _, _, []).
entries([_|Heads], Place, Found, [Ways|Entries]) :-
    at_place(Found, Place, Own, Rest),
    keysort(Own, Sorted),
    pairs_values(Sorted, Ways),
    Next is Place + 1,
    entries(Heads, Next, Rest, Entries).

at_place([Place-Way|Found], Place, [Way|Own], Rest) :- !,
    at_place(Found, Place, Own, Rest).
at_place(Rest, _, [], Rest).

scores(Option, Scores) :-
    _{bunsetsu:B, end:End} :< Option,
    ( link_scores(B, OfClause) -> true ; OfClause = [] ),
    ( head_scores(End, OfPhrase) -> true ; OfPhrase = [] ),
    (   is_linking(Option)
    ->  append(OfClause, OfPhrase, Scores)
    ;   OfPhrase == [], OfClause == []
    ->  scores_by_rank(End, Scores)
    ;   append(OfPhrase, OfClause, Scores)
    ).

% Under the ambiguity `clauses`, a phrase has only the order of its likely heads.
scores_by_rank(From, Scores) :-
    ranked_heads(From, Heads),
    cost(next_likeliest_head, Step),
    findall(Head-Score, ( nth0(Rank, Heads, Head), Score is -Rank * Step ), Scores).

% Skipped counts the clauses before this head, and Passing has the violations of passing them.
way_from([Unit|Heads], Here, Skipped, Passing, Task, Place, Way) :-
    (   Place = Here,
        way(Task, Unit, Skipped, Passing, Way)
    ;   Heads \== [],
        Task = task(Mode, _, _, _, _, _, Option),
        pass(Option, Unit, Skipped, Skipped1, Passing, Passing1),
        allowed(Mode, Passing1),
        Next is Here + 1,
        way_from(Heads, Next, Skipped1, Passing1, Task, Place, Way)
    ).

% An ambiguous clause blocks a link across it only if every one of its types would. The preferences
% are those of its likeliest type.
pass(Option, unit(_, _, Move, [Likeliest|Others]), Skipped0, Skipped, Passing0, Passing) :-
    get_dict(sign, Likeliest, Passed),
    (   Passed \== none, Move \== relays
    ->  Skipped is Skipped0 + 1,
        (   _{type:adverbial, sign:Clause, end:From} :< Option,
            \+ is_enclosed(Passed, From)
        ->  pass_violations(Clause, Passed, Passing0, Passing1),
            (   Others == []
            ->  Passing = Passing1
            ;   findall(Broken,
                        ( member(Broken, Passing1), holds_for_all(Broken, Clause, Others, Passing0) ),
                        Passing)
            )
        ;   Passing = Passing0
        )
    ;   Skipped = Skipped0, Passing = Passing0
    ).

% Beyond the papers: a clause that ends inside brackets does not block a link from outside them.
%   笑って「[行くが、] 待て」と言った
is_enclosed(Passed, From) :-
    brackets(First, Last),
    From < First,
    get_dict(end, Passed, End),
    First =< End, End < Last.

holds_for_all(broken(Name, Strength, _), Clause, Others, Earlier) :-
    (   ( Strength \== hard ; memberchk(broken(Name, _, _), Earlier) )
    ->  true
    ;   forall(member(Other, Others),
               ( get_dict(sign, Other, Passed), Passed \== none,
                 pass_violations(Clause, Passed, [], Own),
                 memberchk(broken(Name, _, _), Own) ))
    ).

way(task(Mode, Wishes, From, AsPhrase, Scores, A, Option), unit(To, Last, _, HeadOptions), Skipped,
    Passing, way(A, B, Score, Learned, Violations, Candidates)) :-
    (   is_linking(Option)
    ->  true
    ;   \+ against(Wishes, From, To, none),
        once(( AsPhrase == any ; member(Likeliest, AsPhrase), To =< Likeliest, Likeliest =< Last ))
    ),
    nth1(B, HeadOptions, Whole),
    ( idiom(_, To), is_linking(Option) -> HeadOption = Whole ; as_head(To, Whole, HeadOption) ),
    _{prior:Prior, sign:Clause, type:Type} :< Option,
    (   is_linking(Option)
    ->  get_dict(sign, HeadOption, Head),
        Head \== none,
        (   (   get_dict(open, Option, true) ; get_dict(traits, Head, [promoted])
            ;   sentence_end(_, _) ; brackets(_, _)
            )
        ->  attach_violations(Option, HeadOption, OfType),
            allowed(Mode, OfType)
        ;   OfType = []
        ),
        clause_way(Mode, Wishes, Clause, To-Head, OfType, Passing, Violations, Charged, Candidates)
    ;   attach_violations(Option, HeadOption, Violations),
        allowed(Mode, Violations),
        Charged = Violations, Candidates = []
    ),
    cost(Charged, 0, Cost),
    likelihood(Scores, To, Last, Skipped, Likelihood),
    (   ( grammar_property(learned) ; Type \== adverbial )
    ->  Score is Likelihood + Prior - Cost,
        Learned = Score
    ;   Score is Prior - Skipped - Cost,         % the nearest admissible head
        Learned is Likelihood + Prior
    ).

likelihood(Scores, To, Last, Skipped, Likelihood) :-
    (   member(B-Likelihood, Scores), To =< B, B =< Last
    ->  true
    ;   Scores == []
    ->  Likelihood is -Skipped
    ;   cost(unscored_head, Likelihood)
    ).

clause_way(Mode, Wishes, Clause, To-Head, OfType, Passing, Violations, Charged, Candidates) :-
    (   get_dict(type, Clause, adverbial)
    ->  head_violations(Clause, Head, Own),
        allowed(Mode, Own),
        append(Own, Passing, OfRank),
        append(OfType, OfRank, Violations)
    ;   Violations = OfType
    ),
    candidates(Mode, Clause, To-Head, Wishes, Candidates),
    Candidates = [candidate(Sense, _)|_],
    (   charges_each_step
    ->  Charged = Violations
    ;   sense_violations(Clause, Sense, Head, OfSense),
        soft(OfSense, Charged, Violations)
    ).

%!  charges_each_step is semidet.
%
%   A grammar that chooses senses by rule charges a link for the sense that breaks the fewest
%   preferences. One that chooses them by score charges it once, for its likeliest sense.

charges_each_step :-
    grammar_property(selects_senses),
    \+ grammar_property(learned_senses).

soft([], Tail, Tail).
soft([Violation|Violations], Soft, Tail) :-
    ( Violation = broken(_, hard, _) -> Soft = Rest ; Soft = [Violation|Rest] ),
    soft(Violations, Rest, Tail).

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

%!  table_unit(+Table, ?K, -Unit) is nondet.
%!  table_option(+Table, +K, ?Number, -Option:dict) is nondet.
%!  link_entry(+Table, +K, +J, -Entry) is semidet.

table_unit(table(_, Units, _), K, Unit) :-
    arg(K, Units, Unit).

table_option(table(_, Units, _), K, Number, Option) :-
    arg(K, Units, unit(_, _, _, Options)),
    ( Number == 1 -> Options = [Option|_] ; nth1(Number, Options, Option) ).

link_entry(table(_, _, Rows), K, J, Entry) :-
    arg(K, Rows, Row),
    Place is J - K,
    arg(Place, Row, Entry).

%!  link_charges(+Table, +K, +J, -Score, -Names:list) is semidet.
%
%   Names are the constraints that the link breaks in its best way and its likeliest sense, on
%   lexical signs.

link_charges(Table, K, J, Score, Names) :-
    link_entry(Table, K, J, [way(A, B, Score, _, Violations, Candidates)|_]),
    (   Candidates = [candidate(Sense, _)|_]
    ->  table_option(Table, K, A, Option),
        table_option(Table, J, B, HeadOption),
        get_dict(sign, Option, Clause),
        get_dict(sign, HeadOption, Head),
        sense_violations(Clause, Sense, Head, OfSense)
    ;   OfSense = []
    ),
    findall(Name, ( member(List, [Violations, OfSense]), member(broken(Name, _, _), List) ), Names).

%!  link_confidence(+Table, +K, +J, -Probability:float) is det.
%
%   The learned probability of the link, among the heads that the table leaves to unit K.

link_confidence(table(_, _, Rows), K, J, Probability) :-
    arg(K, Rows, Row),
    Place is J - K,
    arg(Place, Row, [way(_, _, _, Own, _, _)|_]),
    Row =.. [_|Entries],
    odds(Entries, Own, 0, Odds),
    Probability is 1 / float(Odds).

odds([], _, Odds, Odds).
odds([Entry|Entries], Own, Odds0, Odds) :-
    (   Entry = [way(_, _, _, Learned, _, _)|_]
    ->  Odds1 is Odds0 + exp(min((Learned - Own) / 1000, 50))     % or the float overflows
    ;   Odds1 = Odds0
    ),
    odds(Entries, Own, Odds1, Odds).
