:- encoding(utf8).
:- module(pyparser_endings, [operators/4, has_operator/2, is_act/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../lexicon/tables').

/** <module> What a predicate's ending expresses

The front end matches each ending against the lexicon, and states the result as facts. The grammar
and the rules for events read those facts through this module, which also serves a `facts` file that
has only the tags of the auxiliaries.
*/

term_expansion(operator_names, Clauses) :-
    setof(operator(Name), Cells^table_row('operators.tsv', [Name|Cells]), Clauses).

operator_names.

%!  operators(+B, -Form, -Last, -Operators:list) is det.
%
%   As ending/4. Without that fact, Operators are the tags that are also the names of operators.

operators(B, Form, Last, Operators) :-
    (   ending(B, Form, Last, Operators)
    ->  true
    ;   once(predicate(B, _, _, Tags)),
        findall(op(Tag, Tag, B), ( member(Tag, Tags), operator(Tag) ), Inside),
        reverse(Inside, Operators),
        Last = B,
        (   connective(B, _, _, Senses), memberchk(sense(sequence, _, _), Senses)
        ->  Form = tenseless
        ;   Form = finite
        )
    ).

%!  has_operator(+Name, +Operators:list) is semidet.

has_operator(Name, Operators) :-
    memberchk(op(Name, _, _), Operators).

%!  is_act(+B, +Operators:list) is semidet.
%
%   Predicate B is an event, and none of Operators gives it a time of its own. 閉める is an act, but
%   閉めた, 閉めている and 広い are not.

is_act(B, Operators) :-
    predicate(B, _, verb, _),
    lexical(B, _, Aspect, _, _, _),
    !,
    Aspect \== state,
    Aspect \== quasi_state,
    \+ memberchk(op(ta, _, _), Operators),
    \+ memberchk(op(iru, _, _), Operators).
