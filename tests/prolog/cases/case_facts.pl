:- encoding(utf8).
:- module(case_facts, [analysed/4]).
:- use_module('../../../prolog/cases/cases').
:- use_module('../../../prolog/sentence').

/** <module> Small sentences for the case tests, without the front end */

%!  analysed(+Words, +Extra, -Structures, -Violations) is semidet.
%
%   Words are `Noun-Particles` and `Predicate+Auxiliaries`. Each depends on the next predicate, or
%   else on the next word. Extra are more facts.

analysed(Words, Extra, Structures, Violations) :-
    findall(Fact, ( nth0(B, Words, Word), word_fact(Word, B, Words, Fact) ), Facts),
    append(Facts, Extra, All),
    load_sentence(All),
    findall(Head, ( nth0(B, Words, _), head(B, Words, Head) ), List),
    Heads =.. [heads|List],
    case_structures(Heads, Structures, Violations).

head(B, Words, Head) :-
    (   nth0(Head, Words, _+_), Head > B
    ->  true
    ;   Head is B + 1, nth0(Head, Words, _)
    ->  true
    ;   Head = -1
    ).

word_fact(Word, B, _, bunsetsu(B, Text)) :-
    arg(1, Word, Name),
    atom_string(Name, Text).
word_fact(Noun-_, B, _, noun(B, Lemma, [Category], Traits)) :-
    known_noun(Noun, Category, Traits),
    atom_string(Noun, Lemma).
word_fact(_-Particles, B, _, case_phrase(B, B, Particles)).
word_fact(Name+Auxiliaries, B, Words, Fact) :-
    known_predicate(Name, Kind, lexical(Volition, Aspect, Transitivity, Class), Valency),
    atom_string(Name, Lemma),
    head(B, Words, Head),
    (   Head < 0
    ->  Type = main
    ;   nth0(Head, Words, _-_)
    ->  Type = adnominal
    ;   Type = adverbial
    ),
    (   Fact = predicate(B, Lemma, Kind, Auxiliaries)
    ;   Fact = lexical(B, Volition, Aspect, Transitivity, Class, [godan])
    ;   Fact = valency(B, Valency)
    ;   Fact = clause_end(B, B, Type, false)
    ;   Type == adverbial, Fact = connective(B, て, b, [sense(sequence, sequence, default)])
    ).

known_noun(妹, person, [animate, kin]).
known_noun(僕, person, [animate, pronoun]).
known_noun(鶴, animal, [animate]).
known_noun(首, body_part, [inanimate]).
known_noun(皿, artifact, [inanimate]).
known_noun(川, terrain, [inanimate]).
known_noun(朝, time, [inanimate]).
known_noun(雪, abstract, [inanimate, force]).
known_noun(訳, abstract, [inanimate, outer]).

known_predicate(洗う, verb, lexical(yes, continuous, transitive, contact),
                v([[が], [を]], -, op(が, を(f), -, -), f(s(90, 2, 2, 2), s(5, 80, 0, 5)))).
known_predicate(褒める, verb, lexical(yes, either, transitive, speech),
                v([[が], [を]], trans(abst, が, を, -), op(が, を(f), -, -),
                  f(s(90, 2, 2, 2), s(60, 10, 5, 20)))).
known_predicate(渡す, verb, lexical(yes, instant, transitive, transfer),
                v([[が], [を], [に]], trans(を, が, に, -), op(が, を(f), -, -),
                  f(s(90, 0, 2, 2), s(2, 70, 2, 20), s(70, 2, 5, 2)))).
known_predicate(積もる, verb, lexical(no, continuous, intransitive, nature),
                v([[が], [に]], -, -, f(s(0, 40, 0, 55), s(1, 10, 30, 2)))).
known_predicate(長い, adjective, lexical(no, state, intransitive, property),
                v([[が]], -, -, f(s(5, 30, 15, 40)))).
known_predicate(怖い, adjective, lexical(no, state, intransitive, emotion),
                v([[に], [が]], -, -, f(s(40, 0, 0, 0), s(30, 20, 10, 40)))).
