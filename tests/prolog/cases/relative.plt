:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module(case_facts).

% relation(Words, Scores, Type, Case). Scores are those of the last word, or [] for none.
relation([皿-[を], 洗う+[], 妹-[]], [], case, が).
relation([妹-[が], 洗う+[], 皿-[]], [], case, を).
relation([妹-[の], 洗う+[], 皿-[]], [], case, を).
relation([僕-[が], 皿-[を], 渡す+[], 妹-[]], [], case, に).
relation([首-[が], 長い+[], 鶴-[]], [], possessive, none).
relation([首-[の], 長い+[], 鶴-[]], [], possessive, none).
relation([妹-[が], 皿-[を], 洗う+[], 僕-[]], [], possessive, none).
relation([僕-[が], 皿-[を], 洗う+[], 川-[]], [], case, で).
relation([僕-[が], 皿-[を], 洗う+[], 朝-[]], [], case, time).
relation([僕-[が], 皿-[を], 洗う+[], 訳-[]], [], outer, none).
relation([妹-[に], 褒める+[rareru], 僕-[]], [], case, が).
relation([僕-[が], 皿-[を], 洗う+[saseru], 妹-[]], [], case, に).
% Scores choose among the readings that hold, and cannot make one hold.
relation([褒める+[], 妹-[]], [を- -100, が- -3000], case, を).
relation([首-[が], 長い+[], 鶴-[]], [が- -10, outer- -3000, が2- -5000], possessive, none).
relation([皿-[を], 洗う+[], 妹-[]], [を- -10, で- -20, time- -30, が- -2000], case, が).

:- begin_tests(relative).

test(relation, [forall(relation(Words, Scores, Type, Case)), true(Found == Type-Case)]) :-
    length(Words, Length),
    Noun is Length - 1,
    Predicate is Noun - 1,
    ( Scores == [] -> Extra = [] ; Extra = [role_scores(Predicate, Noun, Scores)] ),
    analysed(Words, Extra, [Structure], []),
    arg(7, Structure, relative(Noun, FoundType, FoundCase)),
    Found = FoundType-FoundCase.

test(a_gap_has_a_base_case, Arguments == [argument(0, に, が), argument(2, が, を)]) :-
    analysed([妹-[に], 褒める+[rareru], 僕-[]], [], [Structure], []),
    arg(5, Structure, Arguments).

test(the_noun_is_the_subject_of_the_whole_chain, Last == argument(3, が, が)) :-
    analysed([皿-[を], 洗う+[], 渡す+[], 妹-[]], [], [First, _], []),
    arg(5, First, Arguments),
    last(Arguments, Last).

:- end_tests(relative).
