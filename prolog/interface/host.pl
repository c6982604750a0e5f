:- encoding(utf8).
:- module(pyparser_host, [load_grammar/0, save_grammar/1, prepare_thread/0, abandon/1]).
:- set_module(base(system)).
:- set_prolog_flag(var_prefix, false).

/** <module> The grammar as a guest in another program

A process has one SWI-Prolog, and the program that calls pyparser may use it too. A module takes
its syntax flags, operators, expansions and missing predicates from `user`, which is the host's. So
the grammar's modules are cut off from `user` as they load, and its thread has flags of its own.

`pyparser/bridge/` loads this file first. Plain `swipl` has no need of it.
*/

%!  load_grammar is semidet.
%
%   Compile the grammar from its source. Fails if that printed an error.

load_grammar :-
    statistics(errors, Errors),
    module_property(pyparser_host, file(Here)),
    setup_call_cleanup(
        asserta((system:term_expansion(In, Out) :- pyparser_host:isolated(In, Out)), Hook),
        ( absolute_file_name('../pyparser.pl', Entry, [relative_to(Here)]), use_module(Entry, []) ),
        erase(Hook)),
    statistics(errors, Errors).

:- public isolated/2.

isolated((:- module(Name, Exports)),
         [(:- module(Name, Exports)), (:- pyparser_host:isolate(Name))]) :-
    ours(Name).

ours(Module) :-
    sub_atom(Module, 0, _, _, pyparser).

:- public isolate/1.

isolate(Module) :-
    set_module(Module:base(system)),
    forall(syntax_flag(Flag, Value), set_prolog_flag(Module:Flag, Value)).

syntax_flag(double_quotes, string).
syntax_flag(back_quotes, codes).
syntax_flag(character_escapes, true).
syntax_flag(rational_syntax, compatibility).
syntax_flag(unknown, error).
syntax_flag(var_prefix, false).

%!  prepare_thread is det.
%
%   Undo, for this thread alone, the flags that it has copied from the host's.

prepare_thread :-
    set_prolog_gc_thread(false),                 % it would not survive a fork
    forall(thread_flag(Flag, Value), set_prolog_flag(Flag, Value)).

thread_flag(iso, false).
thread_flag(occurs_check, false).
thread_flag(prefer_rationals, false).
thread_flag(stack_limit, 1073741824).
thread_flag(verbose_load, silent).

%!  save_grammar(+File) is det.
%
%   Save all that is loaded as a state, from which SWI-Prolog can start. The libraries that the
%   grammar would autoload go in too, since reading their index takes longer than loading the state.

save_grammar(File) :-
    findall(Module:Body,
            ( our_predicate(Module:Head), clause(Module:Head, Body), Body \== true ),
            Bodies),
    forall(member(Body, Bodies), load_callees(Body)),
    qsave_program(File, [autoload(false), class(development), goal(true), toplevel(prolog),
                         init_file(none)]).

our_predicate(Module:Head) :-
    current_module(Module),
    ours(Module),
    Module \== pyparser_host,
    current_predicate(_, Module:Head),
    \+ predicate_property(Module:Head, imported_from(_)).

% Autoload what Goal calls, also through findall/3 and the like. Control constructs are such too.
load_callees(Goal) :-
    strip_module(Goal, Module, Head),
    (   callable(Head), Head \= _:_,
        '$define_predicate'(Module:Head),
        predicate_property(Module:Head, meta_predicate(Modes))
    ->  forall(( arg(N, Modes, Mode), arg(N, Head, Argument), called(Mode, Argument, Inner) ),
               load_callees(Module:Inner))
    ;   true
    ).

called(^, Argument, Goal) :-
    ( nonvar(Argument), Argument = _^Rest -> called(^, Rest, Goal) ; Goal = Argument ).
called(Missing, Closure, Goal) :-
    integer(Missing),
    callable(Closure),
    (   Missing =:= 0
    ->  Goal = Closure
    ;   Closure =.. Given, length(More, Missing), append(Given, More, All), Goal =.. All
    ).

%!  abandon(+Thread) is det.
%
%   Make Thread give up its query. No catch/3 can stop an abort.

abandon(Thread) :-
    current_prolog_flag(version, Version),
    ( Version >= 90313 -> Abort = unwind(abort) ; Abort = '$aborted' ),
    thread_signal(Thread, throw(Abort)).
