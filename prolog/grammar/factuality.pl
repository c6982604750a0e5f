:- encoding(utf8).
:- module(pyparser_factuality, [demands/4, truth/2, meets/2, join_events/4]).
:- set_prolog_flag(optimise, true).
:- use_module(constraints, [grammar_property/1]).

/** <module> What connectives demand of volition, aspect and factuality

Hirai and Kitahashi, "Analysis of Japanese Complex Sentences Using Factuality of Events" (MARION).
A connective joins two events into a partial complex sentence, which has a volition, an aspect
and a factuality of its own. Demands must not conflict (§4.3, §5.1).

A factuality is a term `t(Asserted, Hypothetical)`, so that the paper's disjunctions are partly
bound terms and a conflict is a failure to unify. It is unbound while nothing controls it.

This module only states demands, as constraints on links. It gives no event its value: once a
reading is finished, events/event_factuality.pl does that.
*/

:- multifile pyparser_constraints:cannot_link/5.

%!  truth(?Name, ?Term) is nondet.
%
%   The four values of §4.1, then Table 1's two starred ones.

truth(fact, t(yes, no)).
truth(prop, t(no, yes)).
truth(undef, t(no, no)).
truth(cfact, t(yes, yes)).
truth(prop_or_cfact, t(_, yes)).
truth(fact_or_cfact, t(yes, _)).

