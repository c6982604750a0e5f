:- encoding(utf8).
:- module(pyparser_sentence_relations, [sentence_relations/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/holds').
:- use_module('../events/reading_index').
:- use_module('../lexicon/costs').
:- use_module(confidence).
:- use_module(ends).
:- use_module(relation_ends, [has_comma/1]).
:- use_module(sense_odds).

/** <module> Relations between sentences

Mukainaka's coherence relations hold between two clauses, and a connective lists the senses that
they can have. We apply the same to two sentences. A *signal* is a reason to look for such a
relation: a marker of `sentence_markers.tsv`, a statement that lacks an end, or the model's scores
alone. It is a dict:

  | rule      | Its name |
  | marker    | Its words |
  | here      | The bunsetsu of the end that the signal is part of |
  | others    | What the other end may be, each as `end(Sentence, Bunsetsu)`, the nearest first |
  | direction | `forward` if the other end is the relation's `from`, or else `backward` |
  | senses    | The senses that it allows, the usual one first |
  | strength  | `sure`, `likely`, `weak`, `stated` or `implied` |
  | holds     | `Value-Ground`, or `modifier(Bunsetsu, Comma)` if the ending of `here` decides |

Each other end and each sense make a candidate. MARION's factuality rules some of them out, and their
confidence orders the rest. If the best one is too unlikely, the signal gives no relation.
*/

%!  sentence_relations(+Index, +Reading:dict, +Statements:list(dict), -Relations:list(dict)) is det.
%
%   Statements are those of this sentence that lack an end.

sentence_relations(Index, Reading, Statements, Relations) :-
    (   ( earlier_clause(_, _, _, _) ; sentence_marker(opening, _, _, _, _) )
    ->  findall(Signal, marked(Index, Reading, Statements, Signal), Marked),
        convlist(best_candidate(Index), Marked, Found),
        findall(Signal, implied(Index, Reading, Found, Signal), Implied),
        convlist(best_candidate(Index), Implied, Unmarked),
        append(Found, Unmarked, All),
        sort(confidence, @>=, All, Likeliest),
        one_for_each_pair(Likeliest, [], Relations)
    ;   Relations = []
    ).

% Two signals of one relation, as in なぜなら…からだ, give it once.
one_for_each_pair([], _, []).
one_for_each_pair([Relation|Rest], Seen, Relations) :-
    _{from:From, to:To} :< Relation,
    msort([From, To], [Earlier, _]),
    (   memberchk(Earlier, Seen)
    ->  Relations = Later
    ;   Relations = [Relation|Later]
    ),
    one_for_each_pair(Rest, [Earlier|Seen], Later).

% ---- Signals

% A connective relates the predicate that it modifies to what went before it.
%   橋が流された。そのため、村は[孤立した] (sentence_cause)
%   何度も電話した。しかし、誰も[出なかった] (sentence_adversative)
marked(Index, _, _,
       signal{rule:Rule, marker:Words, here:Here, others:Others, direction:Direction, senses:Senses,
              strength:Strength, holds:Holds}) :-
    sentence_marker(opening, First, Last, Words, meaning(Direction, Senses, Reach, Strength, Value)),
    head(Index, Last, Head),
    governing_predicate(Index, Head, Predicate),
    stated_event(Index, Last, Predicate, Event),
    ( Direction-Senses = forward-[cause|_] -> first_effect(Index, Last, Event, Here) ; Here = Event ),
    before_marker(Index, First, Reach, Rule, Others),
    (   Value == yes
    ->  ( has_comma(Last) -> Comma = true ; Comma = false ),
        Holds = modifier(Last, Comma)
    ;   Holds = Value-hedged(Words)              % 夜更かしをした。そのせいか、体が重い (holds_probably)
    ).
% A sentence that ends as a subordinate clause does has its head in the sentence before. One that ends
% in のだ may explain that sentence.
%   窓側の席をお願いします。景色を[見たい]ので (sentence_cause)
%   もう壊れてしまった。先週[買った]ばかりなのに (sentence_concession)
marked(Index, Reading, _,
       signal{rule:trailing_connective, marker:Words, here:Here, others:Others, direction:Direction,
              senses:Senses, strength:Strength, holds:Holds}) :-
    sentence_marker(ending, _, Last, Words, meaning(Direction, Senses, Reach, Strength, Value)),
    ( Value == yes -> Holds = modifier(Last, true) ; Holds = Value-hedged(Words) ),
    \+ sentence_end(_, 0),
    \+ ( Strength == sure, has_clause_topic ),
    main_event(Index, Reading, Here),
    earlier_ends(Reach, Others).
% A statement of a cause or an aim that lacks its other end takes it from an earlier sentence.
%   機械が止まった。原因は[過熱だった] (sentence_cause)
marked(_, _, Statements,
       signal{rule:open_statement, marker:Words, here:Here, others:Others, direction:Direction,
              senses:[Relation|Alternatives], strength:Strength, holds:Value-Ground}) :-
    member(Statement, Statements),
    _{relation:Relation, alternatives:Alternatives, trust:Trust, missing:Missing, here:Here, marker:Words,
      holds:Value, ground:Ground} :< Statement,
    trust_strength(Trust, Strength),
    ( Missing == from -> Direction = forward ; Direction = backward ),
    findall(end(Sentence, B), earlier_clause(Sentence, B, _, _), Others).

% A reason after のは explains that topic.
%   打ち上げは成功した。未明に行ったのは、軌道に合わせたため
has_clause_topic :-
    noun(B, _, _, Traits),
    memberchk(clause, Traits),
    case_phrase(B, _, [は]).

trust_strength(always, stated).
trust_strength(usually, likely).
trust_strength(sometimes, weak).

% If a chain of effects follows the connective, it bears on the first of them.
%   橋が流された。そのため、客が[減って]困っている
first_effect(Index, Marker, Event, First) :-
    (   link_to(Index, Event, Link),
        _{relation:cause, clause:B, modifier:Sign} :< Link,
        B > Marker,
        get_dict(senses, Sign, Senses),
        memberchk(sense(sequence, _, _), Senses)
    ->  first_effect(Index, Marker, B, First)
    ;   First = Event
    ).

% After a full stop inside the text, what went before is the sentence that ends there.
%   「道が[混んでいた]。そのため遅れた」と彼は言った (sentence_cause)
before_marker(Index, First, _, inner_sentence, [end(0, B)]) :-
    sentence_end(End, _),
    End < First,
    \+ opens_between(End, First),
    \+ ( clause_end(_, Between, Type, _), Type \== attributive, End < Between, Between < First ),
    predicate_at(Index, End, Predicate),
    !,
    stated_event(Index, -1, Predicate, B).
% After an adverbial clause, it is that clause. A clause that only names a source does not count.
%   雨が[降った]が、そのおかげで涼しくなった (sentence_cause)
before_marker(Index, First, _, inner_connective, [end(0, B)]) :-
    aggregate_all(max(Own),
                  ( clause_end(Own, End, adverbial, _), End < First, \+ opens_between(End, First),
                    \+ embeds(Own, head, viewpoint) ),
                  Predicate),
    !,
    stated_event(Index, -1, Predicate, B).
before_marker(_, First, Reach, sentence_connective, Others) :-
    \+ opens_between(0, First),
    earlier_ends(Reach, Others).

% A connective in a quotation answers the speaker's words, and not the writer's.
opens_between(End, Marker) :-
    brackets(First, Last),
    End < First, First =< Marker, Marker =< Last.

earlier_ends(Reach, Ends) :-
    findall(end(Sentence, B), ( earlier_clause(Sentence, B, _, _), -Sentence =< Reach ), Ends).

main_event(Index, Reading, B) :-
    get_dict(judgements, Reading, Judgements),
    last(Judgements, Main),
    get_dict(bunsetsu, Main, Predicate),
    stated_event(Index, -1, Predicate, B).

% Two sentences with no marker are related in the sense that the model finds likeliest. A connective
% that has found its sentence leaves no room for another relation in the same direction.
implied(Index, Reading, Found,
        signal{rule:implied, marker:"", here:Here, others:[end(Sentence, B)], direction:Direction,
               senses:[Relation], strength:implied, holds:modifier(Here, true)}) :-
    across_scores(Sentence, Scores),
    once(( member(Label-_, Scores), Label =.. [Direction, Relation] )),
    earlier_clause(Sentence, B, _, _),
    \+ ( member(Known, Found), get_dict(_, Known, end(Sentence, _)) ),
    main_event(Index, Reading, Here).

% ---- Candidates

best_candidate(Index, Signal,
               relation{relation:Relation, alternatives:Alternatives, kind:sentence, marker:Marker,
                        holds:Value, ground:Ground, confidence:Confidence, evidence:Evidence, rule:Rule,
                        from:From, to:To, rivals:Rivals}) :-
    _{rule:Rule, marker:Marker, senses:Senses, strength:Strength} :< Signal,
    findall(rival(Own, OwnFrom, OwnTo, Its)-Signs, candidate(Index, Signal, Own, OwnFrom, OwnTo, Signs, Its),
            Candidates),
    sort([1, 4], @>=, Candidates, [rival(Relation, From, To, Confidence)-Evidence|Others]),
    least_confidence(Strength, Least),
    Confidence * 1000 >= Least,
    pairs_keys(Others, Rivals),
    findall(Other, ( member(Other, Senses), Other \== Relation, is_open(Other, Relation, From, To, Rivals) ),
            Alternatives),
    relation_holds(Index, Signal, Relation, Value-Ground).

is_open(Other, Relation, From, To, Rivals) :-
    (   logical_sense(Other, Group), logical_sense(Relation, Group)
    ->  true
    ;   memberchk(rival(Other, From, To, _), Rivals)
    ).

least_confidence(Strength, Least) :-
    (   needs_model(Strength)
    ->  cost(least_confidence_implied, Least)
    ;   cost(least_confidence_sentence, Least)
    ).

needs_model(weak).
needs_model(implied).

% Of senses that count as one, only the first is a candidate. A marker gives the sense itself, so the
% model is then asked only whether the two ends are related.
candidate(Index, Signal, Relation, From, To, Evidence, Confidence) :-
    _{rule:Rule, here:Here, others:Others, direction:Direction, senses:Senses, strength:Strength} :< Signal,
    member(Other, Others),
    append(Before, [Relation|_], Senses),
    logical_sense(Relation, Group),
    \+ ( member(Earlier, Before), logical_sense(Earlier, Group) ),
    ( Direction == forward -> From = Other, To = end(0, Here) ; From = end(0, Here), To = Other ),
    \+ is_impossible(Relation, Index, Rule, From, To),
    (   needs_model(Strength)
    ->  model_odds(Other, Direction, Group, From, Odds),
        OfModel = [implied_odds-Odds]
    ;   model_odds(Other, Direction, any, From, Odds)
    ->  OfModel = [marked_odds-Odds]
    ;   OfModel = []
    ),
    strength_sign(Strength, Bias),
    findall(Sign, sign(Before, Relation, Index, Other, To, Sign), Signs, OfModel),
    Evidence = [Bias-1|Signs],
    confidence(Evidence, Confidence).

model_odds(end(Sentence, _), Direction, Group, end(_, From), Odds) :-
    (   Sentence == 0
    ->  stated_odds(From, Group, Odds)
    ;   across_odds(Sentence, Direction, Group, Odds)
    ).

strength_sign(sure, sure_marker).
strength_sign(likely, likely_marker).
strength_sign(weak, weak_marker).
strength_sign(stated, open_statement).
strength_sign(implied, no_marker).

% A cause is a fact (MARION, Table 1), so a question or a command is none. A connective passes over such a
% sentence. A sentence that says that it gives a reason may still ask it.
%   雪で電車が止まった。代わりの便はあるのか。そのため、会議は[延期した] (sentence_cause)
is_impossible(cause, Index, Rule, end(Sentence, B), _) :-
    (   Sentence < 0
    ->  earlier_clause(Sentence, B, _, Mood),
        memberchk(Mood, [question, command])
    ;   Rule \== open_statement,
        modality(Index, B, Modality),
        ( memberchk(command, Modality) ; memberchk(question, Modality), \+ embeds(B, ending, explained) )
    ).
% What follows from a condition is no fact (MARION, Table 1), so すると before a past event tells its cause.
%   赤いボタンを押した。すると、扉が開いた
is_impossible(condition, Index, _, _, end(0, B)) :-
    judgement(Index, B, Judgement), nonvar(Judgement),
    _{tense:past, happened:yes} :< Judgement.
% A purpose demands a voluntary act (MARION, Table 1), so nothing that merely happened serves one. Nor
% is a question an aim.
%   配管が凍った。そのために、弁が[壊れた] (sentence_cause)
is_impossible(purpose, Index, _, end(Sentence, Aim), end(0, B)) :-
    (   earlier_clause(Sentence, Aim, _, question)
    ;   judgement(Index, B, Judgement), nonvar(Judgement),
        get_dict(tense, Judgement, past),
        predicate(B, _, verb, _),
        structure(Index, B, case_structure(_, [], no, _, _, _, _))
    ).
% What is conceded is a fact too, so the のに of regret concedes nothing.
%   料理が冷めていた。先に言ってくれればよかったのに
is_impossible(concession, Index, _, end(0, B), _) :-
    modality(Index, B, Modality),
    memberchk(counterfactual, Modality).

modality(Index, B, Modality) :-
    judgement(Index, B, Judgement), nonvar(Judgement),
    get_dict(modality, Judgement, Modality).

sign(_, _, _, end(Sentence, _), _, sentences_passed-Passed) :-
    Sentence < -1,
    Passed is -Sentence - 1.
sign([_|_], _, _, _, _, unusual_sense-1).
% A wish or an intention, and then a voluntary act, are an aim and its means (Mukainaka, Table 8).
%   来年は留学したい。そのために、毎月[貯金している] (sentence_purpose)
sign([_|_], purpose, Index, end(Sentence, Aim), end(0, Act), aim_and_act-1) :-
    earlier_clause(Sentence, Aim, _, Mood),
    memberchk(Mood, [wish, intention, obligation, command]),
    structure(Index, Act, case_structure(_, _, Volition, _, _, _, _)),
    Volition \== no.

% ---- Whether the writer commits to it

% Each of two sentences is asserted in its own right. So, as with a clause in ので, a hedge or a
% question reaches their relation only if it is a cause that is inferred, heard of or explained.
%   弁が閉じていた。そのため、圧力が[上がった]らしい (holds_probably)
%   雲が厚い。だから、明日は[降る]だろう (holds_yes)
relation_holds(Index, Signal, Relation, Holds) :-
    _{holds:Own, here:Here, direction:Direction} :< Signal,
    (   Own \= modifier(_, _)
    ->  Holds = Own
    ;   Direction == backward, ending(Here, _, _, Operators), memberchk(op(reason, _, _), Operators)
    ->  statement_holds(Index, Here, Holds)
    ;   Own = modifier(Marker, Comma),
        judgement(Index, Here, Judgement), nonvar(Judgement),
        _{time:Time, modality:Modality, commitment:Commitment} :< Judgement,
        (   Commitment \== yes
        ;   Relation == condition
        ;   Relation == cause,
            ( Time == past ; memberchk(hearsay, Modality) ; embeds(Here, ending, explained) )
        )
    ->  modifier_holds(Index, Relation, Marker, Comma, Here, Holds)
    ;   Holds = yes-asserted
    ).
