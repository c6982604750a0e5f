:- encoding(utf8).
:- module(pyparser_constraints,
          [ use_grammar/1,
            use_grammar/2,
            refresh_grammar/0,
            current_grammar/1,
            current_settings/2,
            constraint_head/3,
            shipped_constraint/1,
            is_about_types/1,
            strength/2,
            violation_kind/2,
            constraint/3,
            grammar_property/1,
            attach_violations/3,
            cannot_be_attached/2,
            head_violations/3,
            pass_violations/4,
            link_violations/4,
            hard_violation/4,
            preference_cost/4,
            never_links/3,
            misfits/4
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../lexicon/costs').
:- use_module('../lexicon/tables').
:- use_module(feature_use).

/** <module> Which constraints are in force, and which of them a link breaks

A grammar is a column of `lexicon/constraints.tsv`. A constraint is one or more clauses, in the
module of its theory or in a user's file, that succeed when it is broken:

  - `cannot_modify(Name, Clause, Head, Clash)`, over two lexical signs;
  - `cannot_pass(Name, Clause, Passed, Clash)`, for each clause between a clause and its head;
  - `cannot_link(Name, Clause, Sense, Head, Clash)`, for one sense, over the two signs as they
    are once they have taken their nearer dependents;
  - `cannot_attach(Name, Dependent, Head, Clash)`, over two options (search/units.pl), for any phrase
    and for a clause whose type is open.

Clash is a list of `Feature=Value`: the values to show in an explanation. A violation is
`broken(Name, Strength, Clash)`, where Strength is `hard` or a cost.

The chart needs to know which features each `cannot_link` reads. feature_use.pl finds that out
whenever a grammar is put in force.
*/

:- multifile cannot_modify/4, cannot_pass/4, cannot_link/5, cannot_attach/4.
:- dynamic settings/2, active/4, property/1, user_rules/1, use/3, lexical_link/2.

term_expansion(rows, Rows) :-
    findall(row(Name, [shirai-S, mukainaka-K, marion-M, combined-C], Source, Says),
            table_row('constraints.tsv', [Name, S, K, M, C, Source, Says]),
            Rows).

rows.

%!  use_grammar(+Grammar) is det.
%!  use_grammar(+Grammar, +Options:list) is det.
%
%   Put Grammar in force: `combined`, `shirai`, `mukainaka` or `marion`. Options are kept from
%   the last call if they are not given:
%
%     - costs(Pairs): `Name-Cost` for the constraints that the table marks `prefer`, and for any rows
%       of `lexicon/costs.tsv`
%     - rules(Modules): users' rules, as load_rules/3 loaded them
%     - strengths(Pairs): `Name-Strength`, over all else
%     - ambiguity(Kind): readings differ in where `clauses` attach (the default), or any `phrases`

use_grammar(Grammar) :-
    ( settings(_, Options) -> true ; Options = [] ),
    use_grammar(Grammar, Options).

use_grammar(Grammar, Options) :-
    must_be(oneof([combined, shirai, mukainaka, marion]), Grammar),
    ( memberchk(costs(Costs), Options) -> use_costs(Costs) ; use_costs([]) ),
    ( watched_modules_changed -> retractall(use(_, _, _)) ; true ),
    retractall(settings(_, _)),
    retractall(active(_, _, _, _)),
    retractall(property(_)),
    retractall(user_rules(_)),
    forall(( memberchk(rules(Modules), Options), member(Module, Modules) ),
           asserta(user_rules(Module))),
    findall(Level-Name-Module, defined(Level, Name, Module), Found),
    list_to_set(Found, Definitions),
    forall(( member(Level-Name-Module, Definitions),
             chosen_strength(Name, Grammar, Options, Strength),
             Strength \== off ),
           assertz(active(Level, Name, Module, Strength))),
    examine_rules,
    forall(( has_property(Grammar, Property), \+ property(Property) ), assertz(property(Property))),
    forall(memo_property(Grammar, Property), assertz(property(Property))),
    forall(option_property(Grammar, Options, Property), assertz(property(Property))),
    assertz(settings(Grammar, Options)),
    findall(Module,
            ( user_rules(Module) ; use(_, _, Use), get_dict(modules, Use, Own), member(Module, Own) ),
            Modules),
    sort([pyparser_constraints|Modules], Watched),
    watch_modules(Watched).

% use(Module, Name, Use) has the answer of feature_use/2 for rule/5 and for each `cannot_link`.
% lexical_link(Module, Name) is a hard one that reads no phrasal feature.
examine_rules :-
    retractall(lexical_link(_, _)),
    forall(( Module = pyparser_rules, Name = rule, Goal = rule(_, _, _, _, _)
           ; active(link, Name, Module, _), constraint_head(link, Name, Goal)
           ),
           (   use(Module, Name, _)
           ->  true
           ;   feature_use(Module:Goal, Use), assertz(use(Module, Name, Use))
           )),
    forall(( active(link, Name, Module, hard), \+ reads_phrasal(Module, Name, _) ),
           assertz(lexical_link(Module, Name))).

%!  refresh_grammar is det.
%
%   Put the grammar in force again if its rules have been edited and consulted since.

refresh_grammar :-
    (   watched_modules_changed, settings(Grammar, Options)
    ->  empty_caches,
        use_grammar(Grammar, Options)
    ;   true
    ).

option_property(_, Options, attaches_phrases) :-
    memberchk(ambiguity(Kind), Options),
    must_be(oneof([clauses, phrases]), Kind),
    Kind == phrases.
option_property(Grammar, Options, counts_objects(Strength)) :-
    chosen_strength(object_twice, Grammar, Options, Strength),
    Strength \== off.

defined(Level, Name, Module) :-
    ( Module = pyparser_constraints ; user_rules(Module) ),
    constraint_head(Level, Name, Rule),
    current_predicate(_, Module:Rule),
    \+ ( Module \== pyparser_constraints, predicate_property(Module:Rule, imported_from(_)) ),
    clause(Module:Rule, _).

%!  constraint_head(?Level, ?Name, ?Head) is nondet.
%
%   Head is that of a clause of the constraint Name, at one of the four levels.

constraint_head(head, Name, cannot_modify(Name, _, _, _)).
constraint_head(pass, Name, cannot_pass(Name, _, _, _)).
constraint_head(attach, Name, cannot_attach(Name, _, _, _)).
constraint_head(link, Name, cannot_link(Name, _, _, _, _)).

%!  shipped_constraint(?Name) is nondet.
%
%   Name has a row in the table.

shipped_constraint(Name) :-
    row(Name, _, _, _).

%!  is_about_types(+Name) is semidet.
%
%   The constraint Name is in force, and another type for one of its two sides may mend it.

is_about_types(Name) :-
    active(attach, Name, _, _),
    !.

chosen_strength(Name, Grammar, Options, Strength) :-
    (   memberchk(strengths(Pairs), Options), memberchk(Name-Set, Pairs)
    ->  Strength = Set
    ;   user_fact(set_strength(Name, Set))
    ->  Strength = Set
    ;   row(Name, Cells, _, _)
    ->  memberchk(Grammar-Cell, Cells),
        cell_strength(Cell, Name, Options, Strength)
    ;   Strength = hard
    ).

cell_strength(hard, _, _, hard) :- !.
cell_strength(-, _, _, off) :- !.
cell_strength(prefer, Name, Options, Cost) :- !,
    ( memberchk(costs(Costs), Options), memberchk(Name-Cost, Costs) -> true ; Cost = 0 ).
cell_strength(Cell, _, _, Cost) :-
    atom_number(Cell, Cost).

user_fact(Fact) :-
    user_rules(Module),
    current_predicate(_, Module:Fact),
    call(Module:Fact).

%!  current_grammar(-Grammar) is det.
%
%   Grammar is in force. It is `combined` until use_grammar/1 is called.

current_grammar(Grammar) :-
    ( settings(Current, _) -> true ; use_grammar(combined), Current = combined ),
    Grammar = Current.

%!  current_settings(?Grammar, ?Options:list) is semidet.
%
%   These were the arguments of the last use_grammar/2.

current_settings(Grammar, Options) :-
    settings(Grammar, Options).

%!  strength(?Name, ?Strength) is nondet.
%
%   The constraint Name is in force, and Strength is `hard` or its cost.

strength(Name, Strength) :-
    current_grammar(_),
    setof(Name-Strength, in_force(Name, Strength), Pairs),
    member(Name-Strength, Pairs).

in_force(Name, Strength) :-
    ( active(_, Name, _, Strength) ; property(counts_objects(Strength)), Name = object_twice ).

%!  violation_kind(+Name, -Kind) is det.
%
%   Kind is `constraint` for a hard constraint, `preference` for a soft one, and `case` for any other
%   rule, which is one of the case analysis.

violation_kind(Name, Kind) :-
    (   in_force(Name, Strength)
    ->  ( Strength == hard -> Kind = constraint ; Kind = preference )
    ;   Kind = case
    ).

%!  constraint(+Name, -Source, -Says) is det.
%
%   Where the constraint comes from, and what it says.

constraint(Name, Source, Says) :-
    (   row(Name, _, Source0, Says0)
    ->  Source = Source0, Says = Says0
    ;   Source = 'user rules',
        ( user_fact(says(Name, Text)) -> Says = Text ; Says = Name )
    ).

%!  grammar_property(?Property) is nondet.
%
%     - `learned`: readings are in the order of the learned scores, not of nearness.
%     - `learned_senses`: so are senses.
%     - `nests_events`: complex events nest more freely than MARION's Table 1 allows.
%     - `selects_senses`: a hard constraint looks at the sense, so the chart must try each.
%     - tracks(Feature): a hard constraint reads this phrasal feature, so the chart must tell
%       signs apart by it.
%     - alike(Features): signs that agree in these lexical features combine alike.
%     - lasting(Stamp): they do so in any sentence, until the grammar changes, and with it Stamp.
%     - `attaches_phrases`: the chart attaches every bunsetsu.
%     - counts_objects(Strength): `object_twice` is in force, which the chart itself checks.

grammar_property(Property) :-
    property(Property).

has_property(combined, learned).
has_property(combined, learned_senses).
has_property(shirai, learned_senses).
has_property(Grammar, nests_events) :-
    Grammar \== marion.
has_property(_, selects_senses) :-
    active(link, _, _, hard).
has_property(_, tracks(Feature)) :-
    active(link, Name, Module, hard),
    reads_phrasal(Module, Name, Feature).

memo_property(Grammar, Property) :-
    findall(Use, remembered_use(Grammar, Use), Uses),
    \+ ( member(Use, Uses), get_dict(features, Use, all) ),
    (   findall(Feature,
                ( member(Use, Uses), get_dict(features, Use, Own), member(Feature, Own),
                  ( phrasal(Feature) -> stays_lexical(Feature) ; true ) ),
                All),
        sort(All, Features),
        Property = alike(Features)
    ;   \+ ( member(Use, Uses), get_dict(pure, Use, false) ),
        flag(pyparser_grammars, Stamp, Stamp + 1),
        Property = lasting(Stamp)
    ).

% The chart remembers the answers of the two rules and of these constraints. The other hard ones
% have been asked before, by never_links/3.
remembered_use(_, Use) :-
    use(pyparser_rules, rule, Use).
remembered_use(Grammar, Use) :-
    active(link, Name, Module, Strength),
    (   Strength == hard
    ->  once(reads_phrasal(Module, Name, _))
    ;   \+ has_property(Grammar, learned_senses)
    ),
    use(Module, Name, Use).

stays_lexical(Feature) :-
    memberchk(Feature, [aspect, volition]),
    \+ has_property(_, tracks(Feature)).

reads_phrasal(Module, Name, Feature) :-
    once(use(Module, Name, Use)),
    get_dict(features, Use, Features),
    phrasal(Feature),
    ( Features == all -> true ; memberchk(Feature, Features) ).

phrasal(aspect).
phrasal(inner).
phrasal(truth).
phrasal(volition).

%!  attach_violations(+Dependent, +Head, -Violations:list) is det.
%!  head_violations(+Clause, +Head, -Violations:list) is det.
%!  link_violations(+Clause, +Sense, +Head, -Violations:list) is det.
%
%   Violations has one entry for each constraint in force that is broken.

attach_violations(Dependent, Head, Violations) :-
    findall(broken(Name, Strength, Clash),
            ( active(attach, Name, Module, Strength),
              once(Module:cannot_attach(Name, Dependent, Head, Clash)) ),
            Violations).

head_violations(Clause, Head, Violations) :-
    findall(broken(Name, Strength, Clash),
            ( active(head, Name, Module, Strength),
              once(Module:cannot_modify(Name, Clause, Head, Clash)) ),
            Violations).

link_violations(Clause, Sense, Head, Violations) :-
    findall(broken(Name, Strength, Clash),
            ( active(link, Name, Module, Strength),
              once(Module:cannot_link(Name, Clause, Sense, Head, Clash)) ),
            Violations).

%!  cannot_be_attached(+Dependent, +Head) is semidet.
%
%   attach_violations/3 would give a hard one.

cannot_be_attached(Dependent, Head) :-
    active(attach, Name, Module, hard),
    Module:cannot_attach(Name, Dependent, Head, _),
    !.

%!  hard_violation(+Clause, +Sense, +Head, -Name) is nondet.
%!  preference_cost(+Clause, +Sense, +Head, -Cost:integer) is det.
%
%   The two halves of link_violations/4, for the chart, which seldom needs the whole.

hard_violation(Clause, Sense, Head, Name) :-
    active(link, Name, Module, hard),
    once(Module:cannot_link(Name, Clause, Sense, Head, _)).

preference_cost(Clause, Sense, Head, Cost) :-
    findall(Own,
            ( active(link, Name, Module, Own), Own \== hard,
              once(Module:cannot_link(Name, Clause, Sense, Head, _)) ),
            Costs),
    sum_list(Costs, Cost).

%!  never_links(+Clause, +Sense, +Head) is semidet.
%
%   The lexical signs break a hard constraint that reads no phrasal feature.

never_links(Clause, Sense, Head) :-
    lexical_link(Module, Name),
    Module:cannot_link(Name, Clause, Sense, Head, _),
    !.

%!  pass_violations(+Clause, +Passed, +Violations0:list, -Violations:list) is det.
%
%   Add what Clause breaks by passing Passed, and has not broken by passing an earlier clause.

pass_violations(Clause, Passed, Violations0, Violations) :-
    get_dict(clause, Passed, B),
    findall(broken(Name, Strength, [passed=B|Clash]),
            ( active(pass, Name, Module, Strength),
              \+ memberchk(broken(Name, _, _), Violations0),
              once(Module:cannot_pass(Name, Clause, Passed, Clash)) ),
            Violations, Violations0).

%!  misfits(+Clause, +Sense, +Head, -Names:list) is det.
%
%   Names are the demands of Sense on volition and aspect that the signs do not meet. Every
%   grammar chooses among senses by them, whether or not it enforces them.

misfits(Clause, Sense, Head, Names) :-
    ( cannot_link(volition, Clause, Sense, Head, _) -> Names = [volition|Rest] ; Names = Rest ),
    ( cannot_link(aspect, Clause, Sense, Head, _) -> Rest = [aspect] ; Rest = [] ).
