:- encoding(utf8).

/* Which rules succeed on their own examples

    swipl examples.pl -- GRAMMAR.pl JOBS.pl

JOBS.pl has `watch(Path, Rule, From, To)` for the characters of a source file that an example is
about, `grammar(Name, Options)` for each grammar to try, and `example(Number, Rule, Facts,
WishLists)`. The grammar is loaded with a note at the end of each clause that starts in such a range,
or else after the last goal that starts in it. Each example is then parsed, and `Number yes` or
`Number no` says whether its rule left the note.
*/

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(unix)).
:- dynamic grammar/2, watch/4, succeeded/1.
:- initialization(main, main).

main([Grammar, File]) :-
    set_prolog_gc_thread(false),                % a process with threads cannot fork
    read_file_to_terms(File, Jobs, [encoding(utf8)]),
    forall(member(watch(Path, Rule, From, To), Jobs), assertz(watch(Path, Rule, From, To))),
    forall(member(grammar(Name, Options), Jobs), assertz(grammar(Name, Options))),
    use_module(Grammar, []),
    retractall(succeeded(_)),
    forall(member(example(Number, Rule, Facts, WishLists), Jobs),
           apart(report(Number, Rule, Facts, WishLists))).

% In a process of its own, so that no memo answers for a rule from an earlier example.
apart(Goal) :-
    fork(Child),
    (   Child == child
    ->  catch(Goal, Error, print_message(error, Error)),
        halt
    ;   wait(Child, _)
    ).

report(Number, Rule, Facts, WishLists) :-
    (   member(Wishes, WishLists),
        grammar(Name, Options),
        pyparser:use_grammar(Name, Options),
        pyparser:load_sentence(Facts),
        ignore(pyparser:reading(Wishes, _)),
        succeeded(Rule)
    ->  format("~w yes~n", [Number])
    ;   format("~w no~n", [Number])
    ).

note(Rule) :- ( succeeded(Rule) -> true ; assertz(succeeded(Rule)) ).

% with_note(+Rule, +From-To, +Layout, +Clause0, -Clause) is semidet.
with_note(Rule, From-To, Layout, Clause0, Clause) :-
    arg(1, Layout, Start),
    arg(2, Layout, End),
    parts(Clause0, Neck, Head, Body0, user:note(Rule), Note),
    (   From =< Start, Start < To
    ->  Body = (Body0, Note)
    ;   Start < From, From < End,
        Layout = term_position(_, _, _, _, [_, BodyLayout]),
        after_last_goal(Body0, BodyLayout, From-To, Note, Body)
    ),
    Clause =.. [Neck, Head, Body].

parts((:- _), _, _, _, _, _)                   :- !, fail.
parts((Head :- Body), :-, Head, Body, Note, Note)     :- !.
parts((Head => Body), =>, Head, Body, Note, Note)     :- !.
parts((Head --> Body), -->, Head, Body, Note, {Note}) :- !.
parts(Fact, :-, Fact, true, Note, Note).

after_last_goal(Goal0, parentheses_term_position(_, _, Layout), Range, Note, Goal) :-
    !,
    after_last_goal(Goal0, Layout, Range, Note, Goal).
after_last_goal(Goal0, term_position(_, _, _, _, [LeftLayout, RightLayout]), Range, Note, Goal) :-
    Goal0 =.. [Control, Left0, Right0],
    memberchk(Control, [',', ;, ->, *->]),
    !,
    (   after_last_goal(Right0, RightLayout, Range, Note, Right)
    ->  Goal =.. [Control, Left0, Right]
    ;   after_last_goal(Left0, LeftLayout, Range, Note, Left),
        Goal =.. [Control, Left, Right0]
    ).
after_last_goal(Goal, Layout, From-To, Note, (Goal, Note)) :-
    arg(1, Layout, Start),
    From =< Start, Start < To.

% Later ranges come first, so that a note never changes the layout of a goal that is yet to be found.
system:term_expansion(Clause0, Layout, Clause, _) :-
    compound(Clause0), nonvar(Layout),
    source_location(Path, _),
    once(watch(Path, _, _, _)),
    findall(From-To-Rule, watch(Path, Rule, From, To), Ascending),
    sort(0, @>, Ascending, Watches),
    foldl(noted(Layout), Watches, Clause0, Clause),
    Clause \== Clause0.

noted(Layout, Range-Rule, Clause0, Clause) :-
    ( with_note(Rule, Range, Layout, Clause0, Noted) -> Clause = Noted ; Clause = Clause0 ).
