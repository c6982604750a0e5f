:- encoding(utf8).
:- module(pyparser_adverbs, []).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(phrase_forms).
:- use_module(verbless, [stands_for_predicate/1, in_title/2]).

/** <module> Adverbs and conjunctions: what they may modify, and what may modify them

These rules are beyond the papers. The classes of adverb are the lists of
`lexicon/word_lists/modifiers.tsv`. Dependent and Head are options (search/units.pl).
*/

:- multifile pyparser_constraints:cannot_attach/4, pyparser_constraints:cannot_modify/4.

% A conjunction or a determiner takes no dependent.
%   雨が [しかし] 降った
pyparser_constraints:cannot_attach(closed_word, _, Head, [word=Word]) :-
    _{type:phrase, form:Word, bunsetsu:B} :< Head,
    ( Word == conjunction -> true ; Word == determiner, category(B, determiner, _) ).
% An adverb takes only a degree, a standard or a conjunct. adnominals.pl refuses what is adnominal.
%   彼は [そっと] 閉めた / 必ず [ゆっくり] 歩く
pyparser_constraints:cannot_attach(closed_word, Dependent, Head, [word=adverb]) :-
    is_adverb(Head),
    get_dict(form, Dependent, Form),
    \+ adverb_takes(Form, Dependent, Head).

% A word that tells how or what for, with no comma after it, takes no cause, condition or time.
%   寒いから、[早く] 帰ろう / 時間があれば、また [遊びに] 来てください
pyparser_constraints:cannot_modify(manner_head, Clause, Head, []) :-
    _{type:adverbial, comma:false, kind:Kind, clause:B} :< Head,
    _{comma:Comma, senses:Senses} :< Clause,
    (   Kind == adjective
    ->  get_dict(phrases, Head, []), category(B, derived, _),
        ( Comma == true -> true ; category(B, manner, _) )
    ;   is_errand(_{type:adverbial, sign:Head})
    ),
    Senses = [sense(Relation, _, _)|_],
    \+ memberchk(Relation, [circumstance, manner, degree, contrast, simultaneous, quotation]),
    \+ memberchk(sense(parallel, _, default), Senses).

% An adverb or a conjunction needs a predicate.
%   ゆっくり [紅茶を] 飲む / 毎晩 [日記を] 書く
pyparser_constraints:cannot_attach(adverb_needs_predicate, Dependent, Head, []) :-
    get_dict(form, Dependent, Form),
    ( Form == adverb -> true ; Form == conjunction ),
    \+ predicative(Head),
    \+ describes(Head),
    _{type:Type, bunsetsu:B} :< Head,
    (   Type == inner
    ->  (   idiom(_, B)
        ->  in_class(Dependent, [manner, measure])
        ;   \+ in_class(Dependent, [focus])
        )
    ;   is_noun(Head), \+ is_adverb(Head),
        \+ noun_takes(Form, Dependent, Head),
        \+ in_title(Dependent, Head)
    ).

% Each class of adverb needs its own kind of predicate.
%   ゆっくり [温かい] 紅茶を飲む
pyparser_constraints:cannot_attach(adverb_class, Dependent, Head, [class=Class]) :-
    _{form:Form, bunsetsu:B} :< Dependent,
    (   Form == adverb
    ->  ( category(B, Class, _) ; Class = any )
    ;   Form == conjunction
    ->  Class = conjunction
    ;   Form == case(topic), ( category(B, future, _) -> Class = future ; category(B, past, _), Class = past )
    ->  true
    ;   Form = case(_),
        ( category(B, negative, _) ; get_dict(particles, Dependent, Particles), last(Particles, しか) )
    ->  Class = negative
    ),
    misfits(Class, Dependent, Head),
    ( predicative(Head) -> true ; describes(Head) ).

% An adverb that has degrees takes a word of degree, or a standard.
%   もっと [ゆっくり] 歩く / 兄より [ゆっくり] 歩く
adverb_takes(Form, Dependent, Head) :-
    \+ in_class(Head, [aspect, modal, supposing, negative, focus, intensifier]),
    (   Form == adverb
    ->  \+ in_class(Head, [degree]),
        (   in_class(Dependent, [degree])
        ;   adjoins(Dependent, Head),
            \+ is_noun(Dependent),
            \+ in_class(Dependent, [manner, aspect, modal, supposing])
        )
    ;   Form == case(より)
    ).
