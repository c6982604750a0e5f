:- encoding(utf8).
:- module(pyparser_case_transformation, [auxiliary_rule/2, condition/2, tolerated/2, transformed/3]).
:- use_module(library(lists), [append/3]).
:- use_module(frame).

/** <module> The case transformation rules

Hirai and Kitahashi, "Transformation and Generation of Case Structure of Predicate Using Syntactic
and Semantic Attributes and Strength of Case", Figures 7, 8 and A1 to A11.

Each rule has the paper's three parts. condition/2 says what the auxiliary can follow. change//2
lists the operations of pyparser_case_frame:changed/3, one list for each frame that the paper's `fork`
makes. effect//2 sets the attributes that all of them share. tolerated/2 is not in the paper:
it says what real text allows where no rule's condition holds. A cost orders the frames and never
removes one. The costs of the meanings of られる are in voice_meanings.pl.
*/

:- discontiguous condition/2, tolerated/2, change//2, effect//2.

%!  auxiliary_rule(?Tag, ?Rule) is nondet.
%
%   Rule is a meaning of the auxiliary that `endings.tsv` calls Tag.

auxiliary_rule(saseru, causative).
auxiliary_rule(rareru, passive_wo).
auxiliary_rule(rareru, passive_ni).
auxiliary_rule(rareru, passive_kara).
auxiliary_rule(rareru, passive_adversity).
auxiliary_rule(rareru, spontaneous).
auxiliary_rule(rareru, potential).
auxiliary_rule(rareru, honorific).
auxiliary_rule(potential, potential).
auxiliary_rule(tai, tai).
auxiliary_rule(hoshii, hoshii).
auxiliary_rule(morau, morau).
auxiliary_rule(aru, aru).
auxiliary_rule(suru, suru).
auxiliary_rule(yasui, yasui).
auxiliary_rule(honorific, honorific).

%!  condition(+Rule, +Frame) is semidet.
%!  tolerated(+Rule, +Frame) is semidet.

%!  transformed(+Rule, +Frame0, -Frame) is multi.
%
%   Frame is a result of Rule's case change and effects, whether or not its condition holds.

transformed(Rule, Frame0, Frame) :-
    change(Rule, Frame0, Operations, Effects),
    effect(Rule, Frame0, Effects, [voice := Voice]),
    get_dict(voice, Frame0, Voice0),
    append(Voice0, [Rule], Voice),
    changed(Operations, Frame0, Frame).

kcp(F, Patterns)    :- get_dict(kcp, F, KCP), memberchk(KCP, Patterns).
trans(F, Trans)     :- get_dict(trans, F, Trans).
op(F, Op)           :- get_dict(op, F, Op).
word(F, Trait)      :- get_dict(traits, F, Traits), memberchk(Trait, Traits).
underived(F)        :- get_dict(voice, F, []).
volitional(F)       :- \+ get_dict(volition, F, no).
event(F)            :- get_dict(aspect, F, Aspect), memberchk(Aspect, [instant, continuous, either]).
continuous(F)       :- get_dict(aspect, F, Aspect), memberchk(Aspect, [continuous, either]).
state(F)            :- get_dict(aspect, F, state).

% The lexicon calls 知る and 分かる involuntary or stative, yet a person can be asked or made to
% know or to understand. That is not so with verbs of weather or of existence.
personal(F) :- word(F, verb), \+ word(F, nature), \+ word(F, existence).

% The t or f of op/4: whether the affected party then acts by itself.
affected(F, Case, Affected) :-
    ( volitional(F) -> Autonomy = t ; Autonomy = f ),
    Affected =.. [Case, Autonomy].

% ---- Figure 7: causative させる ----------------------------------------------------------------

condition(causative, F) :- event(F).
tolerated(causative, F) :- word(F, verb), \+ ( word(F, existence), \+ volitional(F) ).

% A. A verb of motion loses its を of path, or keeps it.
%   犬を走らせる (causative) / 犬に庭を走らせる (causative)
change(causative, F) -->
    { trans(F, trans(が, _, _, を)) },
    !,
    (   [del(を)], wo_causative(F)
    ;   ni_causative(F)
    ).
