:- encoding(utf8).
:- module(pyparser_hints, [hint/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../lexicon/costs').
:- use_module(marked_phrases).

/** <module> Hints that settle a close choice between senses

A hint is weaker than a pattern (senses.pl). It never admits or forbids a sense, and only adds a
little to its learned score. All the hints are beyond the papers.
*/

%!  hint(+Relation, +Clause, +Head, -Score:integer) is nondet.
%
%   The two signs speak for Relation. Only the first solution counts.

% With no comma, て or the bare 連用形 often describes the head's own scene.
%   子供を連れて出かけた (circumstance)
hint(circumstance, Clause, _, Score) :-
    _{comma:false, connective:Form} :< Clause,
    memberchk(Form, [て, '∅']),
    cost(sense_hint, Score).

% Where て has no clear sense, a list is the reading that claims least.
%   この部屋は広くて、明るい (parallel)
hint(parallel, Clause, _, Score) :-
    get_dict(connective, Clause, て),
    cost(sense_hint, Score).

% An act is the way to a result that the head names, however far off the head is.
%   窓に板を張り、強い風による被害を防いだ (means)
hint(means, Clause, Head, Score) :-
    has_trait(Head, goal),
    get_dict(voice, Head, []),
    is_act(Clause),
    cost(sense_strong_hint, Score).

% In a plan or a policy, the bare 連用形 often gives the way to the next act.
%   情報を提供し、企業の海外展開を後押しする (means)
hint(means, Clause, Head, Score) :-
    get_dict(connective, Clause, '∅'),
    get_dict(tense, Head, nonpast),
    is_act(Clause),
    is_act(Head),
    cost(sense_strong_hint, Score).

% A feeling, set off by a comma, is why someone acts.
%   事故を恐れて、運転をやめた (cause)
hint(cause, Clause, Head, Score) :-
    _{comma:true, category:Category} :< Clause,
    memberchk(Category, [emotion, mental_state]),
    is_act(Head),
    cost(sense_strong_hint, Score).

is_act(Sign) :-
    _{kind:verb, voice:[], stative:false, volition:Volition} :< Sign,
    Volition \== no.
