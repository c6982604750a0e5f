:- encoding(utf8).
:- set_prolog_flag(double_quotes, string).
% For pyparser's grammar. prolog/sentence.pl describes the facts.
:- ( current_module(pyparser) -> true ; use_module('@INSTALL@/prolog/toplevel.pl') ).
:- pyparser:use_grammar(combined, [costs([rank_class- 506,rank_comma- 419,rank_embedded- 83,pass_class- 481,pass_embedded- 10,strong_suspension- 242,bare_continuative- 207,action_level- 90,distance_head- 147,coordinate- 580,volition- 88,aspect- 345,factuality- 62,factuality_control- 10,sentence_break- 119,parallel_match- 153,adnominal_head- 10]),rules([]),strengths([]),ambiguity(phrases)]).
:- pyparser:load_sentence([
    bunsetsu(0,"京都へ"),
    attachment(0,[1, 3, 2]),
    noun(0,"京都",[region,organization],[proper]),
    case_phrase(0,0,[へ]),
    bunsetsu(1,"送る"),
    attachment(1,[2, 3]),
    predicate(1,"送る",verb,[]),
    lexical(1,yes,instant,transitive,transfer,[result,godan]),
    valency(1,v([[が],[を],[に,へ]],trans(を,が,に,'-'),op(が,を(f),'-','-'),f(s(75,4,7,1),s(8,27,1,63),s(41,7,8,1)))),
    clause_end(1,1,adnominal,false),
    role_scores(1,2,[を- -361,outer- -1825,が- -2902,none- -3034,で- -4059,に- -4383,と- -4982]),
    bunsetsu(2,"荷物を"),
    attachment(2,[3]),
    noun(2,"荷物",[artifact],[inanimate]),
    case_phrase(2,2,[を]),
    bunsetsu(3,"運んだ。"),
    predicate(3,"運ぶ",verb,[ta]),
    lexical(3,yes,continuous,transitive,transfer,[result,godan]),
    valency(3,v([[が],[を],[から],[に,へ]],trans(を,から,に,'-'),op(が,を(f),'-','-'),f(s(59,32,1,2),s(2,50,2,38),s(8,1,2,2),s(8,1,14,2)))),
    clause_end(3,3,main,false),
    ending(1,finite,1,[]),
    connective_text(1,""),
    ending(3,finite,3,[op(ta,"だ",3)]),
    sense_model(full),
    argument_scores(1,が,[none- -33,2- -3463]),
    argument_scores(1,を,[2- -228,none- -1594]),
    argument_scores(1,に,[none- -26,2- -3818]),
    argument_scores(3,が,[none- -10]),
    argument_scores(3,を,[2- -1,none- -7583]),
    head_scores(0,[1- -50,2- -6455,3- -3055]),
    head_scores(1,[2- -18,3- -4028]),
    head_scores(2,[3- 0])
]).
