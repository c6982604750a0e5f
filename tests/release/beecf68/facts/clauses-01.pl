:- encoding(utf8).
:- set_prolog_flag(double_quotes, string).
% For pyparser's grammar. prolog/sentence.pl describes the facts.
:- ( current_module(pyparser) -> true ; use_module('@INSTALL@/prolog/toplevel.pl') ).
:- pyparser:use_grammar(combined, [costs([rank_class- 506,rank_comma- 419,rank_embedded- 83,pass_class- 481,pass_embedded- 10,strong_suspension- 242,bare_continuative- 207,action_level- 90,distance_head- 147,coordinate- 580,volition- 88,aspect- 345,factuality- 62,factuality_control- 10,sentence_break- 119,parallel_match- 153,adnominal_head- 10]),rules([]),strengths([]),ambiguity(clauses)]).
:- pyparser:load_sentence([
    bunsetsu(0,"兄が"),
    attachment(0,[1, 3, 2]),
    noun(0,"兄",[person],[kin,animate]),
    case_phrase(0,0,[が]),
    bunsetsu(1,"帰ると、"),
    attachment(1,[3, 2]),
    predicate(1,"帰る",verb,[]),
    lexical(1,yes,instant,intransitive,motion,[result,godan]),
    valency(1,v([[が],[から],[に,へ]],trans(が,から,に,'-'),(-),f(s(82,1,2,4),s(14,3,22,5),s(3,25,22,5)))),
    clause_end(1,1,adverbial,true),
    connective(1,と,'B',[sense(time,past_time,narrative),sense(time,discovery,narrative),sense(time,condition,context),sense(premise,premise,remark),sense(condition,condition,default)]),
    link_scores(1,[3- -10]),
    may_be(1,[option(adverbial,-288,[predicate(1,"帰る",verb,[]),lexical(1,yes,instant,intransitive,motion,[result,godan]),valency(1,v([[が],[から],[に,へ]],trans(が,から,に,'-'),(-),f(s(82,1,2,4),s(14,3,22,5),s(3,25,22,5)))),clause_end(1,1,adverbial,true),connective(1,と,'B',[sense(time,past_time,narrative),sense(time,discovery,narrative),sense(time,condition,context),sense(premise,premise,remark),sense(condition,condition,default)])]),option(quoted,-1386,[predicate(1,"帰る",verb,[]),lexical(1,yes,instant,intransitive,motion,[result,godan]),valency(1,v([[が],[から],[に,へ]],trans(が,から,に,'-'),(-),f(s(82,1,2,4),s(14,3,22,5),s(3,25,22,5)))),clause_end(1,1,quoted,true),connective(1,と,'C',[sense(quotation,report,'-')])])]),
    bunsetsu(2,"母は"),
    attachment(2,[3]),
    noun(2,"母",[person],[kin,animate]),
    case_phrase(2,2,[は]),
    role_scores(3,2,[が- -78,を- -3755,が2- -3887,none- -4424,に- -4604,と- -5320]),
    bunsetsu(3,"喜んだ。"),
    predicate(3,"喜ぶ",verb,[ta]),
    lexical(3,no,either,transitive,mental_state,[factive,godan]),
    valency(3,v([[が],[を]],(-),op(を,が(f),'-','-'),f(s(91,2,2,5),s(6,29,5,43)))),
    clause_end(3,3,main,false),
    ending(1,finite,1,[]),
    connective_text(1,"と"),
    ending(3,finite,3,[op(ta,"だ",3)]),
    embeds(3,head,emotive),
    sense_model(full),
    argument_scores(1,が,[0- -26,none- -4016]),
    sense_scores(1,[time- -187,premise- -5831,condition- -2224,quotation- -4000]),
    argument_scores(3,が,[2- -35,none- -3913]),
    argument_scores(3,を,[none- -54,2- -3701]),
    head_scores(0,[1- -3,2- -8374,3- -5958]),
    head_scores(1,[2- -4614,3- -10]),
    head_scores(2,[3- 0])
]).
