:- encoding(utf8).
:- module(pyparser_case_messages, [case_violation/5, voice_steps/2, show_frames/1]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(voice).
:- use_module('../sentence').
:- use_module(records).

/** <module> Case, in words

Messages for a writer, and a predicate's frames for a linguist at the toplevel.
*/

%!  case_violation(+Rule, +Subject, +B, +Bound, -Violation) is det.
%
%   Violation says that Subject breaks Rule in predicate B, whose phrases are Bound. Subject is a
%   phrase, or for `case_voice` the name of a transformation rule.

case_violation(case_voice, Voice, B, _, violation(case_voice, [B], Message)) :-
    !,
    quoted(B, Predicate),
    once(predicate(B, Lemma, _, _)),
    voice_needs(Voice, Needs),
    format(string(Message), "~w cannot be formed from 「~w」: ~w.", [Predicate, Lemma, Needs]).
case_violation(Rule, phrase(Referent, Marking, _), B, Bound, violation(Rule, [N, B], Message)) :-
    referent_noun(Referent, N),
    quoted(N, Phrase),
    quoted(B, Predicate),
    once(message(Rule, Marking, Bound, Phrase, Predicate, Format, Arguments)),
    format(string(Message), Format, Arguments).

message(case_duplicate, overt(Case, _), Bound, Phrase, Predicate,
        "~w takes one ~w phrase but has two, ~w and ~w. Change a particle, or add the predicate \c
         that one of them belongs to.", [Predicate, Case, Phrase, Other]) :-
    memberchk(bound(phrase(Referent, _, _), slot(_, Case, _, _)), Bound),
    referent_noun(Referent, N),
    quoted(N, Other).
message(case_strength, overt(に, _), _, Phrase, Predicate,
        "~w is unnatural with ~w. Mark the one who feels it with は, には or にとって.",
        [Phrase, Predicate]).
message(case_topic, _, _, Phrase, Predicate,
        "~w has no role in ~w: other phrases fill every case that it can stand for. Give one of \c
         them a case particle, as in には or にも.", [Phrase, Predicate]).
message(case_causee, _, _, Phrase, Predicate,
        "~w cannot take に with ~w, which is not done at will. Use を.", [Phrase, Predicate]).
message(_, overt(Case, _), _, Phrase, Predicate,
        "~w does not take ~w. Use a particle other than ~w, or another predicate.",
        [Predicate, Phrase, Case]).

voice_needs(causative, "a causative needs an event") :- !.
voice_needs(passive_wo, "a passive needs an event, or a verb with an object") :- !.
voice_needs(aru, "てある needs a deliberate act") :- !.
voice_needs(morau, "てもらう needs something that a person can do") :- !.
voice_needs(tai, "たい needs a subject that can wish") :- !.
voice_needs(_, "this auxiliary follows a verb").

quoted(B, Quoted) :-
    (   bunsetsu(B, Text)
    ->  split_string(Text, "", "、。，．,. \u3000", [Trimmed]),
        format(string(Quoted), "「~w」", [Trimmed])
    ;   format(string(Quoted), "bunsetsu ~w", [B])
    ).

%!  voice_steps(+B, -Steps:list) is nondet.
%
%   Steps leads from the lexicon to one frame of predicate B, likeliest first. Each is
%   `step(Tag, Frame)`, where Tag is `lexicon` or an auxiliary and Frame is as in frame.pl.

voice_steps(B, Steps) :-
    predicate_word(B, Word, _, Auxiliaries),
    derivation_path(Word, Auxiliaries, Steps).

%!  show_frames(+B) is semidet.
%
%   Print the frames of predicate B after each of its auxiliaries, in the notation of Hirai and
%   Kitahashi's Figure 4. Fails if B is no predicate.

show_frames(B) :-
    predicate_word(B, Word, _, Auxiliaries),
    once(predicate(B, Lemma, _, _)),
    derivation(Word, Auxiliaries, Steps),
    forall(member(Tag-Frames, Steps),
           ( ( Tag == lexicon -> format("~w~n", [Lemma]) ; format("+ ~w~n", [Tag]) ),
             forall(nth1(Index, Frames, Frame), show_frame(Index, Frame))
           )).

show_frame(Index, Frame) :-
    _{slots:Slots, voice:Voice, kcp:KCP, volition:Volition, aspect:Aspect, trans:Trans, op:Op}
        :< Frame,
    format("  ~d.", [Index]),
    forall(member(Slot, Slots), show_slot(Slot)),
    format("~n     voice ~w, KCP ~w, volition ~w, aspect ~w", [Voice, KCP, Volition, Aspect]),
    forall(( member(Term, [Trans, Op]), compound(Term) ), format(", ~w", [Term])),
    nl.

show_slot(slot(_, Markers, _)) :-
    findall(Text,
            ( member(marker(Case, Strengths, _), Markers),
              atomic_list_concat([Case|Strengths], ' ', Text)
            ),
            Texts),
    atomic_list_concat(Texts, ' | ', Alternatives),
    Markers = [marker(First, _, Base)|_],
    (   Base == First
    ->  format(" [~w]", [Alternatives])
    ;   format(" [~w]<~w", [Alternatives, Base])
    ).
