:- encoding(utf8).
:- module(pyparser_types, []).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/cases', [takes_case/2]).
:- use_module(verbless, [verbless/2]).

/** <module> What each type of clause needs of its head

One ending can close clauses of several types. 帰ると is quoted before 言う and a time before 驚く;
いるのに is a concession before 眠い and an argument before 気づく. The front end offers them all, and
these rules, which are beyond the papers, say which can go with which head.

Dependent and Head are options (search/units.pl). phrases.pl has the rules for whatever attaches as
a noun phrase or to a noun.
*/

:- multifile pyparser_constraints:cannot_attach/4.

% A quotation needs a predicate that quotes. A voluntary act can quote (待てと手を上げた). So can
% any predicate if the clause is in brackets, or in a mood that only speech has.
%   雨が降ると [寒い]
pyparser_constraints:cannot_attach(quotation_head, Dependent, Head, [head_category=Category]) :-
    doubtful_quotation(Dependent, Head, Clause, Sign),
    _{category:Category, volition:Volition, kind:Kind} :< Sign,
    \+ quotes(Sign),
    (   get_dict(class, Clause, 'C')
    ->  ( Kind == adjective ; Kind == verb, Volition == no )
    ;   true
    ).

% A quotation is likeliest with a verb of saying, or one whose frame has a slot for と.
%   家に着くと [靴を脱いだ] / 秋になると [思い出す]
pyparser_constraints:cannot_attach(quoting_verb, Dependent, Head, [head_category=Category]) :-
    doubtful_quotation(Dependent, Head, Clause, Sign),
    _{category:Category, clause:B} :< Sign,
    Category \== speech,
    \+ takes_case(B, と),
    \+ ( \+ get_dict(kind, Clause, verb), get_dict(kind, Sign, verb), quotes(Sign) ).

% ように before a verb of asking is a quoted request, if its clause is a voluntary act.
%   早く寝るように [言った]
pyparser_constraints:cannot_attach(reported_request, Dependent, Head, [type=adverbial]) :-
    _{type:adverbial, sign:Clause} :< Dependent,
    may_be_request(Dependent, Clause),
    is_request(Clause, Head).
% Otherwise ように is seldom a quoted request.
%   皆に聞こえるように [言った]
pyparser_constraints:cannot_attach(reported_request, Dependent, Head, [type=quoted]) :-
    _{type:quoted, sign:Clause} :< Dependent,
    may_be_request(Dependent, Clause),
    \+ is_request(Clause, Head).

% のに as an argument needs a predicate with a free slot for に.
%   雨が降っているのに [洗濯した]
pyparser_constraints:cannot_attach(complement_slot, Dependent, Head, [case=に]) :-
    _{type:complement, open:true, particles:[に|_], sign:Clause} :< Dependent,
    \+ get_dict(kind, Clause, nominal),
    \+ free_dative(Head).
% A predicate of perception, thought or feeling with that slot free takes のに as its argument, and
% not as a concession.
%   雨が降っているのに [気づいた]
pyparser_constraints:cannot_attach(complement_wanted, Dependent, Head, [case=に]) :-
    _{type:adverbial, bunsetsu:B, sign:Clause} :< Dependent,
    get_dict(comma, Clause, false),
    offers(B, complement),
    free_dative(Head),
    get_dict(sign, Head, Sign),
    get_dict(category, Sign, Category),
    memberchk(Category, [perception, thought, mental_state, emotion]).

% Mukainaka, Figure 8: a clause modifies a predicate. A noun is one if it could take a copula. With
% no pruning, the front end has already offered every such noun as a predicate.
%   雨が降ったので [傘を] 買った
pyparser_constraints:cannot_attach(head_is_predicate, _, Head, []) :-
    get_dict(sign, Head, Sign),
    Sign \== none,
    get_dict(traits, Sign, [promoted]),
    ( unpruned -> true ; \+ verbless(Head, _) ).

% Nothing reaches past the end of its own sentence.
%   「探したが、なかった。[困った]」
pyparser_constraints:cannot_attach(sentence_end, Dependent, Head, [passed=Last]) :-
    get_dict(end, Dependent, From),
    get_dict(bunsetsu, Head, To),
    sentence_end(Last, First),
    First =< From, From < Last, Last < To.
% Nor does anything reach into a quoted sentence that another follows.
%   怒って「[走ったが、] 遅れた。もう嫌だ」と言った
pyparser_constraints:cannot_attach(sentence_end, Dependent, Head, [enters=true]) :-
    get_dict(end, Dependent, From),
    get_dict(bunsetsu, Head, To),
    sentence_end(Last, First),
    From < First, First =< To, To =< Last,
    \+ sentence_end(From, _).

% A phrase does not leave the brackets that it stands in. From outside, only what is adnominal reaches
% any but their last word, and a topic does not enter a quotation.
%   「すぐ 戻る」と [言った] / 彼は「すぐ [戻る」と] 言った / 会見で「[晴れたら] 行く」と言った
pyparser_constraints:cannot_attach(brackets, Dependent, Head, []) :-
    brackets(First, Last),
    _{end:From, form:Form} :< Dependent,
    get_dict(bunsetsu, Head, To),
    (   First =< From
    ->  From < Last, Last < To, Form \== clause, Form \== other, \+ idiom(Last, _)
    ;   First =< To, To < Last
    ->  \+ memberchk(Form, [relative, genitive, determiner, other]),
        \+ ( clause_end(To, End, _, _), End >= Last )
    ;   To =:= Last, get_dict(type, Head, quoted), get_dict(particles, Dependent, [は])
    ).

% The clause is offered as adverbial too, and nothing in it marks it as speech.
doubtful_quotation(Dependent, Head, Clause, Sign) :-
    _{type:quoted, open:true, bunsetsu:B, end:End, sign:Clause} :< Dependent,
    offers(B, adverbial),
    _{mood:Mood, class:Class, comma:Comma} :< Clause,
    ( Mood == plain ; Class \== 'C' ; Mood == question, Comma == true ),
    once(bunsetsu(End, Text)),
    \+ ( member(Bracket, ["」", "』", "”"]), sub_string(Text, _, _, _, Bracket) ),
    !,
    get_dict(sign, Head, Sign),
    Sign \== none.

quotes(Sign) :-
    _{category:Category, clause:B} :< Sign,
    (   memberchk(Category, [speech, thought, mental_state, emotion, perception, unknown])
    ->  true
    ;   Category == evaluation, get_dict(auxiliaries, Sign, [suru|_])       % 辞任すると明らかにした
    ->  true
    ;   takes_case(B, と)
    ).

may_be_request(Dependent, Clause) :-
    _{open:true, bunsetsu:B} :< Dependent,
    get_dict(senses, Clause, Senses),
    \+ get_dict(class, Clause, 'C'),
    offers(B, quoted),
    offers(B, adverbial),
    \+ memberchk(sense(condition, _, _), Senses).

is_request(Clause, Head) :-
    _{tense:nonpast, auxiliaries:Tags, volition:Volition} :< Clause,
    Volition \== no,
    \+ memberchk(potential, Tags),
    get_dict(sign, Head, Sign),
    Sign \== none,
    get_dict(category, Sign, speech).

free_dative(Head) :-
    _{sign:Sign, bunsetsu:B} :< Head,
    Sign \== none,
    takes_case(B, に),
    get_dict(phrases, Sign, Phrases),
    \+ ( member(に-Noun, Phrases), \+ may_be(Noun, _), case_phrase(Noun, _, [に]) ).

offers(B, Type) :-
    may_be(B, Options),
    memberchk(option(Type, _, _), Options),
    !.
