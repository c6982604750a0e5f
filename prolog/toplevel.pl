:- encoding(utf8).
:- module(pyparser_toplevel,
          [ parse/1,
            parse_next/1,
            show_bunsetsu/0,
            show_reading/1,
            show_sign/1,
            why/2,
            why/3,
            why_not/2,
            why_happened/1,
            why_relation/1,
            why_who/1,
            commands/0
          ]).
:- reexport(pyparser).
:- reexport('cases/cases', [show_frames/1]).
:- reexport('interface/cost_settings', [set_cost/2, show_costs/1]).
:- use_module(library(process)).
:- use_module(library(solution_sequences)).
:- use_module('events/event_explanation').
:- use_module('grammar/constraints', [current_settings/2]).
:- use_module('interface/cost_settings', [changed_costs/1]).
:- use_module('interface/explanation', [explanation_text/3]).
:- use_module('interface/argument_explanation').
:- use_module('interface/relation_explanation', [relation_explanation_text/2, relation_heading/3]).
:- use_module('lexicon/tables', [reload_changed_tables/0]).
:- use_module('interface/pipe_queries').
:- use_module('interface/user_rules').

/** <module> The grammar at SWI-Prolog's toplevel

`pyparser repl` starts here, and a file from `pyparser facts` loads this module. It adds, to those
of pyparser.pl, the predicates that print. docs/guides/toplevel.md shows them at work.
*/

:- dynamic front_end/1.
:- public start/1, set_front_end/1.

set_front_end(Command) :-
    retractall(front_end(_)),
    assertz(front_end(Command)).

% File has the parser's settings and perhaps a sentence. It is temporary.
start(File) :-
    forall(member(Stream, [user_input, user_output, user_error]),
           set_stream(Stream, encoding(utf8))),
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       load_files(user:pyparser_settings, [stream(In)]),
                       ( close(In), delete_file(File) )),
    (   stream_property(user_input, tty(true))
    ->  set_prolog_flag(answer_write_options,
                        [quoted(true), portray(true), max_depth(0), spacing(next_argument)]),
        set_prolog_flag(verbose, normal),        % -q was for the banner alone
        commands,
        ( bunsetsu(_, _) -> nl, show_bunsetsu ; true ),
        nl
    ;   answer_queries(Status),
        halt(Status)
    ).

%!  commands is det.
%
%   Print a few lines of help.

commands :-
    current_grammar(Grammar),
    format("pyparser, with the grammar ~w. End a query with a full stop; halt. leaves.~n", [Grammar]),
    forall(command(Query, Text), format("  ~w~t~36|~w~n", [Query, Text])).

command('parse("...").', "load a sentence; show_bunsetsu. numbers it").
command('parse_next("...").', "load the next sentence of the same document").
command('reading(R).', "the readings, best first; ; gives the next").
command('show_reading(1).', "one reading's links and predicates").
command('why(1, 3).  why_not(1, 2).', "why a link is there, or is not").
command('why_happened(1).', "why an event did or did not happen").
command('why_who(1).', "who fills each case of a predicate, and why").
command('why_relation(0).', "why it has its first cause, condition or other relation").
command('show_sign(1).  show_frames(1).', "a clause's features; its frames, voice by voice").
command('show_costs(topic).  set_cost(N, V).', "search the named costs; change one").
command('use_ambiguity(phrases).', "let the readings differ in every bunsetsu's head").
command('use_grammar(shirai).  make.', "change the grammar; reload what you edited").

%!  parse(+Text) is semidet.
%
%   Make Text the current sentence, and list its bunsetsu. This runs the Python front end, so it
%   needs `pyparser repl`, or `pyparser` on PATH. Fails, with a message, if Text is refused.

parse(Text) :-
    text_to_string(Text, String),
    load_text(String, []).

%!  parse_next(+Text) is semidet.
%
%   As parse/1, but Text follows the current sentence in its document, and is read against the
%   sentences so far. parse/1 starts another document.

