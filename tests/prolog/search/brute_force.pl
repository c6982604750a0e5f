:- encoding(utf8).
:- module(brute_force, [print_trees/1]).
:- use_module('../../../prolog/pyparser').
:- use_module('../../../prolog/grammar/constraints').
:- use_module('../../../prolog/grammar/rules').
:- use_module('../../../prolog/grammar/senses').

/** <module> Every admissible structure, the slow way

This shares the grammar's rules with the parser, and nothing else: no chart, no link table, no
packed states. It tries every assignment of heads, and in each every assignment of senses.
*/

%!  print_trees(+Files:list) is det.
%
%   For each file from `pyparser facts`, print a line with its admissible structures as JSON.

print_trees(Files) :-
    forall(member(File, Files),
           ( load_files(user:File, []),
             findall(Sign, sign(_, Sign), Signs),
             findall(Links, admissible(Signs, Links), Trees),
             format("~w~n", [Trees]) )).

admissible(Signs, Links) :-
    length(Signs, N),
    Last is N - 1,
    findall(K, between(1, Last, K), Dependents),
    maplist(some_head(Signs, N), Dependents, Pairs),
    \+ ( member(A-B, Pairs), member(C-D, Pairs), A < C, C < B, B < D ),
    include(is_link(Signs), Pairs, Linked),
    forall(member(Pair, Linked), pair_holds(Signs, Pair)),
    forall(( between(1, N, Root), \+ memberchk(Root-_, Linked) ), phrase_of(Root, Signs, Linked, _)),
    findall([From, To],
            ( member(K-J, Linked),
              nth1(K, Signs, Clause), get_dict(end, Clause, From),
              nth1(J, Signs, Head), get_dict(clause, Head, To) ),
            Links).

% An adnominal or complement clause belongs to a noun phrase, which rests on the next clause.
some_head(Signs, N, K, K-J) :-
    Next is K + 1,
    ( is_link(Signs, K-_) -> between(Next, N, J) ; J = Next ).

is_link(Signs, K-_) :-
    nth1(K, Signs, Sign),
    get_dict(type, Sign, Type),
    memberchk(Type, [adverbial, quoted]).

pair_holds(Signs, K-J) :-
    nth1(K, Signs, Clause),
    nth1(J, Signs, Head),
    (   get_dict(type, Clause, adverbial)
    ->  head_violations(Clause, Head, Own),
        none_hard(Own),
        forall(( nth1(Between, Signs, Passed), K < Between, Between < J ),
               ( pass_violations(Clause, Passed, [], Passing), none_hard(Passing) ))
    ;   true
    ).

% Phrase is a sign that clause J can have once it has taken all its dependents, nearest first.
phrase_of(J, Signs, Linked, Phrase) :-
    findall(K, member(K-J, Linked), Farthest),
    reverse(Farthest, Nearest),
    nth1(J, Signs, Lexical),
    foldl(take(Signs, Linked, Lexical), Nearest, Lexical, Phrase).

take(Signs, Linked, LexicalHead, K, Head, Mother) :-
    nth1(K, Signs, LexicalClause),
    senses(LexicalClause, LexicalHead, Senses),
    findall(Own, phrase_of(K, Signs, Linked, Own), All),
    distinct(Mother,
             ( member(Clause, All),
               member(Sense, Senses),
               (   get_dict(type, Clause, adverbial)
               ->  link_violations(Clause, Sense, Head, Violations), none_hard(Violations)
               ;   true
               ),
               once(rule(_, Clause, Sense, Head, Mother)) )).

none_hard(Violations) :-
    \+ memberchk(broken(_, hard, _), Violations).
