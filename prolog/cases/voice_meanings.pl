:- encoding(utf8).
:- module(pyparser_case_voice_meanings, [rareru_cost/3, voice_cost/3, unmotivated_adversity/1]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(subordination, [verb_trait/2]).
:- use_module(noun_phrase).
:- use_module(records).
:- use_module(slots, [filler_percent/4]).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> What each meaning of られる costs

Hirai and Kitahashi derive a frame for every meaning of られる, and the clause's phrases rule some out.
Most clauses are still ambiguous: 先生は話された, 魚は食べられない. This module alone orders the meanings,
and it refuses none. A meaning pays for three things:

  1. how rare it is (rareru_cost/3), when its frame is derived;
  2. the cues in its clause (cue/5), once the phrases are bound;
  3. its learned score in voice_scores/2, if there is one.
*/

%!  rareru_cost(+Rule, +Frame, -Cost) is det.
%
%   Cost is what it costs to take a られる after Frame as the transformation Rule, in any clause.

rareru_cost(Rule, Frame, Cost) :-
    meaning(Rule, Meaning),
    rarity(Meaning, Rarity),
    (   Rule == passive_ni, \+ get_dict(op, Frame, op(が, に(t), _, _))      % but not of a causee
    ->  cost(rareru_passive_of_dative, Extra)
    ;   Rule == passive_kara
    ->  cost(rareru_passive_of_source, Extra)
    ;   Rule == spontaneous
    ->  cost(rareru_spontaneous, Extra)
    ;   Extra = 0
    ),
    Cost is Rarity + Extra.

% The name in voice_scores/2 for the meaning of each rule.
meaning(passive_wo, passive).
meaning(passive_ni, passive).
meaning(passive_kara, passive).
meaning(passive_adversity, adversity).
meaning(spontaneous, spontaneous).
meaning(honorific, honorific).
meaning(potential, potential).

% A learned score also knows which meanings are rare, so beside one this cost is discounted.
rarity(passive, 0).
rarity(spontaneous, 0).
rarity(adversity, Cost) :- cost(rareru_adversity, Cost).
rarity(honorific, Cost) :- cost(rareru_honorific, Cost).
rarity(potential, Cost) :- cost(rareru_potential, Cost).

%!  voice_cost(+Binding, +Context, -Cost) is det.
%
%   Cost is what a finished Binding pays for its voice, beyond the cost of its frame. The learned
%   score is not used after させる, since the labels have too few examples of させられる.

voice_cost(Binding, Context, Cost) :-
    binding_form(Binding, Form),
    form_voice(Form, Voice),
    context_predicate(Context, B),
    ( animate_alienable_owner(Binding) -> cost(owner_rather_than_agent, Owner) ; Owner = 0 ),
    (   predicate(B, _, _, Auxiliaries),
        append(_, [rareru|After], Auxiliaries),
        member(Rule, Voice),
        meaning(Rule, Meaning)
    ->  findall(Cue, cue(Meaning, Binding, Context, After, Cue), Cues),
        total(Cues, Owner, Cued),
        (   Voice \= [causative|_], voice_scores(B, Scores), memberchk(Meaning-Score, Scores)
        ->  learned_cost(Meaning, Score, Learned), Cost is Cued + Learned
        ;   Cost = Cued
        )
    ;   Cost = Owner
    ).

learned_cost(Meaning, Score, Cost) :-
    rarity(Meaning, Rarity),
    cost(rareru_score_at_least, Least),
    cost(rareru_score_weight, Weight),
    cost(rareru_rarity_discount, Discount),
    Cost is -(max(Score, Least) * Weight // 1000) - Rarity * Discount // 1000.

total([], Total, Total).
total([Cost|Costs], Sum0, Total) :-
    Sum is Sum0 + Cost,
    total(Costs, Sum, Total).

%   cue(+Meaning, +Binding, +Context, +After, -Cost) is nondet.
%
%   After are the auxiliaries that follow られる.

% The subject of an honorific is someone respected, and hardly ever a thing or the speaker. A polite
% question with no subject is about the hearer.
%   先生が帰られる (honorific) / いつ帰られますか (honorific)
cue(honorific, Binding, _, After, Cost) :-
    binding_subject(Binding, Subject),
    (   Subject == none
    ->  memberchk(masu, After), memberchk(question, After),
        (   has_object(Binding)
        ->  cost(honorific_question_with_object, Cost)
        ;   cost(honorific_question, Cost)
        )
    ;   trait(Subject, respected)
    ->  cost(honorific_respected_subject, Cost)
    ;   ( trait(Subject, speaker) ; \+ can_act(Subject) ),
        cost(honorific_thing_or_speaker, Cost)
    ).
% If the verb has no object and the subject could be that object, a passive is likelier than an honorific.
%   山田さんが表彰される (passive_wo)
cue(honorific, binding(_, Open, Subject, _), Context, _, Cost) :-
    Subject \== none,
    memberchk(slot(Id, [marker(を, _, _)|_], _), Open),
    usual_filler(Id, Subject, Context),
    cost(honorific_without_object, Cost).
% It is impolite to speak of what a respected person is able to do.
%   先生は来られますか (honorific)
cue(potential, Binding, _, _, Cost) :-
    binding_subject(Binding, Subject),
    Subject \== none,
    trait(Subject, respected),
    cost(potential_respected_subject, Cost).
% A potential is often negated, questioned or followed by ようになる.
%   信じられない (potential) / 起きられるようになる (potential)
cue(potential, Binding, _, After, Cost) :-
    After = [Next|_],
    \+ memberchk(iru, After),
    (   ( memberchk(nai, After) ; Next == naru )
    ->  binding_subject(Binding, Subject),
        (   Subject \== none, referent_sort(Subject, animate)
        ->  cost(potential_negated_animate_subject, Cost)
        ;   cost(potential_negated, Cost)
        )
    ;   memberchk(question, After), cost(potential_question, Cost)
    ).
% The られる of a verb with the trait `able` is nearly always potential.
%   痛みに耐えられる (potential)
cue(potential, _, Context, After, Cost) :-
    context_predicate(Context, B),
    verb_trait(B, able),
    \+ memberchk(iru, After),
    (   memberchk(ta, After), \+ memberchk(nai, After)
    ->  cost(potential_verb_past, Cost)
    ;   cost(potential_verb, Cost)
    ).
% A potential with its agent in に has a thing in が, as in 妹には餅が食べられる. If the object keeps を, or
% is a person, a passive is likelier.
%   餅を妹に食べられた (passive_adversity)
cue(potential, Binding, _, _, Cost) :-
    named_agent(Binding, _),
    binding_bound(Binding, Bound),
    once(( member(bound(phrase(Theme, _, _), slot(_, Case, を, _)), Bound),
           ( Case == を ; referent_sort(Theme, animate) ) )),
    cost(potential_with_agent_and_object, Cost).
% A passive is likely if it names a person as its agent.
%   弟が先生に褒められた (passive_wo)
cue(Meaning, Binding, _, _, Cost) :-
    ( Meaning == passive ; Meaning == adversity ; Meaning == spontaneous ),
    named_agent(Binding, Agent),
    referent_sort(Agent, animate),
    cost(passive_animate_agent, Cost).
% The experiencer of a spontaneous thought is usually the speaker.
%   僕には昔が偲ばれる (spontaneous)
cue(spontaneous, Binding, _, _, Cost) :-
    named_agent(Binding, Agent),
    trait(Agent, speaker),
    cost(spontaneous_speaker, Cost).
% A respected person is seldom the subject of the passive of a verb that takes things as objects.
%   社長が読まれる (honorific)
cue(passive, Binding, Context, _, Cost) :-
    binding_bound(Binding, Bound),
    memberchk(bound(phrase(Subject, _, _), slot(Id, が, を, _)), Bound),
    trait(Subject, respected),
    \+ usual_filler(Id, Subject, Context),
    cost(passive_respected_patient, Cost).
% If a respected subject has no agent beside it, and the clause modifies a usual object of the verb, then
% られる is honorific and that noun is its object. The learned scores take it for the に of a passive.
%   先生が書かれた本 (honorific)
cue(Meaning, binding(_, Open, Subject, Bound), Context, _, Cost) :-
    Subject \== none,
    trait(Subject, respected),
    memberchk(bound(phrase(Modified, gap, _), Role), Bound),
    \+ referent_sort(Modified, animate),
    \+ memberchk(bound(_, slot(_, に, が, _)), Bound),
    (   memberchk(slot(Id, [marker(を, _, _)|_], _), Open)
    ->  true
    ;   memberchk(bound(phrase(Subject, _, _), slot(Id, が, を, _)), Bound),
        \+ usual_filler(Id, Subject, Context)
    ),
    usual_filler(Id, Modified, Context),
    \+ ( Meaning == honorific, Role = outer(_) ),
    cost(respected_subject_without_object, Cost).
% A person is told something, and is not the thing said, if the passive of a verb of saying has an agent.
%   僕は母に帰るように言われた
cue(passive, Binding, Context, _, Cost) :-
    context_class(Context, speech),
    binding_bound(Binding, Bound),
    memberchk(bound(phrase(Subject, _, _), slot(Id, が, を, _)), Bound),
    referent_sort(Subject, animate),
    named_agent(Binding, _),
    \+ usual_filler(Id, Subject, Context),
    cost(person_as_thing_said, Cost).
% A respected subject with an object and no agent is more likely the agent itself.
%   社長は資料を読まれた (honorific)
cue(Meaning, Binding, _, _, Cost) :-
    ( Meaning == passive ; Meaning == adversity ),
    binding_subject(Binding, Subject),
    Subject \== none,
    trait(Subject, respected),
    has_object(Binding),
    \+ named_agent(Binding, _),
    cost(passive_respected_with_object, Cost).
% With a verb of appointing, an office in に is the verb's own argument, and another person in に is the
% agent. A binding that has it the other way round pays.
%   委員に選ばれる / 先生に選ばれる
cue(_, Binding, Context, _, Cost) :-
    context_predicate(Context, B),
    verb_trait(B, appointing),
    binding_bound(Binding, Bound),
    member(bound(phrase(Referent, overt(に, _), _), Role), Bound),
    (   ( trait(Referent, office) ; \+ referent_sort(Referent, animate) )
    ->  Role = slot(_, _, が, _)
    ;   Role \= slot(_, _, が, _)
    ),
    cost(office_and_agent_confused, Cost).
% With a verb of giving, telling or sending, a に phrase is the recipient, unless the subject is. So it is
% not the agent if the subject is a thing, or if the verb is `delivering` and has neither subject nor object.
%   住所は相手には通知されない / 第三者には提供されません
cue(Meaning, Binding, Context, _, Cost) :-
    Binding = binding(_, Open, Subject, Bound),
    memberchk(bound(phrase(Agent, overt(に, _), _), slot(_, に, が, _)), Bound),
    \+ ( Meaning == potential, trait(Agent, speaker) ),
    \+ memberchk(bound(phrase(_, overt(_, _), _), slot(_, _, に, _)), Bound),
    context_predicate(Context, B),
    (   verb_trait(B, delivering)
    ->  ( Subject == none -> \+ has_object(Binding) ; \+ referent_sort(Subject, animate) )
    ;   Subject \== none, \+ can_act(Subject),
        context_class(Context, Class), ( Class == speech ; Class == transfer ),
        ( member(slot(_, Markers, _), Open), memberchk(marker(_, _, に), Markers)
        ; memberchk(bound(_, slot(_, が, に, _)), Bound)
        )
    ->  true
    ),
    cost(recipient_as_agent, Cost).

cue(adversity, Binding, _, _, Cost) :-
    unmotivated_adversity(Binding),
    cost(adversity_unmotivated, Cost).

usual_filler(Id, Referent, Context) :-
    filler_percent(Id, Referent, Context, Percent),
    cost(usual_patient_from, Least),
    Percent >= Least.

has_object(Binding) :-
    binding_bound(Binding, Bound),
    memberchk(bound(_, slot(_, を, _, _)), Bound).

named_agent(Binding, Agent) :-
    binding_bound(Binding, Bound),
    member(bound(phrase(Agent, overt(_, _), _), slot(_, Case, が, _)), Bound),
    Case \== が,
    !.

% Under any voice, an animate topic is more likely the agent than an owner of the subject.
%   弟は納豆が食べられる (potential)
animate_alienable_owner(Binding) :-
    binding_bound(Binding, Bound),
    memberchk(bound(phrase(Owner, _, _), possessor(alienable, _)), Bound),
    referent_sort(Owner, animate).

%!  unmotivated_adversity(+Binding) is semidet.
%
%   Binding is an adversity passive that shows no harm. It names neither the agent (妹に泣かれる) nor
%   a body part or a relative that suffered (足を踏まれる), or its transitive verb lacks an object.

unmotivated_adversity(binding(Form, Open, _, Bound)) :-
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