% B. Reverse action (§3.5): the cause becomes the subject, or a means.
%   物音が猫を驚かせる (causative) / 弟が物音で猫を驚かせる (causative)
change(causative, F) -->
    { op(F, op(Cause, が(_), _, _)), underived(F) },
    !,
    (   [modh(Cause, [が-[1, 3]])]
    ;   [mod(Cause, [で-[2, 3]]), attach([が-[1, 3]], actor), cost(causative_cause_as_means)]
    ),
    [mod(が, [を-[1, 3]]), kcp := がを, op := op(が, を(f), -, -)].
% C. A clause has one を, so the causee of a transitive verb takes に. Beyond the paper, the verb
% may also go without its object.   弟に皿を洗わせる (causative) / 客を待たせる (causative)
change(causative, F) -->
    { has_case(F, を) },
    !,
    (   ni_causative(F)
    ;   { underived(F) },
        (   { word(F, transitive) }
        ->  [cost(causative_drops_object)]
        ;   [cost(causative_of_ambitransitive)]
        ),
        [del(を)], wo_causative(F)
    ).
% C. Otherwise the causee takes を, or に if it acts at will (§3.2). Beyond the paper, an experiencer
% keeps its に.   弟を働かせる (causative) / 弟に働かせる (causative)
change(causative, F) -->
    (   { kcp(F, [にが]) }
    ->  [mod(に, [に-[2, 3]]), mod(が, [を-[1, 3]]), attach([が-[1, 3]], any),
         kcp := がに, op := op(が, に(t), -, -)]
    ;   wo_causative(F)
    ;   { volitional(F) }, ni_causative(F), [cost(causative_ni_intransitive)]
    ).

effect(causative, _) --> [volition := animate, aspect := continuous].

wo_causative(F) -->
    { affected(F, を, Causee) },
    [mod(が, [を-[1, 3]]), attach([が-[1, 3]], any), kcp := がを, op := op(が, Causee, -, -)].

ni_causative(F) -->
    { affected(F, に, Causee) },
    [mod(が, [に-[2, 3]]), attach([が-[1, 3]], any), kcp := がに, op := op(が, Causee, -, -)].

% ---- Figure 8: potential (書ける, 食べられる, ことができる) ----------------------------------------

condition(potential, F) :- volitional(F).
tolerated(potential, F) :- word(F, verb).

% The frame stays, or the subject takes に, and then the object may take が. With an involuntary verb the
% frame always stays.
%   妹が譜面を読める (potential) / 妹には譜面を読めない (potential) / 妹は譜面が読める (potential)
change(potential, _) --> [].
change(potential, F) -->
    { \+ kcp(F, [が, にが]), once(( volitional(F) ; personal(F) )) },
    !,
    (   able_subject(F, []), [kcp := (-), cost(potential_dative_subject)]
    ;   { has_case(F, を) },
        able_subject(F, [が-[3]]), [mod(を, [が-[1, 3]]), kcp := にが, cost(potential_ga_object)]
    ).

effect(potential, _) --> [volition := no, aspect := state, op := (-)].

% Beyond the paper, the subject may keep が, or take a plain に if no other slot has に.   妹が譜面が読める
able_subject(F, Others) -->
    { has_case(F, に) -> Strengths = [1, 2] ; Strengths = [1, 2, 3] },
    [mod(が, [に-Strengths|Others]), restrict(が, sentient)].

% ---- Figure A1: passive of the を phrase ---------------------------------------------------------

condition(passive_wo, F) :-
    kcp(F, [がを, がをに]),
    \+ op(F, op(_, _, _, を)),
    once(( trans(F, trans(を, _, _, _))
         ; trans(F, trans(abst, _, を, _))
         ; trans(F, trans(null, を, _, _))
         ; trans(F, trans(null, _, を, _))
         ; op(F, op(_, を(_), _, _))
         ; op(F, op(を, _, _, _))
         ; op(F, op(_, _, [_, を], _))
         )).
