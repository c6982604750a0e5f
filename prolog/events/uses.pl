:- encoding(utf8).
:- module(pyparser_uses, [choose_uses/5]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings').

/** <module> Which use of an ending is meant

Most uses of a form differ in what the form follows, and `endings.tsv` tells those apart. The uses
here differ only in the clause's subject or adverbs, which are known once the tree is. These rules
are beyond the papers.
*/

%!  choose_uses(+Written:list, +B, +Subject, +Cues:list, -Operators:list) is det.
%
%   Operators are the Written operators of predicate B, each in the use that fits its clause. Subject
%   is a bunsetsu or `none`, and Cues are the clause's adverbs.

choose_uses([], _, _, _, []).
% An attempt includes its intention, so the よう of ようとする adds nothing.
%   戸を開けようとしなかった (no)
choose_uses([op(attempt, Words, At), op(volitional, _, _)|Inner], _, _, _, [op(attempt, Words, At)|Inner]) :- !.
choose_uses([op(Written, Words, At)|Inner], B, Subject, Cues, [op(Name, Words, At)|Chosen]) :-
    ( use(Written, clause(B, Subject, Cues, Inner), Other) -> Name = Other ; Name = Written ),
    choose_uses(Inner, B, Subject, Cues, Chosen).

% ものではない tells a person what not to do. If its topic is a thing, it denies.
%   この薬は病気を治すものではない (no)
use(improper, clause(_, Subject, _, _), disclaims) :-
    (   cue(_, statute)
    ->  true
    ;   case_phrase(Subject, _, Particles),
        Particles \== [が],
        \+ ( noun(Subject, _, _, Traits), memberchk(animate, Traits) )
    ).
% ものだ tells what one should do. With a subject, it tells what that subject does by nature.
%   子供はよく遊ぶものだ (yes)
use(proper, clause(_, Subject, _, _), habit) :-
    Subject \== none.
% After a noun, じゃない is a tag question if a word of surprise or praise goes with it.
%   なかなか上手じゃない (yes)
use(is_it_not, _, plain) :-
    cue(_, admiring).
% So is ではないか, which otherwise makes a guess.
%   なんだ、簡単ではないか (yes)
use(is_it_so, _, plain) :-
    cue(_, admiring).
% Any other じゃない negates.
%   兄は医者じゃない (no)
use(is_it_not, _, nai).
% ことはない says that an act is needless if an adverb calls it more than enough, or if the reader
% is its subject.
%   わざわざ駅まで行くことはない (unknown)
use(never, clause(B, _, Cues, Inner), needless) :-
    has_operator(no_need, Cues),
    is_act(B, Inner),
    lexical(B, yes, _, _, _, _).
% With a question word, だろう asks and does not guess.
%   誰が住んでいるだろう (unknown) / 味はいかがでしょう (unknown)
use(darou, clause(B, _, Cues, _), question) :-
    ( has_operator(who, Cues) ; has_operator(why, Cues) ; embeds(B, word, who) ).
% A final てやる or てみせる is a resolve, unless an adverb makes it a habit.
%   毎朝、花に水をかけてやる (yes)
use(resolve, clause(_, _, Cues, _), habit) :-
    has_operator(habit, Cues).
% After あとは or もう, an act with だけだ is all that remains to be done.
%   あとは色を塗るだけだ (unknown)
use(merely, clause(_, _, Cues, _), about_to) :-
    has_operator(margin, Cues).
% んだった regrets what was not done, but with a time still to come it recalls a plan.
%   明日は歯医者に行くんだった (unknown)
use(missed, clause(_, _, Cues, _), plan) :-
    member(Name, [future, later, next]),
    has_operator(Name, Cues).
% An act with a nonpast かけている is under way.
%   姉は手紙を書きかけている (yes)
use(started, clause(B, _, _, _), plain) :-
    operators(B, _, _, [op(iru, _, _), op(started, _, _)|_]).
