:- encoding(utf8).
:- module(pyparser_operators,
          [apply_operators/6, step_value/4, operator_force/2, form/3, strength_of/2, operator_says/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence', [lexical/6]).
:- use_module('../grammar/endings', [is_act/2]).
:- use_module('../lexicon/tables').

/** <module> Operators, and what they do to a value

An event has one of five values: `yes`, `probably`, `unknown`, `probably_not` and `no`. An operator
wraps an event in a larger one, and its row in `operators.tsv` says what follows for the inner event
when the larger is true, false or open. So the value of 見直さざるを得なかった is found from the
outside in:

    the sentence is asserted       yes
    た puts it in the past         yes
    ざるを得ない, in the past      yes      見直す happened

This is the method of Nairn, Condoravdi and Karttunen, "Computing Relative Polarity for Textual
Inference", with two more values for what is only probable.

A state is `Value-Time`. Time is `past`, `now` (going on, or holding), `general` (a habit or a
law), `ahead`, `expected` (ahead, unless it is a state or a habit) or `open`. Each change of state is
kept as `step(Reason, Words, Modality, Value)`, where Reason is `op(Name, When)` for a row of the
table, and otherwise names a rule.
*/

term_expansion(rows, Clauses) :-
    findall(row(Name, When, signature(True, False, Open), Time, Modality, Says),
            ( table_row('operators.tsv', [Name, When, True, False, Open, Time, Cell, Says]),
              modality(Cell, Modality) ),
            Clauses).
term_expansion(forces, Clauses) :-
    findall(operator_force(Name, Force),
            ( row(Name, any, signature(True, _, _), _, Modality-_, _), force(Modality, True, Force) ),
            Clauses).

force(denial, no, denial).
force(question, _, question).
force(conjecture, probably, hedge).
force(possibility, _, hedge).

modality(-, none-positive) :- !.
modality(negation, none-negative) :- !.
modality(Cell, Name-negative) :- atom_concat(Name, !, Cell), !.
modality(Name, Name-positive).

rows.

%!  operator_force(?Name, ?Force) is nondet.
%
%   The operator Name can take a focus (scope.pl). Force is `denial`, `question` or `hedge`.

forces.

%!  step_value(+Name, +When, +Outer, -Inner) is det.
%
%   A phrase with this row's operator has the value Outer, so what it embeds has the value Inner.

step_value(Name, When, Outer, Inner) :-
    once(row(Name, When, Signature, _, _, _)),
    once(inner(Outer, Signature, Inner)).

%!  apply_operators(+Operators:list, +Event, +State0, -State, +Steps0, -Steps) is det.
%
%   Apply Operators, outermost first. Event is `event(B, Type)`: the predicate and the type of its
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
applies(feeling, _, _, event(B, _)) :- lexical(B, _, _, _, emotion, _).
applies(act, _, Inner, event(B, _)) :- is_act(B, Inner).

inner(yes, signature(Value, _, _), Value).
inner(no, signature(_, Value, _), Value).
inner(unknown, signature(_, _, Value), Value).
inner(probably, signature(True, _, Open), Value) :- hedged(Open, True, Value).
inner(probably_not, signature(_, False, Open), Value) :- hedged(Open, False, Value).

% A hedge weakens an entailment to `probably`, but a presupposition projects through it.
%   鍵を掛けたのを忘れたらしい (yes)
hedged(Open, Sure, Value) :-
    (   Open \== unknown -> Value = Open
    ;   Sure == yes -> Value = probably
    ;   Sure == no -> Value = probably_not
    ;   Value = Sure
    ).

% An aspect does not change a time that is already past or future. 来ていた is past, and
% 明日は着いている is yet to come.
time(Effect, Time0, Time) :-
    (   Effect == past -> Time = past
    ;   Effect == (-) -> Time = Time0
    ;   Effect == ahead -> ( Time0 == ahead -> Time = ahead ; Time = expected )
    ;   ( Time0 == past ; Time0 == ahead ) -> Time = Time0
    ;   Time = Effect
    ).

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
%   Strength is how sure the writer is, whether for or against: `yes`, `probably` or `unknown`.

strength_of(no, yes) :- !.
strength_of(probably_not, probably) :- !.
strength_of(Value, Value).

%!  operator_says(+Name, +When, -Says) is det.

operator_says(Name, When, Says) :-
    once(row(Name, When, _, _, _, Says)).
