:- encoding(utf8).
:- module(pyparser_case_antecedents, [antecedent/5, cleft_focus/4]).
:- use_module(adverbial_antecedents).
:- use_module(clause_properties).
:- use_module(subordination).
:- use_module(noun_phrase).
:- use_module(records).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> The antecedents of an omitted argument

Beyond the papers. Each rule says that a noun which has a role in one clause may be the antecedent of
an omitted argument in the clause above or below it, and how usual that is. sharing.pl chooses among
the antecedents. This file has control, quotation and clefts, and adverbial_antecedents.pl has the
rules for adverbial clauses.

The noun is described by `source(Status, Function, Referent)`:

  - Status is `topic` for a phrase with は, `gap` for the noun that a clause modifies, else `phrase`.
  - Function is its grammatical function in its own clause: `subject`, `object`, `dative`, `owner`
    (of the subject) or `other`.

Target is the function of the omitted argument: `subject`, `object`, `dative` or `owner`. Odds compare
the noun with "no noun of this sentence", in thousandths of a natural logarithm. Above 0, the noun is
taken unless it suits the slot badly or the learned scores speak against it.
*/

%!  antecedent(+Linkage, +Direction, +Source, -Target, -Odds) is nondet.
%
%   Source stands in the clause From, and Target is omitted in the clause To. Direction is
%   `up(From, To)` if From depends on To by Linkage (subordination.pl), and `down(From, To)` if To
%   depends on From.

antecedent(adverbial(Degree), Direction, Source, Target, Odds) :-
    adverbial_antecedent(Degree, Direction, Source, Target, Odds).
antecedent(directive, down(From, _), source(Status, Function, Referent), Target, Odds) :-
    directive_control(Function, Status, Referent, From, Target, Odds).
antecedent(quotation, down(From, To), source(Status, Function, Referent), Target, Odds) :-
    in_quotation(Function, Status, Referent, From, To, Target, Odds).
antecedent(complement, down(From, To), source(Status, Function, Referent), Target, Odds) :-
    complement_control(Function, Status, Referent, From, To, Target, Odds).
antecedent(adnominal(Noun), down(From, To), source(Status, Function, Referent), Target, Odds) :-
    \+ referent_noun(Referent, Noun),
    referent(Noun, Modified),
    (   trait(Modified, own_act)
    ->  noun_control(Function, Referent, Target, Odds)
    ;   trait(Modified, formal), trait(Modified, outer)
    ->  complement_control(Function, Status, Referent, From, To, Target, Odds)
    ;   in_adnominal(Function, Status, Referent, To, Target, Odds)
    ).
% A topic that the tree puts in an embedded clause is the subject of the matrix clause too, unless it
% is a thing or stands inside the quotation marks.
%   姉は元気だと思う
antecedent(Linkage, up(_, _), source(topic, subject, Referent), subject, Odds) :-
    Linkage \= adverbial(_),
    (   Linkage == quotation
    ->  referent_noun(Referent, Noun),
        (   agent(Referent), \+ opens_quotation(Noun)
        ->  cost(quoted_topic_as_speaker, Odds)
        ;   cost(quoted_thing_as_speaker, Odds)
        )
    ;   cost(embedded_topic_as_matrix_subject, Odds)
    ).
% The が subject of an adnominal or complement clause is seldom that of the matrix clause, unless it is
% the speaker. One that stands far from a clause of content may be attached to it by mistake.
%   私が撮った写真を載せる / 祖母が編んだセーターを着ている
antecedent(Linkage, up(From, _), source(phrase, subject, Referent), subject, Odds) :-
    ( Linkage = adnominal(_) -> true ; Linkage == complement ),
    agent(Referent),
    (   is_nominative(Referent),
        (   stands_near(Referent, From)
        ;   Linkage = adnominal(Noun), referent(Noun, Modified), \+ referent_sort(Modified, abstract)
        )
    ->  cost(enclosed_subject_acts, Odds)
    ;   cost(adnominal_subject_as_matrix_subject, Odds)
    ).

