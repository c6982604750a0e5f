:- encoding(utf8).
:- module(pyparser_hierarchy, [rank/4, rank_name/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').

/** <module> The hierarchy of subordinate clauses

Shirai et al., "Dependency Analysis Based on the Relations between Japanese Subordinate Clauses".
A clause skips a lower rank and cannot pass a higher one. Each of those two rules is written as
three constraints, by the kind of clause in the way, because real text obeys them unequally.
*/

:- multifile pyparser_constraints:cannot_modify/4, pyparser_constraints:cannot_pass/4.

%!  rank(+Type, +ClassAndComma:pair, +Governor, -Rank:integer) is det.
%
%   Rank is that of a clause of this Type, whose connective is of Class, and which modifies
%   bunsetsu Governor if it is adnominal.

% §3.1, Figure 1: there are three classes, and a comma raises the rank within each. So 歩きながら is
% below 歩きながら、, which is below 歩いて.
%   歩きながら話す / 歩きながら、話す
rank(adverbial, Class-Comma, _, Rank) :-
    class_rank(Class, Bare),
    ( Comma == true -> Rank is Bare + 1 ; Rank = Bare ).
% §3.2: a quotation counts as C、 and a quasi-quotation as B、.   行くと言う / 行くよう頼む
rank(quoted, Class-_, _, Rank) :-
    ( Class == 'C' -> Rank = 6 ; Rank = 4 ).
% §3.3: a clause that の makes a noun counts as B、.
%   歩いて行くのは大変だ
rank(complement, _, _, 4).
% §3.3: a clause counts as B、 before a formal noun, and as B before any other noun. Beyond the paper,
% it also counts as B、 if it has a comma, or if its noun ends the sentence, since the clause then
% carries what is said.
%   歩いて行く人を見た / 米を蒸し、発酵させた酒だ
rank(adnominal, _-Comma, Governor, Rank) :-
    (   (   noun(Governor, _, _, Traits), memberchk(formal, Traits)
        ;   Comma == true
        ;   clause_end(Governor, _, main, _)
        )
    ->  Rank = 4
    ;   Rank = 3
    ).
rank(main, _, _, 7).

class_rank('A', 1).
class_rank('B', 3).
class_rank('B+', 3).
class_rank('C', 5).

%!  rank_name(?Rank, ?Name) is nondet.

rank_name(1, 'A').
rank_name(2, 'A、').
rank_name(3, 'B').
rank_name(4, 'B、').
rank_name(5, 'C').
rank_name(6, 'C、').
rank_name(7, main).

% §3.1, rule ①: a clause skips a clause of a lower class.
%   眠いが、[起きれば] 行く。
pyparser_constraints:cannot_modify(rank_class, Clause, Head, Clash) :-
    outranks(Clause, Head, class, Head, Clash).

% §3.1, rule ①: within a class, a clause with a comma skips one without.
%   駅に着き、[切符を買って] 乗った。
pyparser_constraints:cannot_modify(rank_comma, Clause, Head, Clash) :-
    outranks(Clause, Head, comma, Head, Clash).

% §3.2 and §3.3: a clause skips a quoted or adnominal clause of lower rank.
%   朝になり、[泊まった] 客が発った。
pyparser_constraints:cannot_modify(rank_embedded, Clause, Head, Clash) :-
    outranks(Clause, Head, embedded, Head, Clash).

% §3.1, rule ③: a clause cannot pass a clause of a higher class.
%   歌いながら [歩いたが、] 疲れなかった。
pyparser_constraints:cannot_pass(pass_class, Clause, Passed, Clash) :-
    outranks(Passed, Clause, class, Passed, Clash).

% §3.1, rule ③: within a class, a clause without a comma cannot pass one with it.
%   切符を買って [乗り、] 席に着いた。
pyparser_constraints:cannot_pass(pass_comma, Clause, Passed, Clash) :-
    outranks(Passed, Clause, comma, Passed, Clash).

% §3.2 and §3.3: a clause cannot pass a quoted or adnominal clause of higher rank.
%   急げば [間に合うと] 思う。
pyparser_constraints:cannot_pass(pass_embedded, Clause, Passed, Clash) :-
    outranks(Passed, Clause, embedded, Passed, Clash).

% The next two are the parts of rules ① and ③ that real text hardly ever breaks.

% §3.1, rule ③: a clause without a comma cannot pass a clause of rank C、. A conjunct is no such
% break, since a clause can govern both it and the next: 晴れれば海へ行くし、山にも登る.
%   走って [帰ったが、] 遅れた。
pyparser_constraints:cannot_pass(pass_break, Clause, Passed, [higher='C、', lower=Name]) :-
    _{type:adverbial, rank:6} :< Passed,
    _{comma:false, rank:Rank} :< Clause,
    \+ is_conjunct(Passed),
    rank_name(Rank, Name).

% §3.1, rule ①, and MARION §4.3: a clause of class C is asserted on its own, so it is no part of a
% supposition or of a clause of class A.
%   道は遠いが、[急げば] 着く。
pyparser_constraints:cannot_modify(break_in_clause, Clause, Head, [higher=High, lower=Low, head=Kind]) :-
    _{class:'C', rank:Above} :< Clause,
    _{type:adverbial, class:Class, senses:Senses, rank:Below} :< Head,
    (   Class == 'A'
    ->  Kind = attendant
    ;   last(Senses, sense(condition, condition, default))
    ->  Kind = supposition
    ;   Senses = [sense(condition, condition, -)],
        Kind = supposition
    ),
    \+ leads_in(Clause, Kind, Senses),
    rank_name(Above, High),
    rank_name(Below, Low).

is_conjunct(Sign) :-
    get_dict(senses, Sign, Senses),
    ( Senses = [sense(contrast, _, _)] -> true ; memberchk(sense(parallel, _, _), Senses) ).

% Beyond the papers: a plain clause with no は of its own can be the first half of what is supposed, or
% of a state that goes with an act. It then has no comma, or tells of a past event.
%   探したが [無ければ] 買う / 呼んだが [振り向かずに] 去った
leads_in(Clause, Kind, HeadSenses) :-
    ( Kind == supposition -> true ; memberchk(sense(_, attendant, _), HeadSenses) ),
    _{mood:plain, comma:Comma, kind:Word, tense:Tense, phrases:Phrases} :< Clause,
    ( Comma == false -> true ; Word-Tense == verb-past ),
    \+ ( member(_-Noun, Phrases), case_phrase(Noun, _, Particles), memberchk(は, Particles) ).

% High outranks Low, by the difference Why. Later is whichever of them comes second.
outranks(High, Low, Why, Later, [higher=HighName, lower=LowName]) :-
    get_dict(rank, High, Above),
    get_dict(rank, Low, Below),
    Above > Below,
    (   \+ get_dict(type, Later, adverbial)
    ->  Why = embedded
    ;   (Above + 1) // 2 =:= (Below + 1) // 2
    ->  Why = comma
    ;   Why = class
    ),
    rank_name(Above, HighName),
    rank_name(Below, LowName).

% §4.1, rule ①: between equal ranks, strong suspension skips the other clause...
%   店は閉まっており、[裏に回って、] 声をかけた。
pyparser_constraints:cannot_modify(strong_suspension, Clause, Head, [suspension=strong]) :-
    tie(Clause, Head), strong(Clause), \+ strong(Head).
% ...and the other clause does not pass it.
%   雨が続き、[川が増水しており、] 渡れない。
pyparser_constraints:cannot_pass(strong_suspension, Clause, Passed, [suspension=strong]) :-
    tie(Clause, Passed), strong(Passed), \+ strong(Clause).

% §4.1, rule ②: a bare 連用形 modifies the next bare 連用形 of its rank.
%   米を研ぎ、[水を量り、] 火をつける。
pyparser_constraints:cannot_pass(bare_continuative, Clause, Passed, [form=continuative]) :-
    tie(Clause, Passed), bare(Clause), bare(Passed).

% §4.2: where §4.1 is silent, a more active predicate skips a less active one...
%   窓を開けて [涼しい] 風を入れた。
pyparser_constraints:cannot_modify(action_level, Clause, Head, Clash) :-
    more_active(Clause, Head, Clash).
% ...and a less active one does not pass a more active one.
%   暑くて [窓を開けた] 人がいた。
pyparser_constraints:cannot_pass(action_level, Clause, Passed, Clash) :-
    more_active(Passed, Clause, Clash).

tie(One, Other) :-
    get_dict(rank, One, Rank),
    get_dict(rank, Other, Rank).

% もので and ことで, and ており: ている in the bare 連用形.
strong(Sign) :- get_dict(class, Sign, 'B+'), !.
strong(Sign) :- _{connective:'∅', auxiliaries:Tags} :< Sign, memberchk(iru, Tags).

bare(Sign) :- get_dict(connective, Sign, '∅'), \+ strong(Sign).

more_active(One, Other, [more_active=A, less_active=B]) :-
    tie(One, Other),
    get_dict(action, One, A),
    get_dict(action, Other, B),
    action_level(A, High),
    action_level(B, Low),
    High > Low,
    \+ strong(One), \+ strong(Other),
    \+ ( bare(One), bare(Other) ).

action_level(transitive, 4).
action_level(intransitive, 3).
action_level(adjectival, 2).
action_level(nominal, 1).
