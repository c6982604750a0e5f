:- encoding(utf8).
:- module(pyparser_persons, [stance/4, person_rule/4, listed_word/2]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module('../cases/clause_properties', [is_feeling/1]).
:- use_module('../cases/noun_phrase', [trait/2]).
:- use_module('../cases/records').
:- use_module('../cases/sharing', [clause_at/3]).
:- use_module('../cases/subordination', [has_auxiliary/2]).
:- use_module('../cases/viewpoint', [subject_side/2]).
:- use_module('../lexicon/tables').
:- use_module('../sentence').

/** <module> What a predicate's form says about the writer and the reader

Beyond the papers. Japanese has no agreement, but honorifics, requests, verbs of giving and words of
feeling all place their participants with the speaker or away from the speaker. A predicate has some
*marks*, and person_rule/4 says what follows from each. Each argument named Clause is a `clause`
record (cases/records.pl).
*/

term_expansion(listed_words, Clauses) :-
    findall(listed_word(Word, List),
            ( table_row('word_lists/persons.tsv', [List, Words|_]),
              atomic_list_concat(Listed, ',', Words),
              member(Atom, Listed),
              atom_string(Atom, Word) ),
            Clauses).

%!  listed_word(?Lemma:string, ?List) is nondet.
%
%   A word of `lexicon/word_lists/persons.tsv`.

listed_words.

%!  stance(+B, +Bindings, -Speaker, -Marks:list) is det.
%
%   Marks are those of predicate B. Speaker is `writer`, or `quoted(Verb)` if B is among the words of
%   the subject of Verb, who need not be the writer. Bindings is from case_analysis/2.

stance(B, Links-Clauses, Speaker, Marks) :-
    clause_at(B, Clauses, Clause),
    speaker(B, Links, Clauses, Speaker),
    findall(Mark, mark(B, Clause, Links-Clauses, Mark), Marks).

speaker(B, Links, Clauses, Speaker) :-
    memberchk(link(B, Upper, Linkage), Links),
    (   Upper == none
    ->  Speaker = writer
    ;   ( Linkage == quotation ; Linkage == directive ),
        \+ writer_quotes(Upper, Clauses)
    ->  Speaker = quoted(Upper)
    ;   speaker(Upper, Links, Clauses, Speaker)
    ).

% The writer thinks or asks it, so what is quoted is still in the writer's own voice.
%   また[来たい]と思う (writer) / 早めに[来る]ようお願いします (reader)
writer_quotes(Verb, Clauses) :-
    clause_at(Verb, Clauses, Clause),
    clause_binding(Clause, Binding),
    binding_subject(Binding, Subject),
    (   Subject \== none
    ->  trait(Subject, speaker)
    ;   is_own_word(Verb, Clause)
    ->  true
    ;   subject_side(Clause, speaker)
    ).

% A verb of thinking, or one that does what it says, in the active voice.
is_own_word(B, Clause) :-
    ( embeds(B, head, think) -> true ; embeds(B, word, performative) -> true ),
    voice(Clause, Voice),
    ( Voice == [] -> true ; Voice == [tai] ).

voice(Clause, Voice) :-
    clause_own(Clause, Binding),
    binding_form(Binding, Form),
    form_voice(Form, Voice).

%   mark(+B, +Clause, +Bindings, -Mark) is nondet.

mark(B, Clause, Bindings, Mark) :-
    voice(Clause, Voice),
    ( ending_mood(B, Mood) -> true ; Mood = none ),
    (   ( memberchk(hoshii, Voice) ; memberchk(morau, Voice), Voice \= [causative|_] )
    ->  favour(B, Voice, Mood, Mark)
    ;   is_request(B, Mood, Bindings)
    ->  Mark = request
    ;   (   subject_side(Clause, Side), side_mark(Side, B, Mark)
        ;   direction(B, Voice, Mark)
        ;   \+ subject_side(Clause, _), attitude(B, Clause, Voice, Mood, Mark)
        ;   follows_favour(B, Clause, Bindings), Mark = after_favour
        ;   is_report(B, Voice, Mood, Bindings), Mark = report
        )
    ).

% An honorific られる is too like a passive or a potential to rule anyone out.
%   資料を[お送りします] (writer) / いつ[お戻りになります]か (reader)
side_mark(honoured, B, honorific) :-
    \+ has_auxiliary(B, rareru).
side_mark(speaker, _, humble).

% A command, or what the writer asks to be done. A final て may be a request, or may only trail off.
%   ここで靴を脱いでください (reader)
is_request(B, Mood, Links-_) :-
    (   Mood == command
    ->  \+ ( ending(B, _, _, Operators), memberchk(op(imperative, Words, _), Operators),
             ( Words == "て" ; Words == "で" ) )
    ;   memberchk(link(B, _, directive), Links)
    ).

% With てもらう and てほしい, が receives the favour and に does it. A wish, a question or a condition asks for it.
% But a plain いただけます tells the reader what they can do.
%   窓を閉めていただけますか (writer) / 全品お試しいただけます (reader) / 髪を切ってもらった (writer)
favour(B, Voice, Mood, Mark) :-
    (   ( Mood == command ; Mood == wish ; Mood == question ; is_condition(B) )
    ->  Mark = asked_favour
    ;   memberchk(potential, Voice), \+ has_auxiliary(B, ta)
    ->  has_auxiliary(B, masu), Mark = offer
    ;   Mark = receiving
    ).

is_condition(B) :-
    connective(B, _, _, Senses),
    memberchk(sense(condition, _, _), Senses),
    \+ memberchk(sense(sequence, sequence, default), Senses),
    !.

% The writer asks the reader to act, and says what the reader will then find or be able to do.
%   実物を見ていただければ[納得できます] (reader)
follows_favour(B, Clause, Links-Clauses) :-
    member(link(Lower, B, adverbial(_)), Links),
    is_condition(Lower),
    clause_at(Lower, Clauses, Condition),
    voice(Condition, [morau|_]),
    clause_context(Clause, Context),
    context_kind(Context, verb),
    \+ is_feeling(Clause),
    \+ subject_side(Clause, _),
    ( has_auxiliary(B, potential) ; lexical(B, no, _, _, Class, _), ( Class == thought ; Class == perception ) ),
    !.

% The writer does not learn of their own acts by hearsay, nor report their own words with ている.
%   来月[引っ越す]そうだ / 忙しいと[言っていた]
is_report(B, Voice, Mood, Links-_) :-
    Voice == [],
    (   Mood == evidential
    ->  lexical(B, yes, _, _, _, _),
        ending(B, _, _, Operators),
        ( memberchk(op(hearsay, _, _), Operators) ; memberchk(op(rashii, _, _), Operators) )
    ;   embeds(B, head, say), has_auxiliary(B, iru), memberchk(link(_, B, quotation), Links)
    ),
    !.

% A verb of giving, alone or after て, says which way the gift goes.
%   傘を貸してくれた / 席を譲ってあげた (writer) / 賞状をもらった (writer)
direction(B, Voice, Mark) :-
    once(predicate(B, Lemma, _, Auxiliaries)),
    (   memberchk(kureru, Auxiliaries)
    ->  Mark = inward
    ;   memberchk(ageru, Auxiliaries)
    ->  Mark = outward
    ;   Voice == [], listed_word(Lemma, List)
    ->  list_mark(List, Mark)
    ).

list_mark(gives_inward, inward).
list_mark(gives_outward, outward).
list_mark(receives, receiving).

% Only the speaker knows a wish, a thought or a feeling directly, and only the hearer can be asked about one.
% たがる and a hedge show that it is someone else's. ましょう invites the hearer, and a question about an act asks the hearer.
%   早く帰りたい (writer) / 何を食べたいですか (reader) / 帰りたがっている / 手を洗いましょう (reader) / 宿題は済ませましたか (reader)
attitude(B, Clause, Voice, Mood, Mark) :-
    \+ clause_end(B, _, attributive, _),
    (   memberchk(tai, Voice), is_observed(B)
    ->  Mark = observed_wish
    ;   has_auxiliary(B, volitional), \+ has_auxiliary(B, attempt)
    ->  Mood == intention,
        ( has_auxiliary(B, masu) -> Mark = invitation ; Mark = own_mind )
    ;   \+ clause_end(B, _, adnominal, _),
        ( memberchk(tai, Voice) ; Voice == [], is_feeling(Clause) ; is_own_word(B, Clause) )
    ->  (   Mood == question
        ->  Mark = asked_mind
        ;   Mood \== evidential, Mood \== conjecture, \+ is_condition(B),
            Mark = own_mind
        )
    ;   Mood \== none, Voice == [], clause_end(B, _, main, _), \+ lexical(B, no, _, _, _, _),
        ending(B, _, _, Operators),
        addresses(Mood, B, Operators, Own)
    ->  Mark = Own
    ).

% A question is put to the hearer if it is polite, or has only a question mark. One with か or かな alone may be
% put to oneself. A polite prohibition is for the hearer too.
%   どこで降りるの？ (reader) / 芝生に入ってはいけません (reader)
addresses(question, B, Operators, question) :-
    lexical(B, yes, _, _, _, _),
    (   has_auxiliary(B, masu)
    ->  true
    ;   memberchk(op(question, Words, _), Operators), \+ sub_string(Words, _, _, _, "か")
    ),
    \+ has_auxiliary(B, darou).
addresses(obligation, _, Operators, prohibition) :-
    memberchk(op(must_not, Words, _), Operators),
    sub_string(Words, _, _, 0, "ません").

is_observed(B) :-
    ending(B, _, _, Operators),
    member(op(tai, Words, _), Operators),
    sub_string(Words, 0, _, _, "たが"),
    !.

%!  person_rule(+Mark, +Case, -Who, -Effect) is nondet.
%
%   What Mark says about Who as the omitted argument in Case. Who is `writer`, `reader`, `someone`, or
%   an earlier `person` or `thing`. Effect is `never`, or a score's name in `lexicon/costs.tsv`.

person_rule(request, が, reader, request_to_reader).
person_rule(request, が, writer, never).
person_rule(request, が, thing, never).
person_rule(asked_favour, が, writer, favour_for_writer).
person_rule(asked_favour, に, reader, favour_from_reader).
person_rule(asked_favour, に, writer, never).
person_rule(offer, が, reader, offer_to_reader).
person_rule(after_favour, が, reader, result_for_reader).
person_rule(invitation, が, reader, invitation_to_reader).
person_rule(honorific, が, reader, honorific_for_reader).
person_rule(honorific, が, person, favour_by_named).
person_rule(honorific, が, writer, never).
person_rule(humble, が, writer, humble_for_writer).
person_rule(humble, が, reader, never).
person_rule(humble, に, reader, humble_towards_reader).
person_rule(humble, に, writer, never).
person_rule(inward, が, writer, never).
person_rule(inward, が, person, favour_by_named).
person_rule(inward, に, writer, gift_to_writer).
person_rule(inward, に, person, gift_to_named).
person_rule(outward, が, writer, gift_from_writer).
person_rule(outward, に, writer, never).
person_rule(receiving, が, writer, gift_to_writer).
person_rule(receiving, に, writer, never).
person_rule(own_mind, が, writer, mind_of_writer).
person_rule(asked_mind, が, reader, mind_of_reader).
person_rule(observed_wish, が, writer, never).
person_rule(report, が, writer, report_about_writer).
person_rule(question, が, reader, question_to_reader).
person_rule(prohibition, が, reader, question_to_reader).
person_rule(prohibition, が, writer, never).
