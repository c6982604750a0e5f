:- encoding(utf8).
:- module(pyparser_case_preference, [phrase_scores/4, role_cost/5, voice_cost/2, share/4, sound/2]).
:- use_module(library(lists), [member/2]).
:- use_module(noun_phrase).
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
    Referent = referent(Noun, Sort, _, _),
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
    ;   score_cost(Case, Scores, Learned),
        Cost is Learned + Filler // 4
    ).
role_cost(possessor(Link, Kind), phrase(Referent, _, Scores), _, _, Cost) :-
    ( Scores == [] -> Learned = 3000 ; score_cost(が2, Scores, Learned) ),
    (   Link == inherent, Kind == adjective, \+ trait(Referent, outer), \+ referent_sort(Referent, time)
    ->  Cost is Learned // 4 - 500
    ;   Link == inherent, referent_sort(Referent, animate)
    ->  Cost is Learned // 2
    ;   Link == inherent
    ->  Cost = Learned
    ;   Cost is Learned + 100
    ).
role_cost(free(Case), phrase(referent(_, Sort, _, _), _, Scores), _, _, Cost) :-
    (   Scores \== []
    ->  score_cost(Case, Scores, Learned),
        (   Case == time
        ->  Cost is Learned + 300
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
role_cost(loose, phrase(_, Marking, Scores), _, _, Cost) :-
    score_cost(none, Scores, None),
    score_cost(outer, Scores, Outer),
    (   Marking = latent(_, binding)
    ->  Cost is min(None, Outer) + 3000
    ;   Cost is min(None, Outer) + 300
    ).
role_cost(stray(_), _, _, _, 50000).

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

%!  share(+Id, +Referent, +Context, -Percent) is det.
%
%   In Percent of the predicate's uses, something of Referent's sort fills the slot Id.

share(Id, referent(_, Sort, _, _), context(_, _, _, Fillers), Percent) :-
    (   integer(Id), arg(Id, Fillers, Shares)
    ->  true
    ;   Shares = s(98, 8, 3, 15)
    ),
    sort_share(Sort, Shares, Percent).

sort_share(animate, s(Percent, _, _, _), Percent).
sort_share(concrete, s(_, Percent, _, _), Percent).
sort_share(place, s(_, _, Percent, _), Percent).
sort_share(abstract, s(_, _, _, Percent), Percent).
sort_share(time, s(_, _, _, Abstract), Percent) :- Percent is Abstract // 4.
sort_share(quantity, s(_, _, _, Abstract), Percent) :- Percent is Abstract // 2.
sort_share(unknown, s(A, B, C, D), Percent) :- Percent is (A + B + C + D) // 3.

%!  voice_cost(+Binding, -Cost) is det.
%
%   An adversity passive is unlikely unless it names who did the harm (妹に泣かれる) or a part or a
%   relative that it befell (足を踏まれる), and unless a transitive verb keeps its object. Under any
%   voice, a person is unlikely to be a mere owner of the subject (弟は納豆が食べられる).

voice_cost(Binding, Cost) :-
    ( ( idle_adversity(Binding) ; idle_owner(Binding) ) -> Cost = 1500 ; Cost = 0 ).

idle_owner(binding(form([_|_], _, _, _), _, _, Bound)) :-
    memberchk(bound(phrase(referent(_, animate, _, _), _, _), possessor(loose, _)), Bound).

idle_adversity(binding(form(Voice, _, _, _), Open, _, Bound)) :-
    memberchk(passive_adversity, Voice),
    (   memberchk(slot(_, [marker(を, _, _)|_], _), Open)
    ->  true
    ;   \+ ( member(bound(phrase(Referent, _, _), slot(_, Case, Base, _)), Bound),
             harm(Case, Base, Referent)
           )
    ).

harm(に, が, _).
harm(を, を, Referent) :-
    ( Referent = referent(_, _, [body_part|_], _) ; trait(Referent, kin) ).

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
sound_role(free(Case), phrase(referent(_, Sort, _, _), Marking, _), _) :-
    (   Marking = overt(_, _)
    ->  \+ ( Case == に, Sort == animate )
    ;   memberchk(Case-Sort, [time-time, で-place])
    ).
sound_role(outer(listed), _, _).
sound_role(loose, phrase(referent(_, Sort, _, Traits), _, _), _) :-
    ( Sort == quantity ; memberchk(adverbial, Traits) ).
