:- encoding(utf8).
:- module(pyparser_case_adverbial_antecedents, [adverbial_antecedent/5]).
:- use_module(library(lists), [member/2]).
:- use_module(clause_properties).
:- use_module(noun_phrase).
:- use_module(records).
:- use_module(subordination, [keeps_its_subject/1, is_about_topic/2]).
:- use_module(viewpoint, [subject_side/2]).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> Zero anaphora between an adverbial clause and its head

Beyond the papers. antecedents.pl explains the arguments, and subordination.pl the degrees.
*/

%!  adverbial_antecedent(+Degree, +Direction, +Source, -Target, -Odds) is nondet.

adverbial_antecedent(Degree, Direction, source(Status, Function, Referent), Target, Odds) :-
    (   Direction = up(From, To)
    ->  from_subordinate(Function, Status, Degree, Referent, From, To, Target, Odds)
    ;   Direction = down(From, To),
        (   Status == gap
        ->  in_relative(Function, Degree, Target, Odds)
        ;   precedes(Referent, To)
        ->  from_matrix(Function, Status, Degree, Referent, To, Target, Odds)
        ;   cataphoric(Function, Status, Degree, Referent, From, To, Target, Odds)
        )
    ).

% The degrees at which the two clauses usually have one subject.
close_linkage(same_subject).
close_linkage(chain).

% ---- From an adverbial clause to its head --------------------------------------------------------

% A topic remains the subject. A が subject remains so along a chain of clauses, but seldom after a
% cause or a condition.
%   姉は疲れたので寝た / 姉が座って本を読んだ
from_subordinate(Function, Status, Degree, Referent, From, To, subject, Odds) :-
    ( Function == subject -> Owner = 0 ; Function == owner, cost(owner_becomes_subject, Owner) ),
    (   agent(Referent)
    ->  (   Status == phrase, is_nominative(Referent), enclosed(Degree, Referent, From, To, Enclosed)
        ->  Name = Enclosed
        ;   subject_continuity(Status, Degree, Name, _)
        ),
        (   person_restricted(Referent, Status, Degree, To)
        ->  cost(third_person_feeling, Other)
        ;   Other = 0
        )
    ;   subject_continuity(Status, Degree, _, Name),
        ( Status == phrase, \+ same_kind(From, To) -> cost(thing_subject_changes_kind, Other) ; Other = 0 )
    ),
    cost(Name, Usual),
    Odds is Usual + Owner + Other.
% A topic that owns the subject of one clause may own that of the next.
%   象は鼻が長いので、口が見えない
from_subordinate(Function, topic, Degree, Referent, _, _, owner, Odds) :-
    owner_odds(Function, Degree, Usual),
    ( Function == subject, \+ agent(Referent) -> cost(thing_becomes_owner, Thing) ; Thing = 0 ),
    Odds is Usual + Thing.
% An object remains the object.
%   手紙を書いて送った / 薬を買ったが飲まなかった
from_subordinate(object, Status, Degree, Referent, From, To, object, Odds) :-
    (   close_linkage(Degree)
    ->  cost(object_over_chain, Usual)
    ;   Degree == time
    ->  cost(object_over_time, Usual)
    ;   cost(object_over_other, Usual)
    ),
    ( Status == topic -> Thing = 0 ; object_continuity(Referent, From, Thing) ),
    ( acts_on_things(To) -> Act = 0 ; cost(object_of_unlikely_verb, Act) ),
    Odds is Usual + Thing + Act.
% A person or a place in に may keep that case.
%   先生に会って相談した
from_subordinate(dative, _, Degree, Referent, _, _, dative, Odds) :-
    close_linkage(Degree),
    ( agent(Referent) -> cost(dative_over_chain, Odds) ; cost(thing_dative_over_chain, Odds) ).
% An object becomes the subject of a clause that describes it.
%   柿を食べたら甘かった
from_subordinate(object, Status, Degree, Referent, _, To, subject, Odds) :-
    \+ volitional(To),
    (   ( Status == topic ; referent_sort(Referent, concrete), \+ close_linkage(Degree) ),
        \+ is_feeling(To)
    ->  cost(object_then_described, Odds)
    ;   cost(object_becomes_subject, Odds)
    ).
% An inanimate subject becomes the object of an action.
%   荷物が届いたので開けた / 本は高いので買わない
from_subordinate(subject, Status, Degree, Referent, _, To, object, Odds) :-
    \+ agent(Referent),
    (   acts_on_things(To), referent_sort(Referent, concrete), \+ trait(Referent, force),
        ( Status == topic ; \+ close_linkage(Degree) )
    ->  cost(subject_then_acted_on, Odds)
    ;   cost(subject_becomes_object, Odds)
    ).

