:- encoding(utf8).
:- module(pyparser_server, [serve/2]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module(sentence).
:- use_module('events/event_explanation').
:- use_module('grammar/constraints').
:- use_module('interface/explanation').
:- use_module('search/forest').
:- use_module('interface/record').
:- use_module('interface/relation_explanation').
:- use_module('interface/argument_explanation').
:- use_module('interface/user_rules').
:- use_module('lexicon/costs', [costs_read/2]).

/** <module> The requests that Python sends, and their replies

One string comes in and one goes out, so no query is ever left open. The reply is JSON, whose
objects interface/record.pl makes. `pyparser/grammar_client/` is the other side.
*/

%!  serve(+Request:string, -Reply:string) is det.
%
%   Request is `load_rules(Module, File, Text)`, or `batch(Grammar, Options, Budget, Jobs)` with a
%   `job(Facts, Wishes, Question)` for each sentence. An outcome is `[ok, Answer]`, `[budget]` or
%   `[error, Message]`, and a batch has one for each job. The request `names` gives the demands,
%   patterns and groups that the lexicon can name.

serve(Request, Reply) :-
    term_string(Term, Request, [module(pyparser_server)]),
    reply(Term, Answer),
    plain(Answer, Plain),
    Options = [quoted(true), character_escapes_unicode(false), module(pyparser_server)],
    format(string(Reply), "~W", [Plain, Options]).

reply(load_rules(Module, File, Text), Outcome) :-
    catch(( load_rules(Module, File, Text), Outcome = [ok, []] ),
          rules_error(Message),
          Outcome = [error, Message]).
reply(rule_slips(Module), Slips) :-
    rule_slips(Module, Slips).
reply(names, {"demands":Demands, "patterns":Patterns, "groups":Groups, "phrase_patterns":OfPhrases}) :-
    findall(Name, pyparser_distance:group_distance(Name, _, _), Groups),
    findall(Name, pyparser_factuality:demands(Name, _, _, _), Demands),
    setof(Name, A^B^Body^clause(pyparser_senses:pattern(Name, A, B), Body), Patterns),
    setof(Name, A^Body^clause(pyparser_phrase_patterns:matches(Name, A), Body), OfPhrases).
reply(batch(Grammar, Options, Budget, Jobs), Outcomes) :-
    ( current_settings(Grammar, Options) -> refresh_grammar ; use_grammar(Grammar, Options) ),
    outcomes(Jobs, Budget, Outcomes).

% The budget can run out while a findall/3 cleans up, which spoils the answers of those around it.
% So no findall/3 spans two jobs, and the one that frees a job's stacks is inside the catch/3.
outcomes([], _, []).
outcomes([Job|Jobs], Budget, [Outcome|Outcomes]) :-
    outcome(Job, Budget, Outcome),
    outcomes(Jobs, Budget, Outcomes).

outcome(job(Facts, Wishes, Question), Budget, Outcome) :-
    load_sentence(Facts),
    catch(findall(Answer, once(answer(Question, Wishes, Budget, Answer)), Answers), Error, true),
    (   nonvar(Error)
    ->  failure(Error, Outcome)
    ;   Answers = [Found]
    ->  Outcome = [ok, Found]
    ;   Outcome = [error, "the grammar failed"]
    ).

failure(over_budget, [budget]) :- !.
failure(error(resource_error(_), _), [budget]) :- !.
failure(Error, [error, Message]) :-
    error_text(Error, Message).

error_text(Error, Message) :-
    ( Error = error(_, _) -> Term = Error ; Term = unhandled_exception(Error) ),
    phrase(prolog:translate_message(Term), Lines),
    with_output_to(string(Message), print_message_lines(current_output, '', Lines)).

:- meta_predicate within(+, 0).

within(Budget, Goal) :-
    call_with_inference_limit(Goal, Budget, Result),
    !,
    ( Result == inference_limit_exceeded -> throw(over_budget) ; true ).

answer(readings(Skip, Wanted), Wishes, Budget, [Count, Records]) :-
    within(Budget, forest(Wishes, Forest)),
    forest_count(Forest, Count),
    findall(Record,
            ( page(Forest, Skip, Wanted, Tree),
              within(Budget, tree_reading(Forest, Tree, Reading)),
              reading_record(Reading, Record) ),
            Records).
answer(reasons(Wanted), Wishes, Budget, Lists) :-
    within(Budget, forest(Wishes, Forest)),
    findall(Records,
            ( page(Forest, 0, Wanted, Tree),
              within(Budget, tree_reading(Forest, Tree, Reading)),
              reading_reasons(Reading, Reasons),
              maplist(reason_record, Reasons, Records) ),
            Lists).
answer(event(B), Wishes, Budget, Record) :-
    within(Budget, ( forest(Wishes, Forest), forest_reading(Forest, Reading) )),
    event_explanation(Reading, B, Explanation),
    event_explanation_text(Explanation, Text),
    event_record(Explanation, Text, Record).
answer(relations(Wanted), Wishes, Budget, Lists) :-
    within(Budget, forest(Wishes, Forest)),
    findall(Records,
            ( page(Forest, 0, Wanted, Tree),
              within(Budget, tree_reading(Forest, Tree, Reading)),
              relation_explanations(Reading, Explanations),
              findall(Record,
                      ( member(Explanation, Explanations),
                        relation_explanation_text(Explanation, Text),
                        relation_explanation_record(Explanation, Text, Record) ),
                      Records) ),
            Lists).
answer(arguments(B), Wishes, Budget, Record) :-
    within(Budget, ( forest(Wishes, Forest), forest_reading(Forest, Reading) )),
    argument_explanation(Reading, B, Explanation),
    argument_explanation_text(Explanation, Text),
    argument_explanation_record(Explanation, Text, Record).
answer(costs_read, Wishes, Budget, Names) :-
    costs_read(answer(readings(0, 1), Wishes, Budget, _), Names).
answer(evidence, Wishes, Budget, [Stated, Supplied]) :-
    within(Budget, ( forest(Wishes, Forest), forest_reading(Forest, Reading) )),
    _{relations:Relations, omitted:Omitted} :< Reading,
    maplist(get_dict(evidence), Relations, Stated),
    findall([B, Case, Evidence],
            ( member(Entry, Omitted), _{predicate:B, case:Case, evidence:Evidence} :< Entry ),
            Supplied).
answer(link_counts, Wishes, Budget, [Count, Links]) :-
    within(Budget, forest(Wishes, Forest)),
    forest_count(Forest, Count),
    forest_link_counts(Forest, Links).
answer(choices, Wishes, Budget, Choices) :-
    within(Budget, forest(Wishes, Forest)),
    forest_choices(Forest, Choices).
answer(candidates, Wishes, Budget, Candidates) :-
    within(Budget, forest(Wishes, Forest)),
    forest_candidates(Forest, Candidates).
answer(explain(From, To, Detail), Wishes, Budget,
       {"status":Status, "text":Text, "reasons":Records, "reading":Record}) :-
    Twice is 2 * Budget,
    within(Twice, explanation(Wishes, From, To, Explanation)),
    explanation_text(Explanation, Detail, Text),
    _{status:Status, reasons:Reasons, reading:Reading} :< Explanation,
    maplist(reason_record, Reasons, Records),
    ( Reading == none -> Record = @(null) ; reading_record(Reading, Record) ).

% library(solution_sequences) would do this, but loading it would slow the start-up.
page(Forest, Skip, Wanted, Tree) :-
    Seen = seen(0),
    forest_tree(Forest, Tree),
    arg(1, Seen, Before),
    Number is Before + 1,
    nb_setarg(1, Seen, Number),
    Number > Skip,
    ( Number =:= Skip + Wanted -> ! ; true ).

% Written with quotes, Plain is JSON. An atom becomes a string, and a compound that is no object
% becomes the list of its arguments.
plain(Term, Plain) :-
    (   atom(Term)
    ->  atom_string(Term, Plain)
    ;   compound(Term)
    ->  plain_compound(Term, Plain)
    ;   Plain = Term
    ).

plain_compound([Term|Terms], [Plain|Plains]) :-
    !,
    plain(Term, Plain),
    plain_list(Terms, Plains).
plain_compound({Fields}, {Plain}) :-
    !,
    plain_fields(Fields, Plain).
plain_compound(@(Constant), Constant) :-
    !.
plain_compound(Term, Plain) :-
    compound_name_arguments(Term, _, Arguments),
    plain_list(Arguments, Plain).

plain_fields((Key:Value, Fields), (Key:Plain, Plains)) :-
    plain(Value, Plain),
    plain_fields(Fields, Plains).
plain_fields(Key:Value, Key:Plain) :-
    plain(Value, Plain).

plain_list([], []).
plain_list([Term|Terms], [Plain|Plains]) :-
    plain(Term, Plain),
    plain_list(Terms, Plains).
