:- encoding(utf8).
:- module(pyparser_verbless, [noun_takes/3, verbless/2, stands_for_predicate/1, in_title/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(phrase_forms).

/** <module> Case phrases that modify no predicate

A case phrase needs a predicate (phrases.pl). These are the exceptions, as the Kyoto corpora have
them. Dependent and Head are options (search/units.pl).

Any noun with の, で or に could be a predicate, since those are forms of the copula. These rules cover
the nouns that commonly are. For any other that reading is pruned, so it is listed at a threshold of 0,
and a wish brings it back (search/forest.pl).
*/

%!  noun_takes(+Case, +Dependent:dict, +Head:dict) is nondet.
%
%   Dependent, a phrase in Case, can modify Head although that is no predicate.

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
    _{end:To, particles:Others, type:phrase} :< Head,
    Others \== none,
    last(Particles, Last),
    \+ last(Others, Last),
    case_phrase(_, Twin, Same),
    last(Same, Last),
    (   Twin > To
    ->  ( has_comma(Head) -> true ; Others == [と], noun_of(Head, [number]) )
    ;   Twin < From,
        case_phrase(_, Between, _), Twin < Between, Between < From,
        has_comma(_{end:Between})
    ).
% A span, a group or a direction gives the frame of an amount.
%   週に [二度は] 走る / 三人で [一万円を] 払う / 北に [二キロ] 進む
noun_takes(Case, Dependent, Head) :-
    memberchk(Case, [に, で, まで, につき, について, topic]),
    \+ get_dict(particles, Dependent, [は]),
    adjoins(Dependent, Head),
    ( in_class(Head, [numeral]) ; noun_of(Head, [quantity]) ; Case == topic, noun_of(Head, [time]) ),
    (   noun_of(Dependent, [number, time, quantity])
    ;   in_class(Dependent, [frame])
    ;   Case == まで
    ;   Case == に, noun_of(Dependent, [position]), noun_of(Head, [quantity])
    ).
% A compound particle gives what an amount is measured against.
%   昨年に比べて [二倍の] 客が来た
noun_takes(_, Dependent, Head) :-
    in_class(Head, [numeral]),
    _{bunsetsu:B, end:End} :< Dependent,
    End > B,
    \+ noun_of(Head, [time]).
% A title or a slogan need have no predicate.
%   「海へ [一直線」を] 読む
noun_takes(_, Dependent, Head) :-
    in_title(Dependent, Head).
% A phrase gives the frame of a rank or a limit.
%   日本で [最初に] 開いた
noun_takes(Case, Dependent, Head) :-
    in_class(Head, [frame]),
    \+ memberchk(Case, [が, を, へ]),
    \+ get_dict(particles, Dependent, [は]).
% The start of a range modifies its end, or a distance from it.
%   朝から [晩まで] 働く / 東京から [大阪への] 道 / 駅から [五分の] 店
noun_takes(Case, Dependent, Head) :-
    ( Case == から ; Case == より ),
    is_noun(Head),
    get_dict(particles, Head, Particles),
    (   Particles \== none, member(Particle, Particles),
        memberchk(Particle, [まで, へ, にかけて, にわたって])
    ;   noun_of(Head, [position])
    ;   Particles == [の], noun_of(Dependent, [proper]), noun_of(Head, [proper, region])
    ;   Particles == [に], noun_of(Dependent, [time, unknown]),
        \+ noun_of(Head, [place, animate, concrete])
    ;   ( noun_of(Head, [time, quantity, number]) ; in_class(Head, [numeral]) ),
        (   noun_of(Dependent, [time])
        ->  noun_of(Head, [time, unknown])
        ;   ( Particles \== [] ; noun_of(Dependent, [quantity, number, place]) )
        )
    ).
% A noun tells what part the object plays.
%   駅を [起点に] 歩く
noun_takes(を, _, Head) :-
    verbless(Head, Particle),
    (   Particle == に
    ->  (   in_class(Head, [setting])
        ;   noun_of(Head, [abstract]), \+ noun_of(Head, [time, quantity, number]),
            get_dict(end, Head, End), Next is End + 1, \+ predicate(Next, _, verb, _)
        )
    ;   memberchk(Particle, [と, として])
    ).
% A noun stands for a predicate. A topic does not enter one that modifies a noun.
%   東京に [滞在中の] 友人 / 何が [原因か] 調べる
noun_takes(Case, Dependent, Head) :-
    stands_for_predicate(Head),
    verbless(Head, Particle),
    (   Particle == の
    ->  \+ get_dict(particles, Dependent, [は])
    ;   Particle == に, \+ has_comma(Head)
    ->  Case \== topic, Case \== が
    ;   true
    ),
    ( Case == を -> in_class(Head, [predicable]) ; true ).
% A noun of action keeps its goal or its source, though it is itself an object.
%   用紙に [記入を] 願う
noun_takes(Case, Dependent, Head) :-
    memberchk(Case, [に, へ, から, として]),
    adjoins(Dependent, Head),
    _{type:phrase, bunsetsu:B, particles:[Particle]} :< Head,
    ( Particle == を ; Particle == も ),
    \+ noun_of(Dependent, [time]),
    case_frame(B, Slots, _),
    ( Case == として ; member(slot(Cases, _), Slots), memberchk(Case, Cases) ).
% One place is named within another.
%   東京は [神田に] 店がある
noun_takes(topic, Dependent, Head) :-
    adjoins(Dependent, Head),
    get_dict(particles, Head, [Particle]),
    memberchk(Particle, [の, に, で]),
    forall(member(Own, [Dependent, Head]), ( noun_of(Own, [proper]), noun_of(Own, [region]) )).
% A noun with の or で can also tell what a subject is, if it names no person or place.
%   屋根が [瓦の] 家に住む
noun_takes(Case, Dependent, Head) :-
    ( Case == が ; Case == topic, \+ get_dict(particles, Dependent, [は]) ),
    verbless(Head, Particle),
    ( Particle == の ; Particle == で ),
    \+ noun_of(Dependent, [animate]),
    \+ noun_of(Head, [animate, place]).
% Before a noun of time, it can say so of a person too.
%   父が [子供の] 頃に建った
noun_takes(が, _, Head) :-
    verbless(Head, の),
    next_noun(Head, [time]).
% A word that the rules know nothing of may be a predicate that was not recognized.
noun_takes(_, _, Head) :-
    _{type:phrase, form:Form, bunsetsu:B} :< Head,
    \+ noun(B, _, _, _),
    \+ may_be(B, _),
    Form \== adverb.
% A predicate that is taken as the end of a set phrase keeps the bunsetsu before it.
noun_takes(_, Dependent, Head) :-
    get_dict(bunsetsu, Head, B),
    may_be_set(B),
    adjoins(Dependent, Head).
% The verb of a compound particle can keep a phrase, unless the particle is so common that nobody hears
% the verb in it.
%   京都を舞台と [して] 描く
noun_takes(Case, Dependent, Head) :-
    _{type:inner, form:Form, particles:[Particle|_]} :< Head,
    Form \== clause,
    \+ ( idiom(B, Last), get_dict(bunsetsu, Head, To), B < To, To =< Last ),
    \+ ( memberchk(Case, [topic, が]), noun_of(Dependent, [animate]) ),
    (   Particle == として
    ->  Case == を
    ;   \+ memberchk(Particle, [について, によって, に対して, にとって, に関して, において])
    ).
% もので can be the predicate of a topic.
%   この祭りは豊作を祈る [もので、] 秋に行う
noun_takes(topic, _, Head) :-
    _{type:inner, bunsetsu:End} :< Head,
    clause_end(B, End, _, _),
    connective(B, _, 'B+', _).
% The last word of an idiom can take what belongs to its predicate.
%   計画を見直さざるを [得ない]
noun_takes(Case, Dependent, Head) :-
    _{type:inner, bunsetsu:Last} :< Head,
    idiom(B, Last),
    (   memberchk(Case, [を, へ, に]), \+ may_be_time(Dependent)
    ->  Last =:= B + 1, \+ noun(Last, _, _, _)
    ;   true
    ).

%!  in_title(+Dependent:dict, +Head:dict) is semidet.
%
%   Both are inside brackets that Head closes, and Head is no predicate.

in_title(Dependent, Head) :-
    _{type:phrase, bunsetsu:Last} :< Head,
    brackets(First, Last),
    get_dict(bunsetsu, Dependent, B),
    First =< B,
    !.

%!  stands_for_predicate(+Head:dict) is semidet.
%
%   Head is a noun whose form or meaning lets it take whatever a predicate would.

stands_for_predicate(Head) :-
    verbless(Head, Particle),
    (   Particle == と
    ->  quoted_noun(Head)
    ;   memberchk(Particle, [など, って, か])
    ->  \+ ( Particle == か, noun_of(Head, [pronoun]) )       % as in 誰かを
    ;   Particle == none
    ->  (   has_comma(Head)
        ;   \+ get_dict(form, Head, adverb)
        ;   in_class(Head, [predicable]), \+ noun_of(Head, [time])
        )
    ;   ( Particle == で ; Particle == に ), has_comma(Head)
    ->  true
    ;   in_class(Head, [predicable]),
        Particle \== として,
        \+ ( Particle == で, noun_of(Head, [verbal]) ),
        \+ noun_of(Head, [animate, concrete])
    ),
    !.

% と after a noun may quote it: 原因は漏電と見られる. Before most verbs it only names a companion.
quoted_noun(Head) :-
    (   noun_of(Head, [animate])
    ->  get_dict(end, Head, End),
        Next is End + 1,
        lexical(Next, _, _, _, Class, _),
        memberchk(Class, [speech, thought, perception, mental_state, unknown])
    ;   true
    ).

%!  verbless(+Head:dict, -Particle) is semidet.
%
%   Head is a noun that can be a predicate without a copula: it ends bare, or in a Particle that
%   is a form of the copula or can follow one. A bare 昨日 with no comma is only an adverb.

verbless(Head, Particle) :-
    _{bunsetsu:B, particles:Particles, type:Type} :< Head,
    Type \== inner,
    once(noun(B, _, _, _)),
    (   Particles = [_, _|_], last(Particles, と)                   % 中身は [水だけと] 聞いた
    ->  Particle = と
    ;   Particles = [First|_]
    ->  (   memberchk(First, [と, で, にて, に, の, として, など, って, か])
        ->  Particle = First
        ;   sub_atom(First, 0, _, _, と),        % a compound particle, such as という
            Particle = と
        )
    ;   \+ category(B, adverb, plain),
        Particle = none
    ).
