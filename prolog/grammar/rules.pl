:- encoding(utf8).
:- module(pyparser_rules, [rule/5]).
:- set_prolog_flag(optimise, true).
:- use_module(distance).
:- use_module(factuality).

/** <module> The two phrase-structure rules

Each builds a mother sign from a clause and its head. As in HPSG, the mother is its head daughter
but for the features that the rule names. Whether a use of a rule is admissible is for the
constraints of the grammar in force to say (constraints.pl).
*/

%!  rule(?Name, +Clause, +Sense, +Head, -Mother) is semidet.

% Head-Modifier (Mukainaka, Figure 8; MARION §5.1): a clause modifies a later one, in one of the
% senses of its connective. The constraints distance_head and distance_pass ask modifiable/2.
%   [雨が降ったので] [延びた]
rule(head_modifier, Clause, Sense, Head, Mother) :-
    get_dict(relation, Sense, Relation),
    \+ coordinating(Relation),
    mother(Clause, Sense, Head, Mother).

% Coordination (Mukainaka, Figure 11): a clause is the conjunct of a later one, which may be a
% conjunct in turn. Distance does not count; the constraint coordinate asks coordinate/2.
%   [兄は歌い、] [弟は踊る]
rule(coordination, Clause, Sense, Head, Mother) :-
    get_dict(relation, Sense, Relation),
    coordinating(Relation),
    mother(Clause, Sense, Head, Mother).

mother(Clause, Sense, Head, Mother) :-
    get_dict(relation, Sense, Relation),
    get_dict(comma, Clause, Comma),
    get_dict(inner, Head, Inner0),
    once(distance(Relation, Comma, Distance)),
    head_distance(Head, Limit),                  % a link that is too far is blamed only once
    Inner is max(Inner0, min(Distance, Limit)),
    join_events(Clause, Sense, Head, Attributes),
    put_dict(Attributes, Head, Joined),
    put_dict(inner, Joined, Inner, Mother).
