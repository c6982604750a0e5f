:- encoding(utf8).
:- module(pyparser_events, [judge_events/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings').
:- use_module(conditionals).
:- use_module(embedding).
:- use_module(event_factuality).
:- use_module(holds).
:- use_module(likenesses, [with_simile/5]).
:- use_module(operators).
:- use_module(reading_index).
:- use_module(scope).
:- use_module(time).
:- use_module(uses).

/** <module> Did it happen?

Each predicate of a finished reading is judged, from the main clause down, in four steps:

  1. Its place in the sentence gives the clause a value (embedding.pl).
  2. A condition on it may make it supposed, or counterfactual (conditionals.pl).
  3. The operators of its adverbs and its ending apply, outermost first (operators.pl). A denial, a
     question or a hedge may apply to a reason or another focus instead (scope.pl).
  4. If it still has no time, it is a habit or is yet to come (time.pl).

The result is a judgement, which is a dict:

  | bunsetsu | The predicate |
  | happened | yes, probably, unknown, probably_not or no: of the affirmative event |
  | polarity | positive or negative: of its form |
  | tense    | past or nonpast. A form that cannot show it has that of its head. |
  | modality | The modalities of `operators.tsv` that it is under, innermost first |
  | steps    | The derivation, last step first. event_explanation.pl puts it in words. |

Its other keys are for the clauses that depend on it (embedding.pl).
*/

%!  judge_events(+Clauses, +Reading0:dict, -Index, -Reading:dict) is det.
%
%   Reading is Reading0 with `judgements`, one for each predicate, and with `factuality` and `events`
%   (event_factuality.pl). Its `links` gain `holds` (holds.pl). Clauses is the
%   `Signs-Trees` of search/derivation.pl. Index has the judgements too (reading_index.pl).

judge_events(Signs-Trees, Reading0, Index, Reading) :-
    _{structures:Structures, links:Unjudged} :< Reading0,
    reading_index(Reading0, Signs, Index),
    judge_all(Structures, Index, Judgements),
    event_factuality(Index, Trees, Values, Events),
    judge_links(Index, Unjudged, Links),
    put_dict(_{judgements:Judgements, factuality:Values, events:Events, links:Links}, Reading0, Reading).

judge_all([case_structure(B, _, _, _, _, _, _)|Structures], Index, [Judgement|Judgements]) :-
    !,
    judge_all(Structures, Index, Judgements),
    clause_of(Index, B, Clause),
    judge(Index, Clause, Judgement),
    judgement(Index, B, Judgement).
judge_all(_, _, []).

% An ending may run on into a later predicate, as と思われる does into 思う. The clause then has the
% type and the link of that predicate, which is its Final one. Otherwise Final is B itself.
clause_of(Index, B, clause{bunsetsu:B, final:Final, end:End, type:Type, form:Form, cues:Cues,
                           operators:Operators, subject:Subject, modifier:Sign}) :-
    operators(B, Own, Last, Ending),
    without_guess(B, Ending, Written),
    (   Last > B, predicate_at(Index, Last, Final), Final > B
    ->  operators(Final, Form, _, _)
    ;   Final = B, Form = Own
    ),
    once(clause_end(Final, End, Type, _)),
    structure(Index, B, case_structure(_, Voice, _, _, Arguments, _, _)),
    cues(Index, B, Final, Placed),
    without_outlook(B, Placed, Cues),
    ( memberchk(argument(Noun, が, _), Arguments) -> Subject = Noun ; Subject = none ),
    choose_uses(Written, B, Subject, Cues, Chosen),
    ( is_said_by_noun(Index, End, Type) -> Use = speaker ; Use = Type ),
    completed(Chosen, B, Voice, Final, Use, Completed),
    with_simile(B, Subject, Cues, Completed, All),
    (   has_operator(plan, All), is_unplanned(B, Voice, Subject, Cues, All)
    ->  selectchk(op(plan, Words, At), All, op(outcome, Words, At), Operators)
    ;   Operators = All
    ),
    ( link_from(Index, Final, Link) -> get_dict(modifier, Link, Sign) ; Sign = none ).

% An expectation or a need is there now, though 今後 says that it is about the future.
%   今後の普及が[期待される] (yes) / 今後は連携が[重要である] (yes)
without_outlook(B, Placed, Cues) :-
    (   Placed \== [], cue(_, outlook),
        embeds(B, head, Name), predicate(B, _, Kind, Tags),
        ( Name == judge -> Kind \== verb ; memberchk(Name, [aim, believe, think]), memberchk(rareru, Tags) )
    ->  exclude(looks_ahead, Placed, Cues)
    ;   Cues = Placed
    ).

looks_ahead(op(Name, _, _)) :-
    memberchk(Name, [future, future_thing]).

% The connective せいだろうか guesses at the link, and the reason itself is a fact.
%   [寝ていない]せいだろうか、頭が痛い (no)
without_guess(B, Ending, Operators) :-
    (   embeds(B, connective, guess), clause_end(B, _, adverbial, _),
        append(_, [op(reason, _, _)|Inner], Ending)
    ->  Operators = Inner
    ;   Operators = Ending
    ).

% A person after という is the one who says it, and the clause is no content of that noun.
%   熊を[見た]という人に会った (unknown)
is_said_by_noun(Index, End, adnominal) :-
    head(Index, End, Noun),
    noun(Noun, _, [person|_], _).

% Some operators cannot be read off the words. The case analysis tells whether 見られる is potential,
% and the tree tells whether という joins a clause to a noun or is the verb "say". と言われる
% without ている may tell of one occasion, and not of what people say.
completed(Written, B, Voice, Final, Type, Operators) :-
    (   Voice \== [], memberchk(potential, Voice), \+ has_operator(potential, Written),
        \+ embeds(B, word, attested)
    ->  once(bunsetsu(B, Words)),
        append(Written, [op(potential, Words, B)], All)
    ;   All = Written
    ),
    (   Final > B, Type \== adnominal, Type \== complement,
        selectchk(op(content, Said, Final), All, op(say, Said, Final), Operators)
    ->  true
    ;   Final > B, embeds(Final, head, say),
        append(Outer, [op(hearsay, Said, Final)|Inner], All), \+ has_operator(iru, Outer)
    ->  append(Outer, [op(told, Said, Final)|Inner], Operators)          % 仕様だと言われた
    ;   Operators = All
    ).

% ことになる tells a plan. If no one could have planned the event, or it came in the end, it tells an
% outcome.
%   油断が事故を招くことになった (yes) / 結局、十年を島で過ごすことになった (yes)
is_unplanned(B, Voice, Subject, Cues, Operators) :-
    \+ is_future(Cues),
    \+ has_operator(day, Cues),
    (   has_operator(at_last, Cues)
    ;   is_chronicled(B, Cues, Operators)
    ;   Voice == [], lexical(B, no, _, _, _, _)
    ;   Voice == [],
        noun(Subject, _, Categories, Traits),
        memberchk(inanimate, Traits),
        Categories = [abstract|_]
    ),
    !.

% A history in the plain style tells an outcome with こととなった, or with ことになる after a year.
%   この勝利で名を広めることとなった (yes) / 1603年に江戸へ移ることになった (yes)
is_chronicled(B, Cues, Operators) :-
    \+ ( predicate(B, _, _, Tags), memberchk(masu, Tags) ),
    \+ has_operator(iru, Operators),
    \+ ( cue(_, Name), memberchk(Name, [future, future_thing, deadline, statute]) ),
    (   has_operator(year, Cues)
    ;   has_operator(ta, Operators), \+ cue(_, day),
        memberchk(op(plan, Words, _), Operators), sub_string(Words, _, _, _, "とと")
    ).

judge(Index, Clause, judgement{bunsetsu:B, happened:Value, polarity:Polarity, tense:Tense,
                               modality:Modality, steps:Steps, time:Time, in_scope:Scope, out_of_scope:Outer,
                               commitment:Commitment, contrary:Contrary, subject:Subject, operators:Written,
                               final:Final, focus:Focus}) :-
    _{bunsetsu:B, final:Final, type:Type, form:Form, operators:Written, cues:Cues, subject:Subject} :< Clause,
    embedding_context(Index, Clause, context(Reason, Source, Value0-Time0, Commitment, Governors)),
    First = [step(Reason, Source, none-positive, Value0)],
    under_conditions(Index, Clause, Value0-Time0, State1, Contrary, First, Steps1),
    adverbs(Cues, Written, Adverbs, State1, State2, Steps1, Steps2),
    kept_operators(Contrary, Reason, Clause, Kept),
    with_exception(Cues, Kept, Excepted),
    append(Adverbs, Excepted, Own),
    append(Governors, Own, Operators),
    (   Steps1 == First,
        focused(Index, Clause, Operators, Around, Within, Focus)
    ->  apply_operators(Around, event(B, Type), State2, _-Time2, Steps2, Asked),
        granted(Focus, Commitment, Time2, Granted, Step),
        apply_operators(Within, event(B, Type), Granted, State3, [Step|Asked], Steps3)
    ;   Focus = none,
        apply_operators(Operators, event(B, Type), State2, State3, Steps2, Steps3)
    ),
    timed(Index, Clause, State3, Value-Time, Steps3, Steps),
    form(Steps, Polarity, Modality),
    (   ( Form == tenseless -> Time == past ; memberchk(step(op(ta, _), _, _, _), Steps) )
    ->  Tense = past
    ;   Tense = nonpast
    ),
    ( Governors == [] -> Outer = Value0 ; Commitment == yes -> Outer = yes ; Outer = unknown ),
    scope(Value, Modality, Steps, Scope).

% What lies outside the focus is taken for granted. Under a denial it is so now, or is a habit.
granted(focus(Force, Source), Value, Time0, Value-Time, step(focus(Force), Source, none-positive, Value)) :-
    (   ( Time0 == ahead ; Time0 == past ) -> Time = Time0
    ;   Force == denial -> Time = general
    ;   Time = open
    ).

under_conditions(Index, Clause, Value0-Time, State, Contrary, Steps0, Steps) :-
    (   get_dict(final, Clause, Final),
        get_dict(bunsetsu, Clause, B),
        ( link_to(Index, B, _) -> true ; Final > B ),
        conditioned(Index, Clause, Time, Effect, [Condition|Conditions])
    ->  (   Effect == counterfactual
        ->  Contrary = [Condition|Conditions], State = no-now, Modality = counterfactual
        ;   Contrary = [], State = unknown-Time, Modality = none
        ),
        State = Value-_,
        Steps = [step(Effect, Condition, Modality-positive, Value)|Steps0]
    ;   State = Value0-Time, Contrary = [], Steps = Steps0
    ).

% The modals of a counterfactual only say how sure its writer is of the connection. Quotation marks
% report nothing if the clause has its value from a connective, from the verb that takes it, or from
% an ending after the marks.
%   「答える」ことはできない (no)
kept_operators(Contrary, Reason, Clause, Kept) :-
    _{operators:Written, type:Type} :< Clause,
    (   ( Contrary \== [] ; Reason == futile_condition )
    ->  plain_operators(Written, Kept)
    ;   selectchk(op(quoted, Mark, At), Written, Kept),
        (   ( Type == adverbial, Reason \== asserted ; Reason == taken )
        ;   Type == main, Kept = [op(_, _, At)|_], bunsetsu(At, Text),
            sub_string(Text, _, _, After, Mark), After > 1
        )
    ->  true
    ;   Kept = Written
    ).

plain_operators([], []).
plain_operators([Operator|Operators], Plain) :-
    Operator = op(Name, _, _),
    ( memberchk(Name, [nai, ta, iru, never]) -> Plain = [Operator|Rest] ; Plain = Rest ),
    plain_operators(Operators, Rest).

% Adverbs are the cues that act as operators on this predicate. 明日 puts it in the future, unless it
% is past or in ている.
adverbs([], _, [], State, State, Steps, Steps).
adverbs([Cue|Cues], Written, Adverbs, Value-Time0, State, Steps0, Steps) :-
    Cue = op(Name, Words, _),
    (   is_future([Cue]), \+ has_operator(ta, Written), \+ has_operator(iru, Written), Time0 \== past
    ->  Time = ahead, Adverbs = Rest, Steps1 = [step(future, Words, none-positive, Value)|Steps0]
    ;   Time = Time0, Steps1 = Steps0,
        ( acts(Name, Written) -> Adverbs = [Cue|Rest] ; Adverbs = Rest )
    ),
    adverbs(Cues, Written, Rest, Value-Time, State, Steps1, Steps).

acts(darou, _).
acts(rashii, _).
acts(kamoshirenai, _).
acts(not_always, Written) :-
    ( has_operator(nai, Written) -> true ; has_operator(wakedewanai, Written) ),
    \+ has_operator(ta, Written).

% しか cancels the negation itself, inside any hedge or denial of the whole.
%   水しか飲まなかったそうだ (probably)
with_exception(Cues, Operators0, Operators) :-
    (   memberchk(op(only, Words, At), Cues),
        append(Outer, [op(nai, Own, End)|Inner], Operators0)
    ->  append(Outer, [op(only, Words, At), op(nai, Own, End)|Inner], Operators)
    ;   Operators = Operators0
    ).

% An event that is yet to come is `unknown`, whether its form is positive or negative.
timed(Index, Clause, Value0-Time0, Value-Time, Steps0, Steps) :-
    (   Value0 == unknown
    ->  Value = unknown, Time = Time0, Steps = Steps0
    ;   ( Time0 == open ; Time0 == expected )
    ->  event_time(Index, Clause, Time0, Time, Reason),
        ( Time == ahead -> Value = unknown ; Value = Value0 ),
        Steps = [step(Reason, none, none-positive, Value)|Steps0]
    ;   Time0 == ahead
    ->  Value = unknown, Time = ahead, Steps = [step(to_come, none, none-positive, unknown)|Steps0]
    ;   Value = Value0, Time = Time0, Steps = Steps0
    ).

% Scope is the value of a clause in the scope of this predicate's modals. A negation does not reach
% such a clause, so it did rain in 降って行かなかった. A counterfactual does reach it, so no one got up
% in 早く起きて行けばよかった.
scope(yes, _, _, yes) :- !.
scope(Value, Modality, Steps, Scope) :-
    (   Value == no,
        ( memberchk(counterfactual, Modality) ; memberchk(step(counterfactual_condition, _, _, _), Steps) )
    ->  Scope = no
    ;   strength_of(Value, Scope)
    ).
