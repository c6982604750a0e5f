:- encoding(utf8).
:- module(pyparser_record, [record/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/cases', [argument_kind/4]).
:- use_module('../events/event_factuality', [restrictive/1]).
:- use_module('../grammar/constraints', [violation_kind/2]).
:- use_module('../grammar/semantics').

/** <module> A reading as nested lists

`pyparser/grammar_client/records.py` gives the items their names.
*/

%!  record(+Reading:dict, -Record:list) is det.

record(Reading, [Score, Heads, Links, Predicates, Nominals, Violations, Events, Relations]) :-
    _{score:Score, heads:Heads, links:Full, structures:Structures, factuality:Values,
      judgements:Judgements, types:Types, violations:Broken, events:Events} :< Reading,
    links(Full, Links),
    Tree =.. [heads|Heads],
    predicates(Values, Judgements, Structures, Tree, Types, Predicates, Nominals),
    violations(Broken, Violations),
    semantics(Reading, Relations).

links([], []).
links([Link|Links], [[From, To, B, Form, Relation, Others, Rule, Permille, Text]|Records]) :-
    _{from:From, to:To, clause:B, relation:Relation, alternatives:Others, rule:Rule,
      confidence:Confidence, modifier:Sign} :< Link,
    get_dict(connective, Sign, Form),
    ( connective_text(B, Text) -> true ; Form == '∅' -> Text = "" ; Text = Form ),
    Permille is round(Confidence * 1000),
    links(Links, Records).

predicates([], [], Structures, _, _, [], Nominals) :-
    nominals(Structures, Nominals).
predicates([B-Value|Values], [Judgement|Judgements], [Structure|Structures], Tree, Types,
           [Record|Records], Nominals) :-
    Structure = case_structure(B, Voice, _, _, Bound, Others, Relative),
    arguments(Bound, Tree, B, Arguments),
    alternatives(Others, Tree, B, Alternatives),
    once(predicate(B, Lemma, Kind, _)),
    once(clause_end(B, End, Type, _)),
    (   Relative = relative(Noun, _, _), restrictive(Noun)
    ->  Restrictive = 1
    ;   Restrictive = 0
    ),
    _{polarity:Polarity, happened:Happened, tense:Tense, modality:Modality} :< Judgement,
    ( memberchk(B-OtherTypes, Types) -> true ; OtherTypes = [] ),
    Record = [B, End, Type, Kind, Lemma, Value, Voice, Arguments, Alternatives, Relative,
              Restrictive, Polarity, Happened, Tense, Modality, OtherTypes],
    predicates(Values, Judgements, Structures, Tree, Types, Records, Nominals).

% A noun binds only the phrases that modify it.
nominals([], []).
nominals([nominal_structure(B, Bound)|Structures], [[B, Arguments]|Nominals]) :-
    findall([Noun, Case, Base, overt], member(argument(Noun, Case, Base), Bound), Arguments),
    nominals(Structures, Nominals).

arguments([], _, _, []).
arguments([argument(Noun, Case, Base)|Bound], Tree, B, [[Noun, Case, Base, Kind]|Arguments]) :-
    argument_kind(Tree, B, Noun, Kind),
    arguments(Bound, Tree, B, Arguments).

alternatives([], _, _, []).
alternatives([Bound|Others], Tree, B, [Arguments|Alternatives]) :-
    arguments(Bound, Tree, B, Arguments),
    alternatives(Others, Tree, B, Alternatives).

violations([], []).
violations([violation(Rule, Where, Message)|Broken], [[Rule, Where, Message, Kind]|Records]) :-
    violation_kind(Rule, Kind),
    violations(Broken, Records).