parse_next(Text) :-
    text_to_string(Text, String),
    document_so_far(Before),
    append(Before, [String], Sentences),
    maplist(on_one_line, Sentences, Lines),
    atomics_to_string(Lines, Document),
    load_text(Document, ['--lines']).

% An older file of facts has only the bunsetsu of its sentence.
document_so_far(Sentences) :-
    (   sentence_text(_, _)
    ->  findall(Text, sentence_text(_, Text), Sentences)
    ;   findall(Text, bunsetsu(_, Text), Texts),
        atomics_to_string(Texts, Sentence),
        Sentences = [Sentence]
    ).

on_one_line(Sentence, Line) :-
    split_string(Sentence, "\r\n", "", Parts),
    atomic_list_concat(Parts, ' ', Joined),
    format(string(Line), "~w~n", [Joined]).

load_text(String, Options) :-
    ( front_end([Program|Given]) -> true ; Program = path(pyparser), Given = [facts] ),
    changed_costs(Costs),
    findall(Flag, ( member(Name-Value, Costs), format(atom(Flag), "--costs=~w=~d", [Name, Value]) ), Flags),
    append([Given, Options, Flags], Arguments),
    setup_call_cleanup(
        process_create(Program, Arguments,
                       [ stdin(pipe(To, [encoding(utf8)])), stdout(pipe(From, [encoding(utf8)])),
                         process(Process) ]),
        ( call_cleanup(write(To, String), close(To)), read_sentence(From, Facts) ),
        ( close(From), process_wait(Process, _) )),
    load_sentence(Facts),
    show_bunsetsu.

% The file's other directives would undo a use_grammar/1 made here.
read_sentence(In, Facts) :-
    read_term(In, Term, []),
    Term \== end_of_file,
    ( Term = (:- pyparser:load_sentence(Facts)) -> true ; read_sentence(In, Facts) ).

%!  show_bunsetsu is det.
%
%   List the bunsetsu by number, with the kind of each clause that ends in one. The sentences before
%   this one come first, with their own numbers: -1 is the last.

show_bunsetsu :-
    forall(( sentence_text(N, Earlier), N < 0 ), say("~t~d~3| ~w~n", [N, Earlier])),
    forall(bunsetsu(B, Text),
           ( say("~t~d~3| ~w", [B, Text]),
             forall(clause_end(Predicate, B, Type, _),
                    (   connective(Predicate, Form, Class, _)
                    ->  say("  (~w, ~w, class ~w)", [Type, Form, Class])
                    ;   say("  (~w)", [Type])
                    )),
             forall(other_type(B, Other), say("  or ~w", [Other])),
             nl )).

other_type(B, Type) :-
    once(may_be(B, Options)),
    ( clause_end(B, _, Now, _) -> true ; Now = phrase ),
    member(option(Type, _, _), Options),
    Type \== Now.

%!  show_reading(+N:integer) is semidet.
%
%   Print the Nth reading, from 1, with those of its relations that are no link.
%   Fails if there are fewer.

show_reading(N) :-
    must_be(positive_integer, N),
    once(call_nth(reading(Reading), N)),
    _{score:Score, links:Links, factuality:Values, structures:Structures, violations:Violations}
        :< Reading,
    get_dict(omitted, Reading, Omitted),
    reading_count(Count),
    format("reading ~d of ~D, score ~2f~n", [N, Count, Score / 1000]),
    forall(( member(link(From, To, Relation), Links), bunsetsu(From, Clause), bunsetsu(To, Head) ),
           say("  ~d ~w → ~d ~w: ~w~n", [From, Clause, To, Head, Relation])),
    get_dict(relations, Reading, Relations),
    forall(( nth0(Number, Relations, Stated), \+ get_dict(kind, Stated, clause) ),
           ( relation_heading(Number, Stated, Heading), say("  ~w~n", [Heading]) )),
    forall(( member(B-Value, Values),
             predicate(B, Lemma, _, _),
             memberchk(case_structure(B, _, _, _, Arguments, _, _), Structures) ),
           ( say("  ~d ~w [~w]", [B, Lemma, Value]),
             forall(member(argument(Noun, Case, _), Arguments), format(" ~w=~d", [Case, Noun])),
             forall(( member(Entry, Omitted), _{predicate:B, case:Case, referent:Referent} :< Entry ),
                    show_omitted(Case, Referent)),
             nl )),
    forall(( member(violation(Rule, _, Message), Violations),
             \+ ( strength(Rule, Cost), integer(Cost) ) ),          % why/2 shows the preferences
           say("  ! ~w: ~w~n", [Rule, Message])).

