:- encoding(utf8).
:- module(pyparser_attachment, [attach_phrases/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').

/** <module> Ordinary phrases, fitted around the clauses

The grammar chooses the heads of clauses. Every other bunsetsu then takes the likeliest head that
crosses no link, from right to left.
*/

%!  attach_phrases(+Fixed:list(pair), -Heads) is det.
%
%   Heads is `heads(H0, ..., Hn)` for the whole sentence. Fixed has `From-To` for the links that
%   are given, in order, and these do not cross.

attach_phrases(Fixed, Heads) :-
    findall(B-Likely, attachment(B, Likely), Phrases),
    length(Phrases, Last),
    attach(Phrases, Fixed, [Last], Last, _, List),
    Heads =.. [heads|List].

% Limits are the heads of the fixed links that are open here, nearest first. Reachable, which
% comes back from the right, has this bunsetsu and all that it depends on.
attach([], _, _, Last, [Last], [-1]).
attach([B-Likely|Phrases], Fixed0, Limits0, Last, [B|Reachable], [Head|Heads]) :-
    open_limits(Limits0, B, Limits1),
    (   Fixed0 = [B-Head|Fixed]
    ->  Limits = [Head|Limits1]
    ;   Fixed = Fixed0, Limits = Limits1
    ),
    attach(Phrases, Fixed, Limits, Last, Next, Heads),
    Limits = [Limit|_],
    (   nonvar(Head)
    ->  true
    ;   ( member(Head, Likely) ; member(Head, Next), predicate(Head, _, _, _) ; Head = Limit ),
        Head =< Limit,
        memberchk(Head, Next)
    ->  true
    ),
    from(Next, Head, Reachable).

open_limits([Limit|Limits0], B, Limits) :-
    ( Limit =< B -> open_limits(Limits0, B, Limits) ; Limits = [Limit|Limits0] ).

from([First|Rest], Head, Reachable) :-
    ( First == Head -> Reachable = [First|Rest] ; from(Rest, Head, Reachable) ).
