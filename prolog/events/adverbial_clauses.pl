:- encoding(utf8).
:- module(pyparser_adverbial_clauses, [adverbial_context/5]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings').
:- use_module('../grammar/factuality', [demands/4]).
:- use_module('../grammar/sign', [involuntary/1]).
:- use_module(conditionals, [is_discovery/3, is_narrated/2]).
:- use_module(likenesses).
:- use_module(reading_index).

/** <module> What its connective and its head say of an adverbial clause

An adverbial clause gets the value of `happened` that its connective demands (Table 1 of Hirai and
Kitahashi, "Analysis of Japanese Complex Sentences Using Factuality of Events"). All but Table 1 is
beyond the papers. embedding.pl lists the values that the rules read in the judgement of the head.
*/

%!  adverbial_context(+Index, +Clause:dict, +Link:dict, +Head:dict, -Context) is nondet.
%
%   Context is as in embedding_context/3. The first solution counts.

adverbial_context(Index, Clause, Link, Head, context(Reason, To, State, Commitment, [])) :-
    _{relation:Relation, sense:Sense} :< Link,
    get_dict(demands, Sense, Demands),
    once(demands(Demands, needs(_, _, Truth), _, _)),
    _{bunsetsu:To, commitment:Commitment} :< Head,
    (   get_dict(focus, Head, focus(Force, Source)), get_dict(final, Clause, Source),
        in_focus(Force, Relation, Clause, State)
    ->  Reason = in_focus
    ;   is_in_supposition(Relation, Clause, Head)
    ->  Reason = with_head, State = unknown-open
    ;   compared(Index, Relation, Clause, Head, Reason, State)
    ->  true
    ;   adverbial(Relation, Demands, Truth, Clause, Head, Reason, State)
    ).

% A cause or a contrast that no comma sets off is a part of the condition that it modifies.
%   故障したので交換した場合は、無料です (unknown)
is_in_supposition(Relation, Clause, Head) :-
    ( Relation == cause ; Relation == adversative ; Relation == contrast ),
    get_dict(modifier, Clause, Sign),
    get_dict(comma, Sign, false),
    get_dict(steps, Head, Steps),
    memberchk(step(condition, _, _, _), Steps).

% To deny a feeling as a motive is not to say that one has the feeling. A reason with a tense of its
% own is otherwise a fact, by the rules below.
%   憎いから叱ったのではない (unknown) / 好きで続けているわけではない (unknown)
in_focus(denial, cause, Clause, unknown-open) :-
    _{bunsetsu:B, form:Form} :< Clause,
    ( Form == tenseless ; lexical(B, _, _, _, emotion, _) ).
% If the denial is of how an act was done, it was not done in that way.
%   辞書を使って訳したのではない (no)
in_focus(denial, Relation, _, no-now) :-
    memberchk(Relation, [means, manner, circumstance, simultaneous, sequence]).
% A cause with no tense of its own is asked along with its link.
%   寂しくて泣いたのですか (unknown)
in_focus(question, cause, Clause, unknown-open) :-
    get_dict(form, Clause, tenseless).

% The condition of a counterfactual is false.
%   急いでいれば間に合った (no)
adverbial(_, _, _, Clause, Head, counterfactual_condition, no-past) :-
    get_dict(contrary, Head, Conditions),
    get_dict(final, Clause, B),
    memberchk(B, Conditions).
% Table 1: a purpose is left open. A clause that itself says that someone aims is not.
%   開けるために押した (unknown)
%   not 頂上を目指して歩いた
adverbial(purpose, _, Truth, _, _, purpose, unknown-ahead) :-
    Truth \== head.
% So is a concession, if the writer guesses at what would have happened even so.
%   走っても間に合わなかっただろう (no) / 謝ったとしても許されなかったはずだ (no)
adverbial(_, Demands, _, Clause, Head, futile_condition, no-past) :-
    _{time:past, modality:Modality, bunsetsu:To} :< Head,
    ( memberchk(conjecture, Modality) ; memberchk(possibility, Modality) ),
    (   ( Demands == concession ; Demands == granted )
    ;   get_dict(modifier, Clause, Sign), get_dict(senses, Sign, Senses),
        memberchk(sense(_, _, futile), Senses),
        get_dict(operators, Head, Operators), has_operator(darou, Operators), get_dict(final, Head, To)
    ),
    \+ embeds(To, ending, explained),
    \+ memberchk(question, Modality),
    get_dict(bunsetsu, Clause, B),
    \+ embeds(B, head, viewpoint),
    \+ lexical(B, _, _, _, perception, _),
    \+ lexical(B, _, _, _, thought, _).
% If the head is told as past, its condition was met.
%   混んでいる場合は歩いた (yes)
adverbial(Relation, _, Truth, Clause, Head, met_condition, Scope-past) :-
    ( Relation == condition ; Truth == prop, get_dict(form, Clause, tenseless) ),
    _{time:past, in_scope:Scope, modality:Modality} :< Head,
    _{bunsetsu:B, cues:Cues, operators:Operators} :< Clause,
    \+ has_operator(if, Cues),
    \+ has_operator(ta, Operators),
    \+ ( memberchk(conjecture, Modality), \+ is_act(B, Operators) ).
% A concession was tried in vain if it was tried many times, or if its head has still not come about.
%   何度直しても動かない (yes) / 再起動しても直っていない (yes)
adverbial(concession, concession, _, Clause, Head, tried, yes-now) :-
    _{happened:no, in_scope:yes, operators:Operators} :< Head,
    _{form:tenseless, cues:Cues} :< Clause,
    ( has_operator(repeated, Cues) ; has_operator(iru, Operators), \+ has_operator(if, Cues) ).
% It was also tried if it was tried many times, and its head is the state that is found each time.
%   何度読んでも面白い (yes)
adverbial(concession, concession, _, Clause, Head, met_condition, yes-now) :-
    _{happened:yes, time:now, modality:[], bunsetsu:To} :< Head,
    predicate(To, _, adjective, _),
    \+ embeds(To, head, judge),
    _{form:tenseless, cues:Cues, modifier:Sign} :< Clause,
    has_operator(repeated, Cues),
    ( get_dict(category, Sign, perception) ; lexical(To, _, _, _, emotion, _) ; embeds(To, head, emotive) ).
% In XてみるとY, X was done if Y is the state that was then found.
%   行ってみると閉まっている (yes)
adverbial(condition, _, _, Clause, Head, met_condition, Outer-now) :-
    get_dict(operators, Clause, Operators),
    has_operator(try_out, Operators),
    \+ has_operator(nai, Operators),
    _{out_of_scope:Outer, time:now} :< Head.
% So was an X with たら, if Y tells what it brought to light (conditionals.pl).
%   調べてみたら、電池が古いらしい (yes)
adverbial(_, _, prop, Clause, Head, found, Outer-past) :-
    _{bunsetsu:To, operators:Operators, out_of_scope:Outer} :< Head,
    get_dict(modifier, Clause, Sign),
    is_discovery(Sign, To, Operators).
% So was an X with と, in a story that is told in the present tense.
%   1590年に城が落ちると、一族は各地に散る (yes)
adverbial(_, _, prop, Clause, Head, found, yes-past) :-
    _{bunsetsu:To, in_scope:yes} :< Head,
    get_dict(modifier, Clause, Sign),
    is_narrated(Sign, To).
% An extreme case is only supposed.
%   修理は[早くて]三日かかる (unknown)
adverbial(_, bound, _, _, _, condition, unknown-open).
% Table 1: any other condition is only supposed.
%   押せば開く (unknown)
adverbial(_, _, prop, _, _, condition, unknown-open).
% In XまでY, X happened if Y did.
%   暗くなるまで待った (yes)
adverbial(_, _, undef, Clause, Head, with_head, Scope-Time) :-
    get_dict(operators, Clause, Operators),
    has_operator(until, Operators),
    _{in_scope:Scope, time:Time} :< Head.
% An act is still to be done if its head says what the act calls for.
%   店を開くにあたっては、許可が必要だ (unknown)
adverbial(time, _, undef, Clause, Head, left_open, unknown-open) :-
    _{bunsetsu:To, time:Time} :< Head,
    Time \== past,
    _{form:finite} :< Clause,
    (   embeds(To, head, judge)
    ;   get_dict(bunsetsu, Clause, B), embeds(B, connective, aim)
    ).
% In X前にY, if X is a voluntary act of Y's subject, X happened if Y did.
%   出かける前に歯を磨いた (yes)
adverbial(time, _, undef, Clause, Head, with_head, Scope-Time) :-
    get_dict(modifier, Clause, Sign),
    _{volition:yes, subject:Subject} :< Sign,
    _{in_scope:Scope, time:Time, subject:Other} :< Head,
    ( Subject == none ; Subject == Other ).
% In XではなくY, a noun X is denied whatever becomes of Y.
%   布団ではなくベッドにしたい (no)
adverbial(contrast, denied, _, Clause, Head, asserted, Commitment-now) :-
    _{bunsetsu:B, operators:Operators} :< Clause,
    predicate(B, _, nominal, _),
    has_negation(Operators),
    get_dict(commitment, Head, Commitment).
% Two more clauses go with their head: a state that gives a degree, and a negated clause that is
% contrasted with the head. The negation then makes the second `no`.
%   眩しいほど白い (yes) / 押すのではなく引いた (no)
adverbial(Relation, _, undef, Clause, Head, with_head, Scope-Time) :-
    _{bunsetsu:B, operators:Operators} :< Clause,
    (   Relation == degree
    ->  \+ is_act(B, Operators)
    ;   Relation == contrast,
        has_negation(Operators)
    ),
    _{in_scope:Scope, time:Time} :< Head.
% Table 1 leaves open an event that the head may have forestalled. We also leave open an event that
% serves only as a comparison.
%   雨が降る前に帰った (unknown) / 割れるほど叩いた (unknown)
adverbial(_, _, undef, _, _, left_open, unknown-open).
% A past form in a clause of time is only earlier than its head. It is yet to come if the head is.
%   煮立ったところで火を止めてください (unknown)
adverbial(time, presupposed, _, Clause, Head, with_head, unknown-Time) :-
    _{in_scope:unknown, time:Time} :< Head,
    Time \== past,
    _{form:finite, operators:Operators, cues:Cues} :< Clause,
    has_operator(ta, Operators),
    \+ has_operator(earlier, Cues).
% It tells of no one occasion if its head explains what happens as a rule.
%   異常が起きた際、装置は自動で止まります (unknown)
adverbial(time, _, _, Clause, Head, condition, unknown-open) :-
    _{bunsetsu:To, steps:[step(habit, _, _, _), step(main, _, _, _)]} :< Head,
    predicate(To, _, _, Tags), memberchk(masu, Tags),
    _{form:finite, operators:Operators, cues:[], modifier:Sign} :< Clause,
    has_operator(ta, Operators),
    \+ ( noun(_, _, [person|_], Traits), memberchk(proper, Traits) ),
    get_dict(senses, Sign, Senses), memberchk(sense(condition, _, _), Senses).
% The time of what would have been is real.
%   [若い]頃に会っていたら結婚しただろう (yes)
adverbial(time, _, _, Clause, Head, presupposed, Commitment-past) :-
    _{in_scope:no, commitment:Commitment} :< Head,
    get_dict(form, Clause, finite).
% The time of a past event is taken for granted, even if the event is asked or guessed at.
%   京都へ行ったとき、何を食べましたか (yes)
adverbial(time, _, _, Clause, Head, presupposed, Commitment-past) :-
    _{in_scope:Scope, time:past, out_of_scope:yes, commitment:Commitment, modality:Modality} :< Head,
    Scope \== yes,
    get_dict(form, Clause, finite),
    \+ memberchk(hearsay, Modality),
    \+ memberchk(evidential, Modality),
    \+ is_embedded(Head).
% Before あまり, かたわら or とか, a nonpast form has the time of its head.
%   急ぐあまり、道を間違えた (yes)
adverbial(Relation, Demands, _, Clause, Head, with_head, Scope-Time) :-
    ( Demands == occasion ; Demands == alternation ),
    Relation \== time,
    _{bunsetsu:B, form:finite, operators:Operators} :< Clause,
    is_act(B, Operators),
    _{in_scope:Scope, time:Time} :< Head.
% An ability that is the cause of a present feeling has been put to use.
%   お話を伺えて嬉しいです (yes)
adverbial(_, _, _, Clause, Head, asserted, yes-now) :-
    _{form:tenseless, modifier:Sign} :< Clause,
    get_dict(connective, Sign, て),
    _{bunsetsu:To, happened:yes, modality:[]} :< Head,
    ( lexical(To, _, _, _, emotion, _) ; embeds(To, head, emotive) ; embeds(To, word, success) ).
% Table 1: causes, concessions and premises are facts, whatever the head is. So is any conjunct that
% has a tense of its own. A nonpast conjunct with とともに or ほか has the time of a past head.
%   寒いので着なさい (yes) / 安いし買おう (yes) / 規程を見直すとともに、体制を整えた (yes)
adverbial(Relation, _, Truth, Clause, Head, asserted, Commitment-Time) :-
    _{form:Form, operators:Operators, modifier:Sign} :< Clause,
    _{commitment:Commitment, time:Outer} :< Head,
    (   Form == finite, Relation \== time
    ->  ( Truth == fact ; Truth == any ; Relation == cause ; Relation == parallel ),
        (   Outer == past, Relation \== cause, \+ get_dict(class, Sign, 'C')
        ->  Time = general
        ;   Time = open
        )
    ;   Truth == fact,
        ( Outer == past, \+ has_operator(ta, Operators) -> Time = past ; Time = now )
    ).
% Some clauses with no tense of their own are outside the scope of the head's wish, plan or guess.
adverbial(Relation, _, _, Clause, Head, beside_head, Outer-Time) :-
    _{in_scope:Scope, out_of_scope:Outer, steps:Steps} :< Head,
    Scope \== Outer,
    Relation \== time,
    \+ get_dict(form, Clause, finite),
    \+ ( memberchk(step(supposed, Condition, _, _), Steps), get_dict(bunsetsu, Clause, B), Condition < B ),
    beside(Relation, Clause, Head, Time).
% A clause that says how an act is done is in the scope of that act's negation.
%   テレビを見ながら食べなかった (no)
adverbial(Relation, _, _, Clause, Head, under_negation, Value-Time) :-
    _{polarity:negative, happened:Value, time:Time, operators:Outer} :< Head,
    _{modifier:Sign, operators:[]} :< Clause,
    _{comma:false, volition:yes} :< Sign,
    (   has_operator(never, Outer)
    ->  Relation \== cause
    ;   memberchk(Relation, [manner, simultaneous])
    ).
% §4.2 (3), (4): any other clause goes with its head.
%   押して開けた (yes) / 押して開けよう (unknown)
adverbial(_, _, _, _, Head, with_head, Scope-Time) :-
    _{in_scope:Scope, time:Time} :< Head.

%   beside(+Relation, +Clause, +Head, -Time) is nondet.

% A state is outside, if it is a cause or a comma sets it off. A bare noun is not, since it shares
% the predicate of its head.
%   駅に近く、便利だろう (yes)
beside(Relation, Clause, Head, now) :-
    _{bunsetsu:B, operators:Operators, modifier:Sign} :< Clause,
    \+ is_act(B, Operators),
    (   Relation == cause
    ->  true
    ;   get_dict(comma, Sign, true),
        \+ _{kind:nominal, connective:'∅'} :< Sign,
        \+ ( _{modality:Modality, in_scope:probably} :< Head, memberchk(hearsay, Modality) )
    ).
% What led to a past wish, plan or attempt did happen.
%   映画を見て、旅に出たくなった (yes) / 部品が届かず、延期することになった (no)
beside(Relation, Clause, Head, past) :-
    _{time:past, bunsetsu:To} :< Head,
    has_only(Head, [wish, plan, intention, attempt, ability]),
    get_dict(modifier, Clause, Sign),
    (   Relation == cause
    ;   get_dict(comma, Sign, true),
        (   \+ get_dict(volition, Sign, yes)
        ;   get_dict(subject, Head, Subject), Subject \== none, get_dict(end, Clause, End), Subject > End
        )
    ;   Relation \== means, Relation \== manner,
        (   get_dict(category, Sign, Class), memberchk(Class, [perception, thought])
        ;   predicate(To, _, _, Tags), append(_, [tai, naru|_], Tags)
        )
    ).
% So did a mishap that the writer gives as the ground of a wish, a request or a forecast.
%   画面が割れてしまい、交換してほしい (yes)
beside(Relation, Clause, Head, past) :-
    has_only(Head, [wish, command, obligation, permission, question, ability, evidential]),
    get_dict(in_scope, Head, unknown),
    get_dict(modifier, Clause, Sign),
    _{auxiliaries:Tags, volition:Volition} :< Sign,
    Volition \== yes,
    memberchk(shimau, Tags),
    ( Relation == cause ; get_dict(comma, Sign, true) ).
% An ability does not take in an event that is no act of the one who is able.
%   端末が配られ、居場所を確認できる (yes)
beside(Relation, Clause, Head, general) :-
    has_only(Head, [ability]),
    get_dict(modifier, Clause, Sign),
    involuntary(Sign),
    get_dict(comma, Sign, true),
    Relation \== means.

% The head has a modality, all of its modalities are among Names, and no other word embeds it.
has_only(Head, Names) :-
    get_dict(modality, Head, Modality),
    Modality \== [],
    subset(Modality, Names),
    \+ is_embedded(Head).

has_negation(Operators) :-
    ( has_operator(nai, Operators) -> true ; has_operator(wakedewanai, Operators) ).

is_embedded(Head) :-
    get_dict(steps, Head, Steps),
    ( memberchk(step(taken, _, _, _), Steps) -> true ; memberchk(step(content, _, _, _), Steps) ).