% The paper has no passive of a parameter (§3.7), but it is usual in writing.
%   品質が保たれる (passive_wo)
tolerated(passive_wo, F) :- kcp(F, [がを, がをに]), underived(F), \+ word(F, intransitive),
                            \+ trans(F, trans(が, _, _, を)).

% The causer takes に.   弟が兄に走らせられる (passive_wo)
change(passive_wo, F) -->
    { op(F, op(が, を(t), _, _)) },
    !,
    [mod(が, [に-[2, 3], によって-[4]]), modh(を, [が-[1, 3]])].
% The agent can take によって. It can also take から if it is a source, and で if it is a material or
% has no will.   先生から褒められる (passive_wo) / 霧で包まれる (passive_wo)
change(passive_wo, F) -->
    [add(が, [によって-[4]])],
    (   { trans(F, trans(_, が, _, _)) ; trans(F, trans(null, _, _, が)) }
    ->  [add(が, [から-[2, 3]])]
    ;   []
    ),
    (   { trans(F, trans(null, が, を, _)) ; op(F, op(が, _, [が, を], _)) ; \+ volitional(F) }
    ->  [add(が, [で-[2, 3]])]
    ;   []
    ),
    ni_agent(F),
    [rem(が), modh(を, [が-[1, 3]])].

effect(passive_wo, F) -->
    { volitional(F) -> Volition = animate ; Volition = no },
    { has_case(F, に) -> KCP = がに ; KCP = が },
    [volition := Volition, kcp := KCP],
    ( { continuous(F) } -> [aspect := instant] ; [] ).

% The agent takes に if the verb states a relation (§3.6) or the new subject is animate (§3.3). Here
% that is required only if the verb has a に of its own.   若者に読まれる本
ni_agent(F) -->
    (   { op(F, op(_, _, [が, を], _)) }
    ->  [add(が, [に-[2, 3]]), restrict(が, any)]
    ;   { \+ has_case(F, に) }
    ->  [add(が, [に-[2, 3]]), restrict(が, actor)]
    ;   []
    ;   [add(が, [に-[2, 3]]), restrict(が, actor), restrict(を, sentient), cost(passive_agent_beside_dative)]
    ).

% ---- Figure A2: passive of the に phrase ---------------------------------------------------------

condition(passive_ni, F) :-
    kcp(F, [がに, がをに]),
    once(( trans(F, trans(_, が, に, _)) ; op(F, op(が, に(_), _, _)) )).

% The causer takes に.   弟が兄に皿を洗わせられる (passive_ni)
change(passive_ni, F) -->
    { op(F, op(が, に(t), _, _)) },
    !,
    [mod(が, [に-[2, 3], によって-[4], から-[2, 3]]), modh(に, [が-[1, 3]])].
% The に phrase becomes the subject.   弟が先生から本を渡される (passive_ni) / 弟が先輩に話しかけられる (passive_ni)
change(passive_ni, F) -->
    [add(が, [によって-[4], に-[2, 3]])],
    (   { trans(F, trans(_, が, に, _)) }
    ->  [add(が, [から-[2, 3]]), restrict(に, actor)]
    ;   []
    ),
    [rem(が), modh(に, [が-[1, 3]])].

effect(passive_ni, _) --> [kcp := がに, volition := no, aspect := instant].

% ---- Figure A3: passive of the から phrase -------------------------------------------------------

condition(passive_kara, F) :- trans(F, trans(を, から, が, _)).

% The から phrase becomes the subject.   姉がすりに鞄を奪われる (passive_kara)
change(passive_kara, _) -->
    [mod(が, [に-[2, 3], によって-[4]]), modh(から, [が-[1, 3]]), restrict(から, actor)].

effect(passive_kara, _) --> [kcp := がに, volition := no, aspect := instant].

% ---- Figure A4: adversity passive ----------------------------------------------------------------

condition(passive_adversity, F) :-
    \+ trans(F, trans(を, から, が, _)),
    once(( volitional(F) ; continuous(F) ; kcp(F, [がに]), personal(F) )).
tolerated(passive_adversity, F) :- event(F), \+ trans(F, trans(を, から, が, _)).

