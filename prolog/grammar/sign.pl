:- encoding(utf8).
:- module(pyparser_sign, [clause_signs/3, stative/1, involuntary/1, different_subjects/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(endings, [content_word/2, predicate_mood/3]).
:- use_module(factuality, [demands/4, meets/2]).
:- use_module(hierarchy, [rank/4]).

/** <module> Signs: a clause as a feature structure

A sign is a dict, so rules pick features by name: `_{rank:Rank} :< Sign`.

Lexical features, which a clause keeps whatever it takes:

  | clause     | The bunsetsu of its predicate |
  | end        | The bunsetsu in which it ends |
  | type       | main, adverbial, quoted, adnominal or complement |
  | comma      | true or false |
  | connective | Its form, or `none` |
  | class      | The connective's class: 'A', 'B', 'B+', 'C', or `none` |
  | senses     | The connective's `sense(Relation, Demands, Pattern)` terms |
  | rank       | Shirai's rank, 1 (A) to 6 (C、), and 7 for the main clause |
  | lemma      | A string |
  | kind       | verb, adjective or nominal |
  | category   | The semantic class of a verb or an adjective, or the category of a noun |
  | traits     | The predicate's traits in the lexicon |
  | action     | transitive, intransitive, adjectival or nominal |
  | stative    | true or false: the clause's own predicate describes a state |
  | voice      | The case rules applied, innermost first |
  | auxiliaries | Their tags, innermost first |
  | tense      | past or nonpast. A clause that cannot show it has that of its likely head. |
  | mood       | plain, or the mood of its outermost modal ending in `endings.tsv` |
  | subject    | The bunsetsu of its subject, or `none` |
  | animate    | Of the subject: yes, no or either |
  | phrases    | `Case-Noun` for each argument that depends on it |
  | governor   | The bunsetsu that it most likely modifies, or -1 |
  | relative   | For an adnominal clause: case, possessive or outer. Else `none`. |
  | previous   | The connective of the clause before it, or `none` |
  | primary    | The first sense of ため, ことにより or ながら, if a later clause lets it hold. Else `none`. |

Phrasal features, which the rules of rules.pl change as the clause takes dependents:

  | volition   | yes, no or either; or `implied` where an agent's will lies behind a passive or a wish |
  | aspect     | instant, continuous, either, state or quasi_state |
  | truth      | Its factuality, unbound until a connective demands one (factuality.pl) |
  | inner      | The greatest distance among its dependents, or 0 (distance.pl) |
*/

%!  clause_signs(+Structures:list, +Heads, -Signs:list) is det.
%
%   Signs are the lexical signs of the sentence's clauses, in order. Structures is the case
%   analysis (cases.pl) under Heads, the likeliest attachment of every bunsetsu.

clause_signs(Structures, Heads, Signs) :-
    signs(Structures, Heads, none, Signs).

signs([], _, _, []).
signs([Structure|Structures], Heads, Previous, Signs) :-
    (   Structure = case_structure(B, _, _, _, _, _, _), \+ clause_end(B, _, attributive, _)
    ->  (   connective(B, Form, Class, Senses)
        ->  true
        ;   Form = none, Class = none, Senses = []
        ),
        Signs = [Sign|Later],
        signs(Structures, Heads, Form, Later),
        sign(Structure, Heads, connective(Form, Class, Senses, Previous), Later, Sign)
    ;   signs(Structures, Heads, Previous, Signs)
    ).

sign(case_structure(B, Voice, Volition0, Aspect0, Arguments, _, Gap), Heads,
     connective(Form, Class, Senses, Previous), Later,
     sign{clause:B, end:End, type:Type, comma:Comma, connective:Form, class:Class, senses:Senses,
          rank:Rank, lemma:Lemma, kind:Kind, category:Category, traits:Traits, action:Action,
          voice:Voice, auxiliaries:Tags, tense:Tense, mood:Mood, subject:Subject, animate:Animate,
          phrases:Phrases, governor:Governor, previous:Previous, relative:Relative, stative:Stative,
          primary:Primary, volition:Volition, aspect:Aspect, truth:_, inner:0}) :-
    once(predicate(B, Lemma, Kind, Tags)),
    once(lexical(B, Will, Lexical, Transitivity, SemanticClass, Traits)),
    once(clause_end(B, End, Type, Comma)),
    head_of(End, Heads, Governor),
    rank(Type, Class-Comma, Governor, Rank),
    category(Kind, B, SemanticClass, Category),
    own_phrases(Arguments, B, Heads, Phrases),
    action(Kind, Transitivity, Phrases, Tags, Voice, Action),
    tense(Tags, Type, Senses, Governor, Later, Tense),
    predicate_mood(B, Tags, Mood),
    ( Gap = relative(_, Relative, _) -> true ; Relative = none ),
    subject(Arguments, Subject, Listed),
    % An inanimate noun with a voluntary verb may be a name, or a metonym for people.
    ( Listed == no, Volition0 == yes -> Animate = either ; Animate = Listed ),
    will(Will-Lexical, Volition0-Aspect0, Animate, Volition-Aspect),
    ( stative(_{aspect:Aspect}) -> Stative = true ; Stative = false ),
    primary(Senses, _{volition:Volition, aspect:Aspect, tense:Tense}, Later, Primary).

head_of(B, Heads, Head) :-
    Place is B + 1,
    arg(Place, Heads, Bunsetsu),
    content_word(Bunsetsu, Head).

category(nominal, B, _, Category) :-
    noun(B, _, [Category|_], _),
    !.
category(_, _, Category, Category).

own_phrases([], _, _, []).
own_phrases([argument(Noun, Case, _)|Arguments], B, Heads, Phrases) :-
    (   case_phrase(Noun, End, _), head_of(End, Heads, B)
    ->  Phrases = [Case-Noun|Rest]
    ;   Phrases = Rest
    ),
    own_phrases(Arguments, B, Heads, Rest).

% Shirai §4.2: the level is that of the whole predicate, so its outermost auxiliary that has a
% level decides.
%   読ませる / 読まれる / 読みやすい / 読みやすくする / 読みやすくなる
action(Kind, Transitivity, Phrases, Tags, Voice, Action) :-
    bare_action(Kind, Transitivity, Phrases, Voice, Bare),
    derived_action(Tags, Voice, Bare, Action).

bare_action(nominal, _, _, _, nominal).
bare_action(adjective, _, _, _, adjectival).
bare_action(verb, Transitivity, Phrases, Voice, Action) :-
    (   (   Transitivity == transitive
        ;   Transitivity == both, memberchk(を-_, Phrases)
        ;   memberchk(causative, Voice)
        )
    ->  Action = transitive
    ;   Action = intransitive
    ).

derived_action([], _, Action, Action).
derived_action([Tag|Tags], Voice, Action0, Action) :-
    ( auxiliary_action(Tag, Voice, Action1) -> true ; Action1 = Action0 ),
    derived_action(Tags, Voice, Action1, Action).

auxiliary_action(saseru, _, transitive).
auxiliary_action(suru, _, transitive).
auxiliary_action(rareru, Voice, intransitive) :- \+ memberchk(honorific, Voice).
auxiliary_action(naru, _, intransitive).
auxiliary_action(tai, _, adjectival).
auxiliary_action(yasui, _, adjectival).

% MARION §5.2 (1): a connective's first sense can hold if this clause and some later clause meet
% that sense's demands.
primary(Senses, Own, Later, Primary) :-
    (   Senses = [sense(Relation, Demands, _), _|_],
        memberchk(Demands, [purpose, means, simultaneous]),
        once(demands(Demands, OfClause, OfHead, _)),
        meets(OfClause, Own),
        member(Head, Later),
        meets(OfHead, Head)
    ->  Primary = Relation
    ;   Primary = none
    ).

tense(Tags, Type, Senses, Governor, Later, Tense) :-
    (   memberchk(ta, Tags)
    ->  Tense = past
    ;   Type == adverbial,
        memberchk(sense(_, sequence, _), Senses),
        member(Head, Later),
        get_dict(clause, Head, Governor)
    ->  get_dict(tense, Head, Tense)
    ;   Tense = nonpast
    ).

subject(Arguments, Subject, Animate) :-
    (   (   memberchk(argument(Subject, が2, _), Arguments)
        ;   memberchk(argument(Subject, が, _), Arguments)
        )
    ->  (   noun(Subject, _, _, Traits), animacy(Traits, Animate)
        ->  true
        ;   Animate = either
        )
    ;   Subject = none, Animate = either
    ).

animacy(Traits, yes) :- memberchk(animate, Traits).
animacy(Traits, no) :- memberchk(inanimate, Traits).

% Volition and aspect as connectives see them. An inanimate subject has no volition, as in 疲れが出る.
% To refrain from an act (食べない) or to keep it up (座っている) is a continuous act. In 使われる and
% 使いたい the volition is `implied`, since someone means to act.
will(Will-Lexical, Volition0-Aspect0, Animate, Features) :-
    (   Volition0 == either, Animate == no
    ->  Features = no-Aspect0
    ;   Will == yes, Lexical \== state, Aspect0 == state
    ->  ( Volition0 == no -> Features = implied-state ; Features = Volition0-continuous )
    ;   Will == yes, Volition0 == no
    ->  Features = implied-Aspect0
    ;   Features = Volition0-Aspect0
    ).

%!  stative(+Sign) is semidet.
%
%   The clause describes a state.

stative(Sign) :-
    get_dict(aspect, Sign, Aspect),
    ( Aspect == state -> true ; Aspect == quasi_state ).

%!  involuntary(+Sign) is semidet.
%
%   The clause's subject cannot do it at will.

involuntary(Sign) :-
    get_dict(volition, Sign, Volition),
    ( Volition == no -> true ; Volition == implied ).

%!  different_subjects(+Sign1, +Sign2) is semidet.
%
%   Both subjects are known, and they are not the same phrase.

different_subjects(One, Other) :-
    get_dict(subject, One, A),
    get_dict(subject, Other, B),
    A \== none, B \== none, A \== B.
