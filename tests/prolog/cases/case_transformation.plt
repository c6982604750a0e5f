:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/cases/voice').
:- use_module('../../../prolog/cases/frame').

% word(Name, Cases, Trans, Op, Volition, Aspect, Class, Traits)
word(泳ぐ, [[が]], -, -, yes, continuous, activity, [godan]).
word(咲く, [[が]], -, -, no, instant, nature, [godan]).
word(渡る, [[が], [から], [に], [を]], trans(が, から, に, を), -, yes, continuous, motion, [godan]).
word(驚く, [[が], [に]], -, op(に, が(f), -, -), no, instant, mental_state, [godan]).
word(洗う, [[が], [を]], -, op(が, を(f), -, -), yes, continuous, contact, [godan, result]).
word(開ける, [[が], [を]], -, op(が, を(f), -, -), yes, instant, change, [result]).
word(帰す, [[が], [を]], -, op(が, を(t), -, -), yes, instant, transfer, [godan]).
word(叱る, [[が], [を]], trans(abst, が, を, -), op(が, を(f), -, -), yes, either, speech, [godan]).
word(成す, [[が], [を]], trans(null, が, を, -), op(が, を(f), -, -), no, either, relation, [godan]).
word(囲む, [[が], [を]], -, op(が, を(f), [が, を], -), yes, either, contact, [godan]).
word(帯びる, [[が], [を]], -, op(が, を(f), -, を), no, instant, change, []).
word(渡す, [[が], [を], [に]], trans(を, が, に, -), op(が, を(f), -, -), yes, instant, transfer,
     [godan, result]).
word(噛みつく, [[が], [に]], -, op(が, に(f), -, -), yes, instant, contact, [godan]).
word(奪う, [[が], [から], [を]], trans(を, から, が, -), op(が, を(f), -, -), yes, instant, transfer,
     [godan]).
word(偲ぶ, [[が], [を]], trans(null, -, を, が), -, no, continuous, thought, [godan]).
word(似る, [[が], [に, と]], -, -, no, quasi_state, relation, []).
word(分かる, [[に], [が]], -, -, no, state, thought, [godan]).
word(ある, [[に], [が]], -, -, no, state, existence, [godan]).
word(白い, [[が]], -, -, no, state, property, []).
word(怖い, [[に], [が]], -, -, no, state, emotion, []).
word(夢中だ, [[が], [に]], -, op(に, が(f), -, -), no, state, emotion, []).

entry(Name, word{kind:Kind, cases:Cases, trans:Trans, op:Op, volition:Volition, aspect:Aspect,
                 transitivity:Transitivity, class:Class, traits:Traits}) :-
    once(word(Name, Cases, Trans, Op, Volition, Aspect, Class, Traits)),
    ( memberchk(Name, [白い, 怖い, 夢中だ]) -> Kind = adjective ; Kind = verb ),
    ( memberchk([を], Cases) -> Transitivity = transitive ; Transitivity = intransitive ).

frame(Name, Auxiliaries, Voice, Frame) :-
    entry(Name, Word),
    derivation(Word, Auxiliaries, Steps),
    last(Steps, _-Frames),
    member(Frame, Frames),
    get_dict(voice, Frame, Voice).

% A frame as text: for each slot its cases, then < and the base case if that differs.
sketch(Frame, Sketch) :-
    get_dict(slots, Frame, Slots),
    maplist(slot_sketch, Slots, Texts),
    atomic_list_concat(Texts, ' ', Sketch).

slot_sketch(slot(_, Markers, _), Text) :-
    findall(Case, (member(marker(Case, _, _), Markers), Case \== に対して), Found),
    list_to_set(Found, Cases),
    atomic_list_concat(Cases, '|', Surface),
    Markers = [marker(First, _, Base)|_],
    ( Base == First -> Text = Surface ; atomic_list_concat([Surface, Base], '<', Text) ).

