:- encoding(utf8).
:- module(pyparser_equations,
          [ reason_ending/2, is_predicated/2, standing_for/3, equated_subject/3, role_value/4,
            is_role_value/2, outcome/4, equation_holds/3 ]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/holds', [statement_holds/3]).
:- use_module('../events/reading_index').
:- use_module(relation_ends).

/** <module> Sentences that say that one thing is another

Most statements of a relation are equations: AはBだ. The copula is often a longer _carrier_, such as
となる, とみられる, にある or である可能性が高い, and the subject may modify any of its words. These rules
find the two sides of an equation whatever its carrier is.
*/

%!  reason_ending(?B, -Words:string) is nondet.
%
%   Predicate B ends in Words that make it a reason: からだ, ためだ, せいだ.

reason_ending(B, Words) :-
    ending(B, _, _, Operators),
    memberchk(op(reason, Words, _), Operators),
    predicate(B, _, _, _),
    \+ ( clause_end(B, _, adverbial, _), embeds(B, connective, guess) ).

%!  is_predicated(+Index, +Noun) is semidet.
%
%   Noun is said of something: 原因だ, 原因となる, 原因とみられる.

is_predicated(Index, Noun) :-
    (   predicate(Noun, _, _, _)
    ->  true
    ;   noun(Noun, "もの", _, _), predicate_at(Index, Noun, _)
    ->  true
    ;   case_phrase(Noun, End, Particles),
        head(Index, End, Verb),
        (   Particles == [の]
        ->  is_listed(Verb, chance)
        ;   is_carrier(Verb),
            (   memberchk(と, Particles) -> true
            ;   Particles = [か|_] -> true
            ;   Particles = [Particle|_], memberchk(Particle, [に, として]), is_listed(Verb, naming)
            )
        )
    ).

is_carrier(B) :-
    predicate(B, _, verb, _),
    ( is_listed(B, equating) ; is_listed(B, guessing) ; is_listed(B, suspecting) ),
    !.

% Words are B and the words of its carrier.
with_carrier(Index, B, [B|Words]) :-
    (   ( clause_end(B, End, Type, _) -> Type \== adverbial ; case_phrase(B, End, _) ),
        head(Index, End, Next),
        Next > B,
        ( is_carrier(Next) ; is_listed(Next, chance) ; is_listed(Next, nominalizer) ; is_listed(B, chance) )
    ->  with_carrier(Index, Next, Words)
    ;   Words = []
    ).

%!  standing_for(+Index, +B, -Noun) is det.
%
%   Noun is the 一つ of 原因の一つ, or else B.

standing_for(Index, B, Noun) :-
    (   case_phrase(B, End, [の]), head(Index, End, Part), is_listed(Part, one_of)
    ->  Noun = Part
    ;   Noun = B
    ).

%!  equated_subject(+Index, +Noun, -Subject) is semidet.
%
%   Noun is said of Subject. That is the nearest phrase in が or も, or in を as in 漏電を原因とみる. Failing
%   those it is the noun that the clause modifies, or the topic.

equated_subject(Index, Noun, Subject) :-
    with_carrier(Index, Noun, Words),
    (   phrase_before(Noun, Subject, End, Particles),
        last(Particles, Particle),
        ( Particles = [Case, も] -> memberchk(Case, [など, こと]) ; memberchk(Particle, [が, も, を, こそ]) ),
        head(Index, End, Head),
        ( memberchk(Head, Words) ; End =:= Noun - 1, Particle == が )
    ->  true
    ;   last(Words, Last),
        clause_end(Last, End, adnominal, _),
        head(Index, End, Subject),
        noun(Subject, _, _, Traits),
        \+ memberchk(formal, Traits)
    ->  true
    ;   topic(Index, Noun, Subject, [は])
    ),
    \+ is_listed(Subject, unnamed).

phrase_before(Limit, B, End, Particles) :-
    between(1, Limit, Distance),
    B is Limit - Distance,
    case_phrase(B, End, Particles).

% Topic is the nearest phrase in は that has Word within its reach.
topic(Index, Word, Topic, Particles) :-
    phrase_before(Word, Topic, End, Written),
    ( Written = [など|Own] -> true ; Own = Written ),
    ( Own = [は] ; Own = [Case, は], memberchk(Case, [に, について]) ; Own = [も], is_clause_noun(Topic) ),
    head(Index, End, Head),
    Head >= Word,
    \+ ( noun(Topic, _, Categories, Traits), ( Categories = [time|_] ; memberchk(adverb, Traits) ) ),
    !,
    Particles = Own.

is_clause_noun(B) :-
    noun(B, _, _, Traits),
    memberchk(clause, Traits).

%!  outcome(+Index, +Word, +From, -To) is det.
%
%   To is what Word gives From as the reason for, or `missing`. It is the topic, if that is a clause or
%   names an event, or a question such as なぜ遅れたかというと.

outcome(Index, Word, From, To) :-
    First is min(Word, From),
    (   phrase_before(First, To, End, Particles),
        is_clause_noun(To),
        ( Particles = [は] ; Particles = [も] ; Particles = [って] ),
        head(Index, End, Head),
        ( Head >= First ; has_comma(End) )
    ->  true
    ;   with_ending(Index, Word, Own),
        link_to(Index, Own, Link),
        _{clause:To, relation:premise} :< Link,
        ending(To, _, _, Operators),
        memberchk(op(question, _, _), Operators)
    ->  true
    ;   topic(Index, First, Topic, _),
        \+ is_own_subject(Index, From, Topic),
        \+ ( noun(Topic, _, _, Traits), memberchk(animate, Traits) ),
        \+ is_anaphor(Index, Topic)
    ->  named(Index, Topic, To)
    ;   with_ending(Index, Word, Own),
        link_to(Index, Own, Link),               % 湯は少し濁っているが、鉄分を含むためだ
        _{clause:To, relation:Relation, modifier:Sign} :< Link,
        To < First,
        memberchk(Relation, [premise, adversative]),
        get_dict(comma, Sign, true)
    ->  true
    ;   To = missing
    ).

with_ending(Index, B, Word) :-
    ( with_carrier(Index, B, Words), member(Word, Words) ; ending(B, _, Word, _), Word > B ).

% In 電池は古かったからだ, the topic is a part of the reason.
is_own_subject(Index, From, Topic) :-
    predicate(From, _, _, _),
    \+ is_clause_noun(From),
    (   reason_ending(From, _)
    ->  \+ ( dependent(Index, From, _, [が]), names_event(Topic) )
    ;   dependent(Index, From, Topic, _)
    ).

%!  role_value(+Index, +Role, -Value, -Holds:pair) is semidet.
%
%   The sentence says that the noun Role is Value: 原因は漏電だ, 背景には不況がある.

role_value(Index, Role, Value, Holds) :-
    standing_for(Index, Role, Noun),
    case_phrase(Noun, End, Particles),
    role_particles(Particles, Place),
    head(Index, End, Head),
    Head > End,
    value(Index, Place, Noun, Head, Value, Holds),
    \+ is_listed(Value, unnamed),
    \+ ( noun(Value, _, _, Traits), memberchk(number, Traits) ).

% The noun is the subject of the equation, or the place where its value is found.
role_particles([Particle], subject) :- memberchk(Particle, [は, が, も, って, というのは]), !.
role_particles([について|_], subject) :- !.
role_particles([として|_], place) :- !.
role_particles([に|_], place).

value(Index, Place, Role, B, Value, Holds) :-
    (   reason_ending(B, _)
    ->  Value = B, equation_holds(Index, B, Holds)
    ;   is_listed(B, chance)
    ->  owner(Index, B, Inner),
        value(Index, Place, Role, Inner, Value, _),
        ( predicate(Inner, _, _, _) -> statement_holds(Index, Inner, Holds) ; Holds = unknown-under(B) )
    ;   noun(B, _, _, _)
    ->  \+ predicate(B, _, adjective, _),
        is_predicated(Index, B),
        (   is_listed(B, nominalizer), modifying_clause(Index, B, Clause), reason_ending(Clause, _)
        ->  value(Index, Place, Role, Clause, Value, Holds)
        ;   Value = B, equation_holds(Index, B, Holds)
        )
    ;   has_own_carrier(B)
    ->  Value = B, Holds = yes-asserted
    ;   dependent(Index, B, Chance, [_]), Chance > Role, is_listed(Chance, chance)
    ->  value(Index, Place, Role, Chance, Value, Holds)
    ;   is_carrier(B),
        (   complement(Index, Role, B, Complement)
        ->  value(Index, Place, Role, Complement, Value, Holds)
        ;   is_listed(B, naming),
            dependent(Index, B, Value, Particles),
            last(Particles, Particle),
            ( Place == subject -> Value > Role, memberchk(Particle, [に, が]) ; memberchk(Particle, [が, も, を]) ),
            Value \== Role
        ->  statement_holds(Index, B, Stated),
            regarded(B, Stated, Holds)
        )
    ).

% 傷んだことにある and 準備不足にある may be one bunsetsu.
has_own_carrier(B) :-
    predicate(B, _, _, _),
    once(clause_end(B, End, _, _)),
    between(B, End, At),
    bunsetsu(At, Text),
    member(Words, ["にある", "にあり", "にあっ", "ことだ", "ことであ", "ことです", "から」", "ため」"]),
    sub_string(Text, _, _, _, Words),
    !.

complement(Index, Role, Verb, B) :-
    between(1, Verb, Distance),
    B is Verb - Distance,
    B > Role,
    ( clause_end(B, End, quoted, _) ; case_phrase(B, End, Particles), memberchk(と, Particles) ),
    head(Index, End, Verb),
    !.

%!  is_role_value(+Index, +B) is semidet.
%
%   B is the value of a noun such as 理由, which gives the statement.

is_role_value(Index, B) :-
    relation_word(Role, _, Frame, _, _),
    Role < B,
    ( Frame == role ; Frame == own_role ),
    role_value(Index, Role, Value, _),
    ( Value == B ; ending(B, _, Value, _) ),
    !.

%!  equation_holds(+Index, +B, -Holds:pair) is det.
%
%   As statement_holds/3, with the carrier of B if it is a noun.

equation_holds(Index, B, Holds) :-
    (   \+ predicate(B, _, _, _),
        case_phrase(B, End, _),
        head(Index, End, Head)
    ->  (   is_listed(Head, chance)
        ->  Holds = unknown-under(Head)
        ;   statement_holds(Index, Head, Stated),
            regarded(Head, Stated, Holds)
        )
    ;   statement_holds(Index, B, Holds)
    ).

% What is found to be the cause is the cause. What is regarded as the cause probably is.
%   漏電が火事の原因と[判明した] (holds_yes) / 漏電が火事の原因と[される] (holds_probably)
regarded(Verb, Value-Ground, Holds) :-
    (   Value == yes, is_listed(Verb, suspecting)
    ->  Holds = unknown-under(Verb)
    ;   ( is_listed(Verb, guessing) ; predicate(Verb, "する", _, [rareru|_]) ),
        memberchk(Value-Weaker, [yes-probably, no-probably_not])
    ->  Holds = Weaker-under(Verb)
    ;   Holds = Value-Ground
    ).
