:- encoding(utf8).
:- module(pyparser_cost_settings, [set_cost/2, show_costs/1, changed_costs/1]).
:- use_module('../grammar/constraints').
:- use_module('../lexicon/costs').
:- use_module(rule_slips, [closest/3]).

/** <module> Seeing and changing costs at the toplevel

docs/guides/costs.md shows these at work.
*/

%!  set_cost(+Name, +Value:integer) is det.
%
%   From now on, the row Name of `lexicon/costs.tsv` has Value. A cost that the front end reads takes
%   effect at the next parse/1.

set_cost(Name, Value) :-
    must_be(atom, Name),
    (   cost_row(Name, _, Unit, _, _)
    ->  ( Unit == count -> must_be(positive_integer, Value) ; must_be(integer, Value) )
    ;   no_such_cost(Name)
    ),
    current_grammar(Grammar),
    current_settings(Grammar, Options0),
    ( selectchk(costs(Pairs0), Options0, Options) -> true ; Pairs0 = [], Options = Options0 ),
    ( selectchk(Name-_, Pairs0, Pairs) -> true ; Pairs = Pairs0 ),
    use_grammar(Grammar, [costs([Name-Value|Pairs])|Options]).

no_such_cost(Name) :-
    findall(Known, cost_row(Known, _, _, _, _), Names),
    (   closest(Name, Names, Meant)
    ->  format(string(Hint), "did you mean ~q?", [Meant])
    ;   Hint = "show_costs/1 searches the table"
    ),
    throw(error(existence_error(cost, Name), context(_, Hint))).

%!  show_costs(+Part) is semidet.
%
%   Print each cost that has the text Part in its name, its description or its example, with the
%   value in force. Fails if there is none.

show_costs(Part) :-
    once(mentions(_, Part)),
    forall(mentions(Name, Part), show_cost(Name)).

mentions(Name, Part) :-
    cost_row(Name, _, _, Says, Example),
    once(( member(Text, [Name, Says, Example]), sub_string(Text, _, _, _, Part) )).

show_cost(Name) :-
    cost_row(Name, Own, Unit, Says, Example),
    cost(Name, Value),
    format("~w: ~w ~d", [Name, Unit, Value]),
    ( Value == Own -> true ; format(" (~d in the table)", [Own]) ),
    format("~n  ~w: ~w~n", [Says, Example]).

%!  changed_costs(-Pairs:list(pair)) is det.
%
%   Pairs has `Name-Value` for each row that the settings give a value.

changed_costs(Pairs) :-
    findall(Name-Value,
            ( current_settings(_, Options), memberchk(costs(Given), Options),
              cost_row(Name, _, _, _, _), memberchk(Name-Value, Given) ),
            Pairs).