% frames(Word, Auxiliaries, Voice, Sketches): all the frames of that voice, likeliest first.
frames(渡る, [saseru], [causative], ['が<none を<が から に', 'が<none に<が から に を']).
frames(驚く, [saseru], [causative], ['が<に を<が', 'が<none を<が で<に']).
frames(洗う, [saseru], [causative], ['が<none に<が を', 'が<none を<が']).
frames(泳ぐ, [saseru], [causative], ['が<none を<が', 'が<none に<が']).
frames(咲く, [saseru], [causative], ['が<none を<が']).
frames(分かる, [saseru], [causative], ['が<none に を<が']).
frames(泳ぐ, [potential], [potential], [が]).
frames(洗う, [potential], [potential], ['が を', 'に|が<が が<を', 'に<が を']).
frames(噛みつく, [potential], [potential], ['が に', 'に<が に']).
frames(咲く, [potential], [potential], [が]).
frames(開ける, [rareru], [potential], ['が を', 'に|が<が が<を', 'に<が を']).
frames(洗う, [rareru], [potential], []).
frames(帰す, [rareru], [passive_wo], ['が<を に|によって<が']).
frames(洗う, [rareru], [passive_wo], ['が<を によって|に<が']).
frames(叱る, [rareru], [passive_wo], ['が<を によって|から|に<が']).
frames(成す, [rareru], [passive_wo], ['が<を によって|から|で|に<が']).
frames(囲む, [rareru], [passive_wo], ['が<を によって|で|に<が']).
frames(渡す, [rareru], [passive_wo], ['が<を によって|から<が に', 'が<を によって|から|に<が に']).
frames(帯びる, [rareru], [passive_wo], ['が<を によって|で|に<が']).      % tolerated
frames(渡る, [rareru], [passive_wo], []).
frames(渡す, [rareru], [passive_ni], ['が<に によって|に|から<が を']).
frames(噛みつく, [rareru], [passive_ni], ['が<に によって|に<が']).
frames(洗う, [saseru, rareru], [causative, passive_ni], ['が に|によって|から<none を']).
frames(似る, [rareru], [passive_ni], []).
frames(奪う, [rareru], [passive_kara], ['が<から に|によって<が を']).
frames(渡す, [rareru], [passive_kara], []).
frames(泳ぐ, [rareru], [passive_adversity], ['が<none に|によって<が']).
frames(奪う, [rareru], [passive_adversity], []).
frames(偲ぶ, [rareru], [spontaneous], ['に<が が<を']).
frames(洗う, [rareru], [spontaneous], []).
frames(洗う, [rareru], [honorific], ['が を']).
frames(咲く, [rareru], [honorific], []).
frames(泳ぐ, [tai], [tai], [が]).
frames(噛みつく, [tai], [tai], ['が に', 'に<が に']).
frames(洗う, [tai], [tai], ['が を', 'に|が<が が<を']).
frames(洗う, [saseru, tai], [causative, tai],
       ['が<none に<が を', 'に|が<none に<が が<を', 'が<none を<が', 'に|が<none が',
        'に<none に<が を']).
frames(泳ぐ, [hoshii], [hoshii], ['が<none に<が', 'に<none が']).
frames(洗う, [morau], [morau], ['が<none に|から<が を']).
frames(帰す, [morau], [morau], ['が<を に|から<が', 'が<none に|から<が を']).
frames(分かる, [morau], [morau], ['が<none に を<が']).
frames(開ける, [aru], [aru], ['が<を', 'が を']).
frames(渡す, [aru], [aru], ['が<を に', 'が を に']).
frames(開ける, [rareru, aru], [passive_wo, aru], ['が<を']).
frames(白い, [suru], [suru], ['が<none を<が']).
frames(怖い, [suru], [suru], ['が<none に|にとって を<が']).
frames(夢中だ, [suru], [suru], ['が<に を<が', 'が<none を<が に']).
frames(咲く, [yasui], [yasui], [が]).
frames(洗う, [yasui], [yasui], ['に|にとって<が が<を', 'が を']).
frames(渡す, [yasui], [yasui], ['に|にとって<が が<を に', 'が を に', 'に|にとって<が を が<に']).

% effect(Word, Auxiliaries, Voice, Attributes): of the likeliest frame of that voice.
effect(洗う, [saseru], [causative], _{kcp:がに, op:op(が, に(t), -, -), volition:animate,
                                      aspect:continuous}).
