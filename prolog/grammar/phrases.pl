:- encoding(utf8).
:- module(pyparser_phrases, [is_object/2, verbless/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/cases', [takes_case/2]).
:- use_module('../cases/noun_phrase', [particle_marking/2]).

/** <module> What may modify what

The papers take the attachment of ordinary phrases for granted. These rules say what a phrase may
modify. They follow the conventions of the Kyoto corpora, in which a conjunct depends on the next
conjunct. Dependent and Head are options (search/units.pl).
*/

:- multifile pyparser_constraints:cannot_attach/4.

% A case phrase or a topic needs a predicate.
%   母が [絵を] 描いた
pyparser_constraints:cannot_attach(case_needs_predicate, Dependent, Head, [case=Case]) :-
    case_of(Dependent, Case),
    \+ predicative(Head),
    \+ noun_takes(Case, Dependent, Head).

% A を phrase needs a verb, or an adjective whose frame has を.
%   本を [面白い] 人に貸した
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=を]) :-
    case_of(Dependent, を),
    _{bunsetsu:B, type:Type} :< Head,
    memberchk(Type, [adnominal, attributive]),
    predicate(B, _, adjective, []),
    \+ takes_case(B, を).

% Hirai and Kitahashi, §2.3: a phrase would rather fill a slot than be left over.
%   本を [困っている] 人に貸した
pyparser_constraints:cannot_attach(case_unbound, Dependent, Head, [case=を]) :-
    case_of(Dependent, を),
    _{bunsetsu:B, sign:Sign} :< Head,
    Sign \== none,
    \+ takes_case(B, を).

% An adnominal clause, a determiner or a phrase with の needs a noun.
%   買った 本を [読んだ]
pyparser_constraints:cannot_attach(adnominal_needs_noun, Dependent, Head, []) :-
    adnominal(Dependent, Kind),
    _{type:Type, bunsetsu:B} :< Head,
    \+ noun(B, _, _, _),
    predicative(Head),
    \+ predicate_takes(Kind, Type, Dependent, Head).

% A conjunction or a determiner takes no dependent.
%   雨が [しかし] 降った
pyparser_constraints:cannot_attach(closed_word, _, Head, [word=Word]) :-
    _{type:phrase, bunsetsu:B} :< Head,
    category(B, Word, _),
    ( Word == conjunction ; Word == determiner ).

%!  is_object(+Dependent:dict, +Head:dict) is semidet.
%
%   Dependent is a を phrase of the predicate Head. The constraint `object_twice` allows only one.
%   本を [手紙を] 読んだ

is_object(Dependent, Head) :-
    case_of(Dependent, を),
    predicative(Head).

% Case is the phrase's case particle, or `topic`. と is left out, since it also lists nouns.
case_of(Dependent, Case) :-
    _{outward:phrase, particles:Particles} :< Dependent,
    Particles = [_|_],
    \+ conjunct(Dependent),
    particle_marking(Particles, Marking),
    (   Marking = overt(Own, _)
    ->  Own \== と, \+ adnominal_particle(Dependent), Case = Own
    ;   Marking = latent(_, binding),
        Particles \== [って],                     % which also modifies a noun: 田中って人
        Case = topic
    ).

% A compound particle in its plain form modifies a noun.
%   町による調査
adnominal_particle(Dependent) :-
    _{end:End, particles:Particles} :< Dependent,
    last(Particles, Particle),
    (   category(End, adnominal_particle, _)
    ;   sub_atom(Particle, _, 1, 0, る)
    ;   bunsetsu(End, Text), sub_string(Text, _, 1, 0, "る")
    ),
    !.

predicative(Head) :-
    get_dict(type, Head, Type),
    Type \== phrase,
    Type \== inner.

% A conjunct modifies the next conjunct.
%   兄も [姉も] 来た / 東京に、[大阪に] 行った / 家でも [外でも] 使える
noun_takes(_, Dependent, Head) :-
    get_dict(particles, Dependent, Particles),
    get_dict(particles, Head, Others),
    Others \== none,
    last(Particles, Last),
    last(Others, Other),
    ( Last == Other, has_comma(Dependent) ; subset([Last, Other], [も, でも]) ).
% Gapping: two conjuncts share one predicate, and in each the first phrase modifies the second.
%   東には [海が、] 西には山がある
noun_takes(_, Dependent, Head) :-
    _{end:From, particles:Particles} :< Dependent,
    _{end:To, particles:Others} :< Head,
    Others \== none,
    last(Particles, Last),
    \+ last(Others, Last),
    case_phrase(_, Twin, Same),
    last(Same, Last),
    (   Twin > To
    ->  has_comma(Head)
    ;   Twin < From,
        case_phrase(_, Between, _), Twin < Between, Between < From,
        has_comma(_{end:Between})
    ).
