:- encoding(utf8).
:- module(pyparser_operators,
          [ operators/4, apply_operators/6, has_operator/2, is_act/2, form/3,
            strength_of/2, operator_says/3 ]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../lexicon/tables').

/** <module> Operators, and what they do to a value

An event has one of five values: `yes`, `probably`, `unknown`, `probably_not` and `no`. An operator
wraps an event in a larger one, and its row in `operators.tsv` says what follows for the inner event
when the larger is true, false or open. So the value of 見直さざるを得なかった is found by peeling:

    the sentence is asserted       yes
    た puts it in the past         yes
    ざるを得ない, in the past      yes      見直す happened

This is the method of Nairn, Condoravdi and Karttunen, "Computing Relative Polarity for Textual
Inference", with two more values for what is only probable.

A state is `Value-Time`. Time is `past`, `now` (going on, or holding), `general` (a habit or a
law), `ahead`, `expected` (ahead, unless something anchors it) or `open`. Each change of state is
kept as `step(Reason, Words, Modality, Value)`, where Reason is `op(Name, When)` for a row of the
table, and otherwise names a rule.
*/

term_expansion(rows, Clauses) :-
    findall(row(Name, When, signature(True, False, Open), Time, Modality, Says),
            ( table_row('operators.tsv', [Name, When, True, False, Open, Time, Cell, Says]),
              modality(Cell, Modality) ),
            Clauses).

modality(-, none-positive) :- !.
modality(negation, none-negative) :- !.
modality(Cell, Name-negative) :- atom_concat(Name, !, Cell), !.
modality(Name, Name-positive).

rows.

%!  operators(+B, -Form, -Last, -Operators:list) is det.
%
%   As ending/4. A sentence that has no such fact makes do with the tags of its auxiliaries.

operators(B, Form, Last, Operators) :-
    (   ending(B, Form, Last, Operators)
    ->  true
    ;   once(predicate(B, _, _, Tags)),
        findall(op(Tag, Tag, B), ( member(Tag, Tags), once(row(Tag, _, _, _, _, _)) ), Inside),
        reverse(Inside, Operators),
        Last = B,
        ( connective(B, _, _, Senses), memberchk(sense(sequence, _, _), Senses) -> Form = tenseless
        ; Form = finite
        )
    ).

%!  has_operator(+Name, +Operators:list) is semidet.

has_operator(Name, Operators) :-
    memberchk(op(Name, _, _), Operators).

%!  apply_operators(+Operators:list, +Event, +State0, -State, +Steps0, -Steps) is det.
%
%   Peel Operators, outermost first. Event is `event(B, Type)`: the predicate and the type of its
%   clause. The new steps are put in front of Steps0.

apply_operators([], _, State, State, Steps, Steps).
apply_operators([op(Name, Words, _)|Operators], Event, Value0-Time0, State, Steps0, Steps) :-
    row(Name, When, Signature, Effect, Modality, _),
    applies(When, Time0, Operators, Event),
    !,
    inner(Value0, Signature, Value),
    time(Effect, Time0, Time),
    apply_operators(Operators, Event, Value-Time, State,
                    [step(op(Name, When), Words, Modality, Value)|Steps0], Steps).

applies(any, _, _, _).
applies(past, past, _, _).
applies(actual, past, _, _).
applies(actual, now, _, _).
applies(quote, _, _, event(_, quoted)).
applies(act, _, Inner, event(B, _)) :- is_act(B, Inner).

inner(yes, signature(Value, _, _), Value).
inner(no, signature(_, Value, _), Value).
inner(unknown, signature(_, _, Value), Value).
inner(probably, signature(True, _, Open), Value) :- hedged(Open, True, Value).
inner(probably_not, signature(_, False, Open), Value) :- hedged(Open, False, Value).

% A presupposition is as sure under a hedge as without one.
hedged(Open, Sure, Value) :-
    (   Open \== unknown -> Value = Open
    ;   Sure == yes -> Value = probably
    ;   Sure == no -> Value = probably_not
    ;   Value = Sure
    ).

% What is past stays so (来ていた), and an adverb's future outlasts an aspect (明日は着いている).
time(Effect, Time0, Time) :-
    (   Effect == past -> Time = past
    ;   Effect == (-) -> Time = Time0
    ;   Effect == ahead -> ( Time0 == ahead -> Time = ahead ; Time = expected )
    ;   ( Time0 == past ; Time0 == ahead ) -> Time = Time0
    ;   Time = Effect
    ).

%!  is_act(+B, +Operators:list) is semidet.
%
%   Predicate B is an event, and none of Operators gives it a time of its own: 閉める, not 閉めた,
%   閉めている or 広い.

is_act(B, Operators) :-
    predicate(B, _, verb, _),
    lexical(B, _, Aspect, _, _, _),
    !,
    Aspect \== state,
    Aspect \== quasi_state,
    \+ memberchk(op(ta, _, _), Operators),
    \+ memberchk(op(iru, _, _), Operators).

%!  form(+Steps:list, -Polarity, -Modality:list) is det.
%
%   Polarity and Modality sum up Steps, which are innermost first. Two negations cancel.

form([], positive, []).
form([step(_, _, Name-Own, _)|Steps], Polarity, Modality) :-
    form(Steps, Outer, Names),
    ( Own == positive -> Polarity = Outer ; Outer == positive -> Polarity = negative ; Polarity = positive ),
    ( ( Name == none ; memberchk(Name, Names) ) -> Modality = Names ; Modality = [Name|Names] ).

%!  strength_of(+Value, -Strength) is det.
%
%   How far the writer is committed, whichever way: `yes`, `probably` or `unknown`.

strength_of(no, yes) :- !.
strength_of(probably_not, probably) :- !.
strength_of(Value, Value).

%!  operator_says(+Name, +When, -Says) is det.

operator_says(Name, When, Says) :-
    once(row(Name, When, _, _, _, Says)).
