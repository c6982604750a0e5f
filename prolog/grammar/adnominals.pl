:- encoding(utf8).
:- module(pyparser_adnominals, []).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(phrase_forms).

/** <module> What an adnominal word or clause may modify

These rules are beyond the papers. Dependent and Head are options (search/units.pl).
*/

:- multifile pyparser_constraints:cannot_attach/4.

% An adnominal clause, a determiner or a phrase with の needs a noun.
%   買った 本を [読んだ] / この 店は [かなり] 安い
pyparser_constraints:cannot_attach(adnominal_needs_noun, Dependent, Head, []) :-
    get_dict(form, Dependent, Form),
    adnominal(Form),
    _{type:Type, bunsetsu:B} :< Head,
    (   noun(B, _, _, Traits), \+ is_adverb(Head),
        \+ ( memberchk(clause, Traits), predicative(Head), \+ adjoins(Dependent, Head) )
    ->  Type == inner,                           % the noun of an ending has its clause already
        clause_end(First, End, _, _), First < B, B =< End,
        ( Form == relative -> true ; idiom(First, _) )
    ;   predicative(Head)
    ->  \+ predicate_takes(Form, Type, Dependent, Head)
    ;   Type == inner
    ->  true
    ;   describes(Head)
    ->  ( Form == genitive -> \+ is_subject(Dependent, Head) ; \+ is_conjunct(Dependent, Head) )
    ;   is_adverb(Head),
        \+ may_be_noun(Dependent, Head)
    ).
% A modifier does not reach across a topic, nor across the subject of a noun that is a predicate.
%   あの 人は [医者だ]
pyparser_constraints:cannot_attach(adnominal_needs_noun, Dependent, Head, [fault=subject, passed=Subject]) :-
    _{form:Form, end:From} :< Dependent,
    get_dict(bunsetsu, Head, To),
    To > From + 1,
    adnominal(Form),
    case_phrase(Subject, End, [Particle]), From < Subject, End < To,
    (   Particle == は, \+ has_comma(Dependent)
    ->  ( Form \== relative -> true ; predicate(To, _, nominal, _) )
    ;   ( Particle == は ; Particle == が ),
        predicate(To, _, nominal, _),
        predicative(Head),
        \+ ( ( predicate(B, _, _, _) ; category(B, predicable, _) ), End < B, B < To )
    ).
% A bare 昨日 or 毎晩 is an adverb, and needs nothing to pick it out.
%   届いた 荷物を [昨日] 開けた
pyparser_constraints:cannot_attach(adnominal_needs_noun, Dependent, Head, [fault=closed]) :-
    _{form:adverb, type:phrase} :< Head,
    get_dict(form, Dependent, Form),
    adnominal(Form),
    in_class(Head, [past, future, dated]),
    \+ adjoins(Dependent, Head).

% The dictionary took a noun for an adverb, as in 胃腸の健康に, or the word is both.
%   ほんの [少し] 待つ
may_be_noun(Dependent, Head) :-
    adjoins(Dependent, Head),
    (   in_class(Head, [also_noun, measure])
    ->  true
    ;   \+ in_class(Head, [degree, manner, aspect, modal])
    ).

% Two modifiers of one noun are conjuncts, if a comma parts them or the first is a state and nothing
% but a word of degree, or the subject of ある, stands between them.
%   よく走る、[疲れない] 馬
is_conjunct(Dependent, Head) :-
    (   has_comma(Dependent)
    ->  true
    ;   _{form:relative, end:From, sign:Sign} :< Dependent,
        _{bunsetsu:To, type:Type} :< Head,
        Type \== complement,
        ( Sign == none -> true ; get_dict(stative, Sign, true) ),
        Next is From + 1,
        (   Next =:= To
        ->  true
        ;   Next + 1 =:= To,
            (   noun(Next, _, _, _)
            ->  case_phrase(Next, _, [の]), lexical(To, _, _, _, existence, _)
            ;   category(Next, degree, _)
            )
        )
    ).

adnominal(relative).
adnominal(genitive).
adnominal(determiner).

% の marks the subject of an embedded clause, or of one whose connective is a noun.
%   母の [焼いた] パン / 気の [済むまで] 遊ぶ
predicate_takes(genitive, Type, Dependent, Head) :-
    (   memberchk(Type, [adnominal, attributive, complement])
    ;   Type == adverbial,
        get_dict(sign, Head, Sign),
        _{senses:Senses, clause:B, end:End} :< Sign,
        ( End > B -> true ; was_noun(Senses) )
    ),
    is_subject(Dependent, Head).
% It also marks the subject of the first of two modifiers.
%   色の [白く、] 背の高い人
predicate_takes(genitive, adverbial, Dependent, Head) :-
    get_dict(sign, Head, Sign),
    _{connective:'∅', kind:Kind, senses:Senses} :< Sign,
    ( Kind == adjective ; Senses = [sense(parallel, _, _)] ),
    is_subject(Dependent, Head).
% It may also do so before the noun of an idiom, or in a quoted phrase.
%   あまり価値の [ある] ものではない
predicate_takes(genitive, Type, Dependent, Head) :-
    get_dict(bunsetsu, Head, B),
    ( Type == quoted -> true ; idiom(B, _) ),
    adjoins(Dependent, Head).
% One modifier of a noun is the conjunct of the next.
%   よく走る、[疲れない] 馬
predicate_takes(relative, Type, Dependent, Head) :-
    memberchk(Type, [adnominal, attributive, complement]),
    is_conjunct(Dependent, Head).
% The bunsetsu has a noun in it. An adjective in だ may be a noun too, if it follows at once.
%   聞いた [ことある] / 荷物の [お届けに] 伺う
predicate_takes(_, Type, Dependent, Head) :-
    get_dict(bunsetsu, Head, B),
    (   predicate(B, Lemma, Kind, _),
        (   Kind == nominal
        ;   Kind == adjective, sub_string(Lemma, _, 1, 0, "だ"), adjoins(Dependent, Head),
            Type \== attributive,
            ( is_manner(Head) -> may_be_noun(Dependent, Head) ; true )
        )
    ;   category(B, noun_like, _)
    ).

% The connective tells a limit, a degree, a likeness or a state, and was once a noun: まで, ほど, とおり, まま.
was_noun(Senses) :-
    \+ memberchk(sense(_, sequence, _), Senses),
    member(sense(Relation, Demands, _), Senses),
    ( Relation == degree ; memberchk(Demands, [until, before, presupposed, attendant, unreal]) ),
    !.

% A subject in の stands close to its predicate, with no object or other subject between them. A lone
% adjective has it for a part or a property, or for what there is much of, or for one who likes.
%   背の [高い] 人 / 雨の [多い] 町
is_subject(Dependent, Head) :-
    _{end:From, particles:[_]} :< Dependent,
    get_dict(bunsetsu, Head, To),
    (   describes(Head)
    ->  To =:= From + 1,
        (   \+ noun_of(Dependent, [animate, place, time])
        ;   has_free_subject(Head)
        ;   next_noun(Head, [formal, time, position, adverbial])
        )
    ;   To =:= From + 1
    ->  true
    ;   \+ ( case_phrase(B, _, Particles), From < B, B < To,
             last(Particles, Last), memberchk(Last, [が, を, は]) ),
        \+ noun_of(Dependent, [place, time])
    ),
    !.
