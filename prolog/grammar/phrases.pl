:- encoding(utf8).
:- module(pyparser_phrases, [is_object/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/cases', [takes_case/2]).
:- use_module(phrase_forms).
:- use_module(verbless, [noun_takes/3]).

/** <module> What a case phrase needs of its head

The papers take the attachment of ordinary phrases for granted. These rules, with those of reach.pl,
adverbs.pl and adnominals.pl, say what a phrase may modify. They follow the conventions of the Kyoto
corpora, in which a conjunct depends on the next conjunct. Dependent and Head are options
(search/units.pl).
*/

:- multifile pyparser_constraints:cannot_attach/4.

% A case phrase or a topic needs a predicate, but for the constructions of verbless.pl. adverbs.pl
% says what an adverb takes.
%   母が [絵を] 描いた
pyparser_constraints:cannot_attach(case_needs_predicate, Dependent, Head, [case=Case]) :-
    get_dict(form, Dependent, case(Case)),
    \+ predicative(Head),
    \+ is_adverb(Head),
    \+ describes(Head),
    \+ noun_takes(Case, Dependent, Head).
% A person, a thing or a time is not a place, and a person is not a thing. Such a で is no copula.
%   姉が 駅前の [喫茶店で] 友達とコーヒーを飲んでいる
pyparser_constraints:cannot_attach(case_needs_predicate, Dependent, Head, [case=Case]) :-
    is_bare_copula(Head),
    get_dict(form, Dependent, case(Case)),
    (   noun_of(Head, [place])
    ->  noun_of(Dependent, [animate, concrete, time, quantity])
    ;   noun_of(Dependent, [person]), noun_of(Head, [inanimate]), \+ in_class(Head, [predicable, numeral])
    ).
% A person with と is a companion, and no conjunct of a place, a time, a vehicle or a food.
%   姉と [駅で] 会った
pyparser_constraints:cannot_attach(case_needs_predicate, Dependent, Head, [case=と]) :-
    get_dict(form, Dependent, with),
    _{type:phrase, form:Form} :< Head,
    noun_of(Dependent, [person, kin]),
    (   Form == case(を)
    ->  noun_of(Head, [food])
    ;   memberchk(Form, [case(で), case(に), case(へ), case(から), case(まで), adverb, genitive]),
        noun_of(Head, [place, time, vehicle]),
        \+ noun_of(Head, [person])
    ).

% A を phrase needs a verb, or an adjective whose frame has を.
%   本を [面白い] 人に貸した
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=を]) :-
    get_dict(form, Dependent, case(を)),
    _{bunsetsu:B, type:Type} :< Head,
    memberchk(Type, [adnominal, attributive]),
    predicate(B, _, adjective, []),
    \+ in_class(Head, [predicable]),
    \+ takes_case(B, を).
% It does not pass a predicate that takes an object to reach one that takes none.
%   皿を割って [困った]
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=を]) :-
    get_dict(form, Dependent, case(を)),
    passes_slot(Dependent, Head, を),
    refuses_object(Head, Dependent).
% And it passes an intransitive verb that only accompanies the act.
%   皿を [黙って] 片づけた
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=を]) :-
    get_dict(form, Dependent, case(を)),
    _{type:adverbial, sign:Sign, bunsetsu:To} :< Head,
    _{kind:verb, comma:false, connective:て, action:intransitive} :< Sign,
    refuses_object(Head, Dependent),
    Next is To + 1,
    predicate(Next, _, verb, _),
    takes_case(Next, を).
% Nor does a person, a thing or a place with に or へ pass a slot to reach a predicate with none. A verb
% of giving, making or moving can always add one.
%   部長に頼まれた仕事が [終わった]
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=Case]) :-
    get_dict(particles, Dependent, [Case]),
    ( Case == に -> true ; Case == へ ),
    get_dict(form, Dependent, case(_)),
    passes_slot(Dependent, Head, Case),
    noun_of(Dependent, [animate, place, concrete]),
    \+ may_be_time(Dependent),
    \+ has_comma(Dependent),
    get_dict(bunsetsu, Head, B),
    lexical(B, _, _, _, Class, _),
    \+ memberchk(Class, [transfer, creation, motion, carrying, speech, appearance, existence, evaluation]),
    \+ ( Class == unknown, predicate(B, _, verb, _) ),
    \+ has_goal(B, Dependent).
