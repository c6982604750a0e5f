:- encoding(utf8).
:- module(pyparser_holds, [judge_links/3, modifier_holds/6, statement_holds/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(operators, [operator_force/2, step_value/4, strength_of/2]).
:- use_module(reading_index).

/** <module> Whether the writer commits to a link

A link's `holds` has the values of `happened`, but is about the relation and not about its two events.
It is `yes` unless the writer hedges the relation, asks it, denies it, supposes it or reports it. A
plain negation, a wish or a command in the head leaves it `yes`. This refines the factuality of a
partial complex sentence, in §4.1 of Hirai and Kitahashi. Beyond that paper, a relation that a phrase,
a statement or a second sentence gives has its value by the same rules.
*/

%!  judge_links(+Index, +Links0:list(dict), -Links:list(dict)) is det.
%
%   The predicates of Index have been judged. Each link gains `holds`, and the `ground` of that value:
%   `asserted`, `hedged(Words)` by its own connective, `under(Words)` an operator of its head, or
%   `inside(B)` a clause that is itself not asserted.

judge_links(_, [], []).
judge_links(Index, [Link0|Links0], [Link|Links]) :-
    judge_links(Index, Links0, Links),
    holds(Index, Link0, Value-Ground),
    put_dict(_{holds:Value, ground:Ground}, Link0, Link).

holds(Index, Link, Holds) :-
    _{clause:B, relation:Relation} :< Link,
    (   head_judgement(Index, Link, Head)
    ->  _{steps:Steps, commitment:Commitment, bunsetsu:To} :< Head,
        ( Commitment == yes -> Stated = yes-asserted ; Stated = unknown-inside(To) ),
        (   Relation == cause, embeds(B, connective, guess), Commitment == yes
        ->  once(connective_text(B, Words)),     % 寝ていないせいか、頭が痛い
            Holds = probably-hedged(Words)
        ;   _{contrary:Conditions, operators:Operators} :< Head,
            memberchk(B, Conditions),            % 急げば間に合っただろう
            member(op(Name, Words, _), Operators),
            operator_force(Name, hedge),
            Commitment == yes
        ->  step_value(Name, any, yes, Value),
            Holds = Value-under(Words)
        ;   stance(Steps, Index, Head, Stated, Holds0),
            Holds0 \== Stated,
            in_scope(Index, Link, Head, Holds0, Holds)
        ->  true
        ;   Holds = Stated
        )
    ;   Holds = yes-asserted
    ).

% The value that the head's hedges, questions and denials give to whatever is in their scope.
stance([step(Rule, Source, _, Value)], Index, Head, Stated, Holds) :-
    !,
    get_dict(bunsetsu, Head, B),
    (   Value == unknown, memberchk(Rule, [condition, purpose, left_open, likened])
    ->  Holds = unknown-inside(B)                % 疲れて倒れたら困る
    ;   Rule == with_head, Value \== yes, Source \== B,
        get_dict(final, Head, Final),
        link_from(Index, Final, Link)
    ->  holds(Index, Link, Outer-Ground),        % 疲れて倒れて、入院したらしい
        strength_of(Outer, Strength),
        Holds = Strength-Ground
    ;   Holds = Stated
    ).
stance([Step|Steps], Index, Head, Stated, Holds) :-
    stance(Steps, Index, Head, Stated, Outer),
    (   Step = step(op(Name, When), Words, Modality-_, _),
        is_epistemic(Modality, Head),
        Outer = Value0-_,
        step_value(Name, When, Value0, Value)
    ->  Holds = Value-under(Words)
    ;   Holds = Outer
    ).

is_epistemic(conjecture, _).
is_epistemic(denial, _).
is_epistemic(evidential, _).
is_epistemic(hearsay, _).
is_epistemic(possibility, _).
is_epistemic(report, _).
% A question that makes a request does not ask the link.
%   not 暇なら手伝ってもらえますか
is_epistemic(question, Head) :-
    _{bunsetsu:B, modality:Modality, tense:Tense} :< Head,
    \+ (   Tense == nonpast,
           predicate(B, _, _, Tags),
           ( memberchk(morau, Tags) ; memberchk(kureru, Tags) ; memberchk(permission, Modality) )
       ).

%   in_scope(+Index, +Link, +Head, +Stance, -Holds) is semidet.

% If there is a focus (scope.pl), only its link is denied, asked or hedged.
%   安いから買ったのではない
in_scope(_, Link, Head, Stance, Stance) :-
    get_dict(focus, Head, focus(_, Source)),
    !,
    get_dict(clause, Link, Source).
% A clause that is asserted in its own right is outside the scope. So is its link, unless it gives the
% cause of something that the writer only infers or has heard.
%   雨が降ったので中止になったらしい
in_scope(Index, Link, Head, Stance, Stance) :-
    _{clause:B, relation:Relation, modifier:Sign} :< Link,
    judgement(Index, B, Own),
    get_dict(steps, Own, Steps),
    last(Steps, step(Rule, _, _, _)),
    memberchk(Rule, [asserted, beside_head, recalled, presupposed, found, tried]),
    !,
    Relation == cause,
    _{modality:Modality, time:Time} :< Head,
    \+ memberchk(denial, Modality),
    ( memberchk(hearsay, Modality) -> true ; Time == past, get_dict(tense, Sign, past) ).
% Any other link is in the scope. A denial reaches across a comma only to a condition.
%   練習すれば上達するわけではない / 押せば開くだろう
in_scope(_, Link, _, Stance, Holds) :-
    _{relation:Relation, modifier:Sign} :< Link,
    get_dict(comma, Sign, Comma),
    reached(Relation, Comma, Stance, Holds).

reached(Relation, Comma, Value-Ground, Holds) :-
    (   ( Relation == condition ; Relation \== concession, Comma == false )
    ->  Holds = Value-Ground
    ;   strength_of(Value, Strength),
        Strength \== yes,
        Holds = Strength-Ground
    ).

%!  modifier_holds(+Index, +Relation, +Modifier, +Comma:boolean, +To, -Holds:pair) is det.
%
%   Holds is `Value-Ground` for a relation whose marker is no clause. It is in the bunsetsu Modifier,
%   as 大雪で or そのため is, and bears on bunsetsu To. A relation to a noun is taken for granted.

modifier_holds(Index, Relation, Modifier, Comma, To, Holds) :-
    (   judgement(Index, To, Head), nonvar(Head)
    ->  _{steps:Steps, commitment:Commitment, focus:Focus} :< Head,
        ( Commitment == yes -> Stated = yes-asserted ; Stated = unknown-inside(To) ),
        (   stance(Steps, Index, Head, Stated, Stance),
            Stance \== Stated,
            (   Focus = focus(_, Source)
            ->  is_within(Source, Modifier), Holds = Stance
            ;   reached(Relation, Comma, Stance, Holds)
            )
        ->  true
        ;   Holds = Stated
        )
    ;   Holds = yes-asserted
    ).

% The focus of 金のために is ために, whether the caller names that bunsetsu or the one before it.
is_within(Source, Modifier) :-
    (   Source == Modifier
    ->  true
    ;   Source =:= Modifier + 1, cue(Source, motive)
    ).

%!  statement_holds(+Index, +B, -Holds:pair) is det.
%
%   Holds is `Value-Ground` for a relation that bunsetsu B itself states: 招いた, 原因だ, or the からだ
%   that ends it. So a plain negation denies the relation. B may also be a noun before と and a verb,
%   as in 原因と|みられる.

statement_holds(Index, B, Holds) :-
    (   judgement(Index, B, Judgement), nonvar(Judgement)
    ->  get_dict(steps, Judgement, Steps),
        ( append(_, [step(op(reason, _), _, _, _)|Outer], Steps) -> true ; untimed(Steps, Outer) ),
        stated_value(Outer, B, Holds)
    ;   case_phrase(B, End, Particles), memberchk(と, Particles),
        head(Index, End, Verb), Verb >= 0,
        judgement(Index, Verb, Matrix), nonvar(Matrix)
    ->  statement_holds(Index, Verb, Outer),
        regarded(Verb, Outer, Holds)
    ;   Holds = yes-asserted
    ).

% A relation between events that are yet to come is asserted all the same.
untimed(Steps, Untimed) :-
    ( Steps = [step(_, none, _, _)|Outer] -> Untimed = Outer ; Untimed = Steps ).

% The ground is the outermost step from which the value stays as it is.
stated_value([step(Rule, Source, _, Value)|Outer], B, Holds) :-
    (   Value == yes
    ->  Holds = yes-asserted
    ;   Outer = [step(_, _, _, Value)|_]
    ->  stated_value(Outer, B, Holds)
    ;   ( Rule = op(_, _) ; Rule == supposed ; Rule == counterfactual )
    ->  Holds = Value-under(Source)
    ;   Holds = Value-inside(B)
    ).

% What was found to be the cause is the cause. What is only regarded as the cause probably is.
regarded(Verb, Outer-Ground, Holds) :-
    (   Outer == yes,
        \+ ( embeds(Verb, head, entail), \+ lexical(Verb, _, _, _, perception, _) ),
        \+ category(Verb, becoming, _)
    ->  Holds = probably-under(Verb)
    ;   Holds = Outer-Ground
    ).
