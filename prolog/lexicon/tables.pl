:- encoding(utf8).
:- module(pyparser_lexicon_tables, [table_row/2, reload_changed_tables/0]).

/** <module> Reading the lexicon's tables while the grammar is compiled

The closed tables (particles, categories, endings, constraints) become Prolog clauses through
term_expansion/2, so that each is written once, in `lexicon/`.
*/

% read_at(Source, Table, Time)
:- dynamic read_at/3.

%!  table_row(+File, -Cells:list(atom)) is nondet.
%
%   Cells is a row of `lexicon/File`. Comments and the header are skipped.

table_row(File, Cells) :-
    module_property(pyparser_lexicon_tables, file(Here)),
    file_directory_name(Here, Directory),
    atomic_list_concat([Directory, '/../../lexicon/', File], Path),
    prolog_load_context(source, Source),
    time_file(Path, Time),
    retractall(read_at(Source, Path, _)),
    assertz(read_at(Source, Path, Time)),
    setup_call_cleanup(open(Path, read, In, [encoding(utf8)]), read_string(In, _, Text), close(In)),
    split_string(Text, "\n", "\r", Lines),
    findall(Line, (member(Line, Lines), Line \== "", \+ sub_string(Line, 0, 1, _, "#")), [_|Rows]),
    member(Row, Rows),
    atomic_list_concat(Cells, '\t', Row).

%!  reload_changed_tables is det.
%
%   Compile again each file whose table has changed since.

reload_changed_tables :-
    findall(Source, ( read_at(Source, Path, Time), \+ time_file(Path, Time) ), Sources),
    load_files(Sources, [imports([])]).