% Nor does a source or a goal pass its verb to reach an adjective with no slot for it.
%   布団から出るのが [つらい] / 計画に反対する人が [少ない]
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=Case]) :-
    _{particles:[Case], form:case(_)} :< Dependent,
    ( Case == から -> true ; Case == に ),
    get_dict(bunsetsu, Head, B),
    predicate(B, _, adjective, []),
    passes_slot(Dependent, Head, Case),
    (   Case == から
    ->  noun_of(Dependent, [animate, place, concrete])
    ;   lexical(B, _, _, _, Class, _), memberchk(Class, [quantity, property])
    ),
    \+ may_be_time(Dependent),
    \+ has_comma(Dependent),
    \+ takes_case(B, Case).
% A region is no hearer, so it stays with its verb of motion.
%   大阪へ行くと [言った]
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=Case]) :-
    _{particles:[Case], form:case(_), end:From} :< Dependent,
    ( Case == に -> true ; Case == へ ),
    get_dict(bunsetsu, Head, B),
    Next is From + 1, Next < B,
    lexical(Next, _, _, _, motion, _),
    lexical(B, _, _, _, Class, _),
    memberchk(Class, [speech, thought, mental_state]),
    noun_of(Dependent, [place]),
    \+ has_comma(Dependent).
% What someone goes for has no subject of its own.
%   弟が [遊びに] 来た
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=が]) :-
    get_dict(form, Dependent, case(が)),
    is_errand(Head).
% A thing does not think, speak or act at will, so it is the subject of the nearer predicate.
%   雨が降ると [思う]
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=が]) :-
    get_dict(form, Dependent, case(が)),
    _{sign:Sign, bunsetsu:B} :< Head,
    Sign \== none,
    _{kind:verb, voice:[], category:Category, volition:Volition} :< Sign,
    ( memberchk(Category, [thought, speech, consumption, perception]) -> Volition \== no ; Volition == yes ),
    passes_slot(Dependent, Head, が),
    noun_of(Dependent, [inanimate]),
    \+ noun_of(Dependent, [place, proper, pronoun, number, quantity, vehicle]),
    \+ has_comma(Dependent),
    case_frame(B, [slot([が], percent(animate:Animate, concrete:Concrete, _, abstract:Abstract))|_], _),
    Animate > Concrete + Abstract.

% Hirai and Kitahashi, §2.3: a phrase would rather fill a slot than be left over.
%   本を [困っている] 人に貸した
pyparser_constraints:cannot_attach(case_unbound, Dependent, Head, [case=を]) :-
    get_dict(form, Dependent, case(を)),
    _{bunsetsu:B, sign:Sign} :< Head,
    Sign \== none,
    \+ takes_case(B, を).

% A lone adjective takes only its own arguments, and a standard of comparison.
%   本屋で [古い] 地図を買った / 子供が [楽しそうに] 遊ぶ
pyparser_constraints:cannot_attach(lone_adjective, Dependent, Head, [case=Case]) :-
    get_dict(form, Dependent, Form),
    ( Form = case(Case) -> true ; Form == with, Case = と ),
    ( describes(Head) -> true ; is_manner(Head) ),
    \+ adjective_takes(Case, Dependent, Head).

% A person or an animal is no part of the noun that a plain property describes, unless it is kin or
% the noun is a place or a group.
%   校長が [新しい] 先生を紹介する
pyparser_constraints:cannot_attach(lone_adjective, Dependent, Head, [case=が]) :-
    get_dict(particles, Dependent, [が]),
    _{type:adnominal, bunsetsu:B} :< Head,
    predicate(B, _, adjective, []),
    lexical(B, _, _, _, property, _),
    noun_of(Dependent, [person, animal]),
    \+ noun_of(Dependent, [kin]),
    next_noun(Head, [person, concrete]),
    \+ next_noun(Head, [formal, outer]).

%!  is_object(+Dependent:dict, +Head:dict) is semidet.
%
%   Dependent is a を phrase of the predicate Head. The constraint `object_twice` allows only one.
%   本を [手紙を] 読んだ

