:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/cases/cases').
:- use_module('../../../prolog/lexicon/categories').
:- use_module('../../../prolog/cases/noun_phrase').
:- use_module(case_facts).

:- begin_tests(marking).

marked([], latent([が, を, に, の], bare)).
marked([は], latent([が, を, に, の], binding)).
marked([さえ], latent([が, を, に], binding)).
marked([こそ], latent([が], binding)).
marked([ぐらい], latent([を], focus)).
marked([だけ, は], latent([が, を, に, の], binding)).
marked([に], overt(に, 3)).
marked([に, は], overt(に, 2)).
marked([だけ, に], overt(に, 3)).
marked([だけ, に, は], overt(に, 3)).
marked([に, だけ, は], overt(に, 3)).
marked([によって, も], overt(によって, 4)).
marked([において], overt(で, 4)).
marked([の], genitive(none)).
marked([から, の], genitive(overt(から, 3))).

test(cases_and_strength, [forall(marked(Particles, Expected)), true(Marking == Expected)]) :-
    particle_marking(Particles, Marking).

test(is_a_is_reflexive_and_transitive, set(Ancestor == [food, artifact, concrete, entity])) :-
    is_a(food, Ancestor).

test(has_a_is_inherited, set(Whole == [agent, animal, organization, person])) :-
    has_a(Whole, body_part).

:- end_tests(marking).

:- begin_tests(binding).

test(a_topic_takes_the_open_slot, Arguments == [argument(0, を, を), argument(1, が, が)]) :-
    analysed([皿-[は], 妹-[が], 洗う+[]], [], [Structure], []),
    arg(5, Structure, Arguments).

test(scores_order_what_the_rules_admit, Found == [argument(0, を, を)]-[[argument(0, が, が)]]) :-
    analysed([妹-[は], 褒める+[]], [role_scores(1, 0, [を- -10, が- -5000])], [Structure], []),
    Structure = case_structure(_, _, _, _, Arguments, Alternatives, _),
    Found = Arguments-Alternatives.

test(scores_cannot_fill_a_slot_twice, Arguments == [argument(0, が, が), argument(1, を, を)]) :-
    analysed([妹-[は], 皿-[を], 洗う+[]], [role_scores(2, 0, [を-0])], [Structure], []),
    arg(5, Structure, Arguments).

test(the_topic_of_a_potential_is_its_experiencer,
     [forall(member(Role, [が, が2, に])),
      true(Arguments == [argument(0, に, が), argument(1, が, を)])]) :-
    analysed([妹-[は], 皿-[が], 洗う+[potential]], [role_scores(2, 0, [Role-0])], [Structure], []),
    arg(5, Structure, Arguments).

test(strength_2_binds_either_ni_slot, set(Base == [が, に])) :-
    analysed([妹-[に, は], 皿-[が], 渡す+[potential]], [], [Structure], []),
    Structure = case_structure(_, _, _, _, Arguments, Alternatives, _),
    member(Option, [Arguments|Alternatives]),
    member(argument(0, に, Base), Option).

test(a_time_is_free, Arguments == [argument(0, time, time), argument(1, に, に), argument(2, に, に)]) :-
    analysed([朝-[は], 妹-[に], 朝-[に], 渡す+[]], [], [Structure], []),
    arg(5, Structure, Arguments).

broken([妹-[が], 皿-[を], 鶴-[を], 洗う+[]], case_duplicate, [1, 3]).
broken([皿-[を], 長い+[]], case_frame, [0, 1]).
broken([妹-[に], 鶴-[が], 怖い+[]], case_strength, [0, 2]).
broken([妹-[は], 皿-[を], 僕-[も], 洗う+[]], case_topic, [0, 3]).
broken([雪-[に], 積もる+[saseru]], case_causee, [0, 1]).
broken([雪-[が], 積もる+[aru]], case_voice, [1]).

test(violations, [forall(broken(Words, Rule, Bunsetsu)), true(Found == Rule-Bunsetsu)]) :-
    analysed(Words, [], [_], [violation(Named, At, Message)]),
    Found = Named-At,
    forall(member(B, At), ( pyparser_sentence:bunsetsu(B, Text), sub_string(Message, _, _, _, Text) -> true )).

volition([妹-[が], 僕-[を], 褒める+[saseru]], yes).
volition([雪-[が], 僕-[を], 褒める+[saseru]], no).
volition([僕-[を], 褒める+[saseru]], either).

test(a_causative_is_volitional_if_its_subject_is_animate,
     [forall(volition(Words, Expected)), true(Volition == Expected)]) :-
    analysed(Words, [], [Structure], []),
    arg(3, Structure, Volition).

% The search is bounded: its work grows with the length of the clause, not with its ambiguity.
test(very_many_phrases) :-
    length(Topics, 199),
    maplist(=(皿-[は]), Topics),
    append(Topics, [渡す+[saseru, rareru, tai]], Words),
    call_with_inference_limit(analysed(Words, [], [_], _), 3_000_000, Result),
    assertion(Result \== inference_limit_exceeded).

test(very_many_predicates, Subjects == 199) :-
    length(Chain, 199),
    maplist(=(褒める+[]), Chain),
    call_with_inference_limit(analysed([妹-[が]|Chain], [], Structures, []), 1_000_000, _),
    aggregate_all(count,
                  ( member(case_structure(_, _, _, _, Arguments, _, _), Structures),
                    memberchk(argument(0, が, が), Arguments)
                  ),
                  Subjects).

% 妹が皿を洗って渡す: the scores order the candidates, with none among them.
scored([], [0, 1]).
scored([argument_scores(3, が, [0- -10, none- -4600])], [0]).
scored([argument_scores(3, を, [1- -10, none- -4600])], [1]).

test(learned_scores_order_shared_arguments, [forall(scored(Scores, Expected)), true(Nouns == Expected)]) :-
    analysed([妹-[が], 皿-[を], 洗う+[], 渡す+[]], Scores, [_, Structure], []),
    arg(5, Structure, Arguments),
    findall(Noun, member(argument(Noun, _, _), Arguments), Nouns).

test(learned_scores_cannot_break_a_restriction, Arguments == [argument(2, が, が)]) :-
    analysed([皿-[を], 洗う+[], 雪-[が], 怖い+[]], [argument_scores(3, に, [0-0, none- -9000])],
             [_, Structure], []),
    arg(5, Structure, Arguments).

voiced([], [passive_wo]).
voiced([voice_scores(0, [passive- -5000, honorific- -10])], [honorific]).

test(learned_scores_order_voices, [forall(voiced(Scores, Expected)), true(Voice == Expected)]) :-
    analysed([褒める+[rareru]], Scores, [Structure], []),
    arg(2, Structure, Voice).

test(a_predicate_takes_the_cases_of_its_voice, set(Case == [が, に, を])) :-
    analysed([洗う+[saseru]], [], _, _),
    member(Case, [が, を, に, で]),
    takes_case(0, Case).

test(steps_follow_the_auxiliaries, Tags == [lexicon, saseru, rareru, nai]) :-
    analysed([洗う+[saseru, rareru, nai]], [], _, _),
    once(voice_steps(0, Steps)),
    findall(Tag, member(step(Tag, _), Steps), Tags).

test(frames_are_printed_in_the_papers_notation) :-
    analysed([洗う+[saseru]], [], _, _),
    with_output_to(string(Text), show_frames(0)),
    once(sub_string(Text, _, _, _, "[に 2 3]<が [を 1 2 3]")).

:- end_tests(binding).
