:- encoding(utf8).
:- set_prolog_flag(double_quotes, string).
% For pyparser's grammar. prolog/sentence.pl describes the facts.
:- ( current_module(pyparser) -> true ; use_module('@INSTALL@/prolog/toplevel.pl') ).
:- pyparser:use_grammar(combined, [costs([rank_class- 506,rank_comma- 419,rank_embedded- 83,pass_class- 481,pass_embedded- 10,strong_suspension- 242,bare_continuative- 207,action_level- 90,distance_head- 147,coordinate- 580,volition- 88,aspect- 345,factuality- 62,factuality_control- 10,sentence_break- 119,parallel_match- 153,adnominal_head- 10]),rules([]),strengths([]),ambiguity(clauses)]).
:- pyparser:load_sentence([
    bunsetsu(0,"おそらく"),
    attachment(0,[3, 1, 2]),
    bunsetsu(1,"姉は"),
    attachment(1,[3, 2]),
    noun(1,"姉",[person],[kin,animate]),
    case_phrase(1,1,[は]),
    role_scores(3,1,[が- -103,none- -3409,が2- -3629,に- -4033,outer- -4733,を- -5332,で- -5501]),
    bunsetsu(2,"電気を"),
    attachment(2,[3]),
    noun(2,"電気",[abstract],[inanimate]),
    case_phrase(2,2,[を]),
    bunsetsu(3,"消し忘れたのだろう。"),
    predicate(3,"消す",verb,[sokoneru,ta,noda,darou]),
    lexical(3,yes,instant,transitive,destruction,[result,godan]),
    valency(3,v([[が],[から],[を]],trans(null,を,'-',から),op(が,を(f),'-','-'),f(s(73,2,3,22),s(4,4,17,8),s(7,33,5,50)))),
    clause_end(3,3,main,false),
    ending(3,finite,3,[op(darou,"だろう",3),op(ta,"た",3),op(fail,"忘れ",3)]),
    cue(0,darou),
    sense_model(full),
    argument_scores(3,が,[1- -28,none- -3606]),
    argument_scores(3,を,[2- -1,none- -6846]),
    head_scores(0,[1- -2954,2- -6760,3- -55]),
    head_scores(1,[2- -6404,3- -2]),
    head_scores(2,[3- 0]),
    category(0,adverb,plain)
]).
