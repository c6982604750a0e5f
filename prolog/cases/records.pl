:- encoding(utf8).
:- module(pyparser_case_records,
          [ referent_noun/2, referent_sort/2, referent_categories/2, referent_traits/2,
            binding_open/2, binding_subject/2, binding_bound/2,
            phrase_referent/2,
            context_kind/2
          ]).

/** <module> The records of the case analysis, and their fields by name

  | referent(Noun, Sort, Categories, Traits) | What a noun phrase stands for (noun_phrase.pl) |
  | phrase(Referent, Marking, Scores)        | A noun phrase before a predicate (binding.pl) |
  | binding(Form, Open, Subject, Bound)      | A frame, partly filled (binding.pl) |
  | context(Predicate, Kind, Class, Fillers) | The predicate that is being bound |

The accessors are those that library(record) would make. Loading that library would slow the start-up.
*/

referent_noun(referent(Noun, _, _, _), Noun).
referent_sort(referent(_, Sort, _, _), Sort).
referent_categories(referent(_, _, Categories, _), Categories).
referent_traits(referent(_, _, _, Traits), Traits).

phrase_referent(phrase(Referent, _, _), Referent).

binding_open(binding(_, Open, _, _), Open).
binding_subject(binding(_, _, Subject, _), Subject).
binding_bound(binding(_, _, _, Bound), Bound).

context_kind(context(_, Kind, _, _), Kind).