% ---- Directives ----------------------------------------------------------------------------------

% The addressee of a directive is the subject of what is to be done.
%   母は娘に寝るように言った
directive_control(dative, _, Referent, From, subject, Odds) :-
    can_act(Referent),
    \+ passive(From),
    cost(control_by_addressee, Odds).
% The subject of the directive verb is the addressee only in the passive.
%   娘は寝るように言われた
directive_control(subject, _, _, From, subject, Odds) :-
    ( passive(From) -> cost(control_by_passive_subject, Odds) ; cost(control_by_speaker, Odds) ).
% A person in を is the addressee. A thing in を belongs to the embedded clause.
%   早く来るように弟を説得した
directive_control(object, Status, Referent, _, Target, Odds) :-
    \+ trait(Referent, formal),
    \+ trait(Referent, clause),
    ( agent(Referent) -> Target = subject ; Status \== phrase, Target = object ),
    cost(control_by_object, Odds).
% A long-distance gap: the modified noun belongs to the embedded clause.
%   医者が飲むように言った薬
directive_control(_, gap, Referent, _, Target, Odds) :-
    \+ referent_sort(Referent, animate),
    cost(long_gap_in_directive, Odds),
    ( Target = object ; referent_sort(Referent, place), Target = dative ).

% ---- Other quotations ----------------------------------------------------------------------------

% People report their own actions and wishes. An inanimate subject cannot speak or think, so it is what
% the quotation is about.
%   兄は帰ると言った / この寺は、空海が建てたと言われている
in_quotation(subject, Status, Referent, From, To, subject, Odds) :-
    (   Status == gap, \+ referent_sort(Referent, animate), intends(To)
    ->  fail
    ;   \+ agent(Referent)
    ->  (   ( Status == gap ; precedes(Referent, To) )
        ->  cost(quotation_about_thing, Odds)
        ;   cost(quotation_about_later_thing, Odds)
        )
    ;   intends(To)
    ->  cost(quoted_own_intention, Odds)
    ;   ( Status == gap ; precedes(Referent, To) )
    ->  (   ( volitional(To) ; is_feeling(To) ; passive(From) )
        ->  cost(quoted_own_action, Odds)
        ;   referent_noun(Referent, Noun), predicate_of(To, B), topic_between(Noun, B)
        ->  cost(quoted_state_with_topic, Odds)
        ;   cost(quoted_own_state, Odds)
        )
    ;   volitional(To)
    ->  cost(quoted_action_of_later_speaker, Odds)
    ;   cost(quoted_state_of_later_speaker, Odds)
    ).
% An object, an inanimate topic or an inanimate modified noun has a role in the quotation. That is
% raising to object, or a long-distance gap.
%   弟を天才だと思う / 読もうと思っていた本
in_quotation(Function, Status, Referent, _, To, Target, Odds) :-
    (   Function == object
    ->  true
    ;   Status \== phrase, \+ referent_sort(Referent, animate)
    ),
    ( Status == gap -> true ; precedes(Referent, To) ),
    (   Target = object,
        ( Status == gap -> cost(long_gap_object, Odds) ; cost(matrix_object_in_quotation, Odds) )
    ;   Target = dative, Status == gap, referent_sort(Referent, place),
        cost(long_gap_goal, Odds)
    ;   Function \== subject, Target = subject,
        ( volitional(To) -> cost(raised_subject_of_action, Odds) ; cost(raised_subject_of_state, Odds) )
    ).

% ---- Complements and adnominal clauses -----------------------------------------------------------

% The subject controls a complement clause, unless it only perceives the event, as in 妹は光るのを見た.
% With an adjective of skill or difficulty, an animate subject nearly always does.
%   妹は絵を描くのが得意だ
complement_control(Function, Status, Referent, From, To, subject, Odds) :-
    ( Function == subject ; Function == owner ; Function == other, Status == topic ),
    \+ trait(Referent, clause),
    \+ trait(Referent, formal),
    clause_context(From, Context),
    (   context_class(Context, perception)
    ->  cost(control_by_perceiver, Usual)
    ;   context_class(Context, ability), referent_sort(Referent, animate)
    ->  cost(control_by_skilled_person, Usual)
    ;   cost(control_by_subject, Usual)
    ),
    ( ( Status == gap ; precedes(Referent, To) ) -> Order = 0 ; cost(control_by_later_subject, Order) ),
    (   agent(Referent)
    ->  Thing = 0
    ;   Status == topic
    ->  cost(control_by_thing_topic, Thing)
    ;   cost(control_by_thing, Thing)
    ),
    Odds is Usual + Order + Thing.
