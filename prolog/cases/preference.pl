:- encoding(utf8).
:- module(pyparser_case_preference, [phrase_scores/4, role_cost/5, shared_odds/6, scored_noun/2, felicitous/2]).
:- use_module(library(lists), [member/2]).
:- use_module(voice_meanings, [unmotivated_adversity/1]).
:- use_module(noun_phrase).
:- use_module(slots, [filler_percent/4, person/1]).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- use_module(records).
:- set_prolog_flag(optimise, true).

/** <module> The order of bindings

Nothing here admits or refuses a binding. The cost of a binding is in thousandths of a natural
logarithm, like the scores of sentence.pl. It is the sum of three things: the learned score of each
role, how seldom such a noun fills the slot, and the named costs of `lexicon/costs.tsv`.
*/

%!  phrase_scores(+B, +Referent, +Marking, -Scores:list(pair)) is det.
%
%   Scores has `Role-Score` for a phrase of predicate B, best first. They are the learned scores, or
%   else defaults for the sort of noun. A phrase with a case particle needs none.

phrase_scores(B, Referent, Marking, Scores) :-
    referent_noun(Referent, Noun),
    referent_sort(Referent, Sort),
    (   ( Marking = overt(_, _) ; Marking = genitive(_) )
    ->  Scores = []
    ;   role_scores(B, Noun, Learned)
    ->  Scores = Learned
    ;   (   Marking == gap
        ->  gap_defaults(Sort, Names)
        ;   ( Sort == time ; trait(Referent, adverbial) )
        ->  phrase_defaults(time, Names)
        ;   ( Sort == quantity ; Marking = latent(_, bare) )
        ->  phrase_defaults(bare, Names)
        ;   phrase_defaults(topic, Names)
        ),
        findall(Role-Score, ( member(Role-Name, Names), cost(Name, Score) ), Scores)
    ).

phrase_defaults(time, [ time-default_time_as_time, が-default_time_as_subject, を-default_time_as_object,
                        が2-default_time_as_owner, none-default_time_caseless ]).
phrase_defaults(bare, [ none-default_bare_caseless, が-default_bare_as_subject,
                        を-default_bare_as_object, が2-default_bare_as_owner ]).
phrase_defaults(topic, [ が-default_topic_as_subject, を-default_topic_as_object, が2-default_topic_as_owner,
                         に-default_topic_as_dative, none-default_topic_caseless ]).

gap_defaults(time, [ time-default_time_gap_as_time, が-default_time_gap_as_subject,
                     outer-default_time_gap_outer, を-default_time_gap_as_object,
                     が2-default_time_gap_as_owner, に-default_time_gap_as_dative ]) :- !.
gap_defaults(place, [ が-default_place_gap_as_subject, を-default_place_gap_as_object,
                      で-default_place_gap_as_location, に-default_place_gap_as_goal,
                      が2-default_place_gap_as_owner, から-default_place_gap_as_source ]) :- !.
gap_defaults(_, [ が-default_gap_as_subject, を-default_gap_as_object, が2-default_gap_as_owner,
                  に-default_gap_as_dative, outer-default_gap_outer, と-default_gap_as_companion,
                  で-default_gap_as_means ]).

score_cost(Role, Scores, Cost) :-
    ( memberchk(Role-Score, Scores) -> Cost is -Score ; cost(unscored_role, Cost) ).

%!  role_cost(+Role, +Phrase, +Subject, +Context, -Cost) is det.
%
%   Cost is what Phrase pays for having Role, in a clause whose subject so far is Subject.