is_object(Dependent, Head) :-
    get_dict(form, Dependent, case(を)),
    predicative(Head).

% Head is a predicate, and between the two stands another that has a slot for Case.
passes_slot(Dependent, Head, Case) :-
    get_dict(end, Dependent, From),
    get_dict(bunsetsu, Head, To),
    To > From + 1,
    predicative(Head),
    predicate(B, _, _, _),
    From < B, B < To,
    \+ ( may_be(B, Options), memberchk(option(phrase, _, _), Options) ),
    takes_case(B, Case),
    !.

% The を of a verb of motion is a path or a span of time, or the vehicle that is left.
refuses_object(Head, Dependent) :-
    get_dict(bunsetsu, Head, B),
    predicate(B, _, Kind, Tags),
    lexical(B, _, _, Transitivity, Class, _),
    (   Kind \== verb
    ->  \+ in_class(Head, [noun_like, predicable]),
        \+ takes_case(B, を)
    ;   Transitivity == intransitive,
        Class \== unknown,
        (   Class == motion, \+ memberchk(saseru, Tags), \+ memberchk(rareru, Tags)
        ->  \+ noun_of(Dependent, [place, time, abstract, unknown, vehicle])
        ;   \+ takes_case(B, を)
        )
    ).

% The に that a potential adds is for a person only.
has_goal(B, Dependent) :-
    (   predicate(B, _, _, Tags), memberchk(potential, Tags), \+ noun_of(Dependent, [animate])
    ->  case_frame(B, Slots, _), member(slot(Cases, _), Slots), memberchk(に, Cases)
    ;   ( takes_case(B, に) ; takes_case(B, へ) )
    ).

% An adjective takes a standard, a rank (二番目に大きな), and any case that its frame has.
%   先生は 生徒に [厳しい] 課題を出した
adjective_takes(Case, Dependent, Head) :-
    get_dict(bunsetsu, Head, B),
    (   memberchk(Case, [より, にとって, に対して, として])
    ;   Case == に, in_class(Dependent, [frame])
    ;   Case == と, adjoins(Dependent, Head), get_dict(particles, Dependent, [_, _])
    ;   Case \== が, Case \== topic, takes_case(B, Case),
        ( is_manner(Head) -> adjoins(Dependent, Head), \+ noun_of(Dependent, [time]) ; true )
    ).
% で tells where something is judged so, or among what it is most so, as in 東京で有名な店.
adjective_takes(で, Dependent, Head) :-
    describes(Head),
    (   get_dict(bunsetsu, Head, B), lexical(B, _, _, _, evaluation, _)
    ;   get_dict(end, Dependent, End), Next is End + 1, category(Next, degree, _)
    ).
% Its subject is a part or a property of the noun, or what the noun has much of, or one who likes it or
% is good at it. Before a noun such as 頃, the subject can be anything.
%   風が [冷たい] 雨を運んだ
adjective_takes(Case, Dependent, Head) :-
    ( Case == が ; Case == topic, \+ get_dict(particles, Dependent, [は]), describes(Head) ),
    (   \+ noun_of(Dependent, [animate]), adjoins(Dependent, Head)
    ;   describes(Head), has_free_subject(Head)
    ;   next_noun(Head, [formal, time, adverbial])
    ).
% An adjective in く can be the first of two conjuncts. It then has a subject, or a thing as its topic.
%   仕事は [早く] 正確だ
adjective_takes(Case, Dependent, Head) :-
    _{type:adverbial, sign:Sign} :< Head,
    get_dict(connective, Sign, '∅'),
    ( Case == が -> adjoins(Dependent, Head) ; Case == topic, \+ noun_of(Dependent, [person, time]) ).
% An amount with も says by how much.
%   一日も [早く] 治したい
adjective_takes(topic, Dependent, Head) :-
    get_dict(particles, Dependent, [も]),
    adjoins(Dependent, Head),
    noun_of(Dependent, [quantity, number, time]).
% A time with は sets the quality off from another time.
%   普段は [静かな] 町が騒がしい
adjective_takes(topic, Dependent, Head) :-
    describes(Head),
    adjoins(Dependent, Head),
    noun_of(Dependent, [adverbial]),
    \+ noun_of(Dependent, [quantity, number, person]).
