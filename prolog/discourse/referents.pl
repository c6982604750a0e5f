:- encoding(utf8).
:- module(pyparser_referents, [vacancy/5, candidates/4, earlier_referent/2, normalised/2, best/2]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module('../cases/clause_properties', [is_feeling/1]).
:- use_module('../cases/noun_phrase', [can_act/1, noun_sort/3, trait/2]).
:- use_module('../cases/records').
:- use_module('../cases/slots', [filler_percent/4, satisfies/3]).
:- use_module('../cases/subordination', [has_auxiliary/2]).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- use_module(persons, [person_rule/4]).

/** <module> The empty slots of a predicate, and what may fill them

A candidate is `candidate(Referent, Who, Weight, Rule)`.

  - Referent is as in omitted_scores/3.
  - Who is `writer`, `reader`, `someone`, an earlier `person` or `thing`, or `unnamed` for `other` and `none`.
  - Weight is its probability, once the list is normalised/2. It is 0 if Rule rules it out.
  - Otherwise Rule is the one that speaks most for it, or `none`.

The learned scores give each candidate its first weight. Without them, a noun's particle and its
distance do. The rules then multiply that, and count for less beside scores, which know much the same.
*/

%!  vacancy(+Case, +B, +Clause, +Stance, -Vacancy) is semidet.
%
%   No noun of the sentence has Case in the Clause of predicate B. Stance is `Speaker-Marks`
%   (persons.pl). Vacancy is `vacancy(B, Case, BaseCase, Slot, Candidates)`, where Slot is that of the
%   frame, or `none` if only the scores say that the predicate has this case.

% If が marks what is wanted or liked, whoever wants or likes it is a second subject. The scores know only
% of the first, so the marks alone tell who that is.
%   水が飲みたい (writer) / どんな映画が好きですか (reader)
vacancy(が2, B, Clause, Stance, vacancy(B, が2, が, Slot, Candidates)) :-
    !,
    Stance = writer-Marks,
    ( memberchk(own_mind, Marks) -> true ; memberchk(asked_mind, Marks) ),
    clause_binding(Clause, binding(_, Open, Subject, Bound)),
    Subject \== none,
    Open = [Slot|_], Slot = slot(_, [marker(に, _, _)|_], sentient),
    \+ memberchk(bound(_, possessor(_, _)), Bound),
    findall(Referent-Score, ( salience(が, Clause, Referent, Score), atom(Referent) ), First),
    ranked(First, 1, が-Slot, Clause, Stance, Candidates).
vacancy(Case, B, Clause, Stance, vacancy(B, Case, Base, Slot, Candidates)) :-
    clause_binding(Clause, binding(_, Open, _, Bound)),
    \+ memberchk(bound(_, slot(_, Case, _, _)), Bound),
    \+ ( member(bound(phrase(Noun, _, _), free(Case)), Bound), \+ referent_sort(Noun, time) ),
    (   open_slot(Case, Open, Slot, Own)
    ->  true
    ;   document_model, Slot = none, Own = Case
    ),
    Stance = _-Marks,
    % In お使いいただけます the reader is the one who acts, and no one else takes part.
    ( memberchk(offer, Marks) -> Case \== に, ( Case == が -> Base = が ; Base = Own ) ; Base = Own ),
    candidates(Case-Slot, Clause, Stance, Candidates).

% With both of its slots empty, a feeling or an ability has the experiencer as its subject.
%   とても嬉しい (writer)
open_slot(が, Open, Slot, Base) :-
    (   Open = [Slot|_], Slot = slot(_, [marker(に, _, Own)|_], sentient)
    ->  ( Own == none -> Base = none ; Base = が )
    ;   marked_slot(が, Open, Slot, Base)
    ).
open_slot(を, Open, Slot, Base) :-
    marked_slot(を, Open, Slot, Base).
open_slot(に, Open, Slot, Base) :-
    marked_slot(に, Open, Slot, Base).

marked_slot(Case, Open, Slot, Base) :-
    member(Slot, Open),
    Slot = slot(_, Markers, _),
    memberchk(marker(Case, _, Base), Markers),
    !.

%!  candidates(+Place, +Clause, +Stance, -Candidates:list) is semidet.
%
%   Candidates are normalised, for Place in Clause, which is `Case-Slot`. This fails if the learned
%   scores are sure that nothing named is omitted there.

candidates(Case-Slot, Clause, Stance, Candidates) :-
    clause_context(Clause, Context),
    context_predicate(Context, B),
    (   document_model
    ->  omitted_scores(B, Case, Scores),
        with_persons([writer, reader, someone], Scores, First),
        cost(omitted_rule_weight, Thousandths), Share is Thousandths / 1000
    ;   findall(Referent-Score, salience(Case, Clause, Referent, Score), First),
        Share = 1
    ),
    !,
    ranked(First, Share, Case-Slot, Clause, Stance, Candidates).

% Share is how much the rules count.
ranked(First, Share, Case-Slot, Clause, Speaker-Marks, Candidates) :-
    rules(Marks, Speaker, Case, Rules),
    clause_context(Clause, Context),
    clause_binding(Clause, Binding),
    binding_bound(Binding, Bound),
    weighed(First, place(Slot, Context, Bound, Rules, Share), Weighed),
    normalised(Weighed, Candidates).

with_persons([], Scores, Scores).
with_persons([Person|Persons], Scores, All) :-
    (   memberchk(Person-_, Scores)
    ->  All = Rest
    ;   cost(unscored_person, Score), All = [Person-Score|Rest]
    ),
    with_persons(Persons, Scores, Rest).

% What a mark says about the speaker and the hearer is not about the writer and the reader if someone
% else is quoted. subject_chains.pl ties such a clause to the verb that quotes it.
rules([], _, _, []).
rules([Mark|Marks], Speaker, Case, Rules) :-
    (   Speaker == writer
    ->  findall(rule(Who, Own, Effect),
                ( member(Own, [Mark|Marks]), person_rule(Own, Case, Who, Effect) ),
                Rules)
    ;   Rules = []
    ).

% With no learned scores, a topic lasts until another takes its place, and a noun tends to keep its case.
salience(Case, Clause, Referent, Score) :-
    (   Case \== が
    ->  Names = [writer-salience_reader, reader-salience_reader, none-salience_no_argument]
    ;   clause_context(Clause, Context), \+ context_kind(Context, verb), \+ is_feeling(Clause)
    ->  Names = [writer-salience_described, reader-salience_described, someone-salience_described]
    ;   ( has_auxiliary(_, masu) -> Writer = salience_writer ; Writer = salience_plain_writer ),
        Names = [writer-Writer, reader-salience_reader, someone-salience_someone]
    ),
    member(Referent-Name, [other-salience_unnamed|Names]),
    cost(Name, Score).
salience(Case, _, earlier(Back, B), Score) :-
    earlier_noun(Back, B, _, _, _, Traits, Particles),
    \+ memberchk(adverbial, Traits),
    (   Particles == [は]
    ->  ( is_superseded(Back) -> cost(salience_old_topic, Own) ; cost(salience_topic, Own) )
    ;   Particles == [Case]
    ->  cost(salience_same_case, Own)
    ;   cost(salience_other_noun, Own)
    ),
    cost(salience_step, Step),
    Score is Own + Step * (Back + 1).

is_superseded(Back) :-
    earlier_noun(Later, _, _, _, _, Traits, Particles),
    Later > Back, Particles == [は], \+ memberchk(adverbial, Traits),
    !.

%!  earlier_referent(+Earlier, -Referent) is det.
%
%   Referent is the record (cases/records.pl) of the noun `earlier(Sentence, B)`.

earlier_referent(earlier(Back, B), referent(B, Sort, Categories, Traits)) :-
    once(earlier_noun(Back, B, _, _, Categories, Traits, _)),
    noun_sort(Categories, Traits, Sort).

weighed([], _, []).
weighed([Referent-First|Scores], Place, [candidate(Referent, Who, Weight, Rule)|Candidates]) :-
    Place = place(Slot, Context, Bound, Rules, Share),
    described(Referent, Who, Noun),
    (   Who == unnamed
    ->  Rule = none, Weight is exp(First / 1000)
    ;   ruled_out(Referent, Who, Noun, Slot, Bound, Rules, Rule)
    ->  Weight = 0
    ;   ( memberchk(rule(Who, Mark, Name), Rules) -> cost(Name, Said) ; Said = 0 ),
        ( Said > 0 -> Rule = Mark ; Rule = none ),
        fit(Slot, Noun, Context, Fit),
        Weight is exp((First + (Said + Fit) * Share) / 1000)
    ),
    weighed(Scores, Place, Candidates).

% An earlier 私 or 当社 is the writer.
described(Referent, Who, Noun) :-
    (   Referent = earlier(_, _)
    ->  earlier_referent(Referent, Noun),
        ( trait(Noun, speaker) -> Who = writer ; can_act(Noun) -> Who = person ; Who = thing )
    ;   ( Referent == other ; Referent == none )
    ->  Who = unnamed
    ;   Who = Referent, Noun = referent(none, animate, [person], [])
    ).

% The form of the predicate forbids it.
%   もう[召し上がりました]か (reader)
ruled_out(_, Who, _, _, _, Rules, Mark) :-
    memberchk(rule(Who, Mark, never), Rules).
% The slot takes only what can feel or act.
ruled_out(_, thing, Noun, slot(_, _, sentient), _, _, needs_person) :-
    \+ satisfies(sentient, Noun, _).
% One noun does not fill two cases of a predicate.
%   私が説明します
ruled_out(Referent, Who, _, _, Bound, _, two_cases) :-
    member(bound(phrase(Stated, _, _), slot(_, _, _, _)), Bound),
    (   Who == writer
    ->  trait(Stated, speaker)
    ;   Referent = earlier(Back, B),
        referent_noun(Stated, Noun),
        noun(Noun, Lemma, _, _),
        earlier_noun(Back, B, Words, Lemma, _, _, _),
        bunsetsu(Noun, Text),
        sub_string(Text, 0, _, _, Words)
    ).

% The case frame says how often such a noun fills the slot.
fit(none, _, _, 0).
fit(slot(Id, _, _), Noun, Context, Fit) :-
    filler_percent(Id, Noun, Context, Percent),
    cost(typical_filler_from, Typical),
    (   Percent >= Typical
    ->  Fit = 0
    ;   cost(omitted_fit_weight, Weight),
        Fit is Weight * log((Percent + 1) / (Typical + 1))
    ).

%!  best(+Candidates:list, -Best) is semidet.
%
%   Best is the likeliest candidate that has a name and is not ruled out.

best(Candidates, Best) :-
    best(Candidates, 0, none, Best),
    Best \== none.

best([], _, Best, Best).
best([Candidate|Candidates], Most, Best0, Best) :-
    (   Candidate = candidate(_, Who, Weight, _), Weight > Most, Who \== unnamed
    ->  best(Candidates, Weight, Candidate, Best)
    ;   best(Candidates, Most, Best0, Best)
    ).

%!  normalised(+Candidates0:list, -Candidates:list) is semidet.
%
%   The weights of Candidates sum to 1. Fails if all are ruled out.

normalised(Candidates0, Candidates) :-
    total(Candidates0, 0, Total),
    Total > 0,
    divided(Candidates0, Total, Candidates).

total([], Total, Total).
total([candidate(_, _, Weight, _)|Candidates], Total0, Total) :-
    Total1 is Total0 + Weight,
    total(Candidates, Total1, Total).

divided([], _, []).
divided([candidate(Referent, Who, Weight, Rule)|Candidates0], Total,
        [candidate(Referent, Who, Share, Rule)|Candidates]) :-
    Share is Weight / Total,
    divided(Candidates0, Total, Candidates).
