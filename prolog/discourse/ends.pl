:- encoding(utf8).
:- module(pyparser_ends, [stated_event/4, governing_predicate/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/reading_index').

/** <module> The predicate that a relation is about

The head of a clause or a connective may be a mere hedge, such as the 思う of 遅れると思う. The end
of the relation is then the event that is hedged. These rules are beyond the papers.
*/

%!  stated_event(+Index, +After, +Predicate, -B) is det.
%
%   B is the event that Predicate only hedges, if there is one after bunsetsu After. Otherwise it is
%   Predicate itself.

stated_event(Index, After, Predicate, B) :-
    (   Predicate - After > 1,
        hedged(Index, Predicate, Inner),
        After < Inner, Inner < Predicate
    ->  stated_event(Index, After, Inner, B)
    ;   B = Predicate
    ).

% An ending that runs on into a verb or a noun is a hedge, unless it only quotes the event.
%   水が入ったため、基板が[腐食した]ものと推定される (probably)
hedged(Index, Predicate, B) :-
    ending(B, _, Predicate, [op(Name, _, _)|_]),
    B < Predicate,
    judgement(Index, B, Judgement), nonvar(Judgement),
    get_dict(final, Judgement, Predicate),
    Name \== content,
    \+ ( get_dict(modality, Judgement, Modality), memberchk(report, Modality) ).
% So is a predicate that says that there is a chance of the event.
%   雪が多い。そのため、列車が[遅れる]危険も大きい (sentence_cause)
hedged(Index, Predicate, B) :-
    embeds(Noun, noun, chance),
    head(Index, Noun, Predicate),
    embeds(Predicate, head, Name),
    memberchk(Name, [exists, lacking, high, low]),
    Before is Noun - 1,
    predicate_at(Index, Before, B).
% So is a verb that gives the writer's own opinion.
%   駅から近い。だから、[便利だ]と私は思います (sentence_cause)
hedged(Index, Predicate, B) :-
    embeds(Predicate, head, think),
    link_to(Index, Predicate, Link),
    _{relation:quotation, clause:B} :< Link,
    judgement(Index, B, Judgement),
    get_dict(steps, Judgement, Steps),
    memberchk(step(op(think, _), _, _, _), Steps).

%!  governing_predicate(+Index, +Bunsetsu, -B) is semidet.
%
%   B is the nearest predicate at or above Bunsetsu that is in no noun phrase.

governing_predicate(Index, Bunsetsu, B) :-
    (   predicate_at(Index, Bunsetsu, Own),
        clause_end(Own, _, Type, _),
        memberchk(Type, [main, adverbial, quoted])
    ->  B = Own
    ;   head(Index, Bunsetsu, Head),
        Head > Bunsetsu,
        governing_predicate(Index, Head, B)
    ).
