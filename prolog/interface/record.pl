:- encoding(utf8).
:- module(pyparser_record, [record/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/assertion', [restrictive/1]).
:- use_module('../grammar/semantics').

/** <module> A reading as nested lists

`pyparser/grammar/records.py` gives the items their names.
*/

%!  record(+Reading:dict, -Record:list) is det.

record(Reading, [Score, Heads, Links, Predicates, Nominals, Violations, Events, Relations]) :-
    _{score:Score, heads:Heads, links:Full, structures:Structures, factuality:Values,
      violations:Violations, events:Events} :< Reading,
    links(Full, Links),
    predicates(Values, Structures, Predicates, Nominals),
    semantics(Reading, Relations).

links([], []).
links([Link|Links], [[From, To, B, Form, Relation, Others, Rule, Permille]|Records]) :-
    _{from:From, to:To, clause:B, relation:Relation, alternatives:Others, rule:Rule,
      confidence:Confidence, modifier:Sign} :< Link,
    get_dict(connective, Sign, Form),
    Permille is round(Confidence * 1000),
    links(Links, Records).

predicates([], Nominals, [], Nominals).
predicates([B-Value|Values], [Structure|Structures], [Record|Records], Nominals) :-
    Structure = case_structure(B, Voice, _, _, Arguments, Alternatives, Relative),
    once(predicate(B, Lemma, Kind, _)),
    once(clause_end(B, End, Type, _)),
    (   Relative = relative(Noun, _, _), restrictive(Noun)
    ->  Restrictive = 1
    ;   Restrictive = 0
    ),
    Record = [B, End, Type, Kind, Lemma, Value, Voice, Arguments, Alternatives, Relative,
              Restrictive],
    predicates(Values, Structures, Records, Nominals).