% A phrase gives the frame of an amount, a rank or a time.
%   週に [二度は] 走る / 日本で [最初に] 開いた / 今まで [以上に] 働く
noun_takes(Case, _, Head) :-
    memberchk(Case, [に, で, まで]),
    get_dict(bunsetsu, Head, B),
    ( category(B, numeral, _) ; noun(B, _, _, Traits), memberchk(adverbial, Traits) ).
% The start of a range modifies its end.
%   朝から [晩まで] 働く / 東京から [大阪への] 道
noun_takes(Case, _, Head) :-
    ( Case == から ; Case == より ),
    get_dict(bunsetsu, Head, B),
    noun(B, _, _, _).
% A noun stands for a predicate.
%   駅を [起点に] 歩く / 色が [特徴の] 花 / 何が [原因か] 調べる
noun_takes(Case, _, Head) :-
    verbless(Head, Particle),
    ( Particle == に, Case \== を -> get_dict(bunsetsu, Head, B), case_frame(B, _, _) ; true ).
% A predicate that is taken as the end of a set phrase keeps the bunsetsu before it.
noun_takes(_, Dependent, Head) :-
    get_dict(bunsetsu, Head, B),
    may_be_set(B),
    get_dict(end, Dependent, End),
    End + 1 =:= B.
% The verb of a compound particle, and an adverb made from an adjective, can keep an argument.
noun_takes(_, _, Head) :-
    _{type:Type, bunsetsu:B} :< Head,
    \+ noun(B, _, _, _),
    ( Type == inner ; \+ may_be(B, _) ).

%!  verbless(+Head:dict, -Particle) is semidet.
%
%   Head is a noun that can be a predicate without a copula: it ends bare, or in a Particle that
%   is a form of the copula or can follow one. A bare 昨日 with no comma is only an adverb.

verbless(Head, Particle) :-
    _{bunsetsu:B, particles:Particles} :< Head,
    once(noun(B, _, _, _)),
    (   Particles = [_, と]                      % 中身は [水だけと] 聞いた
    ->  Particle = と
    ;   Particles = [Particle|_]
    ->  memberchk(Particle, [と, で, に, の, として, など, って, か])
    ;   \+ category(B, adverb, plain),
        Particle = none
    ).

% A bunsetsu that ends in a conjunction goes to its next conjunct, whatever that is.
%   犬または [猫] を飼う
conjunct(Dependent) :-
    get_dict(end, Dependent, End),
    category(End, conjunct, _).

adnominal(Dependent, Kind) :-
    \+ conjunct(Dependent),
    _{outward:Outward, particles:Particles, bunsetsu:B} :< Dependent,
    (   Outward == adnominal
    ->  Kind = clause
    ;   Outward == phrase, Particles = [_|_]
    ->  last(Particles, の), Kind = genitive
    ;   category(B, Word, _), ( Word == determiner ; Word == gradable ),
        Kind = determiner
    ).

% の marks the subject of an embedded clause, or of one that sets a limit or a degree.
%   母の [焼いた] パン / 気の [済むまで] 遊ぶ
predicate_takes(genitive, Type, _, Head) :-
    (   memberchk(Type, [adnominal, attributive, complement])
    ;   Type == adverbial,
        get_dict(sign, Head, Sign),
        get_dict(senses, Sign, [sense(Relation, Demands, _)|_]),
        ( Demands == until ; Relation == degree )
    ).
% It also marks the subject of the first of two modifiers.
%   色の [白く、] 背の高い人
predicate_takes(genitive, adverbial, _, Head) :-
    get_dict(sign, Head, Sign),
    _{connective:'∅', kind:Kind, senses:Senses} :< Sign,
    ( Kind == adjective ; Senses = [sense(parallel, _, _)] ).
% It may also do so before the noun of an idiom.
%   あまり価値の [ある] ものではない
predicate_takes(genitive, _, _, Head) :-
    get_dict(bunsetsu, Head, B),
    idiom(B, _).
% Two modifiers of one noun are conjuncts.
%   よく走る、[疲れない] 馬
predicate_takes(clause, Type, Dependent, _) :-
    memberchk(Type, [adnominal, attributive, complement]),
    has_comma(Dependent).
% The bunsetsu has a noun in it.
%   聞いた [ことある] / 荷物の [お届けに] 伺う
predicate_takes(_, _, _, Head) :-
    get_dict(bunsetsu, Head, B),
    (   predicate(B, Lemma, Kind, _),
        ( Kind == nominal ; Kind == adjective, sub_string(Lemma, _, 1, 0, "だ") )
    ;   category(B, noun_like, _)
    ).

has_comma(Dependent) :-
    get_dict(end, Dependent, End),
    once(bunsetsu(End, Text)),
    sub_string(Text, _, 1, 0, Last),
    memberchk(Last, ["、", "，", ",", "・"]).