role_cost(slot(Id, Case, Base, Fit), phrase(Referent, Marking, Scores), Subject, Context, Cost) :-
    filler_cost(Id, Fit, Referent, Context, Filler),
    (   Scores == []
    ->  cost(filler_weight_overt, Weight), Learned = 0
    ;   cost(filler_weight_latent, Weight),
        (   Fit == met, Subject \== none, referent_sort(Referent, animate), experiencer(Marking, Case, Base)
        ->  experiencer_cost(Scores, Learned)
        ;   score_cost(Case, Scores, Scored),
            (   Marking == gap, Subject \== none, suits_open_slot(Subject, Filler)
            ->  cost(gap_in_open_slot_at_most, Most), Learned is min(Scored, Most)
            ;   Marking = latent(_, binding), topic_is_goal(Id, Case, Base, Referent, Subject, Context)
            ->  cost(topic_as_goal_at_most, Most), Learned is min(Scored, Most)
            ;   Marking == gap, Case == に, is_unlikely_goal(Id, Referent, Subject, Context)
            ->  cost(person_as_goal_of_relative, Extra), Learned is Scored + Extra
            ;   Learned = Scored
            )
        )
    ),
    Cost is Learned + Filler * Weight // 1000.
role_cost(possessor(Link, Kind), phrase(Referent, Marking, Scores), Subject, Context, Cost) :-
    ( Scores == [] -> cost(second_nominative, Learned) ; score_cost(が2, Scores, Learned) ),
    (   Link == inalienable, Kind == adjective, \+ trait(Referent, outer), \+ referent_sort(Referent, time)
    ->  cost(owner_of_attribute_weight, Weight), cost(owner_of_attribute, Extra),
        Cost is Learned * Weight // 1000 + Extra
    ;   Marking == gap, referent_sort(Subject, animate), may_be_partner(Referent, Context)
    ->  cost(owner_rather_than_partner, Extra), Cost is Learned + Extra
    ;   Link == inalienable, referent_sort(Referent, animate)
    ->  cost(animate_owner_weight, Weight), Cost is Learned * Weight // 1000
    ;   Link == inalienable
    ->  Cost = Learned
    ;   cost(alienable_owner, Extra), Cost is Learned + Extra
    ).
