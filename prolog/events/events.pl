:- encoding(utf8).
:- module(pyparser_events, [judge_events/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(conditionals).
:- use_module(correction).
:- use_module(operators).
:- use_module(reading_index).
:- use_module(embedding).
:- use_module(time).

/** <module> Did it happen?

Each predicate of a finished reading is judged, from the main clause down, in four moves:

  1. Its place in the sentence gives the clause a value (embedding.pl).
  2. A condition on it may make it supposed, or counterfactual (conditionals.pl).
  3. Its adverbs and its ending are peeled off, outermost first (operators.pl).
  4. If it still has no time, it is a habit or is yet to come (time.pl).

A judgement is a dict:

  | bunsetsu | The predicate |
  | happened | yes, probably, unknown, probably_not or no: of the affirmative event |
  | polarity | positive or negative: of its form |
  | tense    | past or nonpast. A form that cannot show it has that of its head. |
  | modality | The modalities of `operators.tsv` that it is under, innermost first |
  | steps    | The derivation, last step first. account.pl puts it in words. |

Its other keys are for the clauses below it (embedding.pl).
*/

%!  judge_events(+Reading0:dict, -Reading:dict) is det.
%
%   Reading also has `judgements`, one for each item of `factuality`. That and `events` are
%   corrected where a judgement shows a fact to be none (correction.pl).

judge_events(Reading0, Reading) :-
    _{factuality:Values0, events:Events0} :< Reading0,
    scene(Reading0, Scene),
    judge_all(Values0, Scene, Judgements),
    correct(Judgements, Scene, Values0, Values, Events0, Events),
    put_dict(_{judgements:Judgements, factuality:Values, events:Events}, Reading0, Reading).

judge_all([], _, []).
judge_all([B-_|Values], Scene, [Judgement|Judgements]) :-
    judge_all(Values, Scene, Judgements),
    clause_of(Scene, B, Clause),
    judge(Scene, Clause, Judgement),
    judged(Scene, B, Judgement).

% An ending that runs on into a later predicate stands where that one does, which is its carrier:
% 転ぶ|ところだったので.
clause_of(Scene, B, clause{bunsetsu:B, carrier:Carrier, end:End, type:Type, form:Form, cues:Cues,
                           operators:Operators, subject:Subject, modifier:Sign}) :-
    operators(B, Own, Last, Written),
    (   Last > B, owner(Scene, Last, Carrier), Carrier > B
    ->  operators(Carrier, Form, _, _)
    ;   Carrier = B, Form = Own
    ),
    once(clause_end(Carrier, End, Type, _)),
    structure(Scene, B, case_structure(_, Voice, _, _, Arguments, _, _)),
    cues(Scene, B, Carrier, Cues),
    ( memberchk(argument(Noun, が, _), Arguments) -> Subject = Noun ; Subject = none ),
    completed(Written, B, Voice, Carrier, Type, All),
    (   has_operator(plan, All), is_unplanned(B, Voice, Subject, Cues)
    ->  selectchk(op(plan, Words, At), All, op(outcome, Words, At), Operators)
    ;   Operators = All
    ),
    ( link_from(Scene, Carrier, Link) -> get_dict(modifier, Link, Sign) ; Sign = none ).

% Only the case analysis knows whether a verb is potential (書ける, 見られる), and only the tree
% whether という joins a noun or is a verb of saying.
completed(Written, B, Voice, Carrier, Type, Operators) :-
    (   Voice \== [], memberchk(potential, Voice), \+ has_operator(potential, Written)
    ->  once(bunsetsu(B, Words)),
        append(Written, [op(potential, Words, B)], All)
    ;   All = Written
    ),
    (   Carrier > B, Type \== adnominal, Type \== complement,
        selectchk(op(content, Said, Carrier), All, op(say, Said, Carrier), Operators)
    ->  true
    ;   Operators = All
    ).

% ことになる tells a plan, unless no one has a say in it.   戦は 国を 滅ぼすことになった
is_unplanned(B, Voice, Subject, Cues) :-
    \+ has_operator(future, Cues),
    \+ has_operator(day, Cues),
    Voice == [],
    (   lexical(B, no, _, _, _, _)
    ;   noun(Subject, _, Categories, Traits),
        memberchk(inanimate, Traits),
        Categories = [abstract|_]
    ),
    !.

judge(Scene, Clause, judgement{bunsetsu:B, happened:Value, polarity:Polarity, tense:Tense,
                               modality:Modality, steps:Steps, time:Time, scope:Scope, outer:Outer,
                               floor:Floor, unreal:Unreal, subject:Subject, operators:Written}) :-
    _{bunsetsu:B, type:Type, form:Form, operators:Written, cues:Cues, subject:Subject} :< Clause,
    standing(Scene, Clause, standing(Reason, Source, Value0-Time0, Floor, Governors)),
    First = [step(Reason, Source, none-positive, Value0)],
    under_conditions(Scene, Clause, Value0-Time0, State1, Unreal, First, Steps1),
    adverbs(Cues, Written, Adverbs, State1, State2, Steps1, Steps2),
    ( Unreal == [] -> Kept = Written ; plain_operators(Written, Kept) ),
    append(Adverbs, Kept, Own),
    append(Governors, Own, Operators),
    apply_operators(Operators, event(B, Type), State2, State3, Steps2, Steps3),
    timed(Scene, Clause, State3, Value-Time, Steps3, Steps),
    form(Steps, Polarity, Modality),
    (   ( Form == tenseless -> Time == past ; memberchk(step(op(ta, _), _, _, _), Steps) )
    ->  Tense = past
    ;   Tense = nonpast
    ),
    ( Governors == [] -> Outer = Value0 ; Floor == yes -> Outer = yes ; Outer = unknown ),
    scope(Value, Modality, Steps, Scope).

under_conditions(Scene, Clause, Value0-Time, State, Unreal, Steps0, Steps) :-
    (   get_dict(carrier, Clause, Carrier),
        get_dict(bunsetsu, Clause, B),
        ( link_to(Scene, B, _) -> true ; Carrier > B ),
        conditioned(Scene, Clause, Time, Effect, [Condition|Conditions])
    ->  (   Effect == counterfactual
        ->  Unreal = [Condition|Conditions], State = no-now, Modality = counterfactual
        ;   Unreal = [], State = unknown-Time, Modality = none
        ),
        State = Value-_,
        Steps = [step(Effect, Condition, Modality-positive, Value)|Steps0]
    ;   State = Value0-Time, Unreal = [], Steps = Steps0
    ).

% The modals of a counterfactual only say how sure its writer is of the connection.
plain_operators([], []).
plain_operators([Operator|Operators], Plain) :-
    Operator = op(Name, _, _),
    ( memberchk(Name, [nai, ta, iru, never]) -> Plain = [Operator|Rest] ; Plain = Rest ),
    plain_operators(Operators, Rest).

% Adverbs are the cues that act as operators here. 明日 sets the time, unless the predicate is past
% or a habit. しか needs a negation to cancel.
adverbs([], _, [], State, State, Steps, Steps).
adverbs([Cue|Cues], Written, Adverbs, Value-Time0, State, Steps0, Steps) :-
    Cue = op(Name, Words, _),
    (   Name == future, \+ has_operator(ta, Written), \+ has_operator(iru, Written), Time0 \== past
    ->  Time = ahead, Adverbs = Rest, Steps1 = [step(future, Words, none-positive, Value)|Steps0]
    ;   Time = Time0, Steps1 = Steps0,
        ( acts(Name, Written) -> Adverbs = [Cue|Rest] ; Adverbs = Rest )
    ),
    adverbs(Cues, Written, Rest, Value-Time, State, Steps1, Steps).

acts(darou, _).
acts(rashii, _).
acts(kamoshirenai, _).
acts(only, Written) :- has_operator(nai, Written).

% What is yet to come has not happened, nor failed to.
timed(Scene, Clause, Value0-Time0, Value-Time, Steps0, Steps) :-
    (   Value0 == unknown
    ->  Value = unknown, Time = Time0, Steps = Steps0
    ;   ( Time0 == open ; Time0 == expected )
    ->  event_time(Scene, Clause, Time0, Time, Reason),
        ( Time == ahead -> Value = unknown ; Value = Value0 ),
        Steps = [step(Reason, none, none-positive, Value)|Steps0]
    ;   Time0 == ahead
    ->  Value = unknown, Time = ahead, Steps = [step(to_come, none, none-positive, unknown)|Steps0]
    ;   Value = Value0, Time = Time0, Steps = Steps0
    ).

% A clause that goes with its head escapes the head's negation (降って 行かなかった), but not its
% being counterfactual (起きて 行けばよかった).
scope(yes, _, _, yes) :- !.
scope(Value, Modality, Steps, Scope) :-
    (   Value == no,
        ( memberchk(counterfactual, Modality) ; memberchk(step(counterfactual_condition, _, _, _), Steps) )
    ->  Scope = no
    ;   strength_of(Value, Scope)
    ).