% A manner can be towards a person, or together with one.
%   客に [優しく] 話す / 姉と [一緒に] 歩く
adverb_takes(Form, Dependent, Head) :-
    ( Form == case(に) ; Form == with ),
    (   in_class(Head, [derived])
    ->  adjoins(Dependent, Head), noun_of(Dependent, [animate])
    ;   Form == with, in_class(Head, [predicable])
    ).
% A few adverbs finish a phrase of their own.
%   平日は [もちろん] 休日も開く / 日本で [初めて] 作る
adverb_takes(case(Case), Dependent, Head) :-
    (   Case == topic
    ->  in_class(Head, [completing]), adjoins(Dependent, Head), \+ noun_of(Dependent, [pronoun])
    ;   memberchk(Case, [で, として]), in_class(Head, [frame, completing])
    ).
% The dictionary may take an adjective for an adverb.
%   評判も [よく] 満足だ
adverb_takes(case(Case), Dependent, Head) :-
    ( Case == が ; Case == topic ),
    adjoins(Dependent, Head),
    \+ in_class(Head, [derived, aspect, degree, manner]),
    \+ noun_of(Dependent, [animate, time]),
    ends_in(Head, "く").
% An adverb in て can keep an argument of its verb.
%   一つに [まとめて] 送る
adverb_takes(case(Case), Dependent, Head) :-
    ( Case == を ; Case == に ),
    adjoins(Dependent, Head),
    \+ in_class(Head, [aspect, degree, modal, negative]),
    ends_in(Head, "て").
% A set phrase can be a supposition in form.
%   もし [よかったら] 来てください
adverb_takes(adverb, Dependent, Head) :-
    in_class(Dependent, [supposing]),
    get_dict(bunsetsu, Head, B),
    set_phrase(B, _, _).
% A small amount can be added to.
%   もう [少し] 待つ
adverb_takes(adverb, Dependent, Head) :-
    in_class(Dependent, [adding]),
    in_class(Head, [measure]),
    adjoins(Dependent, Head).
% A time of day can be early or late.
%   毎朝 [早く] 起きる
adverb_takes(adverb, Dependent, Head) :-
    noun_of(Dependent, [time]),
    in_class(Head, [early]),
    adjoins(Dependent, Head).
% Two adverbs are conjuncts.
%   ゆっくり、[しっかり] 噛む
adverb_takes(adverb, Dependent, Head) :-
    has_comma(Dependent),
    \+ noun_of(Dependent, [time]),
    member(Class, [manner, derived, aspect]),
    in_class(Dependent, [Class]),
    in_class(Head, [Class]).
% Other rules say what the other forms can modify.
adverb_takes(Form, _, _) :-
    memberchk(Form, [clause, relative, genitive, determiner, other]).

% An adverb of focus picks out the noun phrase that follows it.
%   主に [関東で] 売る
noun_takes(adverb, Dependent, Head) :-
    in_class(Dependent, [focus]),
    (   in_class(Dependent, [modal])
    ->  get_dict(form, Head, genitive), \+ noun_of(Head, [time])
    ;   in_class(Dependent, [aspect])
    ->  ( noun_of(Head, [position, time]) ; in_class(Head, [scale]) )
    ;   true
    ).
% A degree or an amount measures a position, a time, an amount or a quality.
%   もっと [前に] 出る / 一つ [上の] 階
noun_takes(adverb, Dependent, Head) :-
    (   in_class(Dependent, [degree, adding, measure])
    ->  true
    ;   noun_of(Dependent, [number, quantity]), adjoins(Dependent, Head)
    ),
    (   noun_of(Head, [position, time, quantity, color, number])
    ->  \+ in_class(Head, [past, future, dated, negative])
    ;   in_class(Head, [numeral, frame, scale])
    ->  true
    ;   in_class(Dependent, [degree]), adjoins(Dependent, Head),
        (   in_class(Head, [predicable]), \+ noun_of(Head, [verbal])
        ;   in_class(Dependent, [intensifier]), get_dict(form, Head, genitive)
        )
    ).
