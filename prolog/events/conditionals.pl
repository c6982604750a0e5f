:- encoding(utf8).
:- module(pyparser_conditionals, [conditioned/5]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(operators).
:- use_module(reading_index).

/** <module> What a condition does to the clause that it modifies

Hirai and Kitahashi make both sides of a condition propositions (§4.2 (1) of "Analysis of Japanese
Complex Sentences Using Factuality of Events"). Beyond the paper, we tell the counterfactual, of
which both sides are false, and the condition that leaves its head asserted.
*/

%!  conditioned(+Index, +Clause:dict, +Time, -Effect, -Conditions:list) is semidet.
%
%   Effect is `counterfactual` or `supposed`, on account of the predicates Conditions. Time is
%   what the place of Clause says of its time.

conditioned(Index, Clause, Time, Effect, Conditions) :-
    _{bunsetsu:B, final:Final} :< Clause,
    findall(Own-Condition,
            ( ( Head = B ; Final \== B, Head = Final ),
              link_to(Index, Head, Link),
              _{clause:Condition, modifier:Sign} :< Link,
              \+ cue(Condition, _),              % もしかしたら is no condition
              get_dict(senses, Sign, Senses),
              ( memberchk(sense(condition, _, _), Senses) -> true ; get_dict(relation, Link, concession) ),
              effect(Index, Link, Sign, Clause, Time, Own) ),
            Pairs),
    ( memberchk(counterfactual-_, Pairs) -> Effect = counterfactual ; Pairs = [Effect-_|_] ),
    findall(Condition, member(Effect-Condition, Pairs), Conditions).

effect(Index, Link, Sign, Clause, Time, Effect) :-
    _{clause:B, relation:Relation} :< Link,
    operators(B, _, Last, Inner),
    cues(Index, B, Last, Cues),
    _{operators:Outer, cues:OuterCues} :< Clause,
    (   Relation \== concession, Relation \== parallel,
        has_operator(provided, Inner),
        \+ has_operator(content, Outer),
        \+ is_additive(Sign),
        ( ( has_operator(if, Cues) ; has_operator(if, OuterCues) ) -> If = true ; If = false ),
        counterfactual(B, Inner, If, Clause, Outer)
    ->  Effect = counterfactual
    ;   Relation == condition,
        Time \== past,
        \+ has_operator(year, OuterCues),
        \+ has_operator(ta, Outer),
        \+ leaves_asserted(Sign, Inner, Clause)
    ->  Effect = supposed
    ).

% ば after も lists one more thing that is so.   声も 出なければ 足も 動かなかった
is_additive(Sign) :-
    _{connective:ば, phrases:Phrases} :< Sign,
    member(_-Noun, Phrases),
    case_phrase(Noun, _, [も]).

% のに at the end says that things are otherwise.   言ってくれたら 手伝ったのに / 鳥なら 飛べるのに
counterfactual(_, _, _, Clause, Outer) :-
    has_operator(regret, Outer),
    (   get_dict(type, Clause, main)
    ->  true
    ;   has_operator(ta, Outer)
    ).
% So does a past consequence, after もし or under a guess.   もし 降ったら 中止だった / 押せば 開いただろう
counterfactual(B, Inner, If, Clause, Outer) :-
    has_operator(ta, Outer),
    (   If == true
    ->  true
    ;   ( has_operator(darou, Outer) ; has_operator(hazu, Outer) ; has_operator(kamoshirenai, Outer)
        ; has_operator(averted, Outer) )
    ->  \+ ( is_act(B, Inner), \+ has_operator(nai, Inner), \+ connective(B, ば, _, _) )
    ;   settled(B, Inner),
        would_have(B, Inner, Clause, Outer)
    ).

% The condition is a state of affairs that was already one way or the other.
settled(B, Inner) :-
    (   has_operator(nai, Inner) -> true
    ;   \+ is_act(B, Inner) -> true
    ;   connective(B, ば, _, _)
    ).

% With no such word, たら may only tell what was found (歩いていたら 店があった), so the head must be
% in ていた, or say what was possible.   締めていたら 助かっていた / 急げば 乗れた
would_have(B, Inner, Clause, Outer) :-
    (   has_operator(iru, Outer)
    ->  \+ ( lexical(B, _, _, _, Class, _), Class == perception ),
        ( has_operator(iru, Inner) ; has_operator(nai, Inner) ; \+ connective(B, たら, _, _) )
    ;   \+ connective(B, たら, _, _)
    ->  ( has_operator(potential, Outer) ; has_operator(nai, Inner) ; has_operator(iru, Inner)
        ; \+ is_act(B, Inner), has_operator(nai, Outer) )
    ;   has_operator(nai, Inner),
        ( has_operator(nai, Outer) ; has_operator(potential, Outer) ),
        get_dict(type, Clause, main)
    ).

% A condition may only set the point of view.   去年と比べると 多い / 考えてみれば 当然だ
leaves_asserted(Sign, _, _) :-
    get_dict(clause, Sign, B),
    embeds(B, head, Name),
    memberchk(Name, [viewpoint, think, believe]).
% One finds a state by looking or trying, and does not bring it about.   見ると 増えている
leaves_asserted(Sign, Inner, Clause) :-
    ( get_dict(category, Sign, perception) ; has_operator(try_out, Inner) ),
    _{bunsetsu:B, operators:Operators} :< Clause,
    \+ is_act(B, Operators).
% A quality that is said to hold whenever something is done is a general truth, and so is what holds
% in a given case. A feeling is not had until then.   覆うと 効果的だ / 降る場合は 対象外だ / 来ると 嬉しい
leaves_asserted(Sign, Inner, Clause) :-
    \+ has_operator(provided, Inner),
    get_dict(bunsetsu, Clause, B),
    (   predicate(B, _, adjective, _)
    ->  \+ lexical(B, _, _, _, emotion, _)
    ;   predicate(B, _, nominal, _),
        get_dict(form, Clause, finite),
        get_dict(end, Sign, End),
        \+ get_dict(clause, Sign, End)
    ).
% A noun with なら or だと is hardly more than a topic, and 限り only sets the bounds of a state.
%   夏なら 花火がある / 見る限り 傷はある
leaves_asserted(Sign, _, Clause) :-
    (   _{kind:nominal, subject:none} :< Sign
    ;   get_dict(connective, Sign, 限り)
    ),
    _{bunsetsu:B, operators:Operators} :< Clause,
    \+ is_act(B, Operators),
    \+ lexical(B, _, _, _, emotion, _),
    \+ cue(_, if).
% A guess at how things already are stays a guess.   本物なら 値上がりしているだろう
leaves_asserted(_, _, Clause) :-
    get_dict(operators, Clause, Operators),
    has_operator(iru, Operators),
    has_operator(darou, Operators).