show_omitted(Case, Referent) :-
    ( Referent = earlier(Back, B) -> once(earlier_noun(Back, B, Words, _, _, _, _)) ; Words = Referent ),
    say(" ~w=(~w)", [Case, Words]).

%!  show_sign(+B) is semidet.
%
%   Print the feature structure of the predicate in bunsetsu B. Fails if there is none.

show_sign(B) :-
    sign(B, Sign),
    dict_pairs(Sign, _, Pairs),
    forall(member(Feature-Value, Pairs),
           (   var(Value)
           ->  format("[ ~w~t~15|_~n", [Feature])
           ;   is_list(Value), Value = [First|Rest], compound(First)
           ->  say("[ ~w~t~15|~w~n", [Feature, First]),
               forall(member(Item, Rest), say("[~t~15|~w~n", [Item]))
           ;   say("[ ~w~t~15|~w~n", [Feature, Value])
           )).

%!  why(+From, +To) is det.
%!  why(+From, +To, +Detail) is det.
%!  why_not(+From, +To) is det.
%
%   Print what licensed the link from bunsetsu From to bunsetsu To, what outranked it, or what
%   ruled it out. Both tell whichever is so; explanation/3 gives the same as a dict. With the Detail
%   `features`, each reason also shows the values that it read.

why(From, To) :-
    why(From, To, words).

why(From, To, Detail) :-
    explanation(From, To, Explanation),
    explanation_text(Explanation, Detail, Text),
    say("~w~n", [Text]).

why_not(From, To) :-
    why(From, To).

%!  why_happened(+B) is semidet.
%
%   Print each step that says whether the event of the predicate in bunsetsu B happened, in the first
%   reading. Fails if there is no such predicate.

why_happened(B) :-
    once(reading(Reading)),
    event_explanation(Reading, B, Explanation),
    event_explanation_text(Explanation, Text),
    say("~w~n", [Text]).

%!  why_who(+B) is semidet.
%
%   Print who fills each case of the predicate in bunsetsu B in the first reading, and which candidates
%   were ruled out or lost. Fails if there is no such predicate.

why_who(B) :-
    must_be(integer, B),
    once(reading(Reading)),
    argument_explanation(Reading, B, Explanation),
    argument_explanation_text(Explanation, Text),
    say("~w~n", [Text]).

%!  why_relation(?N) is semidet.
%
%   Print why the first reading has the Nth of its relations, from 0, or each of them if N is unbound.
%   Fails if there is no such relation.

why_relation(N) :-
    findall(Explanation, relation_explanation(N, Explanation), Explanations),
    Explanations \== [],
    forall(member(Explanation, Explanations),
           ( relation_explanation_text(Explanation, Text), say("~w~n", [Text]) )).

% format/2, but no control character of the sentence reaches the terminal.
say(Format, Arguments) :-
    format(codes(Codes), Format, Arguments),
    forall(member(Code, Codes),
           (   Code \== 0'\n, ( Code < 0x20 ; between(0x7f, 0x9f, Code) )
           ->  format("\\x~16r\\", [Code])
           ;   put_code(Code)
           )).

:- multifile prolog:make_hook/2.

% make/0 also takes in edited tables and users' rules, and any constraint that is new.
prolog:make_hook(after, _) :-
    reload_changed_tables,
    forall(( rules_file(Module, File), exists_file(File) ),
           ( read_file_to_string(File, Text, [encoding(utf8)]),
             catch(load_rules(Module, File, Text), Error, print_message(error, Error)) )),
    forall(pyparser_costs:forget, true),
    current_settings(Grammar, Options),
    use_grammar(Grammar, Options),
    fail.                                        % and make/0 goes on to its own report
