:- encoding(utf8).
:- module(pyparser_endings, [content_word/2, predicate_mood/3, operators/4, has_operator/2, is_act/2]).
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
term_expansion(tag_moods, Clauses) :-
    findall(tag_mood(Tag, Mood),
            ( table_row('endings.tsv', [_, _, _, Tag, Mood|_]), Tag \== (-), Mood \== (-) ),
            Rows),
    sort(Rows, Clauses).

operator_names.
tag_moods.

%!  content_word(+Bunsetsu, ?B) is semidet.
%
%   B is the predicate whose idiom ends in Bunsetsu, or else Bunsetsu itself.

content_word(Bunsetsu, B) :-
    ( idiom(Predicate, Bunsetsu) -> B = Predicate ; B = Bunsetsu ).

%!  predicate_mood(+B, +Tags:list, -Mood) is det.
%
%   As ending_mood/2. Without that fact, Mood is that of the outermost of Tags that has one.

predicate_mood(B, Tags, Mood) :-
    ( ending_mood(B, Stated) -> Mood = Stated ; outermost_mood(Tags, plain, Mood) ).

outermost_mood([], Mood, Mood).
outermost_mood([Tag|Tags], Inner, Mood) :-
    (   tag_mood(Tag, Own)
    ->  true
    ;   Tag == naru, Inner == wish               % The なる of 行きたくなる reports a change.
    ->  Own = plain
    ;   Own = Inner
    ),
    outermost_mood(Tags, Own, Mood).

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
