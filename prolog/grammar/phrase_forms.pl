:- encoding(utf8).
:- module(pyparser_phrase_forms,
          [ phrase_form/5, predicative/1, is_noun/1, is_adverb/1, describes/1, is_manner/1, is_place/1, is_bare_copula/1, is_errand/1,
            in_class/2, noun_of/2, adjoins/2, has_comma/1, is_negated/1, next_noun/2,
            may_be_time/1, has_free_subject/1 ]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/noun_phrase', [particle_marking/2]).
:- use_module('../lexicon/categories', [category_sort/2]).

/** <module> Kinds of dependent, and kinds of head

The rules for phrases (phrases.pl, reach.pl, adverbs.pl, adnominals.pl and verbless.pl) are stated
over these kinds. An Option is as in search/units.pl.
*/

%!  phrase_form(+Outward, +B, +End, +Particles, -Form) is det.
%
%   Form says what kind of dependent runs from bunsetsu B to End:
%
%     | clause      | An adverbial, quoted or main clause |
%     | relative    | An adnominal clause, or a lone adjective before a noun |
%     | genitive    | A phrase in の |
%     | determiner  | この, 大きな, or a compound particle in its plain form: 町による |
%     | case(Case)  | A case phrase. Case is `topic` for は, も and the like on their own |
%     | with        | A phrase in と, which is a case phrase or a conjunct |
%     | adverb      | An adverb, or a bare noun of time or amount |
%     | conjunction | しかし |
%     | other       | Anything else, such as 犬や or 犬または. It may modify any word that takes dependents |

phrase_form(Outward, B, End, Particles, Form) :-
    (   Outward \== phrase, Outward \== adnominal
    ->  Form = clause
    ;   ( category(End, conjunct, _) ; End > B, category(B, conjunct, _) )
    ->  Form = other
    ;   Outward == adnominal
    ->  Form = relative
    ;   Particles = [_|_], \+ is_marked_adverb(B, Particles)
    ->  marked_form(Particles, B, End, Form)
    ;   noun(B, _, Categories, Traits), \+ set_phrase(B, _, _)
    ->  ( is_circumstance(B, Categories, Traits) -> Form = adverb ; Form = other )
    ;   category(B, Word, _), word_form(Word, Own)
    ->  ( Own == conjunction, category(B, degree, _) -> Form = adverb ; Form = Own )
    ;   Form = other
    ).

% The particle is part of the adverb.
%   ゆっくりと歩く
is_marked_adverb(B, Particles) :-
    ( category(B, adverb, _) -> true ; marks_adverb(Particles, Class), category(B, Class, _) ).

marks_adverb([と], degree).
marks_adverb([に], manner).

word_form(adverb, adverb).
word_form(derived, adverb).
word_form(determiner, determiner).
word_form(gradable, determiner).
word_form(conjunction, conjunction).

marked_form(Particles, B, End, Form) :-
    particle_marking(Particles, Marking),
    (   Marking = overt(Case, Strength)
    ->  (   Case == と
        ->  Form = with
        ;   Strength == 4, is_adnominal_particle(Particles, End)
        ->  Form = determiner
        ;   Form = case(Case)
        )
    ;   Marking = genitive(_), last(Particles, の)
    ->  Form = genitive
    ;   Marking = latent(_, binding),
        Particles \== [って]                      % which also modifies a noun: 田中って人
    ->  Form = case(topic)
    ;   Marking = latent(_, focus), Particles = [Focus], Focus \== など
    ->  (   category(B, numeral, _)
        ->  Form = adverb
        ;   memberchk(Focus, [だけ, のみ, ばかり])
        ->  Form = case(topic)
        ;   Form = other
        )
    ;   Form = other
    ).

% A compound particle in its plain form modifies a noun.
%   町による調査
is_adnominal_particle(Particles, End) :-
    last(Particles, Particle),
    (   category(End, adnominal_particle, _)
    ;   sub_atom(Particle, _, 1, 0, る)
    ;   bunsetsu(End, Text), sub_string(Text, _, 1, 0, "る")
    ),
    !.

is_circumstance(B, Categories, Traits) :-
    (   memberchk(number, Traits)
    ;   Categories = [Category|_], ( Category == time ; Category == quantity )
    ;   category(B, Class, _), memberchk(Class, [numeral, past, future, dated, aspect, degree, manner, modal])
    ),
    !.

%!  predicative(+Option:dict) is semidet.
%!  is_noun(+Option:dict) is semidet.
%!  is_adverb(+Option:dict) is semidet.
%
%   Option is a predicate; a noun that is none; or an adverb that is neither.

predicative(Option) :-
    get_dict(type, Option, Type),
    Type \== phrase,
    Type \== inner.

is_noun(Option) :-
    _{type:phrase, bunsetsu:B} :< Option,
    noun(B, _, _, _),
    !.

is_adverb(Option) :-
    _{type:phrase, form:adverb, bunsetsu:B} :< Option,
    ( noun(B, _, _, _) -> category(B, manner, _), get_dict(particles, Option, [に]) ; true ).

%!  describes(+Option:dict) is semidet.
%!  is_manner(+Option:dict) is semidet.
%
%   Option is a lone adjective before a noun (赤い, 大きな); or an adjective that is taken for a
%   clause, but has the form of an adverb and no comma (静かに).

describes(Option) :-
    _{type:Type, bunsetsu:B} :< Option,
    ( Type == attributive -> \+ noun(B, _, _, _) ; Type == phrase, category(B, gradable, _) -> true ).

is_manner(Option) :-
    _{type:adverbial, sign:Sign} :< Option,
    _{comma:false, kind:Kind, class:Class, auxiliaries:Tags, senses:Senses} :< Sign,
    Kind \== verb,
    \+ memberchk(nai, Tags),
    ( Class == 'A' -> Senses = [sense(manner, manner, _)] ; in_class(Option, [derived]), in_class(Option, [manner]) ).

%!  is_bare_copula(+Option:dict) is semidet.
%!  is_place(+Option:dict) is semidet.
%
%   Option takes で for a copula, though it has no comma and no second topic follows, as one does in
%   兄は東京で弟は大阪だ; and its noun is a place.

is_place(Option) :-
    is_bare_copula(Option),
    noun_of(Option, [place]).

is_bare_copula(Option) :-
    _{type:adverbial, sign:Sign, end:End} :< Option,
    _{kind:nominal, connective:で, comma:false} :< Sign,
    \+ ( case_phrase(Later, _, [は]), Later > End ).

%!  is_errand(+Option:dict) is semidet.
%
%   Option is the verb in に that says what someone goes or comes for: 遊びに.

is_errand(Option) :-
    _{type:adverbial, sign:Sign} :< Option,
    _{class:'A', kind:verb, comma:false, senses:[sense(purpose, _, _)]} :< Sign.

%!  in_class(+Option:dict, +Classes:list) is semidet.
%
%   The word of Option has one of Classes as its category/3.

in_class(Option, Classes) :-
    get_dict(bunsetsu, Option, B),
    category(B, Class, _),
    memberchk(Class, Classes),
    !.

%!  noun_of(+Option:dict, +Kinds:list) is semidet.
%
%   The noun of Option has one of Kinds as a trait, as its likeliest category, or as that category's
%   sort. The kind `unknown` is that of a noun with no category.

noun_of(Option, Kinds) :-
    get_dict(bunsetsu, Option, B),
    noun(B, _, Categories, Traits),
    (   member(Kind, Traits)
    ;   Categories = [Category|_], ( Kind = Category ; category_sort(Category, Kind) )
    ;   Categories == [], Kind = unknown
    ),
    memberchk(Kind, Kinds),
    !.

%!  next_noun(+Option:dict, +Kinds:list) is semidet.
%
%   As noun_of/2, of the bunsetsu that follows Option.

next_noun(Option, Kinds) :-
    get_dict(end, Option, End),
    Next is End + 1,
    noun_of(_{bunsetsu:Next}, Kinds).

%!  may_be_time(+Option:dict) is semidet.
%
%   Option may tell a time, which belongs to no frame and can go with any clause: 朝に, 使用前に, これから.

may_be_time(Option) :-
    ( noun_of(Option, [time, adverbial]) -> true ; in_class(Option, [aspect]) ).

%!  has_free_subject(+Option:dict) is semidet.
%
%   Option is an adjective whose subject need be no part of the noun that it describes: 兄が好きな本.

has_free_subject(Option) :-
    get_dict(bunsetsu, Option, B),
    lexical(B, _, _, _, Class, Traits),
    ( memberchk(Class, [ability, quantity, existence]) -> true ; memberchk(liking, Traits) ).

%!  adjoins(+Dependent:dict, +Head:dict) is semidet.
%!  has_comma(+Option:dict) is semidet.

adjoins(Dependent, Head) :-
    get_dict(end, Dependent, End),
    get_dict(bunsetsu, Head, B),
    B =:= End + 1.

has_comma(Option) :-
    get_dict(end, Option, End),
    once(bunsetsu(End, Text)),
    sub_string(Text, _, 1, 0, Last),
    memberchk(Last, ["、", "，", ",", "・"]).

%!  is_negated(+B) is semidet.
%
%   Predicate B is ない, or has a negation among its auxiliaries.

is_negated(B) :-
    predicate(B, Lemma, Kind, Tags),
    ( memberchk(nai, Tags) ; Kind == adjective, ( Lemma == "ない" ; Lemma == "無い" ) ),
    !.
