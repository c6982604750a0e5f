:- encoding(utf8).
:- module(pyparser_case_preference, [phrase_scores/4, role_cost/5, shared_odds/6, sound/2]).
:- use_module(library(lists), [member/2]).
:- use_module(voice_meanings, [idle_adversity/1]).
:- use_module(noun_phrase).
:- use_module(slots, [share/4]).
:- use_module('../sentence').
:- use_module(records).
:- set_prolog_flag(optimise, true).

/** <module> The order of bindings

Nothing here admits or refuses a binding. A cost is in thousandths of a natural logarithm, like the
scores of sentence.pl, and adds up from the learned role scores, the counted fillers of the slot,
and what the papers say is usual.
*/

%!  phrase_scores(+B, +Referent, +Marking, -Scores:list(pair)) is det.
%
%   `Role-Score` for a phrase of predicate B: the learned scores, or else rough ones by the sort
%   of noun.

phrase_scores(B, Referent, Marking, Scores) :-
    referent_noun(Referent, Noun),
    referent_sort(Referent, Sort),
    (   ( Marking = overt(_, _) ; Marking = genitive(_) )
    ->  Scores = []
    ;   role_scores(B, Noun, Learned)
    ->  Scores = Learned
    ;   Marking == gap
    ->  usual_gap(Sort, Scores)
    ;   ( Sort == time ; trait(Referent, adverbial) )
    ->  Scores = [time- -200, が- -2500, を- -3500, が2- -3500, none- -3000]
    ;   ( Sort == quantity ; Marking = latent(_, bare) )
    ->  Scores = [none- -500, が- -1500, を- -2000, が2- -3500]
    ;   Scores = [が- -300, を- -1800, が2- -2000, に- -2800, none- -5000]
    ).

usual_gap(time, [time- -300, が- -1500, outer- -1500, を- -2000, が2- -2000, に- -3000]) :- !.
usual_gap(place, [が- -700, を- -1500, で- -1600, に- -1800, が2- -1800, から- -3000]) :- !.
usual_gap(_, [が- -500, を- -1200, が2- -2200, に- -2200, outer- -2500, と- -3500, で- -3800]).

score_cost(Role, Scores, Cost) :-
    ( memberchk(Role-Score, Scores) -> Cost is -Score ; Cost = 7000 ).

%!  role_cost(+Role, +Phrase, +Subject, +Context, -Cost) is det.

role_cost(slot(Id, Case, Base, Fit), phrase(Referent, Marking, Scores), Subject, Context, Cost) :-
    filler_cost(Id, Fit, Referent, Context, Filler),
    (   Scores == []
    ->  Cost is Filler // 2
    ;   Fit == met, Subject \== none, referent_sort(Referent, animate), experiencer(Marking, Case, Base)
    ->  experiencer_cost(Scores, Learned),
        Cost is Learned + Filler // 4
    ;   score_cost(Case, Scores, Learned0),
        (   Marking == gap, Subject \== none, Learned0 > 1200,
            referent_sort(Subject, animate), ( Filler < 1700 ; Case == を, trait(Subject, respected) )
        ->  Learned = 1200             % the subject is named, and the noun suits what is left
        ;   Learned = Learned0
        ),
        Cost is Learned + Filler // 4
    ).
role_cost(possessor(Link, Kind), phrase(Referent, Marking, Scores), Subject, Context, Cost) :-
    ( Scores == [] -> Learned = 3000 ; score_cost(が2, Scores, Learned) ),
    (   Link == inherent, Kind == adjective, \+ trait(Referent, outer), \+ referent_sort(Referent, time)
    ->  Cost is Learned // 4 - 500
    ;   Marking == gap, referent_sort(Subject, animate), has_partner(Referent, Context)
    ->  Cost is Learned + 2500
    ;   Link == inherent, referent_sort(Referent, animate)
    ->  Cost is Learned // 2
    ;   Link == inherent
    ->  Cost = Learned
    ;   Cost is Learned + 100
    ).
