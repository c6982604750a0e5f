:- encoding(utf8).
:- module(pyparser_heuristics, []).
:- set_prolog_flag(optimise, true).
:- use_module(sign).

/** <module> MARION's heuristics

§5.2 of Hirai and Kitahashi, "Analysis of Japanese Complex Sentences Using Factuality of Events".
The paper drops the other readings once a heuristic succeeds. Here they only put readings in order.
*/

:- multifile pyparser_constraints:cannot_link/5.

% §5.2 (1): ため, ことにより and ながら have their first sense wherever it can hold.
%   学ぶために働く is a purpose, not a cause; 壊れたために止めた can only be a cause.
pyparser_constraints:cannot_link(primary_sense, Clause, Sense, _, [sense=Relation, primary=Primary]) :-
    get_dict(primary, Clause, Primary),
    Primary \== none,
    get_dict(relation, Sense, Relation),
    Relation \== Primary.

% §5.2 (2): が, 場合, and a 連用中止 that closes a cause or a condition, break the sentence: what
% follows is put together first.
%   晴れれば歩き、[降れば] 乗る。
pyparser_constraints:cannot_link(sentence_break, Clause, Sense, Head, [break=Break]) :-
    get_dict(type, Head, adverbial),
    _{class:Class, connective:Form, truth:Truth} :< Clause,
    (   Class == 'C'
    ->  Break = adversative
    ;   get_dict(demands, Sense, setting)
    ->  Break = setting
    ;   Form == '∅', nonvar(Truth)
    ->  Break = suspension
    ).

% §5.2 (3): conjuncts agree in volition and in aspect, and both are complex or neither is.
%   兄は走り、空は [青い]
pyparser_constraints:cannot_link(parallel_match, Clause, Sense, Head, [differ_in=Feature]) :-
    get_dict(relation, Sense, parallel),
    member(Feature, [volition, aspect, structure]),
    ( has(Feature, Clause) -> \+ has(Feature, Head) ; has(Feature, Head) ).

% Beyond the paper, which leaves the choice open (§3): a cause or a condition is about what the
% writer states, and rarely lies inside an adnominal clause.
%   雨が降っても [延ばす] 理由はない。
pyparser_constraints:cannot_link(adnominal_head, _, Sense, Head, [sense=Relation]) :-
    get_dict(type, Head, adnominal),
    get_dict(relation, Sense, Relation),
    memberchk(Relation, [cause, condition, concession, adversative, premise]).

has(volition, Sign) :- \+ involuntary(Sign).
has(aspect, Sign) :- stative(Sign).
has(structure, Sign) :- get_dict(truth, Sign, Truth), nonvar(Truth).
