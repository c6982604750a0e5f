:- encoding(utf8).
:- module(brute_force, [print_trees/1]).
:- use_module('../../../prolog/pyparser').
:- use_module('../../../prolog/grammar/constraints').
:- use_module('../../../prolog/grammar/rules').
:- use_module('../../../prolog/grammar/senses').
:- use_module('../../../prolog/grammar/phrases').
:- use_module('../../../prolog/search/attachment').
:- use_module('../../../prolog/search/typing').
:- use_module('../../../prolog/search/units').

/** <module> Every admissible structure, the slow way

This shares the grammar's rules and the list of units with the parser, and nothing else: no chart,
no link table, no packed states. It tries every assignment of heads, in each every assignment of
types, and in each of those every assignment of senses.
*/

%!  print_trees(+Files:list) is det.
%
%   For each file from `pyparser facts`, print a line with its admissible structures as JSON.

print_trees(Files) :-
    forall(member(File, Files),
           ( load_files(user:File, []),
             attach_phrases([], Heads),
             open_types([], Open),
             ( grammar_property(attaches_phrases) -> Scope = all ; Scope = clauses([]) ),
             units(Open, Heads, Scope, Units, _, _),
             findall(Links, admissible(Units, Links), Trees),
             format("~w~n", [Trees]) )).

admissible(Units, Links) :-
    tree(Units, 1, [], Pairs),
    findall(K-J, ( member(K-J, Pairs), nth1(K, Units, unit(_, _, chooses(_), _)) ), Chosen),
    once(( typed(Units, none, Options), holds(Units, Options, Chosen) )),
    findall([From, To],
            ( member(K-J, Chosen), nth1(K, Units, unit(_, From, _, _)), nth1(J, Units, unit(To, _, _, _)) ),
            Links).

tree([_], _, Backwards, Pairs) :-
    reverse(Backwards, Pairs).
tree([unit(_, _, Move, _), Unit|Units], K, Earlier, Pairs) :-
    Next is K + 1,
    length(Units, Further),
    Last is Next + Further,
    ( Move = chooses(_) -> between(Next, Last, J) ; J = Next ),
    \+ ( member(_-Head, Earlier), K < Head, Head < J ),
    tree([Unit|Units], Next, [K-J|Earlier], Pairs).

% The parts of one phrase have one type.
typed([], _, []).
typed([unit(_, _, Move, Own)|Units], Relayed, [Option|Options]) :-
    ( Relayed == none -> member(Option, Own) ; Option = Relayed ),
    ( Move == relays -> typed(Units, Option, Options) ; typed(Units, none, Options) ).

holds(Units, Options, Chosen) :-
    forall(member(Pair, Chosen), pair_holds(Units, Options, Pair)),
    \+ ( select(K-J, Chosen, Others), member(L-J, Others),
         object(Units, Options, K-J), object(Units, Options, L-J) ),
    findall(B-To,
            ( member(K-J, Chosen), nth1(K, Options, Option), is_linking(Option),
              get_dict(bunsetsu, Option, B), nth1(J, Units, unit(To, _, _, _)) ),
            Linked),
    findall(B-Sign, ( member(Option, Options), _{bunsetsu:B, sign:Sign} :< Option ), Signs),
    forall(( member(Root-Sign, Signs), Sign \== none, \+ memberchk(Root-_, Linked) ),
           phrase_of(Root, Signs, Linked, _)).

object(Units, Options, K-J) :-
    nth1(K, Options, Option),
    as_head(Units, Options, J, Head),
    is_object(Option, Head).

as_head(Units, Options, J, Head) :-
    nth1(J, Units, unit(At, _, _, _)),
    nth1(J, Options, Option),
    (   get_dict(bunsetsu, Option, At)
    ->  Head = Option
    ;   put_dict(_{type:inner, sign:none, bunsetsu:At}, Option, Head)
    ).

pair_holds(Units, Options, K-J) :-
    nth1(K, Options, Option),
    as_head(Units, Options, J, HeadOption),
    attach_violations(Option, HeadOption, OfType),
    none_hard(OfType),
    _{type:Type, sign:Clause} :< Option,
    get_dict(sign, HeadOption, Head),
    (   Type == adverbial
    ->  Head \== none,
        head_violations(Clause, Head, Own),
        none_hard(Own),
        \+ ( nth1(Between, Units, Unit), K < Between, Between < J, blocks(Unit, Clause) )
    ;   Type == quoted
    ->  Head \== none
    ;   nth1(K, Units, unit(_, _, chooses(Heads), _)),
        nth1(J, Units, unit(At, Last, _, _)),
        ( Heads = [Likeliest] -> between(At, Last, Likeliest) ; true )
    ).

% One hard constraint forbids passing the unit, whichever type it is.
blocks(unit(At, _, _, Options), Clause) :-
    strength(Name, hard),
    forall(member(Option, Options),
           ( _{sign:Passed, bunsetsu:At} :< Option, Passed \== none,
             pass_violations(Clause, Passed, [], Passing),
             memberchk(broken(Name, _, _), Passing) )).

% Phrase is a sign that clause B can have once it has taken all its dependents, nearest first.
phrase_of(B, Signs, Linked, Phrase) :-
    findall(Dependent, member(Dependent-B, Linked), Farthest),
    reverse(Farthest, Nearest),
    memberchk(B-Lexical, Signs),
    foldl(take(Signs, Linked, Lexical), Nearest, Lexical, Phrase).

take(Signs, Linked, LexicalHead, B, Head, Mother) :-
    memberchk(B-LexicalClause, Signs),
    senses(LexicalClause, LexicalHead, Senses),
    findall(Own, phrase_of(B, Signs, Linked, Own), All),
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
