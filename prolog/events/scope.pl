:- encoding(utf8).
:- module(pyparser_scope, [focused/6]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings').
:- use_module(operators, [operator_force/2]).
:- use_module(reading_index).

/** <module> What a denial, a question or a hedge applies to

In 安いから買ったのではない, what is denied is the reason, and the buying is taken for granted. Hirai
and Kitahashi give a partial complex sentence a factuality apart from those of its two events (§4.1 of
"Analysis of Japanese Complex Sentences Using Factuality of Events"). We add that the のだ or わけだ
after such a sentence lets an operator apply to it as a whole. The part that the operator is then about
is its _focus_: a clause, or a phrase such as なぜ. The rules that find the focus are beyond the paper.

A _force_ is `denial`, `question` or `hedge`. holds.pl gives the link of a focus its value.
*/

%!  focused(+Index, +Clause:dict, +Operators:list, -Outer:list, -Inner:list, -Focus) is semidet.
%
%   Of Operators, the Outer ones apply to a focus and only the Inner ones to the predicate of Clause.
%   Focus is `focus(Force, B)`, where B is the predicate of a clause or the bunsetsu of a phrase.

focused(Index, Clause, Operators, Outer, Inner, focus(Force, Source)) :-
    (   innermost_force(Operators, Outer, Inner, Force),
        focus(Force, Index, Clause, Inner, Source)
    ->  true
    ;   \+ get_dict(cues, Clause, []),
        partial_negation(Clause, Operators, Outer, Inner, Source),
        Force = denial
    ).

innermost_force([Operator|Operators], [Operator|Outer], Inner, Force) :-
    (   innermost_force(Operators, Outer, Inner, Force)
    ->  true
    ;   Operator = op(Name, _, _),
        operator_force(Name, Force),
        Outer = [], Inner = Operators
    ).

% With は on a word for "all", a plain ない denies only that word.
%   全部は読まなかった (yes)
partial_negation(Clause, Operators, Outer, Inner, Source) :-
    _{bunsetsu:B, cues:Cues} :< Clause,
    memberchk(op(not_all, _, cue(Source)), Cues),
    predicate(B, _, verb, _),
    Negation = op(nai, _, _),
    append(Before, [Negation|After], Operators),
    \+ has_operator(potential, After),
    !,
    partition(is_past, Before, Past, Others),
    append(Others, [Negation], Outer),
    append(Past, After, Inner).

is_past(op(ta, _, _)).

%   focus(+Force, +Index, +Clause, +Inner, -Source) is nondet.

% To deny "only" or "all" is to grant the rest.
%   水しか飲まなかったわけではない (yes) / 全員が賛成したわけではない (yes)
focus(denial, _, Clause, Inner, Source) :-
    get_dict(cues, Clause, Cues),
    (   has_operator(nai, Inner)
    ->  memberchk(op(only, _, cue(Source)), Cues)
    ;   memberchk(op(every, _, cue(Source)), Cues),
        \+ has_operator(potential, Inner)
    ).
%   野菜だけを食べたのではない (yes)
focus(denial, Index, Clause, Inner, Source) :-
    \+ has_operator(potential, Inner),
    get_dict(bunsetsu, Clause, B),
    case_phrase(Source, End, Particles),
    Source < B,
    ( memberchk(だけ, Particles) ; memberchk(のみ, Particles) ; memberchk(ばかり, Particles) ),
    \+ memberchk(で, Particles),
    head(Index, End, B).
% A question that asks why takes the event for granted. So does one that asks who, when or where of
% an event that is over or under way.
%   なぜ辞めたのですか (yes) / 誰が割ったのか (yes)
%   not 誰が行くのか / not 誰か来たのですか / not どう思っているのですか
focus(Force, _, Clause, Inner, Source) :-
    Force \== denial,
    _{bunsetsu:B, cues:Cues} :< Clause,
    embeds(B, ending, explained),
    (   memberchk(op(why, _, cue(Source)), Cues)
    ->  true
    ;   memberchk(op(who, _, cue(Source)), Cues),
        predicate(B, _, verb, _),
        ( has_operator(ta, Inner) ; has_operator(iru, Inner) ),
        \+ has_operator(habit, Inner),
        \+ embeds(B, head, exists),
        \+ embeds(B, head, think)
    ).
% A phrase that gives a motive is the focus.
%   わざと壊したのではない (yes) / 金のために働いているわけではない (yes)
focus(Force, _, Clause, _, Source) :-
    _{bunsetsu:B, cues:Cues} :< Clause,
    memberchk(op(motive, _, cue(Source)), Cues),
    \+ clause_end(Source, _, adverbial, _),
    ( Force == denial -> true ; embeds(B, ending, explained) ).
% So is a clause, if it stands close enough. A reason with ので is asserted more firmly than one with
% から, so only のではない reaches it.
focus(Force, Index, Clause, Inner, Source) :-
    get_dict(bunsetsu, Clause, B),
    ( embeds(B, ending, explained) -> Ending = の ; Force == denial, Ending = わけ ),
    link_to(Index, B, Link),
    _{relation:Relation, modifier:Sign, clause:Source} :< Link,
    \+ embeds(Source, connective, guess),
    \+ ( embeds(Source, connective, plain), Force-Ending \== denial-の ),
    is_focus(Relation, Force-Ending, Sign, Clause, Inner).

% A purpose is the focus of any force.
%   痩せるために[走っている]わけではない (yes)
is_focus(purpose, _, Sign, _, _) :-
    _{senses:Senses, comma:false} :< Sign,
    \+ memberchk(sense(purpose, requisite, _), Senses).
% So is a reason, but not one that gives the writer's ground for the denial, as in プロではないから
% 詳しいわけではない, or the evidence for a guess.
%   安いから[買った]のではない (yes) / 道が混んだから[遅れた]のですか (yes)
%   not 道が濡れているから雨が降ったのだろう
is_focus(cause, Force-Ending, Sign, Clause, Inner) :-
    _{clause:Reason, comma:Comma, tense:Tense} :< Sign,
    operators(Reason, finite, _, _),
    \+ embeds(Reason, ending, explained),
    (   Force == hedge
    ->  Comma == false,
        get_dict(bunsetsu, Clause, B),
        \+ is_act(B, Inner),
        \+ ( Tense == nonpast, has_operator(ta, Inner), get_dict(kind, Sign, verb) )
    ;   Ending == の
    ->  true
    ;   Comma == false,
        \+ ( get_dict(auxiliaries, Sign, Tags), memberchk(nai, Tags),
             get_dict(bunsetsu, Clause, B), \+ predicate(B, _, verb, _) )
    ).
% A reason with て is the focus of a denial. It is that of a question if it is a state, a feeling or a
% thought.
%   勝ちたくて[練習している]のではない (yes)
is_focus(cause, Force-_, Sign, _, _) :-
    Force \== hedge,
    _{clause:Reason, comma:false, category:Class} :< Sign,
    operators(Reason, tenseless, _, _),
    ( Force == denial ; get_dict(stative, Sign, true) ; memberchk(Class, [mental_state, thought]) ).
% How an act was done is the focus of のではない. It is not that of わけではない,
% since 自分で行って確かめたわけではない denies both acts.
%   辞書を使って[訳した]のではない (yes)
is_focus(Relation, denial-の, Sign, Clause, Inner) :-
    memberchk(Relation, [means, manner, circumstance, simultaneous, sequence]),
    _{clause:Own, comma:false, kind:verb, phrases:Phrases} :< Sign,
    operators(Own, tenseless, _, _),
    get_dict(bunsetsu, Clause, B),
    \+ is_act(B, Inner),
    ( Relation \== sequence ; Phrases == [] ).
