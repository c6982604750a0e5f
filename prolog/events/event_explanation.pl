:- encoding(utf8).
:- module(pyparser_event_explanation, [event_explanation/3, event_explanation_text/2, holds_words/2]).
:- use_module('../sentence').
:- use_module(operators, [operator_says/3]).

/** <module> Why an event did or did not happen, in the sentence's own words

A judgement keeps its steps as terms (events.pl). They are put into words only when someone asks.
*/

%!  event_explanation(+Reading:dict, +B, -Explanation) is semidet.
%
%   Explanation is `event_explanation(B, Happened, Steps)` for the predicate in bunsetsu B, or for
%   the one whose connective ends there. Steps are in order, each `step(Rule, Words, Says, Value)`,
%   where Value is `happened` so far. Fails if B is no predicate in Reading.

event_explanation(Reading, Bunsetsu, event_explanation(B, Happened, Steps)) :-
    _{judgements:Judgements, links:Links} :< Reading,
    (   member(Link, Links), is_dict(Link), _{from:Bunsetsu, clause:Owner} :< Link
    ->  B = Owner
    ;   B = Bunsetsu
    ),
    once(( member(Judgement, Judgements), get_dict(bunsetsu, Judgement, B) )),
    _{happened:Happened, steps:Reversed} :< Judgement,
    reverse(Reversed, Terms),
    findall(Step, ( member(Term, Terms), worded(Term, B, Judgements, Step) ), Steps).

worded(step(op(Name, When), Source, _, Value), _, _, step(Name, Words, Says, Value)) :-
    !,
    \+ silent(Name),
    words(Source, Words),
    operator_says(Name, When, Does),
    format(string(Says), "~w ~w.", [Words, Does]).
worded(step(Rule, Source, _, Value), B, Judgements, step(Name, Words, Says, Value)) :-
    words(B, Own),
    ( Source == none -> Words = Own ; words(Source, Words) ),
    ( Rule = focus(_) -> Name = focus ; Name = Rule ),
    (   member(Judgement, Judgements), _{bunsetsu:Source, happened:Other} :< Judgement
    ->  true
    ;   Other = none
    ),
    says(Rule, Own, Words, Other, Format, Arguments),
    format(string(Says), Format, Arguments).

% These operators change nothing. They exist for a rule to look for, or to hide a shorter ending.
silent(Name) :-
    memberchk(Name, [plain, content, provided, like, until, regret, try_out]).

words(Source, Words) :-
    ( integer(Source) -> once(bunsetsu(Source, Text)) ; Text = Source ),
    split_string(Text, "", "、。，．,. ", [Words]).

% says(Rule, Clause, Source, SourceValue, Format, Arguments)
says(main, _, _, _, "The sentence is asserted.", []).
says(asserted, C, S, _, "~w is stated in its own right, whatever becomes of ~w.", [C, S]).
says(with_head, C, S, _, "~w goes with ~w, any negation aside.", [C, S]).
says(under_negation, C, S, _, "~w says how ~w is done, and is denied with it.", [C, S]).
says(beside_head, C, S, _, "~w is outside what ~w wishes, plans or guesses.", [C, S]).
says(purpose, C, S, _, "~w is only the aim of ~w.", [C, S]).
says(condition, C, S, _, "~w is only supposed, as a condition of ~w.", [C, S]).
says(met_condition, C, S, _, "~w was met, since ~w is told as past.", [C, S]).
says(counterfactual_condition, C, S, _, "~w is the condition of the counterfactual ~w.", [C, S]).
says(left_open, C, _, _, "The connective of ~w does not say whether it comes about.", [C]).
says(futile_condition, C, S, _, "~w is contrary to fact, since ~w tells what would have been even so.", [C, S]).
says(tried, C, S, _, "~w was tried, and in vain, as ~w says.", [C, S]).
says(found, C, S, _, "~w was done, since ~w tells what was then found.", [C, S]).
says(in_focus, C, S, _, "~w is what the ending of ~w denies or asks.", [C, S]).
says(focus(denial), _, S, _, "Only ~w is denied, and the rest is taken for granted.", [S]).
says(focus(question), _, S, _, "Only ~w is asked, and the rest is taken for granted.", [S]).
says(focus(hedge), _, S, _, "Only ~w is in doubt, and the rest is taken for granted.", [S]).
says(seeming, C, S, _, "~w is how things seem, by ~w.", [C, S]).
says(recalled, C, S, _, "~w recalls a fact, to which ~w is likened.", [C, S]).
says(likened, C, S, _, "~w is only a simile for ~w.", [C, S]).
says(relative_past, C, S, _, "~w is past only as seen from a later time, and says which ~w is meant.", [C, S]).
says(presupposed, C, _, _, "~w describes something, and is taken for granted.", [C]).
says(taken, C, S, V, "~w is taken by ~w, which is ~w.", [C, S, V]).
says(content, C, S, _, "~w is the content of ~w.", [C, S]).
says(counterfactual, C, S, _, "~w tells what would have followed from ~w.", [C, S]).
says(supposed, C, S, _, "~w holds only on the condition ~w.", [C, S]).
says(future, _, S, _, "~w is in the future.", [S]).
says(to_come, _, _, _, "It is yet to come.", []).
says(state, _, _, _, "It is a state, and not past, so it is about the present.", []).
says(habit, _, _, _, "Nothing puts it in the future, so it is a habit or a general truth.", []).
says(laid_down, _, _, _, "It is an act that a statute lays down, so it is a rule.", []).
says(performed, _, _, _, "To say it is to do it.", []).
says(foretold, _, _, _, "It goes with something in the future, and is not past, so it is yet to come.", []).
says(narrated, _, _, _, "It is told as in a chronicle, which needs no past tense.", []).
says(scheduled, _, _, _, "It has a date, and is not past, so it is yet to come.", []).
says(predicted, _, _, _, "It is an event, guessed at and not past, so it is yet to come.", []).
says(intended, _, _, _, "It is an act of the writer or the reader, and not past, so it is yet to come.", []).

%!  holds_words(+Link:dict, -Says:string) is semidet.
%
%   Says why the `holds` of Link is not `yes` (holds.pl). Fails if it is.

holds_words(Link, Says) :-
    _{holds:Value, ground:Ground} :< Link,
    Value \== yes,
    Ground =.. [Kind, Source],
    words(Source, Words),
    ground_says(Kind, Why),
    format(string(Because), Why, [Words]),
    format(string(Says), "~w, so whether the relation holds is ~w", [Because, Value]).

ground_says(hedged, "The connective ~w only guesses at the cause").
ground_says(under, "The link is in the scope of ~w").
ground_says(inside, "The link is a part of ~w, which the writer does not assert").

%!  event_explanation_text(+Explanation, -Text:string) is det.
%
%   A heading, and a line for each step with the value after it.

event_explanation_text(event_explanation(B, Happened, Steps), Text) :-
    words(B, Words),
    findall(Line,
            ( member(step(_, _, Says, Value), Steps),
              format(string(Line), "  ~w~t~16|~w", [Value, Says]) ),
            Lines),
    format(string(Heading), "~d ~w: happened is ~w.", [B, Words, Happened]),
    atomic_list_concat([Heading|Lines], '\n', Atom),
    atom_string(Atom, Text).
