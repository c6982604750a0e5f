:- encoding(utf8).
:- set_prolog_flag(double_quotes, string).
% For pyparser's grammar. prolog/sentence.pl describes the facts.
:- ( current_module(pyparser) -> true ; use_module('@INSTALL@/prolog/toplevel.pl') ).
:- pyparser:use_grammar(combined, [costs([rank_class- 506,rank_comma- 419,rank_embedded- 83,pass_class- 481,pass_embedded- 10,strong_suspension- 242,bare_continuative- 207,action_level- 90,distance_head- 147,coordinate- 580,volition- 88,aspect- 345,factuality- 62,factuality_control- 10,sentence_break- 119,parallel_match- 153,adnominal_head- 10]),rules([]),strengths([]),ambiguity(clauses)]).
:- pyparser:load_sentence([
    bunsetsu(0,"赤い"),
    attachment(0,[1, 2, 3]),
    predicate(0,"赤い",adjective,[]),
    lexical(0,no,state,intransitive,property,[]),
    valency(0,v([[が]],(-),(-),f(s(23,38,8,26)))),
    clause_end(0,0,attributive,false),
    role_scores(0,1,[が- -53,none- -3418,が2- -4699,outer- -5223]),
    bunsetsu(1,"靴を"),
    attachment(1,[2, 3]),
    noun(1,"靴",[clothing],[inanimate]),
    case_phrase(1,1,[を]),
    bunsetsu(2,"履くのは"),
    attachment(2,[3]),
    predicate(2,"履く",verb,[]),
    lexical(2,yes,instant,transitive,wearing,[result,godan]),
    valency(2,v([[が],[を]],(-),op(が,を(f),'-',を),f(s(90,2,3,5),s(7,33,5,33)))),
    clause_end(2,2,complement,false),
    noun(2,"履く",[],[clause,inanimate]),
    case_phrase(2,2,[は]),
    role_scores(3,2,[が- -108,none- -3333,が2- -3856,に- -4017,を- -4560,outer- -4594,で- -5563,と- -5918]),
    bunsetsu(3,"楽しいかもしれない。"),
    predicate(3,"楽しい",adjective,[kamoshirenai]),
    lexical(3,no,state,intransitive,emotion,[factive]),
    valency(3,v([[に],[が]],(-),(-),f(s(4,1,1,2),s(22,11,6,49)))),
    clause_end(3,3,main,false),
    ending(0,finite,0,[]),
    connective_text(0,""),
    ending(2,finite,2,[]),
    ending(3,finite,3,[op(kamoshirenai,"かもしれない",3)]),
    embeds(3,head,emotive),
    sense_model(full),
    argument_scores(0,が,[1- -16,none- -4665]),
    argument_scores(3,が,[2- -28,none- -3744]),
    head_scores(0,[1- -12,2- -4439,3- -7803]),
    head_scores(1,[2- -1,3- -7435]),
    head_scores(2,[3- 0]),
    may_be(0,[option(attributive,0,[predicate(0,"赤い",adjective,[]),lexical(0,no,state,intransitive,property,[]),valency(0,v([[が]],(-),(-),f(s(23,38,8,26)))),clause_end(0,0,attributive,false),role_scores(0,1,[が- -53,none- -3418,が2- -4699,outer- -5223])]),pruned(option(adnominal,-511,[predicate(0,"赤い",adjective,[]),lexical(0,no,state,intransitive,property,[]),valency(0,v([[が]],(-),(-),f(s(23,38,8,26)))),clause_end(0,0,adnominal,false),role_scores(0,1,[が- -53,none- -3418,が2- -4699,outer- -5223])]))])
]).
