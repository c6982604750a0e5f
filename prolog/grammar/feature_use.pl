:- encoding(utf8).
:- module(pyparser_feature_use, [feature_use/2, watch_modules/1, watched_modules_changed/0]).

/** <module> Which features of a sign a rule reads

The chart packs signs together if they agree in every feature that a constraint reads, and it
remembers what the rules made of them (search/memo.pl). This module finds those features in the
rules' own clauses, so an edited rule needs no declaration to go with it.

It errs on the safe side. A rule that does something which it cannot follow, such as `get_dict(Key,
Sign, Value)` with a variable for Key, is taken to read every feature. The chart is then slower, and
still right.
*/

%!  feature_use(+Goal, -Use:dict) is det.
%
%   Use tells what Goal, which has a module, can depend on:
%
%     - `features` is the ordered set of the dict keys that it reads, or `all`.
%     - `pure` is `true` if it reads no dynamic fact, such as those of the sentence.
%     - `modules` are those whose static clauses it runs.

feature_use(Module:Goal, use{features:Features, pure:Pure, modules:Modules}) :-
    findall(Item, clause_item(Module:Goal, Item), Items),
    follow(Items, [], Found),
    (   memberchk(opaque, Found)
    ->  Features = all
    ;   findall(Key, member(key(Key), Found), Keys),
        sort(Keys, Features)
    ),
    ( ( Features == all ; memberchk(dynamic, Found) ) -> Pure = false ; Pure = true ),
    findall(Own, member(calls(Own:_), Found), Others),
    sort([Module|Others], Modules).

% An item is key(Key), calls(Module:Name/Arity), dynamic or opaque.
follow([], Found, Found).
follow([Item|Items], Found0, Found) :-
    (   memberchk(Item, Found0)
    ->  follow(Items, Found0, Found)
    ;   Item = calls(Module:Name/Arity)
    ->  functor(Head, Name, Arity),
        findall(Own, clause_item(Module:Head, Own), Next, Items),
        follow(Next, [Item|Found0], Found)
    ;   follow(Items, [Item|Found0], Found)
    ).

clause_item(Module:Head, Item) :-
    clause(Module:Head, Body),
    ( spells_sign(Head-Body), Item = opaque ; goal_item(Body, Module, Item) ).

% A dict unifies with a sign only if it has all of a sign's keys. Two of them will do to tell.
spells_sign(Term) :-
    compound(Term),
    (   is_dict(Term)
    ->  _{clause:_, truth:_} :< Term
    ;   arg(_, Term, Argument),
        spells_sign(Argument)
    ).

goal_item(Goal, _, opaque) :-
    var(Goal),
    !.
goal_item(Module:Goal, _, Item) :-
    !,
    ( atom(Module) -> goal_item(Goal, Module, Item) ; Item = opaque ).
goal_item(Goal, Module, Item) :-
    control(Goal, Goals),
    !,
    member(Inner, Goals),
    goal_item(Inner, Module, Item).
goal_item(Goal, _, Item) :-
    reads_key(Goal, Key),
    !,
    ( atom(Key) -> Item = key(Key) ; Item = opaque ).
goal_item(grammar_property(_), _, _) :-          % constant for as long as a memo lasts
    !,
    fail.
goal_item(Pattern :< _, _, Item) :-
    !,
    ( is_dict(Pattern) -> get_dict(Key, Pattern, _), Item = key(Key) ; Item = opaque ).
goal_item(Goal, Module, Item) :-
    functor(Goal, Name, Arity),
    (   own_predicate(Module:Goal, Home)
    ->  (   predicate_property(Home:Goal, dynamic)
        ->  ( Item = (dynamic) ; \+ predicate_property(Home:Goal, number_of_rules(0)), Item = opaque )
        ;   Item = calls(Home:Name/Arity)
        )
    ;   \+ blind(Name/Arity),
        Item = opaque
    ).

own_predicate(Goal, Home) :-
    predicate_property(Goal, implementation_module(Home)),
    current_module(Home),
    module_property(Home, class(user)),
    predicate_property(Goal, number_of_clauses(_)).

control((A, B), [A, B]).
control((A ; B), [A, B]).
control((A -> B), [A, B]).
control((A *-> B), [A, B]).
control(\+ A, [A]).
control(once(A), [A]).
control(ignore(A), [A]).
control(forall(A, B), [A, B]).
control(findall(_, A, _), [A]).

reads_key(get_dict(Key, _, _), Key).
reads_key(Goal, Key) :-                          % Sign.key
    compound(Goal),
    compound_name_arguments(Goal, '.', [_, Key, _]).

% These tell two signs apart only as wholes, and have no side effect.
blind(Indicator) :-
    memberchk(Indicator,
              [ true/0, fail/0, false/0, (!)/0, (=)/2, (\=)/2, (==)/2, (\==)/2, (=@=)/2, (\=@=)/2,
                (is)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, (=:=)/2, (=\=)/2, between/3, succ/2,
                var/1, nonvar/1, atom/1, integer/1, number/1, string/1, copy_term/2, put_dict/3,
                put_dict/4, member/2, memberchk/2, last/2, append/3, length/2, nth1/3, select/3,
                sub_atom/5, sub_string/5, atom_string/2, string_length/2 ]).

:- dynamic watched/2.

%!  watch_modules(+Modules:list) is det.
%!  watched_modules_changed is semidet.
%
%   A clause of one of Modules has been added, removed or reloaded since watch_modules/1.

watch_modules(Modules) :-
    retractall(watched(_, _)),
    forall(( member(Module, Modules), module_property(Module, last_modified_generation(Now)) ),
           assertz(watched(Module, Now))).

watched_modules_changed :-
    watched(Module, Then),
    \+ module_property(Module, last_modified_generation(Then)),
    !.