%!  demands(?Name, ?Clause, ?Head, ?Mother) is nondet.
%
%   Table 1. Clause and Head are `needs(Volition, Aspect, Truth)`:
%
%     - Volition is `yes`, `no`, `any`, or `intended` (someone's will is behind it).
%     - Aspect is `event` (instant or continuous), `past_event`, `nonpast_event`, `past`,
%       `lasting` (continuous or a state), `state` or `any`.
%     - Truth is a name of truth/2, `any`, `head` (受け側: the head decides it, and no other
%       connective may), or `shared` (the head decides it unless something else has).
%
%   Mother is `head` (受け側と同一), or `state(Truth)` for a relation between events, which is
%   involuntary and stative.

% ば, たら, と (条件).   押せば開く (condition)
demands(condition, needs(any, any, prop), needs(any, any, prop_or_cfact), state(fact_or_cfact)).
% 場合 is a condition, and also a break in the sentence (§5.2).   雨の降る場合は延ばす (condition)
demands(setting, needs(any, any, prop), needs(any, any, prop_or_cfact), state(fact_or_cfact)).
% ても (条件).   押しても開かない (concession)
demands(concession, needs(any, any, prop), needs(any, any, prop_or_cfact), state(any)).
% が, から, けれど, ので, のに, and ため and ことにより (原因).   押したので開いた (cause)
demands(cause, needs(any, any, fact), needs(any, any, fact), state(fact)).
% たら, と (時間).   押すと開いた (time)
demands(past_time, needs(any, event, fact), needs(any, past_event, fact), head).
% ため (目的). The aim is not past. Besides a voluntary act, we let the head be a passive or a wish.
%   開けるために押す (purpose)
demands(purpose, needs(yes, nonpast_event, undef), needs(intended, any, any), state(head)).
% ことにより (方法).   押すことにより開ける (means)
demands(means, needs(yes, event, head), needs(any, event, any), head).
% ように (目的). We let the goal be a state, since most goals are.
%   開くように押す (purpose)
demands(purpose_state, needs(any, any, undef), needs(intended, any, any), head).
% ように (様式).   流れるように話す (manner)
demands(manner, needs(any, any, head), needs(any, any, any), head).
% ないで, たまま (附帯), and て (様式).   開けたまま出かける (circumstance)
demands(attendant, needs(any, any, head), needs(any, event, any), head).
% 後に (時間).   押した後に引く (time)
demands(order, needs(any, event, head), needs(any, event, any), head).
% たり (並列).   押したり引いたりする (parallel)
demands(alternation, needs(any, any, shared), needs(any, any, any), head).
% て (原因).   風が吹いて開いた (cause)
demands(te_cause, needs(any, any, head), needs(any, any, fact), state(head)).
% て and 連用中止 (方法).   鍵を使って開ける (means)
demands(te_means, needs(yes, event, head), needs(yes, event, any), head).
% て (並列).   広くて明るい (parallel)
demands(te_parallel, needs(no, any, any), needs(no, any, any), head).
% 連用中止 (様式).   音もなく開く (manner)
demands(stem_manner, needs(any, state, head), needs(any, event, any), head).
% 連用中止 (並列).   兄が押し、弟が引く
demands(parallel, needs(any, any, any), needs(any, any, any), head).
% §3 (1): て, as an order of two events.   押して入る (sequence)
demands(sequence, needs(any, event, shared), needs(any, event, any), head).
% §3 (2): 後は, 間は need a head that lasts.   待つ間は座っている (time)
demands(interval, needs(any, any, shared), needs(any, lasting, any), head).
% §3 (2), §4.2 (4): ながら, つつ.   押しながら回す (simultaneous)
demands(simultaneous, needs(any, event, head), needs(any, event, any), head).
% 前に (時間). Table 1 lets the head decide. We leave the clause undefined, since the head may have
% forestalled it.
%   降る前に帰った (time)
demands(before, needs(any, event, undef), needs(any, event, any), head).
% §3 (2): 前は needs a head that lasts.   越す前は歩いていた (time)
demands(before_interval, needs(any, event, undef), needs(any, lasting, any), head).

% The rows from here on are beyond the paper.

% まで: the clause ends a period, and need not be reached.   開くまで押す (time)
demands(until, needs(any, event, undef), needs(any, any, any), head).
% とき, 際, うちに: the clause gives the time of the head.   出たとき気づいた (time)
demands(occasion, needs(any, any, shared), needs(any, any, any), head).
% たら, と in a narrative, where either side may be a state.
%   歩いていたら店があった (time)
demands(discovery, needs(any, any, fact), needs(any, past, fact), head).
% ても, when both events did happen.   押しても開かなかった (concession)
demands(granted, needs(any, any, fact), needs(any, past, fact), state(fact)).
% て以来, とおり: the clause is taken for granted, whatever the head is.
%   習ったとおりに書け (manner)
demands(presupposed, needs(any, any, fact), needs(any, any, any), head).
% が, ように as a preface: the clause is asserted, and any head can follow it.
%   すまないが開けてくれ (premise)
demands(premise, needs(any, any, fact), needs(any, any, any), state(fact)).
% には, 上で: the head says what an aim requires.   開けるには鍵が要る (purpose)
demands(requisite, needs(any, any, undef), needs(any, any, any), state(head)).
% かのように, ほど: the head is compared with an event that need not be real.
%   割れるほど叩く (degree)
demands(unreal, needs(any, any, undef), needs(any, any, any), head).
% 〜ば〜ほど: the clause may be a supposition and its result.   押せば[押すほど]固くなる (degree)
demands(proportion, needs(any, any, any), needs(any, any, any), head).
% のではなく, より: the clause is rejected in favour of the head.   押すのではなく引く (contrast)
demands(denied, needs(any, any, undef), needs(any, any, any), head).
% て before an amount: the clause is the extreme case, and need not be so.   早くて三日かかる (concession)
demands(bound, needs(any, any, any), needs(any, any, any), head).
% と: a quotation demands nothing, since its speaker may say anything.   開いたと言う (quotation)
demands(report, needs(any, any, any), needs(any, any, any), head).

% §3: each side has the volition that the sense demands.
%   家を買うために [増える]
pyparser_constraints:cannot_link(volition, Clause, Sense, Head, [side=Side, volition=Has, demanded=Need]) :-
    side(Sense, Clause, Head, Side, Sign, needs(Need, _, _)),
    Need \== any,
    get_dict(volition, Sign, Has),
    \+ volition_meets(Need, Has).

% §3: each side has the aspect, and the tense, that the sense demands.
%   歌いながら [似ている]
pyparser_constraints:cannot_link(aspect, Clause, Sense, Head,
                        [side=Side, aspect=Has, tense=Tense, demanded=Need]) :-
    side(Sense, Clause, Head, Side, Sign, needs(_, Need, _)),
    Need \== any,
    _{aspect:Has, tense:Tense} :< Sign,
    \+ aspect_meets(Need, Has, Tense).

% §4.3, §5.1: all demands on the factuality of a clause must unify, including those of its own
% connective. In the example, ので demands a fact, and ば demands a proposition.
%   寒いので [着れば] 暖まる
pyparser_constraints:cannot_link(factuality, Clause, Sense, Head, Clash) :-
    conflict(Clause, Sense, Head, factuality, Clash).

% §4.3: a clause whose factuality comes from its head takes no condition or cause.
%   押せば [開けたまま] 出る
pyparser_constraints:cannot_link(factuality_control, Clause, Sense, Head, Clash) :-
    conflict(Clause, Sense, Head, control, Clash).

% In Table 1, a clause in たり or in the て of sequence always has its head's factuality. Real text has
% exceptions, so demands/4 says `shared`. This constraint restores the paper's stricter rule.
%   晴れれば [泳いだり] 走ったりする
pyparser_constraints:cannot_link(head_control, Clause, Sense, _, Clash) :-
    get_dict(demands, Sense, Name),
    memberchk(Name, [alternation, sequence]),
    clause_truth(Clause, Truth),
    nonvar(Truth),
    clash(head, clause, Truth, _-Clash).

% Beyond the paper: where a supposition may hold a cause or another supposition (nested/4), it still
% seldom does. One that can tell of the past, or that ends in a noun such as 場合, holds them freely.
%   寒いので [着るなら] 貸す
pyparser_constraints:cannot_link(inside_supposition, _, Sense, Head, []) :-
    _{type:adverbial, senses:Senses} :< Head,
    has_demand(Senses, prop),
    \+ memberchk(sense(_, _, narrative), Senses),
    \+ ends_in_noun(Senses),
    get_dict(demands, Sense, Name),
    Name \== te_cause,
    once(demands(Name, _, needs(_, _, OfHead), OfMother)),
    binds_head(OfHead, OfMother).

%!  meets(+Needs, +Sign) is semidet.
%
%   Sign has the volition and the aspect that Needs, one side of a row of demands/4, asks for.

meets(needs(OfVolition, OfAspect, _), Sign) :-
    _{volition:Volition, aspect:Aspect, tense:Tense} :< Sign,
    ( OfVolition == any -> true ; volition_meets(OfVolition, Volition) ),
    ( OfAspect == any -> true ; once(aspect_meets(OfAspect, Aspect, Tense)) ).

side(Sense, Clause, Head, Side, Sign, Needs) :-
    get_dict(demands, Sense, Name),
    demands(Name, OfClause, OfHead, _),
    (   Side = clause, Sign = Clause, Needs = OfClause
    ;   Side = head, Sign = Head, Needs = OfHead
    ).

volition_meets(_, either) :- !.
volition_meets(yes, yes).
volition_meets(no, Has) :- Has \== yes.
volition_meets(intended, Has) :- Has \== no.

aspect_meets(event, Has, _) :- Has \== state, Has \== quasi_state.
aspect_meets(lasting, Has, _) :- Has \== instant.
aspect_meets(state, Has, _) :- ( Has == state -> true ; Has == quasi_state ).
aspect_meets(past, _, past).
aspect_meets(nonpast_event, Has, nonpast) :- aspect_meets(event, Has, nonpast).
aspect_meets(past_event, Has, past) :- aspect_meets(event, Has, past).

conflict(Clause, Sense, Head, Kind, Clash) :-
    findall(Conflicts, unify_truths(Clause, Sense, Head, _, Conflicts), [Found]),
    member(Kind-Clash, Found).

%!  join_events(+Clause, +Sense, +Head, -Attributes:dict) is det.
%
%   §5.1: bind the factuality of both signs as Sense demands. Attributes has the volition, aspect
%   and truth of the partial complex sentence. A demand that conflicts is left out, so that the
%   least bad reading has values too; the constraints above report it.

join_events(Clause, Sense, Head, Attributes) :-
    unify_truths(Clause, Sense, Head, Truth, _),
    get_dict(demands, Sense, Name),
    (   demands(Name, _, _, head)
    ->  Attributes = _{truth:Truth}
    ;   Attributes = _{volition:no, aspect:state, truth:Truth}
    ).

unify_truths(Clause, Sense, Head, Mother, Conflicts) :-
    truth_demands(Clause, Sense, Head, OfClause, OfHead, OfMother),
    clause_truth(Clause, ClauseTruth),
    head_truth(Head, OfHead, HeadTruth0),
    (   refusal(Head, HeadTruth0, OfHead, OfMother, Refusal)
    ->  Conflicts = [Refusal|Conflicts1],        % The head's own connective wins.
        ( OfHead == fact -> true ; HeadTruth = HeadTruth0 )
    ;   Conflicts = Conflicts1,
        HeadTruth = HeadTruth0,
        mother_truth(OfMother, HeadTruth, Mother)
    ),
    meet(OfClause, clause, ClauseTruth, HeadTruth, Conflicts1, Conflicts2),
    meet(OfHead, head, HeadTruth, _, Conflicts2, []).

% Beyond the paper: if no comma sets a cause off, it is in the scope of a denial.
%   安いから買ったわけではない
truth_demands(Clause, Sense, Head, OfClause, OfHead, OfMother) :-
    _{demands:Name, relation:Relation} :< Sense,
    (   Relation == cause, get_dict(mood, Head, denial), get_dict(comma, Clause, false)
    ->  OfClause = shared, OfHead = any, OfMother = state(head)
    ;   once(demands(Name, needs(_, _, Own), needs(_, _, Other), Mother)),
        (   grammar_property(nests_events)
        ->  ( has_own_cause(Name) -> Loose = shared ; Loose = Own ),
            Stated = Loose-Other-Mother,
            ( nested(Clause, Head, Stated, Demands) -> true ; Demands = Stated ),
            Demands = OfClause-OfHead-OfMother
        ;   OfClause = Own, OfHead = Other, OfMother = Mother
        )
    ).

%   nested(+Clause, +Head, +Stated, -Demands) is semidet.
%
%   Table 1 lets few complex events be part of another, and real text has many. Every grammar but
%   MARION's own therefore takes Demands in place of the Stated `OfClause-OfHead-OfMother`.

% A supposition can hold a cause, a concession or another supposition, and is still only supposed.
%   頼んだが [届かない]場合は返金する / 着いたら電話を [くれれば] 迎えに行く
nested(Clause, Head, Own-Other-Mother, Inside-any-state(head)) :-
    binds_head(Other, Mother),
    _{type:adverbial, senses:Senses} :< Head,
    has_demand(Senses, prop),
    \+ stands_alone(Clause, Own, Senses),
    ( Own == fact -> Inside = shared ; Inside = Own ).
% A clause that is not asserted, or that only comes before its head, can have a cause or a condition.
% Its own connective still gives it its value.
%   汚れたので [洗ってから] 食べた / 触れば [切れる]ほど鋭い
nested(_, Head, Own-Other-Mother, Own-any-state(head)) :-
    binds_head(Other, Mother),
    _{type:adverbial, senses:Senses} :< Head,
    ( memberchk(sense(_, order, _), Senses) ; has_demand(Senses, undef), \+ has_demand(Senses, fact) ).
% A supposition can lead to an event that has a cause of its own.
%   [降る場合は、] 危ないので休む
nested(_, Head, prop-prop_or_cfact-Mother, prop-any-Mother) :-
    get_dict(truth, Head, Truth),
    Truth == t(yes, no).

% A cause in て, and a means, can have a cause of their own.
%   降ったので川が [あふれて、] 橋が流された
has_own_cause(Name) :-
    memberchk(Name, [te_cause, te_means, means]).

binds_head(OfHead, OfMother) :-
    ( OfHead \== any -> true ; OfMother = state(Truth), Truth \== head ).

has_demand(Senses, Truth) :-
    member(sense(_, Name, _), Senses),
    demands(Name, needs(_, _, Truth), _, _),
    !.

% A comma sets off a present fact or a reason, so it is asserted on its own. Only a noun such as
% 場合 or とき can still take it in. Another past event (頼んだが、) or a concession can be the first half
% of a supposed story.
%   道は遠いが、[急げば] 着く
stands_alone(Clause, fact, HeadSenses) :-
    _{comma:true, kind:Kind, tense:Tense, senses:Senses} :< Clause,
    Senses = [sense(Relation, _, _)|_],
    Relation \== concession,
    ( Kind-Tense == verb-past -> Senses = [sense(cause, _, _)] ; true ),
    \+ ends_in_noun(HeadSenses).

ends_in_noun(Senses) :-
    ( memberchk(sense(_, setting, _), Senses) -> true ; memberchk(sense(_, occasion, _), Senses) ).

% §4.2 (5): nothing in the scope of a modal is a fact. A connective that demands a fact therefore
% links with the whole modal statement: in 頼んだから来るはずだ, only 来る is in the scope of はずだ. A
% condition is inside the scope: in 頼めば来るはずだ, the whole of 頼めば来る is expected.
head_truth(Head, Demand, Truth) :-
    ( Demand == fact -> clause_truth(Head, Truth) ; get_dict(truth, Head, Truth) ).

clause_truth(Sign, Truth) :-
    _{truth:Inner, mood:Mood} :< Sign,
    ( Mood \== plain, Inner \== t(yes, no) -> true ; Truth = Inner ).

mother_truth(head, Truth, Truth).
mother_truth(state(Name), HeadTruth, Truth) :-
    ( Name == head -> Truth = HeadTruth ; Name == any -> true ; truth(Name, Truth) ).

meet(Demand, Side, Truth, HeadTruth, Conflicts, Rest) :-
    (   met(Demand, Truth, HeadTruth)
    ->  Conflicts = Rest
    ;   clash(Demand, Side, Truth, Conflict),
        Conflicts = [Conflict|Rest]
    ).

met(any, _, _) :- !.
met(head, Truth, HeadTruth) :- !, var(Truth), Truth = HeadTruth.
met(shared, Truth, HeadTruth) :- !, ( var(Truth) -> Truth = HeadTruth ; true ).
met(Name, Truth, _) :- truth(Name, Truth).

clash(Demand, Side, Truth, Kind-[side=Side, factuality=Name, demanded=Demand]) :-
    ( Demand == head -> Kind = control ; Kind = factuality ),
    once(( truth(Name, Term), Term =@= Truth )).

% §5.1, step 3: the link gives the head a factuality that no sense of the head's own connective
% accepts.
refusal(Head, HeadTruth, OfHead, OfMother, Conflict) :-
    _{type:adverbial, senses:Senses, mood:Mood} :< Head,
    copy_term(HeadTruth, Copy),
    ignore(met(OfHead, Copy, _)),
    mother_truth(OfMother, Copy, Truth),
    nonvar(Truth),
    ( Mood == plain -> true ; Truth == t(yes, no) ),
    \+ ( member(sense(_, Name, _), Senses),
         demands(Name, needs(_, _, Demand), _, _),
         met(Demand, Truth, _) ),
    Senses = [sense(_, First, _)|_],
    once(demands(First, needs(_, _, Refused), _, _)),
    clash(Refused, both, Truth, Conflict).
