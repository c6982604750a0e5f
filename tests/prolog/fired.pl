:- encoding(utf8).

/* Which clauses of the patterns and the constraints never succeed

    swipl fired.pl -- GRAMMAR.pl SENTENCES.pl

It loads the grammar with a note at the end of each such clause, parses each `sentence(Facts, Wishes)` under
every grammar, and prints `File:Line` for the clauses that left no note.
*/

:- dynamic watched/1, fired/1.
:- initialization(main, main).

is_watched(pattern(Name, _, _)) :- Name \== context.          % that one is meant to fail
is_watched(pyparser_senses:pattern(_, _, _)).
is_watched(pyparser_constraints:Head) :-
    functor(Head, Name, _),
    sub_atom(Name, 0, _, _, cannot_).

note(Place) :- ( fired(Place) -> true ; assertz(fired(Place)) ).

system:term_expansion((Head :- Body), (Head :- Body, user:note(File:Line))) :-
    is_watched(Head),
    source_location(Path, Line),
    file_base_name(Path, File),
    assertz(user:watched(File:Line)).

main([Grammar, File]) :-
    use_module(Grammar, []),
    read_file_to_terms(File, Sentences, [encoding(utf8)]),
    forall(member(Name-Ambiguity,
                  [shirai-clauses, mukainaka-clauses, marion-clauses, combined-phrases]),
           ( pyparser:use_grammar(Name, [ambiguity(Ambiguity)]),
             forall(member(sentence(Facts, Wishes), Sentences),
                    ( pyparser:load_sentence(Facts), ignore(pyparser:reading(Wishes, _)) )) )),
    aggregate_all(count, watched(_), Count),
    format("~d clauses~n", [Count]),
    forall(( watched(Place), \+ fired(Place) ), format("~w~n", [Place])).