% An amount can stand right before what it counts.
%   店で 三つ [りんごを] 買った
noun_takes(adverb, Dependent, Head) :-
    adjoins(Dependent, Head),
    noun_of(Dependent, [number, quantity]),
    \+ noun_of(Dependent, [time]),
    \+ noun_of(Head, [place, time]),
    \+ get_dict(particles, Head, [で]).
% A time narrows down to a later one.
%   毎朝 [七時に] 起きる
noun_takes(adverb, Dependent, Head) :-
    noun_of(Dependent, [time, number]),
    \+ in_class(Dependent, [aspect]),
    ( noun_of(Head, [time, number]) -> true ; in_class(Head, [numeral, frame, early]) ),
    \+ in_class(Head, [past, future, dated]),
    (   adjoins(Dependent, Head)
    ->  true
    ;   noun_of(Head, [time]), ( noun_of(Dependent, [number]) ; noun_of(Head, [number]) )
    ).
% A date or an amount is the first part of a longer name.
%   十九世紀 [ドイツの] 音楽を聴く
noun_takes(adverb, Dependent, Head) :-
    ( noun_of(Dependent, [number]) -> true ; in_class(Dependent, [numeral, predicable]) ),
    adjoins(Dependent, Head),
    ( get_dict(form, Head, genitive) ; in_class(Head, [predicable]), \+ get_dict(particles, Head, [を]) ).
% A bare noun is a conjunct or an apposition, unless it can only be a time.
%   朝、昼、[晩に] 飲む
noun_takes(adverb, Dependent, Head) :-
    is_noun(Dependent),
    (   in_class(Dependent, [past, future, dated, aspect, degree, manner, modal])
    ->  has_comma(Dependent), noun_of(Head, [time])
    ;   has_comma(Dependent)
    ->  \+ ( noun_of(Dependent, [time]), noun_of(Head, [place, animate, concrete]) )
    ;   \+ noun_of(Dependent, [time, quantity, adverbial])
    ).
% A noun stands for a predicate.
%   昨日 [発売の] 雑誌を買う
noun_takes(Form, Dependent, Head) :-
    stands_for_predicate(Head),
    ( Form == conjunction -> \+ get_dict(form, Head, genitive) ; true ),
    \+ ( get_dict(form, Head, case(に)), \+ has_comma(Head), noun_of(Head, [verbal]) ),
    ( in_class(Dependent, [manner]) -> noun_of(Head, [verbal]) ; true ).
% Inside a sentence, a conjunction can join two noun phrases.
%   犬、そして [猫を] 飼う
noun_takes(conjunction, Dependent, _) :-
    get_dict(bunsetsu, Dependent, B),
    Before is B - 1,
    noun(Before, _, _, _).

%   misfits(+Class, +Dependent, +Head) is nondet.

% A lone adjective takes an adverb of degree, and few others.
%   昨日 [古い] 地図を買った / 毎晩 [楽しそうに] 歌う
misfits(any, Dependent, Head) :-
    ( describes(Head) -> true ; is_manner(Head) ),
    \+ in_class(Dependent, [degree, focus]),
    (   adjoins(Dependent, Head)
    ->  (   is_manner(Head)
        ->  ( is_noun(Dependent) ; in_class(Dependent, [aspect, modal, supposing]) )
        ;   in_class(Dependent, [past, future, dated, modal, supposing])
        )
    ;   true
    ).
% What someone goes for has no time or attitude of its own, and a place has none at all.
%   時間があれば、また [遊びに] 来てください
misfits(any, Dependent, Head) :-
    (   is_errand(Head)
    ->  in_class(Dependent, [aspect, modal, supposing, past, future, dated])
    ;   is_place(Head),
        \+ in_class(Dependent, [focus, degree])
    ).
% もう and あと make one phrase with the small amount that follows them.
%   もう 少し [待つ]
misfits(adding, Dependent, Head) :-
    \+ adjoins(Dependent, Head),
    \+ in_class(Dependent, [degree]),
    \+ is_noun(Dependent),
    \+ has_comma(Dependent),
    get_dict(end, Dependent, End),
    Next is End + 1,
    category(Next, measure, _).
