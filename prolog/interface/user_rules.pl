:- encoding(utf8).
:- module(pyparser_user_rules, [load_rules/3, rules_file/2, rule_slips/2]).
:- use_module('../grammar/constraints', [constraint_head/3, shipped_constraint/1]).
:- use_module('../lexicon/categories', []).
:- use_module('../grammar/distance', []).
:- use_module('../grammar/factuality', []).
:- use_module('../grammar/hierarchy', []).
:- use_module('../grammar/senses', []).
:- use_module(rule_slips).
:- autoload(library(unicode), [unicode_nfc/2]).

/** <module> Loading a user's constraints

Each file is a module of its own, which only the parsers that name it consult. docs/guides/rules.md says
what such a file can hold.
*/

%!  rules_file(?Module, ?File) is nondet.
%
%   Module was loaded from File.
:- dynamic rules_file/2.

%!  load_rules(+Module, +File, +Text:string) is det.
%
%   Load Text, the contents of a user's File, as Module. It sees the sentence's facts and the
%   grammar's public rules. Throws `rules_error(Message)` if anything in it is wrong.

load_rules(Module, File, Text) :-
    set_prolog_flag(Module:double_quotes, string),   % whatever the host program has set in `user`
    forall(member(Library, [sentence, sign, senses, distance, factuality, hierarchy, categories]),
           ( atom_concat(pyparser_, Library, Prefixed),
             module_property(Prefixed, file(Path)),
             Module:use_module(Path) )),
    retractall(rules_file(Module, _)),
    assertz(rules_file(Module, File)),
    % All on the first line, so that messages have the user's line numbers.
    composed(Text, Composed),
    string_concat(":- discontiguous cannot_modify/4, cannot_pass/4, cannot_link/5, \c
                   cannot_attach/4, set_strength/2, says/2. ", Composed, Source),
    setup_call_cleanup(
        ( open_string(Source, In),
          set_stream(In, file_name(File)),
          nb_setval(rule_errors, []),
          asserta(( user:thread_message_hook(Term, Kind, Lines) :-
                        pyparser_user_rules:keep_error(Term, Kind, Lines) ),
                  Hook) ),
        load_files(Module:Module, [stream(In)]),
        ( erase(Hook), close(In) )),
    nb_getval(rule_errors, Errors),
    (   ( last(Errors, Message) ; mistake(Module, Message) )
    ->  throw(rules_error(Message))
    ;   true
    ).

%!  rule_slips(+Module, -Slips:list) is det.
%
%   Slips are the `slip(Line, Kind, Text)` terms of rule_slips.pl for a file that has loaded. They are
%   no bar to loading, so that a parser or a facts file that was stored with one still opens.

rule_slips(Module, Slips) :-
    findall(Slip, slip(Module, Slip), Found),
    sort(Found, Slips).

% The sentence's words are in NFC, so a が that an editor saved as か and ゛ would never match.
composed(Text, Composed) :-
    (   string_codes(Text, Codes), member(Code, Codes), combining(Code)
    ->  unicode_nfc(Text, Composed)
    ;   Composed = Text
    ).

combining(Code) :- between(0x3099, 0x309A, Code).
combining(Code) :- between(0x300, 0x36F, Code).

keep_error(Term, error, Lines) :-
    (   Term = error(syntax_error(What), Where), compound(Where), arg(2, Where, Line)
    ->  atomic_list_concat(Words, '_', What),
        atomic_list_concat(Words, ' ', Plain),
        format(string(Message), "line ~w: syntax error: ~w", [Line, Plain])
    ;   with_output_to(string(Text), print_message_lines(current_output, '', Lines)),
        ( source_location(_, Line) -> true ; Line = 1 ),
        format(string(Message), "line ~w: ~w", [Line, Text])
    ),
    nb_getval(rule_errors, Errors),
    nb_setval(rule_errors, [Message|Errors]).

mistake(Module, Message) :-
    clause(Module:set_strength(Name, Strength), true),
    (   \+ shipped_constraint(Name),
        \+ ( rules_file(Other, _), constraint_head(_, Name, Rule), clause(Other:Rule, _) )
    ->  format(string(Message), "set_strength/2 names ~q, which is no constraint", [Name])
    ;   \+ integer(Strength), Strength \== hard, Strength \== off
    ->  format(string(Message), "the strength of ~q must be hard, off or an integer", [Name])
    ).
mistake(Module, "the first argument of a constraint must be an atom, its name") :-
    constraint_head(_, Name, Rule),
    clause(Module:Rule, _),
    \+ atom(Name).
mistake(Module, Message) :-
    member(Name/Arity, [cannot_modify/4, cannot_pass/4, cannot_link/5, cannot_attach/4,
                        set_strength/2, says/2]),
    current_predicate(Module:Name/Written),
    Written =\= Arity,
    format(string(Message), "~w takes ~d arguments, not ~d", [Name, Arity, Written]).

:- multifile prolog:message//1.

prolog:message(rules_error(Message)) -->
    [ '~w'-[Message] ].