effect(咲く, [saseru], [causative], _{kcp:がを, op:op(が, を(f), -, -)}).
effect(渡す, [saseru], [causative], _{trans:trans(を, に, に, -)}).
effect(洗う, [potential], [potential], _{volition:no, aspect:state, op:(-)}).
effect(洗う, [rareru], [passive_wo], _{kcp:が, op:op(によって, が(f), -, -), aspect:instant,
                                       volition:animate}).
effect(渡す, [rareru], [passive_wo], _{kcp:がに}).
effect(成す, [rareru], [passive_wo], _{volition:no}).
effect(渡す, [rareru], [passive_ni], _{kcp:がに, volition:no, aspect:instant}).
effect(奪う, [rareru], [passive_kara], _{kcp:がに, trans:trans(を, が, に, -), volition:no}).
effect(泳ぐ, [rareru], [passive_adversity], _{op:op(に, が(t), -, -), aspect:quasi_state}).
effect(偲ぶ, [rareru], [spontaneous], _{kcp:にが, volition:no, aspect:state}).
effect(泳ぐ, [tai], [tai], _{volition:no, aspect:state}).
effect(泳ぐ, [hoshii], [hoshii], _{kcp:がに, volition:no, aspect:state}).
effect(洗う, [morau], [morau], _{kcp:がに, op:op(が, に(t), -, -), aspect:continuous}).
effect(開ける, [aru], [aru], _{kcp:が, result:no, aspect:state, op:(-)}).
effect(白い, [suru], [suru], _{volition:either, aspect:instant, result:yes}).
effect(渡す, [yasui], [yasui], _{kcp:にが, trans:(-), aspect:state}).
effect(泳ぐ, [iru], [], _{volition:yes, aspect:continuous}).
effect(開ける, [iru, ta], [], _{volition:yes, aspect:state}).
effect(泳ぐ, [nai, naru], [], _{volition:no, aspect:instant}).

misfit(ある, [saseru], causative).
misfit(咲く, [aru], aru).
misfit(咲く, [morau], morau).
misfit(咲く, [tai], tai).
misfit(白い, [yasui], yasui).

:- begin_tests(case_transformation).

test(frames, [forall(frames(Name, Auxiliaries, Voice, Expected)), true(Found == Expected)]) :-
    findall(Sketch, (frame(Name, Auxiliaries, Voice, Frame), sketch(Frame, Sketch)), Found).

test(effects, [forall(effect(Name, Auxiliaries, Voice, Expected))]) :-
    once(frame(Name, Auxiliaries, Voice, Frame)),
    assertion(Expected :< Frame),
    assertion(get_dict(misfits, Frame, [])).

test(an_unmet_condition_is_recorded, [forall(misfit(Name, Tags, Rule)), true(Found == [Rule])]) :-
    once(frame(Name, Tags, _, Frame)),
    get_dict(misfits, Frame, Found).

test(a_ni_that_alternates_with_to_is_not_in_the_kcp, KCP == が) :-
    entry(似る, Word),
    lexical_frame(Word, Frame),
    get_dict(kcp, Frame, KCP).

test(the_plain_voice_agrees_with_the_full_procedure,
     [forall(member(Tags, [[], [iru, nai], [shimau, ta], [hajimeru, iru, darou]]))]) :-
    forall(word(Name, _, _, _, _, _, _, _),
           ( entry(Name, Word),
             derived_frames(Word, Tags, [_-derived(form([], Volition, Aspect, []), Slots)]),
             frame(Name, Tags, [], Frame),
             _{volition:Volition, aspect:Aspect, slots:Slots} :< Frame
           )).

test(the_cache_changes_nothing, First == Second) :-
    entry(渡す, Word),
    derived_frames(Word, [saseru, rareru, tai], First),
    derived_frames(Word, [saseru, rareru, tai], Second).

test(a_path_leads_from_the_lexicon, Sketches == [が, 'が<none を<が', 'が に|によって<none']) :-
    entry(泳ぐ, Word),
    once(derivation_path(Word, [saseru, rareru], Path)),
    findall(Sketch, (member(step(_, Frame), Path), sketch(Frame, Sketch)), Sketches).

:- end_tests(case_transformation).