% A clause of time or condition is in Minami's class B, and its が subject is its own. Someone else does
% what the head says. A head that is no act may still tell what became of that subject.
%   客が帰ったあとで、皿を洗った / 男が逃げたあと、捕まった
enclosed(Degree, Referent, From, To, Name) :-
    (   ( Degree == time ; Degree == sequence )
    ->  true
    ;   Degree == different_subject
    ->  stands_near(Referent, From)
    ;   predicate_of(From, B), keeps_its_subject(B)
    ),
    ( volitional(To) -> Name = enclosed_subject_acts ; Name = subject_over_time ).

%   subject_continuity(?Status, ?Degree, ?ForAgent, ?ForThing)
%
%   The names of the costs for a subject that is also the subject of its clause's head.

subject_continuity(topic, same_subject, topic_over_same_subject, thing_topic_over_same_subject).
subject_continuity(topic, chain, topic_over_chain, thing_topic_over_chain).
subject_continuity(topic, time, topic_over_time, thing_topic_over_time).
subject_continuity(topic, sequence, topic_over_sequence, thing_topic_over_sequence).
subject_continuity(topic, cause, topic_over_cause, thing_topic_over_cause).
subject_continuity(topic, coordination, topic_over_coordination, thing_topic_over_coordination).
subject_continuity(topic, different_subject, topic_over_condition, thing_topic_over_condition).
subject_continuity(phrase, same_subject, subject_over_same_subject, thing_subject_over_same_subject).
subject_continuity(phrase, chain, subject_over_chain, thing_subject_over_chain).
subject_continuity(phrase, time, subject_over_time, thing_subject_over_time).
subject_continuity(phrase, sequence, subject_over_sequence, thing_subject_over_sequence).
subject_continuity(phrase, cause, subject_over_cause, thing_subject_over_cause).
subject_continuity(phrase, coordination, subject_over_coordination, thing_subject_over_coordination).
subject_continuity(phrase, different_subject, subject_over_condition, thing_subject_over_condition).

owner_odds(owner, Degree, Odds) :-
    ( close_linkage(Degree) -> cost(owner_over_chain, Odds) ; cost(owner_over_other, Odds) ).
owner_odds(subject, Degree, Odds) :-
    (   close_linkage(Degree)
    ->  cost(subject_becomes_owner_in_chain, Odds)
    ;   cost(subject_becomes_owner, Odds)
    ).

% The person restriction: a feeling, a wish or a request has the speaker or the hearer as its subject.
%   妹が泣いて困った
person_restricted(Referent, Status, Degree, To) :-
    \+ trait(Referent, speaker),
    \+ ( Status == topic, close_linkage(Degree) ),
    Degree \== same_subject,
    (   is_feeling(To)
    ->  true
    ;   predicate_of(To, B),
        predicate(B, _, _, Auxiliaries),
        clause_end(B, _, main, _),
        member(Tag, Auxiliaries),
        memberchk(Tag, [tai, hoshii, imperative, volitional, morau])
    ->  true
    ).

% A tool, a body part or the noun of an idiom is seldom the object of the next clause too.
%   はさみを使って切る / 手を伸ばして取る
object_continuity(Referent, From, Odds) :-
    clause_context(From, Context),
    context_class(Context, Class),
    referent_sort(Referent, Sort),
    (   (   memberchk(Class, [use, posture, wearing, motion])
        ;   referent_categories(Referent, [body_part|_])
        ;   Sort == time
        ;   trait(Referent, formal)
        )
    ->  cost(instrument_stays_object, Odds)
    ;   ( Sort == abstract ; Sort == place )
    ->  cost(abstract_stays_object, Odds)
    ;   Odds = 0
    ).

% ---- From a head to the adverbial clauses that modify it -----------------------------------------

% A subject that stands before an adverbial clause is its subject too.
%   姉は、駅に着いてから電話した
from_matrix(Function, Status, Degree, Referent, _, subject, Odds) :-
    ( Function == subject -> Owner = 0 ; Function == owner, cost(matrix_owner_as_subject, Owner) ),
    (   Degree == same_subject
    ->  cost(matrix_subject_into_same_subject, Usual)
    ;   Degree == chain
    ->  cost(matrix_subject_into_chain, Usual)
    ;   cost(matrix_subject_into_other, Usual)
    ),
    ( Status == topic -> Topic = 0 ; cost(matrix_subject_not_topic, Topic) ),
    (   agent(Referent)
    ->  Thing = 0
    ;   close_linkage(Degree)
    ->  cost(matrix_thing_into_chain, Thing)
    ;   cost(matrix_thing_into_other, Thing)
    ),
    Odds is Usual + Owner + Topic + Thing.
% A に phrase may belong to both clauses of a chain.
%   先生に、電話して相談した
from_matrix(dative, _, Degree, _, _, dative, Odds) :-
    close_linkage(Degree),
    cost(matrix_dative_into_chain, Odds).
% A topic may own the subject of the adverbial clause.
%   弟は熱が出たので休んだ
from_matrix(Function, topic, Degree, _, _, owner, Odds) :-
    owner_odds(Function, Degree, Odds).