role_cost(free(Case), phrase(Referent, Marking, Scores), Subject, Context, Cost) :-
    referent_sort(Referent, Sort),
    (   Scores \== []
    ->  score_cost(Case, Scores, Learned),
        (   Case == time
        ->  Cost is Learned + 300
        ;   Marking == gap, usual_adjunct(Case, Referent, Subject, Context, Usual)
        ->  Cost is min(Learned, Learned // 4 + Usual)
        ;   Case == で, Sort == place
        ->  Cost = Learned
        ;   Cost is Learned + 800
        )
    ;   ( Sort == animate ; Case == によって ; Case == を )
    ->  Cost = 4500
    ;   Cost = 2500
    ).
role_cost(outer(Kind), phrase(_, _, Scores), _, _, Cost) :-
    score_cost(outer, Scores, Learned),
    outer_cost(Kind, Learned, Cost).
role_cost(loose, phrase(Referent, Marking, Scores), _, _, Cost) :-
    score_cost(none, Scores, None),
    score_cost(outer, Scores, Outer),
    (   Marking = latent(_, binding)
    ->  Cost is min(None, Outer) + 3000
    ;   referent_sort(Referent, animate)
    ->  Cost is min(None, Outer) + 1200
    ;   Cost is min(None, Outer) + 300
    ).
role_cost(stray(_), _, _, _, 50000).

% A person is the other party of an act that has one, sooner than its subject's kin: 姉が話した友達.
has_partner(Referent, Context) :-
    referent_sort(Referent, animate),
    context_class(Context, Class),
    memberchk(Class, [speech, social, transfer]).

% Someone does something with a tool, in a place or with a companion: 母が肉を切った包丁, 母が肉を
% 買った店, 母が旅行した友達. Scores learned from the web know few such clauses.
usual_adjunct(Case, Referent, Subject, Context, Cost) :-
    context_kind(Context, verb),
    referent_sort(Referent, Sort),
    (   Case == で, trait(Referent, tool)
    ->  Cost = 200, ( Subject == none -> true ; referent_sort(Subject, animate) )
    ;   Subject \== none, referent_sort(Subject, animate), \+ trait(Referent, outer),
        memberchk(Case-Sort-Cost, [で-place-600, で-concrete-1500, と-animate-1500]),
        \+ ( Case == と, trait(Subject, kin), \+ trait(Referent, kin) )
    ).

outer_cost(listed, Learned, Cost) :- Cost is Learned * 3 // 4.
outer_cost(possible, Learned, Cost) :- Cost is Learned + 500.
outer_cost(concrete, Learned, Cost) :- Cost is Learned + 1500.

% The paper gives に to the topic of 妹は譜面が読める. The corpora call it が or が2, so it takes the
% best score of the three.
experiencer(latent(_, _), に, _).
experiencer(gap, が, が).

experiencer_cost(Scores, Cost) :-
    (   member(Role-Score, Scores), ( Role == が ; Role == が2 ; Role == に )
    ->  Cost is -Score
    ;   Cost = 7000
    ).

filler_cost(Id, Fit, Referent, Context, Cost) :-
    share(Id, Referent, Context, Percent),
    Counted is min(3900, integer(1000 * log(101 / (Percent + 1)))),
    (   Fit == strained
    ->  Cost is Counted + 800
    ;   Fit == met, referent_sort(Referent, animate)
    ->  Cost is min(Counted, 500)
    ;   Cost = Counted
    ).

%!  shared_odds(+Role, +Referent, +Usual, +Context, +Learned:boolean, -Odds) is det.
%
%   The odds that Referent, which stands elsewhere, has Role in the predicate rather than that no
%   noun of the sentence has. Usual are those of the construction. Learned says whether the sentence
%   has argument_scores/3.

shared_odds(Role, Referent, Usual, Context, Learned, Odds) :-
    suitability(Role, Referent, Context, Case, Suits),
    (   Learned == true
    ->  context_predicate(Context, B),
        referent_noun(Referent, Noun),
        learned_odds(B, Case, Noun, Score),
        Odds is Usual + Suits // 2 + Score + 300     % the scores lean to "none"
    ;   Odds is Usual + Suits
    ).

suitability(slot(Id, Case, _, Fit), Referent, Context, Case, Suits) :-
    share(Id, Referent, Context, Percent),
    (   Fit == strained
    ->  ( Percent >= 15 -> Suits = -800 ; Suits = -2200 )
    ;   ( Percent >= 40 ; Fit == met, agent(Referent) )
    ->  Suits = 200
    ;   Percent >= 15
    ->  Suits = 0
    ;   Percent >= 5
    ->  Suits = -600
    ;   Suits = -1800
    ).
suitability(possessor(Link, Kind), _, _, が, Suits) :-
    ( Link == inherent -> Suits = 600 ; Kind == adjective -> Suits = -200 ; Suits = -1200 ).

learned_odds(B, Case, Noun, Odds) :-
    (   argument_scores(B, Case, Scores), memberchk(Noun-Score, Scores)
    ->  ( memberchk(none-None, Scores) -> true ; None = -4000 ),
        Odds is max(-3000, min(3000, Score - None))
    ;   Odds = -3000
    ).

%!  sound(+Binding, +Context) is semidet.
%
%   The binding holds without strain: no restriction is stretched, and no role rests on a score
%   alone. Only such a binding is worth listing beside the best.

sound(Binding, Context) :-
    binding_bound(Binding, Bound),
    sound_roles(Bound, Context),
    \+ idle_adversity(Binding).

sound_roles([], _).
sound_roles([bound(Phrase, Role)|Bound], Context) :-
    sound_role(Role, Phrase, Context),
    !,
    sound_roles(Bound, Context).

sound_role(slot(Id, _, _, Fit), phrase(Referent, Marking, _), Context) :-
    (   Marking = overt(_, Strength)
    ->  ( Fit \== strained ; Strength == 4 )
    ;   Fit == plain
    ->  share(Id, Referent, Context, Percent), Percent >= 3
    ;   Fit == met
    ).
sound_role(possessor(Link, Kind), _, _) :-
    ( Link == loose -> Kind \== verb ; true ).
sound_role(free(Case), phrase(Referent, Marking, _), _) :-
    referent_sort(Referent, Sort),
    (   Marking = overt(_, _)
    ->  \+ ( Case == に, Sort == animate )
    ;   memberchk(Case-Sort, [time-time, で-place])
    ).
sound_role(outer(listed), _, _).
sound_role(loose, phrase(Referent, _, _), _) :-
    ( referent_sort(Referent, quantity) ; trait(Referent, adverbial) ).