role_cost(free(Case), phrase(Referent, Marking, Scores), Subject, Context, Cost) :-
    referent_sort(Referent, Sort),
    (   Scores \== []
    ->  score_cost(Case, Scores, Learned),
        (   Case == time
        ->  cost(latent_time_adjunct, Extra), Cost is Learned + Extra
        ;   Marking == gap, usual_adjunct(Case, Referent, Subject, Context, Usual)
        ->  cost(adjunct_gap_weight, Weight), Cost is min(Learned, Learned * Weight // 1000 + Usual)
        ;   Case == で, Sort == place
        ->  Cost = Learned
        ;   cost(latent_adjunct, Extra), Cost is Learned + Extra
        )
    ;   ( Sort == animate ; Case == によって ; Case == を )
    ->  cost(argument_as_adjunct, Cost)
    ;   cost(overt_adjunct, Cost)
    ).
role_cost(outer(Kind), phrase(_, _, Scores), _, _, Cost) :-
    score_cost(outer, Scores, Learned),
    outer_cost(Kind, Learned, Cost).
role_cost(caseless, phrase(Referent, Marking, Scores), _, _, Cost) :-
    score_cost(none, Scores, None),
    score_cost(outer, Scores, Outer),
    (   Marking = latent(_, binding)
    ->  cost(hanging_topic, Extra)
    ;   referent_sort(Referent, animate)
    ->  cost(caseless_person, Extra)
    ;   cost(caseless_phrase, Extra)
    ),
    Cost is min(None, Outer) + Extra.
role_cost(unlicensed(_), _, _, _, Cost) :-
    cost(unlicensed_phrase, Cost).

% A relative clause has an animate subject of its own, and the modified noun suits a slot that is open.
%   姉が焼いたパン
suits_open_slot(Subject, Filler) :-
    referent_sort(Subject, animate),
    cost(gap_suits_slot_below, Most),
    Filler < Most.

% An intransitive verb tells what people do at will, and an inanimate topic suits its に far better than its が.
% The learned scores take nearly any such topic for the subject.
%   電車は乗らない / その会議は出席しない
topic_is_goal(Id, に, に, Referent, none, Context) :-
    \+ referent_sort(Referent, animate),
    context_kind(Context, verb),
    context_predicate(Context, B),
    lexical(B, yes, _, intransitive, _, _),
    context_fillers(Context, Fillers),
    arg(1, Fillers, percent(animate:People, _, _, _)),
    cost(verb_of_people_from, Least),
    People >= Least,
    filler_percent(1, Referent, Context, AsSubject),
    filler_percent(Id, Referent, Context, AsGoal),
    AsGoal > 2 * AsSubject.

% A modified person is seldom the place to which a relative goes.
%   息子が入院した女性
is_unlikely_goal(Id, Referent, Subject, Context) :-
    Subject \== none,
    trait(Subject, kin),
    person(Referent),
    \+ may_be_partner(Referent, Context),
    filler_percent(Id, Referent, Context, Percent),
    cost(common_filler_from, Common),
    Percent < Common.

% With a verb that has a second party, a modified person is more likely that party than a relative of
% the subject.
%   姉が話した友達
may_be_partner(Referent, Context) :-
    referent_sort(Referent, animate),
    context_class(Context, Class),
    memberchk(Class, [speech, social, transfer]).

% The modified noun is the instrument, the place or the companion of someone's action. The learned
% scores underrate these, because the treebanks have few such clauses.
%   父が木を切った斧 / 母が肉を買った店 / 母が旅行した妹
usual_adjunct(Case, Referent, Subject, Context, Cost) :-
    context_kind(Context, verb),
    referent_sort(Referent, Sort),
    (   Case == で, trait(Referent, tool)
    ->  ( Subject == none -> true ; referent_sort(Subject, animate) ),
        cost(instrument_gap, Cost)
    ;   Subject \== none, referent_sort(Subject, animate), \+ trait(Referent, outer),
        (   Case == で, Sort == place
        ->  cost(location_gap, Cost)
        ;   Case == で, Sort == concrete
        ->  cost(means_gap, Cost)
        ;   Case == と, Sort == animate,
            \+ ( trait(Subject, kin), \+ trait(Referent, kin) ),
            cost(companion_gap, Cost)
        )
    ).

outer_cost(listed, Learned, Cost) :- cost(outer_noun_weight, Weight), Cost is Learned * Weight // 1000.
outer_cost(possible, Learned, Cost) :- cost(outer_unlisted_noun, Extra), Cost is Learned + Extra.
outer_cost(concrete, Learned, Cost) :- cost(outer_concrete_noun, Extra), Cost is Learned + Extra.

% The paper gives an experiencer topic the case に. The treebanks call it が or が2, so it takes the best
% of those three scores.
%   妹は譜面が読める
experiencer(latent(_, _), に, _).
experiencer(gap, が, が).

experiencer_cost(Scores, Cost) :-
    (   member(Role-Score, Scores), ( Role == が ; Role == が2 ; Role == に )
    ->  Cost is -Score
    ;   cost(unscored_role, Cost)
    ).

% Selectional preference: the negative logarithm of how often a noun of this sort fills the slot. One
% is added to both sides of the fraction, so that it is never 0.
filler_cost(Id, Fit, Referent, Context, Cost) :-
    filler_percent(Id, Referent, Context, Percent),
    cost(rare_filler_at_most, Most),
    Counted is min(Most, integer(1000 * log(101 / (Percent + 1)))),
    (   Fit == strained
    ->  cost(inanimate_actor, Extra), Cost is Counted + Extra
    ;   Fit == met, referent_sort(Referent, animate)
    ->  cost(animate_actor_at_most, Animate), Cost is min(Counted, Animate)
    ;   Cost = Counted
    ).

%!  shared_odds(+Role, +Referent, +Usual, +Context, +Learned:boolean, -Odds) is det.
%
%   Odds compare Referent, a noun of another clause, with no noun at all as the filler of Role. Usual
%   are the odds of the construction (antecedents.pl). Learned says whether the sentence has
%   argument_scores/3.

shared_odds(Role, Referent, Usual, Context, Learned, Odds) :-
    suitability(Role, Referent, Context, Case, Suits),
    (   Learned == true
    ->  context_predicate(Context, B),
        referent_noun(Referent, Noun),
        learned_odds(B, Case, Noun, Score),
        cost(antecedent_fit_weight, Weight),
        cost(antecedent_bias, Bias),
        Odds is Usual + Suits * Weight // 1000 + Score + Bias
    ;   Odds is Usual + Suits
    ).

suitability(slot(Id, Case, _, Fit), Referent, Context, Case, Suits) :-
    filler_percent(Id, Referent, Context, Percent),
    (   Fit == strained
    ->  (   cost(common_filler_from, Common), Percent >= Common
        ->  cost(antecedent_common_inanimate_actor, Suits)
        ;   cost(antecedent_rare_inanimate_actor, Suits)
        )
    ;   ( cost(typical_filler_from, Typical), Percent >= Typical ; Fit == met, agent(Referent) )
    ->  cost(antecedent_typical_filler, Suits)
    ;   cost(common_filler_from, Common), Percent >= Common
    ->  Suits = 0
    ;   cost(uncommon_filler_from, Uncommon), Percent >= Uncommon
    ->  cost(antecedent_uncommon_filler, Suits)
    ;   cost(antecedent_rare_filler, Suits)
    ).
suitability(possessor(Link, Kind), Referent, _, が, Suits) :-
    (   Link == inalienable
    ->  cost(antecedent_inalienable_owner, Suits)
    ;   Kind == adjective
    ->  cost(antecedent_owner_with_adjective, Suits)
    ;   referent_sort(Referent, animate)
    ->  cost(antecedent_alienable_owner, Suits)
    ;   cost(antecedent_thing_as_owner, Suits)
    ).

learned_odds(B, Case, Noun, Odds) :-
    (   argument_scores(B, Case, Scores), noun_score(Noun, Scores, Score)
    ->  ( memberchk(none-None, Scores) -> true ; cost(no_antecedent_unscored, None) ),
        cost(antecedent_score_at_most, Most),
        Odds is max(-Most, min(Most, Score - None))
    ;   cost(antecedent_unscored, Odds)
    ).

noun_score(Noun, Scores, Score) :-
    (   case_phrase(Noun, End, _), End > Noun
    ->  once(( member(Scored-Score, Scores), ( Scored == Noun ; Scored == End ) ))
    ;   memberchk(Noun-Score, Scores)
    ).

%!  scored_noun(+Scored, -Noun) is semidet.
%
%   Noun is the one that argument_scores/3 means by bunsetsu Scored. The treebanks name 白夜と|いうのは by
%   its last bunsetsu.

scored_noun(Scored, Noun) :-
    integer(Scored),
    (   noun(Scored, _, _, _)
    ->  Noun = Scored
    ;   case_phrase(Noun, Scored, _), noun(Noun, _, _, _)
    ->  true
    ).

%!  felicitous(+Binding, +Context) is semidet.
%
%   No selectional restriction of Binding is strained, and no role in it rests on a learned score
%   alone. Only such a binding is listed as an alternative to the best.

felicitous(Binding, Context) :-
    binding_bound(Binding, Bound),
    felicitous_roles(Bound, Context),
    \+ unmotivated_adversity(Binding).

felicitous_roles([], _).
felicitous_roles([bound(Phrase, Role)|Bound], Context) :-
    felicitous_role(Role, Phrase, Context),
    !,
    felicitous_roles(Bound, Context).

felicitous_role(slot(Id, _, _, Fit), phrase(Referent, Marking, _), Context) :-
    (   Marking = overt(_, Strength)
    ->  ( Fit \== strained ; Strength == 4 )
    ;   Fit == plain
    ->  filler_percent(Id, Referent, Context, Percent),
        cost(alternative_filler_from, Least),
        Percent >= Least
    ;   Fit == met
    ).
felicitous_role(possessor(Link, Kind), _, _) :-
    ( Link == alienable -> Kind \== verb ; true ).
felicitous_role(free(Case), phrase(Referent, Marking, _), _) :-
    referent_sort(Referent, Sort),
    (   Marking = overt(_, _)
    ->  \+ ( Case == に, Sort == animate )
    ;   memberchk(Case-Sort, [time-time, で-place])
    ).
felicitous_role(outer(listed), _, _).
felicitous_role(caseless, phrase(Referent, _, _), _) :-
    ( referent_sort(Referent, quantity) ; trait(Referent, adverbial) ).