% An object may belong to both clauses.
%   その本は買ってすぐ読んだ
from_matrix(object, Status, Degree, _, _, object, Odds) :-
    (   ( Status == topic ; close_linkage(Degree) )
    ->  cost(matrix_object_into_chain, Odds)
    ;   cost(matrix_object_into_other, Odds)
    ).
% An object may be the subject of a clause that describes it.
%   その本は高いので買わない
from_matrix(object, _, _, _, To, subject, Odds) :-
    \+ volitional(To),
    cost(matrix_object_as_subject, Odds).
% An inanimate topic may be the object of the adverbial clause.
%   その本は読んで面白かった
from_matrix(subject, topic, _, Referent, _, object, Odds) :-
    \+ can_act(Referent),
    cost(matrix_topic_as_object, Odds).
% A hanging topic has no case in the head, but may have one in the adverbial clause.
%   詳細は調べてから行く
from_matrix(other, topic, _, _, _, Target, Odds) :-
    cost(hanging_topic_into_clause, Odds),
    ( Target = subject ; Target = object ).

% Cataphora: a subject is also that of an earlier clause that leads up to its action. It is seldom the
% subject of a clause that tells what was done to it, as in いくら頼んでも、母は断った, or of a clause of
% saying or giving in と, as in 礼を言うと、彼はうなずいた.
%   家に帰ってから、弟は寝た
cataphoric(Function, Status, Degree, Referent, From, To, subject, Odds) :-
    ( Function == subject -> true ; Function == owner, agent(Referent) ),
    (   Degree == same_subject
    ->  cost(cataphora_same_subject, Usual)
    ;   Status == topic, describes_topic(Degree, Referent, From, To)
    ->  cost(cataphora_about_topic, Usual)
    ;   Degree == chain
    ->  (   Status == topic, volitional(To)
        ->  cost(cataphora_chain_action, Usual)
        ;   cost(cataphora_chain, Usual)
        )
    ;   Degree == time, is_action(From)
    ->  ( volitional(To) -> cost(cataphora_time_action, Usual) ; cost(cataphora_time, Usual) )
    ;   Degree == sequence, is_action(From), \+ has_recipient(To)
    ->  cost(cataphora_sequence, Usual)
    ;   Degree == cause, is_action(From), \+ volitional(To)
    ->  cost(cataphora_cause, Usual)
    ;   cost(cataphora_other, Usual)
    ),
    (   Status == topic
    ->  Topic = 0
    ;   close_linkage(Degree)
    ->  cost(cataphora_not_topic_in_chain, Topic)
    ;   cost(cataphora_not_topic, Topic)
    ),
    ( ( agent(Referent) ; describes_thing(Degree, To) ) -> Thing = 0 ; cost(cataphora_thing, Thing) ),
    Odds is Usual + Topic + Thing.

% A cause or a concession is about the later topic if its connective says so, or if it tells of a person's
% state or own doings. It is not if the topic may be the one to whom it was done, or one who responds with
% a favour, as in 謝ったものの、父は許してくれない.
%   練習しただけあって、姉は速い / 疲れていたのに、母は働いた / 走ったので、弟は息が切れた
describes_topic(Degree, Referent, From, To) :-
    predicate_of(To, B),
    (   is_about_topic(B, How)
    ->  How \== never
    ;   referent_sort(Referent, animate), \+ referent_categories(Referent, [animal|_]),
        (   Degree == cause
        ->  true
        ;   connective(B, _, _, Senses), memberchk(sense(concession, cause, _), Senses)
        ),
        is_personal(To),
        How = often
    ),
    ( How == always -> true ; \+ affects_another(To), \+ subject_side(From, giver) ).

% An adjective describes a later thing as readily as a later person, if its connective wants one subject.
%   古いわりに、この靴は丈夫だ
describes_thing(Degree, To) :-
    clause_context(To, Context),
    context_kind(Context, adjective),
    context_predicate(Context, B),
    ( Degree == same_subject -> true ; is_about_topic(B, always) ).

% The noun that a relative clause modifies can have a role in each adverbial clause inside it.
%   本を買って帰った人 / 買って読んだ本
in_relative(subject, Degree, subject, Odds) :-
    ( close_linkage(Degree) -> cost(gap_subject_into_chain, Odds) ; cost(gap_subject_into_other, Odds) ).
in_relative(subject, _, object, Odds) :- cost(gap_subject_as_object, Odds).
in_relative(subject, _, dative, Odds) :- cost(gap_subject_as_dative, Odds).
in_relative(subject, Degree, owner, Odds) :- owner_odds(subject, Degree, Odds).
in_relative(object, Degree, object, Odds) :-
    ( close_linkage(Degree) -> cost(gap_object_into_chain, Odds) ; cost(gap_object_into_other, Odds) ).
in_relative(object, _, subject, Odds) :- cost(gap_object_as_subject, Odds).
in_relative(owner, _, subject, Odds) :- cost(gap_owner_as_subject, Odds).
in_relative(owner, Degree, owner, Odds) :- owner_odds(owner, Degree, Odds).
