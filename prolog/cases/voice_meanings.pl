:- encoding(utf8).
:- module(pyparser_case_voice_meanings, [voice_cost/3, idle_adversity/1]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(subordination, [verb_trait/2]).
:- use_module(noun_phrase).
:- use_module(records).
:- use_module(slots, [share/4]).
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> Which meaning a voice has

Hirai and Kitahashi derive a frame for every meaning of られる and let the phrases refuse some. Most
clauses leave several standing: 先生は話された, 魚は食べられない. The cues here order them, with
voice_scores/2 where there are any. A cost is as in preference.pl, and refuses nothing.
*/

%!  voice_cost(+Binding, +Context, -Cost) is det.
%
%   Cost is what a finished Binding pays for its voice, beyond the cost of its frame.

voice_cost(Binding, Context, Cost) :-
    binding_form(Binding, Form),
    form_voice(Form, Voice),
    context_predicate(Context, B),
    ( idle_owner(Binding) -> Owner = 1500 ; Owner = 0 ),
    (   predicate(B, _, _, Auxiliaries),
        append(_, [rareru|After], Auxiliaries),
        member(Rule, Voice),
        meaning(Rule, Meaning, Rare)
    ->  findall(Cue, cue(Meaning, Binding, Context, After, Cue), Cues),
        total(Cues, Owner, Cued),
        (   Voice \= [causative|_],               % the labels have too few of させられる
            voice_scores(B, Scores), memberchk(Meaning-Score, Scores)
        ->  Cost is Cued - max(Score, -3500) // 2 - Rare // 4
        ;   Cost = Cued
        )
    ;   Cost = Owner
    ).

% The name of a rule's meaning in voice_scores/2, and how rare its frame already says that it is.
meaning(passive_wo, passive, 0).
meaning(passive_ni, passive, 0).
meaning(passive_kara, passive, 0).
meaning(passive_adversity, adversity, 1500).
meaning(spontaneous, spontaneous, 0).
meaning(honorific, honorific, 2300).
meaning(potential, potential, 1200).

total([], Total, Total).
total([Cost|Costs], Sum0, Total) :-
    Sum is Sum0 + Cost,
    total(Costs, Sum, Total).

%   cue(+Meaning, +Binding, +Context, +After, -Cost) is nondet.
%
%   After are the auxiliaries that follow られる.

% An honorific raises its subject (先生が話される), who is never a thing (品質が保たれる) or the
% speaker. With no subject, a polite question is about the hearer: いつ帰られますか.
cue(honorific, Binding, _, After, Cost) :-
    binding_subject(Binding, Subject),
    (   Subject == none
    ->  memberchk(masu, After), memberchk(question, After),
        ( has_object(Binding) -> Cost = -2300 ; Cost = -1500 )
    ;   trait(Subject, respected)
    ->  Cost = -1700
    ;   ( trait(Subject, speaker) ; \+ can_act(Subject) ),
        Cost = 4000
    ).
% It is the passive where the verb lacks an object that could be that person: 山田さんが表彰される.
cue(honorific, binding(_, Open, Subject, _), Context, _, 1300) :-
    Subject \== none,
    memberchk(slot(Id, [marker(を, _, _)|_], _), Open),
    share(Id, Subject, Context, Percent),
    Percent >= 10.
% One does not say what someone respected is able to do: 先生は来られますか.
cue(potential, Binding, _, _, 1800) :-
    binding_subject(Binding, Subject),
    Subject \== none,
    trait(Subject, respected).
% A potential is mostly denied or newly gained (信じられない, 起きられるようになる), and some verbs
% have little other use for られる.
cue(potential, Binding, _, After, Cost) :-
    After = [Next|_],
    \+ memberchk(iru, After),
    (   ( memberchk(nai, After) ; Next == naru )
    ->  binding_subject(Binding, Subject),
        ( Subject \== none, referent_sort(Subject, animate) -> Cost = -700 ; Cost = -1600 )
    ;   memberchk(question, After), Cost = -500
    ).
cue(potential, _, Context, After, Cost) :-
    context_predicate(Context, B),
    verb_trait(B, able),
    \+ memberchk(iru, After),
    ( memberchk(ta, After), \+ memberchk(nai, After) -> Cost = -900 ; Cost = -1600 ).
% A potential with its agent in に has a thing in が (妹には餅が食べられる). With を, or with a person
% in が, it is more likely a passive: 餅を妹に食べられた, 兄は誰にも止められなかった.
cue(potential, Binding, _, _, 2000) :-
    named_agent(Binding, _),
    binding_bound(Binding, Bound),
    once(( member(bound(phrase(Theme, _, _), slot(_, Case, を, _)), Bound),
           ( Case == を ; referent_sort(Theme, animate) ) )).
% A passive is likely if it names a person as its agent: 誰にも認められない.
cue(Meaning, Binding, _, _, -1000) :-
    ( Meaning == passive ; Meaning == adversity ; Meaning == spontaneous ),
    named_agent(Binding, Agent),
    referent_sort(Agent, animate).
% It is the speaker to whom a thought comes by itself: 僕には昔が偲ばれる.
cue(spontaneous, Binding, _, _, -1500) :-
    named_agent(Binding, Agent),
    trait(Agent, speaker).
% A person is not the subject of the passive of what is done to things: 社長が読まれる.
cue(passive, Binding, Context, _, 1200) :-
    binding_bound(Binding, Bound),
    memberchk(bound(phrase(Subject, _, _), slot(Id, が, を, _)), Bound),
    trait(Subject, respected),
    share(Id, Subject, Context, Percent),
    Percent < 10.
% Someone respected who has an object, and no agent, more likely acts: 佐藤様は資料を送られた.
cue(Meaning, Binding, _, _, 800) :-
    ( Meaning == passive ; Meaning == adversity ),
    binding_subject(Binding, Subject),
    Subject \== none,
    trait(Subject, respected),
    has_object(Binding),
    \+ named_agent(Binding, _).
% The に of a verb that appoints is the office (委員に選ばれる), or else the agent (先生に選ばれる).
cue(_, Binding, Context, _, 3000) :-
    context_predicate(Context, B),
    verb_trait(B, appointing),
    binding_bound(Binding, Bound),
    member(bound(phrase(Referent, overt(に, _), _), Role), Bound),
    (   ( trait(Referent, office) ; \+ referent_sort(Referent, animate) )
    ->  Role = slot(_, _, が, _)
    ;   Role \= slot(_, _, が, _)
    ).
cue(adversity, Binding, _, _, 1500) :-
    idle_adversity(Binding).

has_object(Binding) :-
    binding_bound(Binding, Bound),
    memberchk(bound(_, slot(_, を, _, _)), Bound).

named_agent(Binding, Agent) :-
    binding_bound(Binding, Bound),
    member(bound(phrase(Agent, overt(_, _), _), slot(_, Case, が, _)), Bound),
    Case \== が,
    !.

% Under any voice, a person is unlikely to be a mere owner of the subject: 弟は納豆が食べられる.
idle_owner(Binding) :-
    binding_bound(Binding, Bound),
    memberchk(bound(phrase(Owner, _, _), possessor(loose, _)), Bound),
    referent_sort(Owner, animate).

%!  idle_adversity(+Binding) is semidet.
%
%   An adversity passive is unlikely unless it names who did the harm (妹に泣かれる) or a part or a
%   relative that it befell (足を踏まれる), and unless a transitive verb keeps its object.

idle_adversity(binding(Form, Open, _, Bound)) :-
    form_voice(Form, Voice),
    memberchk(passive_adversity, Voice),
    (   memberchk(slot(_, [marker(を, _, _)|_], _), Open)
    ->  true
    ;   \+ ( member(bound(phrase(Referent, _, _), slot(_, Case, Base, _)), Bound),
             harm(Case, Base, Referent)
           )
    ).

harm(に, が, Referent) :-
    ( can_act(Referent) ; trait(Referent, force) ).
harm(を, を, Referent) :-
    ( referent_categories(Referent, [body_part|_]) ; trait(Referent, kin) ).
