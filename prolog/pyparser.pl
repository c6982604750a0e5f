:- encoding(utf8).
:- module(pyparser,
          [ reading/1,
            reading/2,
            reading_count/1,
            choices/1,
            use_ambiguity/1,
            sign/2,
            explanation/3,
            relation_explanation/2
          ]).
:- reexport(sentence).
:- reexport('grammar/constraints', [use_grammar/1, use_grammar/2, current_grammar/1, strength/2]).
:- reexport('grammar/distance', [modifiable/2, distance/3, coordinate/2]).
:- reexport('grammar/factuality', [demands/4]).
:- reexport('grammar/senses', [pattern/3]).
:- reexport('lexicon/costs', [cost/2]).
:- reexport('cases/cases', [voice_steps/2]).
:- reexport('grammar/semantics', [semantics/2]).
:- use_module('grammar/constraints', [current_settings/2, refresh_grammar/0]).
:- use_module('lexicon/costs', [empty_caches/0]).
:- use_module('grammar/enclosure', []).
:- use_module('grammar/heuristics', []).
:- use_module('grammar/adnominals', []).
:- use_module('grammar/adverbs', []).
:- use_module('grammar/phrases', []).
:- use_module('grammar/reach', []).
:- use_module('grammar/types', []).
:- use_module('interface/explanation').
:- use_module('interface/relation_explanation').
:- use_module('search/forest').
:- use_module('interface/released', []).
:- use_module(server, []).

/** <module> A grammar of Japanese complex sentences

Load this module and a file from `pyparser facts`, and ask about that sentence. toplevel.pl adds
predicates that print. docs/development/architecture.md says what each of the other modules does.
*/

%!  reading(-Reading:dict) is nondet.
%!  reading(+Wishes:list, -Reading:dict) is nondet.
%
%   The admissible readings of the current sentence, best first, or the least bad one if there are
%   none. Wishes are `require(From, To, Relation)` and `forbid(From, To, Relation)`, where To and
%   Relation may be `any`. Reading is as in search/reading.pl, but with each link as
%   `link(From, To, Relation)`.

reading(Reading) :-
    reading([], Reading).

reading(Wishes, Reading) :-
    current_forest(Wishes, Forest),
    forest_reading(Forest, Full),
    get_dict(links, Full, Links),
    findall(link(From, To, Relation),
            ( member(Link, Links), _{from:From, to:To, relation:Relation} :< Link ),
            Brief),
    put_dict(links, Full, Brief, Reading).

%!  reading_count(-Count:integer) is det.
%
%   Count is the exact number of admissible readings.

reading_count(Count) :-
    current_forest([], Forest),
    forest_count(Forest, Count).

%!  choices(-Choices:list) is det.
%
%   Choices has `From-[To-Count, ...]` for each clause on whose head the readings disagree.

choices(Choices) :-
    current_forest([], Forest),
    forest_choices(Forest, Choices).

%!  use_ambiguity(+Kind) is det.
%
%   From now on, readings differ in where `clauses` attach, or in where any `phrases` do.

use_ambiguity(Kind) :-
    must_be(oneof([clauses, phrases]), Kind),
    current_grammar(Grammar),
    current_settings(Grammar, Options0),
    findall(Option, ( member(Option, Options0), Option \= ambiguity(_) ), Options),
    use_grammar(Grammar, [ambiguity(Kind)|Options]).

%!  sign(?B, -Sign:dict) is nondet.
%
%   Sign is the feature structure of the predicate in bunsetsu B. See sign.pl.

sign(B, Sign) :-
    current_forest([], Forest),
    forest_signs(Forest, Signs),
    (   nonvar(B)
    ->  once(( member(Sign, Signs), get_dict(clause, Sign, B) ))
    ;   member(Sign, Signs), get_dict(clause, Sign, B)
    ).

%!  explanation(+From, +To, -Explanation:dict) is det.
%
%   Why bunsetsu From does or does not modify bunsetsu To. See explanation.pl.

explanation(From, To, Explanation) :-
    start_query,
    explanation([], From, To, Explanation).

%!  relation_explanation(?N, -Explanation) is nondet.
%
%   Why the first reading has the Nth of its `relations`, from 0. See relation_explanation.pl.

relation_explanation(N, Explanation) :-
    current_forest([], Forest),
    once(forest_reading(Forest, Reading)),
    relation_explanations(Reading, Explanations),
    nth0(N, Explanations, Explanation).

current_forest(Wishes, Forest) :-
    start_query,
    must_be(list, Wishes),
    forest(Wishes, Forest).

% The user may have edited any rule since the last query, or set a spy point on it.
start_query :-
    (   bunsetsu(_, _)
    ->  refresh_grammar,
        empty_caches
    ;   throw(error(existence_error(sentence, current),
                    context(_, 'call parse("…"), or load a file from `pyparser facts`')))
    ).
