:- encoding(utf8).
:- module(pyparser_correction, [correct/6]).
:- set_prolog_flag(optimise, true).
:- use_module(reading_index).

/** <module> Facts that turn out to be none

MARION's factuality comes from connectives, mood and tense (assertion.pl). It keeps its meaning
here: a negated clause can be a fact, and so can a future event that a cause takes as settled
(§4.2 (2) of Hirai and Kitahashi). But what the steps of a judgement show to be hearsay, a guess, a
plan or a pretence is no fact, as §4.2 (5) says of modals, and a counterfactual is a proposition.
*/

%!  correct(+Judgements:list, +Scene, +Values0:list, -Values:list, +Events0:list, -Events:list) is det.
%
%   Values and Events are a reading's `factuality` and `events` (forest.pl).

correct(Judgements, Scene, Values0, Values, Events0, Events) :-
    corrections(Judgements, Values0, Scene, Values, Changed),
    ( Changed == [] -> Events = Events0 ; trees(Events0, Changed, Events) ).

corrections([], [], _, [], []).
corrections([Judgement|Judgements], [B-Old|Values0], Scene, [B-New|Values], Changed) :-
    corrections(Judgements, Values0, Scene, Values, Later),
    (   get_dict(steps, Judgement, Steps),
        corrected(Old, Steps, Scene, B, Later, New),
        New \== Old
    ->  Changed = [B-New|Later]
    ;   New = Old, Changed = Later
    ).

corrected(Old, Steps, Scene, B, Later, New) :-
    (   ( memberchk(step(counterfactual, _, _, _), Steps)
        ; memberchk(step(counterfactual_condition, _, _, _), Steps) )
    ->  New = prop
    ;   Old == fact,
        (   memberchk(step(with_head, Head, _, _), Steps), memberchk(Head-New, Later)
        ->  true
        ;   memberchk(step(to_come, _, _, _), Steps), memberchk(step(future, _, _, _), Steps),
            \+ settled(Scene, B)
        ->  New = undef
        ;   hedged(Steps)
        ->  New = undef
        )
    ).

% §4.2 (2): both sides of a cause are facts, though they are yet to come.   明日来るので 休む
settled(Scene, B) :-
    ( link_from(Scene, B, Link) ; link_to(Scene, B, Link) ),
    get_dict(relation, Link, Relation),
    memberchk(Relation, [cause, adversative, contrast, premise]),
    !.

% Some operator changed the value, and not as a plain negation does. An ability or a decision is
% itself the fact that the clause states: 行ける, 行くことにした.
hedged([step(Reason, _, _, After), Before|Steps]) :-
    (   Reason = op(Name, _),
        arg(4, Before, Value),
        ( Value \== After -> true ; Steps == [], arg(1, Before, Rule), ( Rule == taken ; Rule == content ) ),
        After \== yes,
        \+ memberchk(Name, [nai, never, only, potential, decide])
    ->  true
    ;   hedged([Before|Steps])
    ).

trees([], _, []).
trees([Tree0|Trees0], Changed, [Tree|Trees]) :-
    tree(Tree0, Changed, Tree),
    trees(Trees0, Changed, Trees).

% A whole that had the value of its head, and is no relation between two events, keeps to it.
tree(event(B, Old), Changed, event(B, New)) :-
    ( memberchk(B-New, Changed) -> true ; New = Old ).
tree(complex(Relation, Old, Clause0, Head0), Changed, complex(Relation, New, Clause, Head)) :-
    tree(Clause0, Changed, Clause),
    tree(Head0, Changed, Head),
    (   arg(2, Head0, Old),
        memberchk(Relation, [circumstance, simultaneous, manner, means, sequence, time, quotation])
    ->  arg(2, Head, New)
    ;   New = Old
    ).
