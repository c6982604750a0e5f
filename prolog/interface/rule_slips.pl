:- encoding(utf8).
:- module(pyparser_rule_slips, [slip/2, closest/3]).
:- use_module('../grammar/constraints', [constraint_head/3, shipped_constraint/1]).
:- use_module('../grammar/senses', []).
:- use_module('../grammar/sign', []).
:- use_module('../lexicon/tables').

/** <module> Slips in a user's rules that Prolog takes for good code

A constraint succeeds when it is broken, so one that can never succeed looks like one that is always
obeyed. This module reads the clauses of a loaded file for what cannot be meant:

    cannot_pas(near, Clause, _, []) :- ...         nothing asks cannot_pas/4
    _{conective:ながら} :< Clause                  no sign has that feature
    _{connective:"ながら"} :< Clause               a connective is an atom, and never a string

It follows a sign from a constraint's head into the file's own helpers. What it cannot follow, it
leaves alone.
*/

%!  slip(+Module, -Slip) is nondet.
%
%   Slip is `slip(Line, Kind, Text)`. Kind is `error` if the clause cannot work, and `warning` if it
%   may be meant. For Kind `connective`, Text is a form that the clause tests for: only the lexicon
%   can tell whether there is one.

slip(Module, slip(Line, Kind, Text)) :-
    own_clause(Module, Head, _, Line),
    head_slip(Module, Head, Kind, Text).
slip(Module, slip(Line, Kind, Text)) :-
    reached(Module, Name/Arity, Place, Sort),
    functor(Head, Name, Arity),
    own_clause(Module, Head, Body, Line),
    arg(Place, Head, Structure),
    use_slip(Sort, Structure, Body, Kind, Text).

own_clause(Module, Head, Body, Line) :-
    current_predicate(_, Module:Head),
    \+ predicate_property(Module:Head, imported_from(_)),
    predicate_property(Module:Head, implementation_module(Module)),
    \+ ( functor(Head, Name, _), sub_atom(Name, 0, _, _, $) ),
    clause(Module:Head, Body, Reference),
    ( clause_property(Reference, line_count(Line)) -> true ; Line = 1 ).

% What the grammar asks of a file, with the sort of each argument.
asked(cannot_modify(name, sign, sign, clash)).
asked(cannot_pass(name, sign, sign, clash)).
asked(cannot_link(name, sign, sense, sign, clash)).
asked(cannot_attach(name, option, option, clash)).
asked(set_strength(name, strength)).
asked(says(name, text)).

asked_name(Name) :-
    asked(Head),
    functor(Head, Name, _).