% An inanimate topic or modified noun is the object of the complement, as in the tough construction.
%   この字は読むのが難しい / 買うのを忘れた本
complement_control(_, Status, Referent, From, To, object, Odds) :-
    (   Status == gap
    ->  cost(long_gap_in_complement, Odds)
    ;   Status == topic, precedes(Referent, To),
        (   clause_context(From, Context), context_kind(Context, adjective),
            \+ context_class(Context, property), \+ context_class(Context, quantity),
            predicate_of(To, B), lexical(B, _, _, transitive, _, _)
        ->  cost(topic_as_tough_object, Odds)
        ;   cost(topic_as_complement_object, Odds)
        )
    ),
    \+ can_act(Referent).

% With a noun such as 覚悟 or 必要, whoever has the plan or the need is the subject of its clause.
%   同社は工場を建てる覚悟だ / 姉には行く必要がある
noun_control(Function, Referent, subject, Odds) :-
    Function \== object,
    (   agent(Referent)
    ->  cost(noun_control_by_agent, Odds)
    ;   Function \== dative, cost(noun_control_by_thing, Odds)
    ).
% An inanimate subject may be the object of that clause instead.
%   この橋は、来年直す約束だ
noun_control(Function, Referent, object, Odds) :-
    ( Function == subject ; Function == owner ),
    \+ can_act(Referent),
    cost(noun_control_of_object, Odds).

% The matrix subject may be the subject of an adnominal clause, above all of one that follows it.
%   姉は図書館で借りた本をなくした
in_adnominal(Function, Status, Referent, To, subject, Odds) :-
    ( Function == subject ; Function == owner ),
    Status \== gap,
    (   precedes(Referent, To)
    ->  (   agent(Referent)
        ->  cost(matrix_subject_in_adnominal, Odds)
        ;   cost(matrix_thing_in_adnominal, Odds)
        )
    ;   agent(Referent), cost(later_subject_in_adnominal, Odds)
    ).

%!  cleft_focus(+Referent, +Clause, -Target, -Odds) is nondet.
%
%   The focus of a cleft fills a slot that its clause leaves open. An abstract noun more often
%   explains the event, as in 遅れたのは事故のせいだ.

%   窓を割ったのは弟だ / 弟が割ったのは窓だ / 姉が会ったのは先生だ
cleft_focus(Referent, Clause, Target, Odds) :-
    referent_sort(Referent, Sort),
    Sort \== time,
    \+ trait(Referent, outer),
    (   Sort == animate
    ->  predicate_of(Clause, B),
        (   Target = subject, cost(cleft_person_subject, Odds)
        ;   Target = object, cost(cleft_person_object, Odds)
        ;   Target = dative,
            (   lexical(B, _, _, intransitive, social, _)
            ->  cost(cleft_person_partner, Odds)
            ;   cost(cleft_person_dative, Odds)
            )
        )
    ;   Sort == abstract
    ->  (   Target = subject, cost(cleft_abstract_subject, Odds)
        ;   Target = object, cost(cleft_abstract_object, Odds)
        )
    ;   volitional(Clause), Sort \== unknown
    ->  (   Target = object, cost(cleft_thing_object_of_action, Odds)
        ;   Target = dative, cost(cleft_thing_dative_of_action, Odds)
        ;   Target = subject, cost(cleft_thing_subject_of_action, Odds)
        )
    ;   (   Target = subject, cost(cleft_thing_subject, Odds)
        ;   Target = object, cost(cleft_thing_object, Odds)
        )
    ).
