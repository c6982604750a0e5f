:- encoding(utf8).
:- module(pyparser_reach, []).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/cases', [takes_case/2]).
:- use_module(phrase_forms).

/** <module> How far a topic or an argument reaches

A topic goes far, and an argument stays near. These rules are beyond the papers. Dependent and Head
are options (search/units.pl).

A rule sees one link, and not the tree. But links do not cross, so a phrase that stands between the
two, with no predicate after it, can only modify Head. That is how a second subject is known.
*/

:- multifile pyparser_constraints:cannot_attach/4.

% A topic in は belongs to a statement, so it stays out of a clause that only describes a noun, is a
% noun, or accompanies an act.
%   母は [届いた] 荷物を開けた / 弟は [泣きながら] 帰った
pyparser_constraints:cannot_attach(topic_in_clause, Dependent, Head, [type=Type]) :-
    _{particles:[は], form:case(_)} :< Dependent,
    _{type:Type, sign:Sign} :< Head,
    Type \== main,
    Sign \== none,
    (   Type == adverbial
    ->  _{class:'A', comma:false} :< Sign
    ;   Type \== quoted,
        \+ carries_statement(Dependent, Head)
    ),
    \+ contrasts(Dependent, Head).

% A subject does not pass its own clause to reach a predicate that has another.
%   雨が降ったので試合が [延びた] / 彼は来ないと私は [思う]
pyparser_constraints:cannot_attach(subject_twice, Dependent, Head, [passed=Twin]) :-
    _{particles:[Particle], end:From} :< Dependent,
    ( Particle == が -> true ; Particle == は ),
    _{bunsetsu:To, sign:Sign} :< Head,
    To > From + 2,
    Sign \== none,
    last_clause(From, To, Before),
    between(Before, To, Twin),
    Before < Twin, Twin < To,
    case_phrase(Twin, Twin, Particles),
    second_subject(Particle, Particles, Dependent, _{bunsetsu:Twin}, Sign).
% Nor does a person with が, if the act has a person as its topic, and has its object or its quotation.
%   私は 母が 焼いたパンを [食べた]
pyparser_constraints:cannot_attach(subject_twice, Dependent, Head, [passed=Topic]) :-
    _{particles:[が], end:From} :< Dependent,
    _{type:main, bunsetsu:To, sign:Sign} :< Head,
    To > From + 1,
    _{kind:verb, voice:[]} :< Sign,
    case_phrase(Topic, _, [は]), Topic < From,
    \+ ( connective(B, _, _, _), Topic < B, B < From ),
    noun_of(_{bunsetsu:Topic}, [person]),
    noun_of(Dependent, [person]),
    last_clause(From, To, Before),
    (   case_phrase(Object, _, [を]), Before < Object, Object < To
    ->  true
    ;   Before =:= To - 1, may_be_quoted(Before)
    ).

% Nor does a person with が leave its verb for the formal noun that the verb describes.
%   これは 祖父が くれた [ものだ]
pyparser_constraints:cannot_attach(subject_twice, Dependent, Head, [passed=Topic]) :-
    _{particles:[が], end:From} :< Dependent,
    _{type:main, bunsetsu:To} :< Head,
    To > From + 1,
    noun_of(Head, [formal]),
    case_phrase(Topic, _, [は]), Topic < From,
    noun_of(Dependent, [person]),
    Before is To - 1,
    predicate(Before, _, verb, _).

% With no comma after it, an argument does not pass the end of the adverbial clause that holds it.
%   窓を開けると、風が [入ってきた] / 電車が遅れたので、[困った]
pyparser_constraints:cannot_attach(argument_passes, Dependent, Head, [passed=End]) :-
    _{form:case(Case), end:From, particles:[_]} :< Dependent,
    get_dict(bunsetsu, Head, To),
    To > From + 1,
    memberchk(Case, [が, を, に, へ, で, から]),
    connective(B, _, _, _),
    From < B,
    clause_end(B, End, _, Comma),
    End < To,
    adverbial_senses(B, Comma, Class, Senses),
    \+ has_comma(Dependent),
    \+ ( Case \== が, may_be_time(Dependent) ),
    \+ ( brackets(First, Last), From < First, First =< End, End < Last ),
    holds_argument(Case, Dependent, clause(B, Class, Comma, Senses)).
% Nor does a degree or a manner pass the comma after the predicate that it stands right before.
%   少し 小さいので、[返した]
pyparser_constraints:cannot_attach(argument_passes, Dependent, Head, [passed=End]) :-
    _{form:adverb, end:From} :< Dependent,
    Next is From + 1,
    get_dict(bunsetsu, Head, To), To > Next,
    clause_end(Next, End, adverbial, true), To > End,
    in_class(Dependent, [degree, manner]),
    \+ in_class(Dependent, [focus, negative]),
    \+ has_comma(Dependent),
    adverbial_senses(Next, true, _, Senses),
    \+ memberchk(sense(parallel, _, _), Senses).
% An object does not leave a quoted verb that it stands right before.
%   部屋を 片づけるように [言った]
pyparser_constraints:cannot_attach(argument_passes, Dependent, Head, [passed=End]) :-
    _{particles:[を], end:From} :< Dependent,
    Next is From + 1,
    get_dict(bunsetsu, Head, To), To > Next,
    clause_end(Next, End, _, _), To > End,
    lexical(Next, _, _, transitive, _, _),
    may_be_quoted(Next),
    only_types(Next, [quoted, adverbial]),
    predicate(Next, _, verb, Tags),
    \+ memberchk(rareru, Tags),
    \+ has_comma(Dependent),
    \+ brackets(Next, _).
