:- encoding(utf8).
:- module(pyparser_attachment, [attach_phrases/2, attach_phrases/3, attach_to_nearest/1, ranked_heads/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').

/** <module> Ordinary phrases, fitted around the clauses

The chart chooses the heads of its units. Every other bunsetsu then takes the likeliest head that
crosses no link and lies in its own sentence, from right to left.
*/

%!  attach_phrases(+Fixed:list(pair), -Heads) is det.
%!  attach_phrases(+Fixed:list(pair), +Avoided:list(pair), -Heads) is det.
%
%   Heads is `heads(H0, ..., Hn)` for the whole sentence. Fixed has `From-To` for the links that
%   are given, in order, and these do not cross. A link of Avoided is made only if there is no other.

attach_phrases(Fixed, Heads) :-
    attach_phrases(Fixed, [], Heads).

attach_phrases(Fixed, Avoided, Heads) :-
    findall(B-Likely, attachment(B, Likely), Phrases),
    tree(Phrases, Fixed, Avoided, Heads).

%!  attach_to_nearest(-Heads) is det.
%
%   Heads is a tree that owes nothing to the scores. Each bunsetsu modifies the nearest noun if it
%   is adnominal, and otherwise the nearest bunsetsu that can only be a predicate.

attach_to_nearest(Heads) :-
    findall(B-Fitting, ( attachment(B, _), findall(Head, fitting_head(B, Head), Fitting) ), Phrases),
    tree(Phrases, [], [], Heads).

%!  ranked_heads(+From, -Heads:list) is det.
%
%   Heads are all the bunsetsu after From: its likely heads in their order, then the others of the
%   kind that it would modify, and then the rest, each nearest first.

ranked_heads(From, Heads) :-
    findall(Head,
            (   attachment(From, Likely), member(Head, Likely)
            ;   fitting_head(From, Head)
            ;   bunsetsu(Head, _), Head > From
            ),
            All),
    list_to_set(All, Heads).

fitting_head(B, Head) :-
    (   ( clause_end(First, End, _, _) ; case_phrase(First, End, _) ; set_phrase(First, End, _) ),
        First =< B, B < End
    ->  Head is B + 1
    ;   is_adnominal(B)
    ->  bunsetsu(Head, _), Head > B,
        once(noun(Head, _, _, _))
    ;   predicate(Head, _, _, _), Head > B,
        \+ ( may_be(Head, Options), memberchk(option(phrase, _, _), Options) )
    ).

is_adnominal(B) :- clause_end(_, B, Type, _), ( Type == adnominal ; Type == attributive ).
is_adnominal(B) :- case_phrase(_, B, Particles), last(Particles, の).
is_adnominal(B) :-
    ( set_phrase(First, B, _) -> true ; First = B ),
    category(First, Word, _),
    memberchk(Word, [determiner, gradable, adnominal_particle]).

tree(Phrases, Fixed, Avoided, Heads) :-
    length(Phrases, Last),
    attach(Phrases, Fixed, Avoided, [Last], Last, _, List),
    Heads =.. [heads|List].

% Limits are the heads of the fixed links that are open here, nearest first. Reachable, which
% comes back from the right, has this bunsetsu and all that it depends on.
attach([], _, _, _, Last, [Last], [-1]).
attach([B-Likely|Phrases], Fixed0, Avoided, Limits0, Last, [B|Reachable], [Head|Heads]) :-
    open_limits(Limits0, B, Limits1),
    (   Fixed0 = [B-Head|Fixed]
    ->  Limits = [Head|Limits1]
    ;   Fixed = Fixed0, Limits = Limits1
    ),
    attach(Phrases, Fixed, Avoided, Limits, Last, Next, Heads),
    (   nonvar(Head)
    ->  true
    ;   Limits = [Enclosing|_],
        (   sentence_end(End, First), First =< B, B < End
        ->  Limit is min(Enclosing, End)
        ;   Limit = Enclosing
        ),
        ( member(Head, Likely) ; member(Head, Next), predicate(Head, _, _, _) ; Head = Limit ),
        Head =< Limit,
        memberchk(Head, Next),
        \+ memberchk(B-Head, Avoided)
    ->  true
    ;   Next = [Head|_]
    ),
    from(Next, Head, Reachable).

open_limits([Limit|Limits0], B, Limits) :-
    ( Limit =< B -> open_limits(Limits0, B, Limits) ; Limits = [Limit|Limits0] ).

from([First|Rest], Head, Reachable) :-
    ( First == Head -> Reachable = [First|Rest] ; from(Rest, Head, Reachable) ).
