:- encoding(utf8).
:- module(pyparser_case_records, [goal_expansion/2]).

/** <module> The records of the case analysis, and their fields by name

  | referent | What a noun phrase stands for (noun_phrase.pl) |
  | phrase   | A noun phrase before a predicate (binding.pl) |
  | form     | What its auxiliaries have made of a predicate (voice.pl) |
  | binding  | A frame, partly filled (binding.pl) |
  | context  | The predicate that is being bound |
  | clause   | A predicate with its bindings, and the candidates for its omitted arguments (sharing.pl) |

A module that loads this file can write `referent_sort(Referent, Sort)`, and likewise for every
field below. These are the accessors that library(record) would make, but each compiles to a
unification, so it takes no time.
*/

record(referent(noun, sort, categories, traits)).
record(phrase(referent, marking, scores)).
record(form(voice, volition, aspect, misfits)).
record(binding(form, open, subject, bound)).
record(context(predicate, kind, class, fillers)).
record(clause(context, own, others, candidates, binding)).

term_expansion(accessors, Clauses) :-
    findall(goal_expansion(Goal, Record = Pattern),
            ( record(Fields),
              functor(Fields, Name, Arity),
              arg(Place, Fields, Field),
              atomic_list_concat([Name, Field], '_', Accessor),
              Goal =.. [Accessor, Record, Value],
              functor(Pattern, Name, Arity),
              arg(Place, Pattern, Value)
            ),
            Clauses).

%!  goal_expansion(+Accessor, -Unification) is semidet.

accessors.