% A new subject suffers the event.   母が赤ん坊に泣かれる (passive_adversity)
change(passive_adversity, _) -->
    [mod(が, [に-[2, 3], によって-[4]]), attach([が-[1, 3]], actor)].

effect(passive_adversity, F) -->
    { affected(F, が, Sufferer) },
    [kcp := がに, op := op(に, Sufferer, -, -), volition := no, aspect := quasi_state].

% ---- Figure A5: spontaneous られる ---------------------------------------------------------------

% A thought comes to mind by itself. The verb has the trait `spontaneous`, or the paper's `trans`.
condition(spontaneous, F) :-
    underived(F),
    kcp(F, [がを, がをに]),
    (   word(F, spontaneous)
    ->  true
    ;   get_dict(result, F, no), continuous(F), trans(F, trans(null, -, を, が))
    ).

% The subject takes には, and the object が.   私には昔が思い出される (spontaneous)
change(spontaneous, _) -->
    [mod(が, [に-[2]]), restrict(が, sentient), mod(を, [が-[1, 3]])].

effect(spontaneous, _) --> [volition := no, aspect := state, op := (-), kcp := にが].

% ---- Honorific られる, なさる and お…になる (not in the paper) --------------------------------------

condition(honorific, F) :- word(F, verb), \+ word(F, nature).
tolerated(honorific, _).

% The frame stays, and the subject is a person.   社長が読まれる (honorific)
change(honorific, _) --> [restrict(が, actor)].

effect(honorific, _) --> [].

% ---- Figure A6: たい -----------------------------------------------------------------------------

% The paper's condition, animate(が), is a demand on the filler.
condition(tai, F) :- \+ word(F, nature), once(( underived(F) ; \+ state(F) )).
tolerated(tai, F) :- \+ underived(F).

% The frame stays, or the object takes が. Beyond the paper, the subject may then keep が too.
%   僕は茶を飲みたい (tai) / 僕は茶が飲みたい (tai)
change(tai, _) --> [restrict(が, actor)].
change(tai, F) -->
    { kcp(F, [がに]) },
    [mod(が, [に-[1, 2]]), restrict(が, sentient), kcp := (-), cost(tai_dative_subject)].
change(tai, F) -->
    { has_case(F, を), get_dict(voice, F, Voice), \+ Voice = [_, _, _|_] },
    { kcp(F, [がに]) -> Subject = [1, 2], Object = [3] ; Subject = [1], Object = [1, 3] },
    [mod(が, [に-Subject, が-[3]]), restrict(が, sentient), mod(を, [が-Object]), kcp := にが,
     cost(tai_ga_object)].

effect(tai, _) --> [volition := no, aspect := state, op := (-)].

% ---- Figure A7: てほしい -------------------------------------------------------------------------

condition(hoshii, F) :- once(( volitional(F) ; event(F) )).
tolerated(hoshii, _).

% The subject wants someone to act, or something to happen.
%   僕は君に残ってほしい (hoshii) / 僕は春が来てほしい (hoshii)
change(hoshii, F) -->
    (   { kcp(F, [にが]) }
    ->  [mod(に, [に-[2, 3]]), mod(が, [を-[1, 3]])]
    ;   [mod(が, [に-[2, 3]]), restrict(が, actor)]
    ),
    [attach([が-[1, 3]], sentient), kcp := がに].
change(hoshii, F) -->
    ( { get_dict(volition, F, yes) } -> [cost(hoshii_ga_actor)] ; [cost(hoshii_ga_subject)] ),
    [attach([に-[1]], sentient), kcp := にが].

effect(hoshii, _) --> [volition := no, aspect := state, op := (-)].

% ---- Figure A8: てもらう -------------------------------------------------------------------------

condition(morau, F) :- volitional(F).
tolerated(morau, F) :- personal(F).

% After a causative no participant is added: the causee is the beneficiary.
%   僕が店長に休ませてもらう (morau)
change(morau, F) -->
    { op(F, op(が, Affected, _, _)), Affected =.. [Causee, t] },
    [mod(が, [に-[2, 3], から-[2, 3]]), modh(Causee, [が-[1, 3]]), op := (-)].
