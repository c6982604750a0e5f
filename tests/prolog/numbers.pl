:- encoding(utf8).

/* The numbers and the atoms in Prolog source files

    swipl numbers.pl -- FILE...

It reads each file as terms, without loading it. It prints `number File Line Number` for each number
that may be a cost or a limit, and `atom Name` for each atom that may be the name of one.
*/

:- initialization(main, main).

main(Files) :-
    set_stream(user_output, encoding(utf8)),
    forall(( member(File, Files), source_term(File, Line, Term), leaf(Term, [], Leaf, Path) ),
           report(Leaf, Path, File, Line)).

source_term(File, Line, Term) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]), terms(In, Terms), close(In)),
    member(Line-Term, Terms).

terms(In, Terms) :-
    read_term(In, Term, [term_position(Position)]),
    (   Term == end_of_file
    ->  Terms = []
    ;   stream_position_data(line_count, Position, Line),
        Terms = [Line-Term|Rest],
        terms(In, Rest)
    ).

% Path has `Term-Place` for each term that holds Leaf, innermost first.
leaf(Term, Path0, Leaf, Path) :-
    (   compound(Term)
    ->  arg(Place, Term, Argument),
        leaf(Argument, [Term-Place|Path0], Leaf, Path)
    ;   Leaf = Term, Path = Path0
    ).

report(Leaf, Path, File, Line) :-
    (   number(Leaf), \+ exempt(Leaf, Path)
    ->  format("number\t~w\t~d\t~w~n", [File, Line, Leaf])
    ;   atom(Leaf)
    ->  format("atom\t~q~n", [Leaf])
    ;   true
    ).

% These numbers only count or index, but 2 is a cost where it multiplies or divides.
exempt(Number, _) :-
    memberchk(Number, [-1, 0, 1, 0.0, 1.0]).
exempt(2, [Term-_|_]) :-
    \+ scales(Term).
% The change of unit between points and thousandths.
exempt(1000, [Term-_|_]) :-
    scales(Term).
% The arity of a predicate, and the place of an argument.
exempt(_, [Term-2|_]) :-
    ( Term = Name/_ ; Term = Name//_ ),
    atom(Name).
exempt(_, [Term-1|_]) :-
    named(Term, [arg, setarg, nb_setarg]).
exempt(_, Path) :-
    member(Term-_, Path),
    named(Term, [meta_predicate]).
% The strengths of case, 1 to 4, in Hirai and Kitahashi's Figure 3.
exempt(Number, Path) :-
    memberchk(Number, [3, 4]),
    once(( member(Term-Place, Path), Term \= [_|_] )),
    (   named(Term, [marker, overt, overt_slot])
    ;   Term = _-List, is_list(List), Place == 2
    ;   ( Term = (_ = List), is_list(List) ; Term = (Variable == _), var(Variable) ),
        last(Path, Clause-_), sub_term(Call, Clause), named(Call, [overt, marker, mod])
    ).
% The papers' own scales: Shirai's ranks and levels of action, and Mukainaka's distances.
exempt(Number, Path) :-
    integer(Number), between(3, 9, Number),
    last(Path, Clause-_),
    ( Clause = (Head :- _) -> true ; Head = Clause ),
    named(Head, [rank, class_rank, rank_name, action_level, group_distance, rank_distance, modifiable]).

scales(Term) :-
    named(Term, [*, /, //]).

named(Term, Names) :-
    compound(Term),
    compound_name_arity(Term, Name, _),
    memberchk(Name, Names).
