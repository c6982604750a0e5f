:- encoding(utf8).
:- set_prolog_flag(double_quotes, string).
% For pyparser's grammar. prolog/sentence.pl describes the facts.
:- ( current_module(pyparser) -> true ; use_module('@INSTALL@/prolog/toplevel.pl') ).
:- pyparser:use_grammar(combined, [costs([rank_class- 506,rank_comma- 419,rank_embedded- 83,pass_class- 481,pass_embedded- 10,strong_suspension- 242,bare_continuative- 207,action_level- 90,distance_head- 147,coordinate- 580,volition- 88,aspect- 345,factuality- 62,factuality_control- 10,sentence_break- 119,parallel_match- 153,adnominal_head- 10]),rules([]),strengths([]),ambiguity(clauses)]).
:- pyparser:load_sentence([
    bunsetsu(0,"すぐに"),
    attachment(0,[1]),
    case_phrase(0,0,[に]),
    bunsetsu(1,"帰った。"),
    predicate(1,"帰る",verb,[ta]),
    lexical(1,yes,instant,intransitive,motion,[result,godan]),
    valency(1,v([[が],[から],[に,へ]],trans(が,から,に,'-'),(-),f(s(82,1,2,4),s(14,3,22,5),s(3,25,22,5)))),
    clause_end(1,1,main,false),
    ending(1,finite,1,[op(ta,"た",1)]),
    sense_model(full),
    argument_scores(1,が,[none- 0]),
    head_scores(0,[1- 0])
]).