% A beneficiary is added as the subject, even after a causative such as 帰す.
%   僕が姉に髪を切ってもらう (morau)
change(morau, F) -->
    (   { op(F, op(が, Affected, _, _)), Affected =.. [_, t] }
    ->  [cost(morau_third_party)]
    ;   []
    ),
    (   { kcp(F, [にが]) }
    ->  [mod(に, [に-[2, 3]]), mod(が, [を-[1, 3]])]
    ;   [mod(が, [に-[2, 3], から-[2, 3]])]
    ),
    [attach([が-[1, 3]], actor), op := op(が, に(t), -, -)].

effect(morau, _) --> [volition := yes, aspect := continuous, kcp := がに].

% ---- Figure A9: てある ---------------------------------------------------------------------------

condition(aru, F) :-
    (   op(F, op(によって, が(f), _, _))
    ->  true
    ;   kcp(F, [がに, がを, がをに]), volitional(F), get_dict(result, F, yes), op(F, op(が, _, _, _))
    ).
tolerated(aru, F) :- volitional(F).

% After a passive, the agent is deleted.   名前が刻まれてある (aru)
change(aru, F) -->
    { op(F, op(によって, _, _, _)) },
    !,
    [del(によって), kcp := が].
% The agent is deleted, and the object takes が.   窓が開けてある (aru)
change(aru, F) -->
    { has_case(F, を), ( kcp(F, [がを]) -> KCP = が ; KCP = がに ) },
    [del(が), mod(を, [が-[1, 3]]), kcp := KCP].
% Beyond the paper, the てある of preparation keeps the frame.   僕は切符を買ってある (aru)
change(aru, _) --> [cost(aru_keeps_object)].

effect(aru, _) --> [volition := no, aspect := state, result := no, op := (-)].

% ---- Figure A10: causative する ------------------------------------------------------------------

condition(suru, F) :- kcp(F, [が, がに, にが]), state(F).
tolerated(suru, _).

% The cause of a state becomes the subject.   別れが彼を悲しくする (suru)
change(suru, F) -->
    { kcp(F, [がに]), op(F, op(に, が(_), _, _)) },
    [mod(が, [を-[1, 3]]), restrict(が, sentient), modh(に, [が-[1, 3]]), cost(suru_cause_as_subject)].
% A causer is added. An experiencer takes a plain に.
%   母が部屋を明るくする (suru) / 子供に字を読みやすくする (suru)
change(suru, F) -->
    (   { kcp(F, [にが]) }
    ->  [mod(に, [に-[2, 3], にとって-[4]]), mod(が, [を-[1, 3]])]
    ;   { has_case(F, を) }
    ->  [mod(が, [に-[2, 3]])]
    ;   [mod(が, [を-[1, 3]])]
    ),
    [attach([が-[1, 3]], any)].

effect(suru, _) -->
    [volition := either, aspect := instant, result := yes, op := op(が, を(f), -, -), kcp := がを].

% ---- Figure A11: やすい and にくい ----------------------------------------------------------------

condition(yasui, F) :- event(F).
tolerated(yasui, F) :- word(F, verb).

% A tendency keeps the frame. Beyond the paper, any verb can.
%   この布は破れやすい (yasui) / 風邪を引きやすい (yasui)
change(yasui, _) --> [].
% With a volitional transitive verb the object, or the goal, becomes the subject.
%   僕にはこの字が読みやすい (yasui) / この棚が本を並べやすい (yasui)
change(yasui, F) -->
    { volitional(F), \+ kcp(F, [が, がに, にが]) },
    [mod(が, [に-[1, 2], にとって-[4]]), restrict(が, sentient), kcp := にが],
    (   { has_case(F, を) }, [mod(を, [が-[1, 3]]), cost(yasui_object_as_subject)]
    ;   { has_case(F, に) }, [mod(に, [が-[1, 3]]), cost(yasui_goal_as_subject)]
    ).

effect(yasui, _) --> [aspect := state, volition := no, trans := (-), op := (-)].