% A manner needs a verb.
%   そっと [重い] 扉を押す
misfits(manner, Dependent, Head) :-
    get_dict(bunsetsu, Head, B),
    \+ in_class(Dependent, [degree]),
    (   describes(Head)
    ->  true
    ;   predicate(B, _, adjective, []), get_dict(type, Head, adnominal)
    ),
    \+ ( adjoins(Dependent, Head), in_class(Dependent, [derived]), get_dict(type, Head, adnominal) ).
% とても needs what has degrees, so it does not pass an adjective to reach a plain act, or the
% existence of a thing.
%   とても 難しい問題を [出した]
misfits(intensifier, Dependent, Head) :-
    \+ adjoins(Dependent, Head),
    _{sign:Sign, bunsetsu:B} :< Head,
    Sign \== none,
    _{kind:verb, stative:Stative, volition:Volition, category:Category, voice:[]} :< Sign,
    (   Stative == true
    ->  Category == existence, \+ ( case_phrase(Subject, _, [が]), Subject =:= B - 1,
                                    noun_of(_{bunsetsu:Subject}, [abstract]) )
    ;   ( Volition == yes ; memberchk(Category, [motion, transfer, contact, consumption]) )
    ),
    \+ memberchk(Category, [emotion, mental_state, change, thought]),
    \+ is_negated(B),
    get_dict(end, Dependent, From),
    Next is From + 1,
    ( predicate(Next, _, adjective, _) -> true ; in_class(_{bunsetsu:Next}, [derived, gradable, manner]) ).
% 昨日 does not go with an event to come, nor 明日 with one that is past.
%   昨日 買った本を [読む] / 明日 使う本を [買った]
misfits(past, Dependent, Head) :-
    plain_event(Dependent, Head, nonpast),
    get_dict(type, Head, main).
misfits(future, Dependent, Head) :-
    plain_event(Dependent, Head, past),
    \+ get_dict(type, Head, adverbial).
% もし needs a supposition, if the sentence has one.
%   もし 降れば [休む]
misfits(supposing, Dependent, Head) :-
    get_dict(type, Head, main),
    get_dict(end, Dependent, From),
    connective(B, _, _, Senses), B > From,
    member(sense(Relation, _, _), Senses),
    memberchk(Relation, [condition, concession]).
% 決して, 何も and しか need a denial, if the sentence has one.
%   何も 言わずに [帰った]
misfits(negative, Dependent, Head) :-
    _{bunsetsu:To, sign:Sign} :< Head,
    Sign \== none,
    get_dict(kind, Sign, verb),
    \+ get_dict(type, Sign, adverbial),
    \+ is_negated(To),
    get_dict(end, Dependent, From),
    predicate(B, _, _, _), B > From,
    is_negated(B),
    (   B < To
    ->  true
    ;   get_dict(type, Sign, adnominal), \+ next_noun(Head, [formal, outer]), \+ adjoins(Dependent, Head)
    ).
% A conjunction that opens the sentence joins a statement to what went before. In また来る人もいる,
% the relative clause is that statement.
%   しかし [届いた] 荷物は軽かった
misfits(conjunction, Dependent, Head) :-
    get_dict(bunsetsu, Dependent, 0),
    (   ( describes(Head) ; is_place(Head) )
    ->  true
    ;   get_dict(sign, Head, Sign), Sign \== none,
        _{type:Type, class:Class, end:End} :< Sign,
        (   Type == adnominal
        ->  \+ next_noun(Head, [formal, outer]),
            Noun is End + 1,
            \+ case_phrase(Noun, _, [も])
        ;   Class == 'A'
        )
    ).

ends_in(Option, Kana) :-
    get_dict(bunsetsu, Option, B),
    bunsetsu(B, Text),
    split_string(Text, "", "、，", [Word]),
    sub_string(Word, _, 1, 0, Kana).

% Head is a verb in this tense, with no ending that could shift its time.
plain_event(Dependent, Head, Tense) :-
    \+ adjoins(Dependent, Head),
    get_dict(sign, Head, Sign),
    Sign \== none,
    _{kind:verb, stative:false, tense:Tense, auxiliaries:Tags, clause:B} :< Sign,
    subtract(Tags, [ta, masu, nai], []),
    \+ idiom(B, _),
    get_dict(end, Dependent, From),
    predicate(Other, _, verb, _), Other > From, Other \== B.
