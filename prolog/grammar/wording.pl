:- encoding(utf8).
:- module(pyparser_wording, [worded/6, constraint_words/5, own_words/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../lexicon/tables').
:- use_module(constraints, [constraint/3]).

/** <module> Rules, put in the sentence's own words

The texts are the rows of `lexicon/wording.tsv`: "遠いが is asserted, so it cannot sit inside the
supposition あれば".
*/

% Parts are a text and the name of a slot in turn.
term_expansion(wordings, Clauses) :-
    findall(wording(Kind, Name, When, Parts),
            ( (   table_row('wording.tsv', [Kind, Name, Cell, Text])
              ;   table_row('relations.tsv', [Name, _, _, Text|_]), Kind = relation, Cell = (-)
              ),
              ( atomic_list_concat([Feature, Value], =, Cell) -> When = (Feature=Value) ; When = any ),
              split_string(Text, "{}", "", Strings),
              findall(Part, ( member(String, Strings), atom_string(Part, String) ), Parts) ),
            Clauses).

wordings.

%!  worded(+Kind, +Name, +From, +To, +Values:list, -Text:string) is semidet.
%
%   Text is the row's, for the link from bunsetsu From to bunsetsu To. Values has `Feature=Value`.

worded(Kind, Name, From, To, Values, Text) :-
    wording(Kind, Name, When, Parts),
    ( When == any -> true ; memberchk(When, Values) ),
    filled(Parts, [clause=From, head=To|Values], Words),
    !,
    joined(Words, Text).

filled([Last], _, [Last]) :- !.
filled([Text, Slot|Parts], Values, [Text, Word|Words]) :-
    memberchk(Slot=Value, Values),
    (   integer(Value), memberchk(Slot, [clause, head, passed])
    ->  own_words(Value, Word)
    ;   wording(value, Value, _, [Gloss])
    ->  Word = Gloss
    ;   atomic(Value),
        Word = Value
    ),
    filled(Parts, Values, Words).

%!  constraint_words(+Name, +From, +To, +Clash:list, -Text:string) is det.
%
%   Why the link breaks the constraint Name. One without a row has its general statement.

constraint_words(Name, From, To, Clash, Text) :-
    (   worded(constraint, Name, From, To, Clash, Own)
    ->  Text = Own
    ;   constraint(Name, _, Says),
        atom_string(Says, Text)
    ).

%!  own_words(+B, -Words:string) is det.
%
%   Bunsetsu B without its punctuation, after its predicate if it only ends a clause: 増やすため.

own_words(B, Words) :-
    ( clause_end(First, B, _, _) -> true ; First = B ),
    findall(Text, ( between(First, B, Own), once(bunsetsu(Own, Text)) ), Texts),
    joined(Texts, Whole),
    split_string(Whole, "", "、。，．,.「」『』 \u3000", [Trimmed]),
    ( Trimmed == "" -> Words = Whole ; Words = Trimmed ).

% Unlike atomic_list_concat/2, this makes no atom of a user's text.
joined(Texts, String) :-
    with_output_to(string(String), forall(member(Text, Texts), write(Text))).
