:- encoding(utf8).
:- module(pyparser_phrases, [is_object/2, verbless/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/cases', [takes_case/2]).
:- use_module('../cases/noun_phrase', [particle_marking/2]).

/** <module> What may modify what

The papers take the attachment of ordinary phrases for granted. These rules say it, for the
ambiguity `phrases`, for a clause that may be a phrase, and for a user's wishes. They follow the
conventions of the Kyoto corpora, in which a conjunct depends on the next conjunct.

Dependent and Head are options (search/units.pl). The Word of category/3 is `adverb`, `determiner`
or `conjunction`, or `conjunct` for a bunsetsu that ends in a conjunction. Its Ending is
`plain` or `comma`.
*/

:- multifile pyparser_constraints:cannot_attach/4.

% A case phrase or a topic needs a predicate.
%   母が [絵を] 描いた
pyparser_constraints:cannot_attach(case_needs_predicate, Dependent, Head, [case=Case]) :-
    case_of(Dependent, Case),
    \+ predicative(Head),
    \+ noun_takes(Case, Dependent, Head).

% A を phrase needs one that has an object or a path: a verb, or one whose frame has を.
%   本を [面白い] 人に貸した
pyparser_constraints:cannot_attach(case_needs_slot, Dependent, Head, [case=を]) :-
    case_of(Dependent, を),
    _{bunsetsu:B, type:Type} :< Head,
    memberchk(Type, [adnominal, attributive]),
    predicate(B, _, adjective, []),
    \+ takes_case(B, を).

% Hirai and Kitahashi, §2.3: a phrase would rather fill a slot than be left over.
%   本を [来た] 人に貸した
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
%   Dependent is a を phrase of the predicate Head. The constraint `object_twice` allows one:
%   本を [手紙を] 読んだ.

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
        Case = topic
    ).

% A compound particle in its plain form modifies a noun: 町による調査.
adnominal_particle(Dependent) :-
    _{end:End, particles:Particles} :< Dependent,
    last(Particles, Particle),
    ( sub_atom(Particle, _, 1, 0, る) ; bunsetsu(End, Text), sub_string(Text, _, 1, 0, "る") ),
    !.

predicative(Head) :-
    get_dict(type, Head, Type),
    Type \== phrase,
    Type \== inner.

% A conjunct goes to the next: 兄も [姉も], 東京に、[大阪に].
noun_takes(_, Dependent, Head) :-
    get_dict(particles, Dependent, Particles),
    get_dict(particles, Head, Others),
    Others \== none,
    last(Particles, Last),
    last(Others, Last),
    ( Last == も ; has_comma(Dependent) ).
% A range: 朝から [晩まで], 東京から [大阪への], 海面より [下の].
noun_takes(Case, _, Head) :-
    ( Case == から ; Case == より ),
    get_dict(bunsetsu, Head, B),
    noun(B, _, _, _).
% A noun stands for a predicate: 駅を [起点に], 兄は [医者、], 色が [特徴の], 京都へ [旅行に].
noun_takes(Case, _, Head) :-
    verbless(Head, Particle),
    ( Particle == に, Case \== を -> get_dict(bunsetsu, Head, B), case_frame(B, _, _) ; true ).
% The verb of a compound particle, and an adverb made from an adjective, can keep an argument.
noun_takes(_, _, Head) :-
    _{type:Type, bunsetsu:B} :< Head,
    \+ noun(B, _, _, _),
    ( Type == inner ; \+ may_be(B, _) ).

%!  verbless(+Head:dict, -Particle) is semidet.
%
%   Head is a noun that can be a predicate without a copula: it ends bare, or in a Particle that
%   is a form of the copula or can follow one.

verbless(Head, Particle) :-
    _{bunsetsu:B, particles:Particles} :< Head,
    once(noun(B, _, _, _)),
    (   Particles = [Particle|_]
    ->  memberchk(Particle, [と, で, に, の, として, など])
    ;   Particle = none
    ).

% A bunsetsu that ends in a conjunction goes to its next conjunct, whatever that is: 犬または [猫].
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
    ;   category(B, determiner, _),
        Kind = determiner
    ).

% の marks the subject of an embedded clause: 母の [焼いた] パン.
predicate_takes(genitive, Type, _, _) :-
    memberchk(Type, [adnominal, attributive, complement]).
% Two modifiers of one noun are conjuncts: 白い、[小さな] 花.
predicate_takes(clause, Type, Dependent, _) :-
    memberchk(Type, [adnominal, attributive]),
    has_comma(Dependent).
% The bunsetsu has a noun in it: その [ような], 同じ [ものだ].
predicate_takes(_, _, _, Head) :-
    get_dict(bunsetsu, Head, B),
    predicate(B, Lemma, Kind, _),
    ( Kind == nominal ; Kind == adjective, sub_string(Lemma, _, 1, 0, "だ") ).

has_comma(Dependent) :-
    get_dict(end, Dependent, End),
    once(bunsetsu(End, Text)),
    sub_string(Text, _, 1, 0, Last),
    memberchk(Last, ["、", "，", ","]).
