:- encoding(utf8).
:- module(pyparser_pipe_queries, [answer_queries/1]).

/** <module> Queries from a pipe

SWI-Prolog's toplevel asks for a key after each solution. From a pipe, it would take the next
query's letters for those keys. This loop gives every solution instead.
*/

%!  answer_queries(-Status:integer) is det.
%
%   Answer the queries on standard input. Status is 1 if any raised an error, 141 if the output
%   was closed, and else 0.

answer_queries(Status) :-
    prompt(_, ''),
    catch(answer_queries(0, Status), error(io_error(write, _), _), Status = 141).

answer_queries(Status0, Status) :-
    (   catch(next_query, Error, ( report(Error), Failed = true ))
    ->  flush_output,
        ( Failed == true -> Status1 = 1 ; Status1 = Status0 ),
        answer_queries(Status1, Status)
    ;   Status = Status0
    ).

report(Error) :-
    ( Error = error(io_error(write, _), _) -> throw(Error) ; print_message(error, Error) ).

next_query :-
    read_term(user_input, Query, [variable_names(Names), module(user)]),
    Query \== end_of_file,
    expand_goal(Query, Goal),
    exclude(hidden, Names, Shown),
    Any = any(false),
    forall(user:Goal,
           ( ( Any = any(true) -> format(" ;~n") ; nb_setarg(1, Any, true) ),
             solution_text(Shown, Text),
             write(Text) )),
    ( Any = any(true) -> format(".~n~n") ; format("false.~n~n") ).

hidden(Name=_) :-
    sub_atom(Name, 0, _, _, '_').

solution_text(Names, Text) :-
    findall(Line,
            ( member(Name=Value, Names),
              nonvar(Value),
              format(string(Line), "~w = ~W", [Name, Value, [quoted(true), spacing(next_argument)]]) ),
            Lines),
    ( Lines == [] -> Text = true ; atomic_list_concat(Lines, ',\n', Text) ).