% なる is nothing without the に phrase that stands right before it.
%   夜になると [静かだ]
pyparser_constraints:cannot_attach(argument_passes, Dependent, Head, [passed=Next]) :-
    _{particles:[に], end:From} :< Dependent,
    Next is From + 1,
    category(Next, becoming, _),
    get_dict(bunsetsu, Head, To), To > Next,
    \+ ( idiom(Next, Last), To =< Last ),
    \+ has_comma(Dependent),
    predicate(Next, _, verb, _).

% The clause is the content of a noun, so it can be a whole statement. So can one of two conjuncts, and
% the last clause of a definition. A thing can be the topic of a clause that の makes a noun.
%   彼は [辞める] 理由を話した / この本は [読むのが] 難しい
carries_statement(Dependent, Head) :-
    _{type:Type, sign:Sign, end:End, bunsetsu:B} :< Head,
    (   Type == complement
    ->  \+ ( get_dict(particles, Head, [Particle|_]), memberchk(Particle, [が, を, に, は, も]),
             noun_of(Dependent, [person]) )
    ;   ( End > B ; get_dict(comma, Sign, true) )
    ->  true
    ;   has_comma(Dependent), Noun is End + 1, predicate(Noun, _, nominal, _)
    ->  true
    ;   (   get_dict(kind, Sign, adjective)
        ->  Kinds = [formal]
        ;   Noun is End + 1, case_phrase(Noun, _, [で])
        ->  Kinds = [formal, nonfactive, own_act]
        ;   Kinds = [formal, outer]
        ),
        next_noun(Head, Kinds),
        \+ next_noun(Head, [time, adverbial])
    ).

% は can also mark a contrast, which any clause can have. It then goes with a denial or a state, or it
% marks a time or an amount.
%   酒は [飲まない] 人が多い / 昔は [栄えた] 町を歩く
contrasts(Dependent, Head) :-
    \+ has_comma(Dependent),
    \+ noun_of(Dependent, [person]),
    _{bunsetsu:B, sign:Sign} :< Head,
    (   is_negated(B)
    ;   noun_of(Dependent, [adverbial, time, quantity])
    ;   adjoins(Dependent, Head), get_dict(stative, Sign, true)
    ),
    !.

% Before is the last bunsetsu between From and To that ends a predicate.
last_clause(From, To, Before) :-
    Next is To - 1,
    Next > From,
    ( clause_end(_, Next, _, _) -> Before = Next ; last_clause(From, Next, Before) ).

% A state can have two subjects (象が鼻が長い), and so can what befalls a person (彼が気が変わった).
second_subject(が, [が], Dependent, Twin, Sign) :-
    _{stative:false, voice:[]} :< Sign,
    \+ ( noun_of(Dependent, [animate]), noun_of(Twin, [abstract, body_part]) ).
% A subject comes after the topic of its predicate, unless that topic is the object.
second_subject(が, Particles, Dependent, Twin, Sign) :-
    last(Particles, は),
    \+ has_comma(Dependent),
    (   Particles == [は], noun_of(Twin, [person])
    ->  true
    ;   \+ get_dict(action, Sign, transitive), \+ may_be_time(Twin),
        ( Particles == [は] -> true ; get_dict(category, Sign, existence) )
    ).
% A verb has one person as its topic.
second_subject(は, [は], Dependent, Twin, Sign) :-
    get_dict(kind, Sign, verb),
    noun_of(Twin, [person]),
    noun_of(Dependent, [person]),
    \+ has_comma(Dependent).

% Clause B is adverbial, whatever type the chart chooses. Before a comma it may be quoted instead.
adverbial_senses(B, Comma, Class, Senses) :-
    ( Comma == true -> only_types(B, [adverbial, quoted]) ; only_types(B, [adverbial]) ),
    (   may_be(B, Options)
    ->  memberchk(option(adverbial, _, Facts), Options),
        memberchk(connective(B, _, Class, Senses), Facts)
    ;   clause_end(B, _, adverbial, _),
        connective(B, _, Class, Senses)
    ),
    !.

only_types(B, Types) :-
    \+ ( may_be(B, Options), member(option(Type, _, _), Options), \+ memberchk(Type, Types) ).

may_be_quoted(B) :-
    ( may_be(B, Options) -> memberchk(option(quoted, _, _), Options) ; clause_end(B, _, quoted, _) ).

% A conjunct can share its subject and its object with the next. It keeps only a goal or a source that
% stands right before it.
holds_argument(Case, Dependent, clause(B, Class, Comma, Senses)) :-
    ( memberchk(sense(parallel, _, default), Senses) ; memberchk(sense(_, sequence, default), Senses) ),
    !,
    Class \== 'A', Comma == true,
    Case \== が, Case \== を,
    adjoins(Dependent, _{bunsetsu:B}),
    takes_case(B, Case).
% A cause, a condition or a time keeps a thing with が. A person with が can be the subject of the whole
% sentence, unless it stands right before a verb with a comma.
holds_argument(が, Dependent, clause(B, Class, Comma, [sense(Relation, _, _)|_])) :-
    !,
    Class \== 'A',
    \+ memberchk(Relation, [parallel, contrast, purpose, quotation, means, degree]),
    (   noun_of(Dependent, [animate, proper, unknown])
    ->  Comma == true, adjoins(Dependent, _{bunsetsu:B})
    ;   true
    ).
% It also keeps what fills one of its slots, if that stands right before it or the clause has a comma.
holds_argument(Case, Dependent, clause(B, Class, Comma, Senses)) :-
    Class \== 'A',
    ( Comma == true -> true ; adjoins(Dependent, _{bunsetsu:B}) ),
    Senses = [sense(Relation, _, _)|_],
    ( Class == 'C' -> true ; memberchk(Relation, [cause, condition, time, concession, purpose, sequence]) ),
    ( Case == で -> Comma == true, predicate(B, _, verb, _) ; takes_case(B, Case) ).