head_slip(Module, Head, Kind, Text) :-
    functor(Head, Name, Arity),
    \+ asked_name(Name),
    \+ mentioned(Module, Name),
    findall(Known, asked_name(Known), Names),
    (   closest(Name, Names, Meant), asked(Asked), functor(Asked, Meant, Arity)
    ->  Kind = error,
        format(string(Text), "nothing asks ~q/~d. Did you mean ~w?", [Name, Arity, Meant])
    ;   Kind = warning,
        format(string(Text), "nothing asks ~q/~d: a constraint is a clause of cannot_modify/4, \c
                              cannot_pass/4, cannot_link/5 or cannot_attach/4", [Name, Arity])
    ).
head_slip(Module, says(Name, _), warning, Text) :-
    \+ ( constraint_head(_, Name, Rule), own_clause(Module, Rule, _, _) ),
    (   shipped_constraint(Name)
    ->  format(string(Text), "says/2 cannot reword ~q, which is a shipped constraint", [Name])
    ;   format(string(Text), "says/2 names ~q, which is no constraint of this file", [Name])
    ).

mentioned(Module, Name) :-
    own_clause(Module, Head, Body, _),
    \+ functor(Head, Name, _),
    sub_term(Term, Head-Body),
    ( compound(Term) -> compound_name_arity(Term, Name, _) ; Term == Name ),
    !.

% Argument Place of a predicate of the file is given a sign or a sense.
reached(Module, Predicate, Place, Sort) :-
    findall(at(Name/Arity, N, Own),
            ( asked(Head), functor(Head, Name, Arity), arg(N, Head, Own), structure(Own, _) ),
            Starts),
    closure(Starts, Module, [], Reached),
    member(at(Predicate, Place, Sort), Reached),
    \+ ( member(at(Predicate, Place, Other), Reached), Other \== Sort ).

closure([], _, Reached, Reached).
closure([At|Rest], Module, Seen, Reached) :-
    (   memberchk(At, Seen)
    ->  closure(Rest, Module, Seen, Reached)
    ;   findall(Next, passed_on(Module, At, Next), Agenda, Rest),
        closure(Agenda, Module, [At|Seen], Reached)
    ).

passed_on(Module, at(Name/Arity, Place, Sort), at(Called/Count, N, Sort)) :-
    functor(Head, Name, Arity),
    own_clause(Module, Head, Body, _),
    arg(Place, Head, Structure),
    var(Structure),
    goal(Body, Goal),
    arg(N, Goal, Argument),
    Argument == Structure,
    compound_name_arity(Goal, Called, Count).

goal(Body, Goal) :-
    sub_term(Goal, Body),
    compound(Goal),
    \+ is_dict(Goal).

structure(sign, pyparser_sign).
structure(sense, pyparser_senses).

% The features are read off the clause that builds the structure, so they cannot go out of date.
features(Sort, Features) :-
    structure(Sort, Module),
    findall(Feature,
            ( own_clause(Module, Head, Body, _),
              sub_term(Dict, Head-Body),
              is_dict(Dict, Tag), Tag == Sort,
              get_dict(Feature, Dict, _) ),
            Found),
    sort(Found, Features).

use_slip(Sort, Structure, Body, error, Text) :-
    (   Dict = Structure
    ;   goal(Body, A = B), member(Same-Dict, [A-B, B-A]), Same == Structure
    ),
    is_dict(Dict),
    features(Sort, Features),
    \+ forall(member(Feature, Features), get_dict(Feature, Dict, _)),
    format(string(Text), "a dict unifies only with one that has just its keys: \c
                          pick a ~w's features with _{...} :< Variable", [Sort]).
use_slip(Sort, Structure, Body, Kind, Text) :-
    var(Structure),
    features(Sort, Features),
    goal(Body, Goal),
    reads(Goal, Same, Feature, Value),
    Same == Structure,
    (   memberchk(Feature, Features)
    ->  tested(Value, Body, Constant),
        value_slip(Feature, Constant, Kind, Text)
    ;   features(Other, Others), memberchk(Feature, Others)
    ->  Kind = error,
        format(string(Text), "~q is a feature of a ~w, and not of a ~w", [Feature, Other, Sort])
    ;   Kind = error,
        choices(Feature, Features, Choices),
        format(string(Text), "a ~w has no feature ~q~w", [Sort, Feature, Choices])
    ).

reads(Pattern :< Structure, Structure, Feature, Value) :-
    is_dict(Pattern),
    get_dict(Feature, Pattern, Value).
reads(get_dict(Feature, Structure, Value), Structure, Feature, Value) :-
    atomic(Feature).
reads(Goal, Structure, Feature, Value) :-            % Structure.Feature
    compound_name_arguments(Goal, '.', [Structure, Feature, Value]),
    atomic(Feature).

tested(Value, _, Value) :-
    atomic(Value).
tested(Value, Body, Constant) :-
    var(Value),
    goal(Body, Goal),
    compound_name_arguments(Goal, Test, [A, B]),
    (   memberchk(Test, [=, ==, \=, \==]),
        member(Same-Constant, [A-B, B-A])
    ;   memberchk(Test, [member, memberchk]), is_list(B),
        Same = A, member(Constant, B)
    ),
    Same == Value,
    atomic(Constant).

value_slip(lemma, Value, error, Text) :-
    !,
    \+ string(Value),
    format(string(Text), "a lemma is a string: write \"~w\", in double quotes", [Value]).
value_slip(Feature, Value, error, Text) :-
    string(Value),
    !,
    atom_string(Atom, Value),
    format(string(Text), "~w is never a string: write ~q, without double quotes", [Feature, Atom]).
value_slip(connective, Value, connective, Value) :-
    Value \== none.
value_slip(Feature, Value, error, Text) :-
    closed(Feature, Values),
    \+ memberchk(Value, Values),
    choices(Value, Values, Choices),
    format(string(Text), "~w is never ~q~w", [Feature, Value, Choices]).

term_expansion(relations, relations(Relations)) :-
    findall(Relation, table_row('connectives.tsv', [_, _, _, Relation|_]), Found),
    sort(Found, Relations).

relations.

closed(action, [transitive, intransitive, adjectival, nominal]).
closed(animate, [yes, no, either]).
closed(aspect, [instant, continuous, either, state, quasi_state]).
closed(class, ['A', 'B', 'B+', 'C', none]).
closed(comma, [true, false]).
closed(kind, [verb, adjective, nominal]).
closed(relation, Relations) :- relations(Relations).
closed(stative, [true, false]).
closed(tense, [past, nonpast]).
closed(type, [main, adverbial, quoted, adnominal, complement, attributive]).
closed(volition, [yes, no, either, implied]).

choices(Written, Known, Text) :-
    (   closest(Written, Known, Meant)
    ->  format(string(Text), ". Did you mean ~q?", [Meant])
    ;   atomic_list_concat(Known, ', ', Listed),
        format(string(Text), ": use ~w", [Listed])
    ).

%!  closest(+Written, +Known:list, -Meant) is semidet.
%
%   Meant differs from Written only in its case, or in one or two letters.
closest(Written, Known, Meant) :-
    downcase_atom(Written, Lower),
    atom_chars(Lower, Chars),
    length(Chars, Length),
    Most is min(2, Length // 4),
    between(0, Most, Edits),
    member(Meant, Known),
    downcase_atom(Meant, Other),
    atom_chars(Other, Others),
    within(Edits, Chars, Others),
    !.

within(_, Chars, Chars).
within(Edits, [C|Cs], [C|Ds]) :-
    within(Edits, Cs, Ds).
within(Edits, Cs, Ds) :-
    Edits > 0,
    Left is Edits - 1,
    (   Cs = [_|As], Ds = [_|Bs]
    ;   Cs = [_|As], Bs = Ds
    ;   Ds = [_|Bs], As = Cs
    ;   Cs = [C, D|As], Ds = [D, C|Bs]
    ),
    within(Left, As, Bs).
