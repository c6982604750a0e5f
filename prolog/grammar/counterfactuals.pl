:- encoding(utf8).
:- module(pyparser_counterfactuals, [counterfactual/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module(endings).
:- use_module(sign, [different_subjects/2]).

/** <module> Which conditionals are counterfactual

Japanese has no subjunctive. 押したら開いた tells what did happen, and 押したら開いたのに tells what
would have happened. This module, which is beyond the papers, is the one test of which is meant.
senses.pl asks it before it reads たら as "when", and events/conditionals.pl asks it before it makes
both events `no`.
*/

%!  counterfactual(+Clause, +Head) is semidet.
%
%   If the sign Clause is a condition of the sign Head, then neither of them is so.

counterfactual(Clause, Head) :-
    get_dict(clause, Clause, B),
    operators(B, _, _, Condition),
    has_operator(provided, Condition),
    !,
    \+ is_additive(Clause),
    \+ is_viewpoint(Clause),
    consequence(Head, Consequence),
    once(contrary(Clause, Condition, Head, Consequence)).

% Other connectives of condition need だろう, and a condition that was already either so or not.
%   傘を持っていないと濡れただろう (yes) / 社長だった場合、倒産は免れただろう (no)
counterfactual(Clause, Head) :-
    _{mood:conjecture, tense:past, clause:To} :< Head,
    _{clause:B, senses:Senses, connective:Form} :< Clause,
    memberchk(sense(condition, _, _), Senses),
    operators(B, _, _, Condition),
    (   memberchk(sense(time, _, _), Senses)
    ->  Form == と, has_operator(nai, Condition)
    ;   \+ is_act(B, Condition)
    ),
    \+ embeds(To, ending, explained),
    consequence(Head, Consequence),
    has_operator(darou, Consequence).

% The operators of the head. Only the case analysis knows that 乗れる or 見られる is potential, and
% ところだった has a past tense in it. A head with という is the content of what follows, and is not the
% writer's own consequence.
consequence(Head, Operators) :-
    _{clause:B, voice:Voice} :< Head,
    operators(B, _, _, Written),
    \+ has_operator(content, Written),
    ( has_operator(averted, Written) -> Tensed = [op(ta, "", B)|Written] ; Tensed = Written ),
    ( memberchk(potential, Voice) -> Operators = [op(potential, "", B)|Tensed] ; Operators = Tensed ).

% The clause only says from where, or on whose word, the head is true.
%   丘から見れば小さく見えただろう (probably) / 記憶が正しければ雨だったと思う (unknown)
is_viewpoint(Clause) :-
    (   has_cue(Clause, viewpoint)
    ;   _{category:perception, phrases:Phrases} :< Clause, memberchk(から-_, Phrases)
    ).

% After a phrase with も, ば only adds one more fact to a list.
%   声も出なければ足も動かなかった (parallel)
is_additive(Clause) :-
    _{connective:ば, phrases:Phrases} :< Clause,
    member(_-Noun, Phrases),
    case_phrase(Noun, _, Particles),
    Particles == [も].

%   contrary(+Clause, +Condition:list, +Head, +Consequence:list) is nondet.
%
%   Condition and Consequence are the operators of the two signs.

% のに after the consequence says that things are otherwise.
%   言ってくれたら手伝ったのに (no) / 鳥なら飛べるのに (no)
contrary(_, _, Head, Consequence) :-
    has_operator(regret, Consequence),
    ( get_dict(type, Head, main) ; has_operator(ta, Consequence) ).
% もし makes a supposition, and a supposition with a past consequence is contrary to fact.
%   もし雨が降ったら中止だった (no)
contrary(Clause, _, _, Consequence) :-
    has_operator(ta, Consequence),
    is_supposed(Clause).
% So is a condition whose past consequence is only guessed at. An affirmative act with たら is an
% exception before の or はず, since 薬を飲んだら治ったのだろう guesses at what did happen.
%   押せば開いただろう (no) / 頼んだら断っただろう (no)
contrary(Clause, Condition, Head, Consequence) :-
    has_operator(ta, Consequence),
    is_guess(Consequence),
    (   is_settled(Clause, Condition)
    ;   get_dict(clause, Head, To), \+ embeds(To, ending, explained), \+ has_operator(hazu, Consequence)
    ).
% A verb of thinking, or a noun of chance, makes the same guess after a condition that is negative or
% a state.
%   広告を見ていなかったら[買わなかった]と思う (probably) / 点検していれば防げた可能性がある (no)
contrary(Clause, Condition, Head, Consequence) :-
    has_operator(ta, Consequence),
    _{governor:Governor, clause:To} :< Head,
    ( embeds(Governor, head, think) ; embeds(Governor, noun, chance) ),
    \+ embeds(To, ending, explained),
    get_dict(clause, Clause, B),
    (   has_operator(nai, Condition)
    ;   \+ is_act(B, Condition), \+ is_going_on(Clause, Condition)
    ).
% 今頃 tells how things would be by now, unless it only guesses at what is going on.
%   株を売っていたら、今頃は金持ちだろう (no)
contrary(Clause, Condition, Head, Consequence) :-
    cue(Adverb, by_now),
    _{clause:B} :< Clause, _{clause:To} :< Head,
    B < Adverb, Adverb < To,
    ( has_operator(iru, Condition) ; has_operator(nai, Condition) ),
    get_dict(mood, Head, Mood),
    Mood \== question,
    ( Mood == plain ; \+ has_operator(iru, Consequence) ; cue(Before, earlier), Before < B ).
% With no such word, たら may only tell what was found, as in 歩いていたら店があった. The form of the
% consequence must then show that it did not happen.
contrary(Clause, Condition, Head, Consequence) :-
    has_operator(ta, Consequence),
    is_settled(Clause, Condition),
    \+ has_operator(naru, Consequence),
    \+ is_noticing(Clause),
    \+ ( get_dict(auxiliaries, Head, Tags), append(_, [noda, ta], Tags) ),     % The のだった of a story.
    would_have(Clause, Condition, Head, Consequence).

% A bare verb of noticing or saying leads in to what was so.
%   気がつけば朝になっていた (yes)
is_noticing(Clause) :-
    _{clause:B, auxiliaries:[], category:Class} :< Clause,
    ( Class == perception ; Class == speech ; embeds(B, head, viewpoint) ; has_cue(Clause, inquiry) ),
    \+ has_margin(Clause),
    \+ has_cue(Clause, earlier).

% もし, or another cue, stands before the clause, with no other condition between them.
is_supposed(Clause) :-
    has_cue(Clause, if).

has_cue(Clause, Name) :-
    get_dict(clause, Clause, B),
    cue(Adverb, Name),
    Adverb < B,
    \+ ( ending(Other, _, _, Operators), Adverb < Other, Other < B, has_operator(provided, Operators) ).

is_guess(Operators) :-
    member(Name, [darou, hazu, kamoshirenai, averted]),
    has_operator(Name, Operators).

% The condition is negative, is a state or an ability, or has ば or a word like もう少し. It was then
% already either so or not.
is_settled(Clause, Condition) :-
    _{clause:B, connective:Form} :< Clause,
    once(( has_operator(nai, Condition) ; has_operator(potential, Condition)
         ; \+ is_act(B, Condition) ; Form == ば ; has_margin(Clause) )).

% The condition says how little was lacking.
%   もう少し急げば間に合った (no)
would_have(Clause, Condition, _, _) :-
    has_margin(Clause),
    _{clause:B, connective:Form} :< Clause,
    ( Form \== たら ; \+ is_act(B, Condition) ),
    \+ cue(_, habit).
% The consequence is a success that was missed.
%   薬を飲めば助かった (no) / ベルトを締めていたら助かっていた (no)
would_have(Clause, Condition, Head, Consequence) :-
    get_dict(clause, Head, To),
    embeds(To, word, success),
    (   get_dict(connective, Clause, たら)
    ->  (   has_operator(nai, Condition)
        ;   has_operator(iru, Condition),
            ( has_operator(potential, Consequence) ; has_operator(iru, Consequence) )
        )
    ;   \+ is_custom(Clause, Consequence)
    ).
% A consequence in ていた tells the state that would have resulted, unless that state was only seen, or
% was met with in the course of an act.
%   鍵を掛けていたら残っていた (no)
%   not 歩いていたら鳥が鳴いていた / not 顔を上げれば月が出ていた
would_have(Clause, Condition, Head, Consequence) :-
    has_operator(iru, Consequence),
    !,
    _{category:Category, connective:Form} :< Clause,
    Category \== perception,
    (   has_operator(nai, Condition)
    ;   has_operator(iru, Condition), \+ is_going_on(Clause, Condition)
    ;   Form \== たら, \+ is_custom(Clause, Consequence),
        \+ ( get_dict(clause, Clause, B), is_act(B, Condition),
             get_dict(phrases, Head, Phrases), memberchk(が-_, Phrases) )
    ).
% ば and なら seldom tell what was found. It is enough that the condition is in ている.
%   知っていれば来なかった (no)
would_have(Clause, Condition, _, _) :-
    \+ get_dict(connective, Clause, たら),
    has_operator(iru, Condition).
% Unless they tell a custom, it is also enough that the consequence says what was possible or what one
% was spared, or that the condition is negative, a favour or a precaution.
%   急げば乗れた (no) / 傘を差せば濡れなかった (no) / 雨が降らなければ[出かけた] (no)
%   知らせてくれれば迎えに行った (no)
would_have(Clause, Condition, Head, Consequence) :-
    _{clause:B, connective:Form, auxiliaries:Tags, volition:Volition, kind:Kind} :< Clause,
    Form \== たら,
    \+ is_custom(Clause, Consequence),
    (   has_operator(potential, Consequence)
    ;   has_operator(nai, Consequence),
        ( \+ is_act(B, Condition) ; Volition \== no, get_dict(kind, Head, verb) )
    ;   has_operator(nai, Condition), Kind \== nominal
    ;   memberchk(kureru, Tags)
    ;   memberchk(oku, Tags)
    ).
% So it is if the condition is a state, and the consequence is the writer's own act in のだ.
%   安ければ買ったのだが (no)
would_have(Clause, Condition, Head, Consequence) :-
    _{clause:B, connective:ば} :< Clause,
    \+ is_act(B, Condition),
    _{auxiliaries:Tags, volition:yes} :< Head,
    memberchk(noda, Tags),
    \+ is_custom(Clause, Consequence).
% たら needs a negative condition, and a main clause that is negative or says what was possible.
%   君がいなかったら[続かなかった] (counterfactual, yes)
would_have(Clause, Condition, Head, Consequence) :-
    get_dict(connective, Clause, たら),
    has_operator(nai, Condition),
    ( has_operator(nai, Consequence) ; has_operator(potential, Consequence) ),
    get_dict(type, Head, main).
% たら may also follow a state. The consequence must then say what was possible, and not what became
% possible. Or it must be the subject's own act, in のだ. An act that was going on is no such state,
% since 待っていたら乗れた tells how the wait ended.
%   お金があったら買えた (no) / 知っていたら教えたんだが (no)
would_have(Clause, Condition, Head, Consequence) :-
    _{clause:B, connective:たら} :< Clause,
    \+ is_act(B, Condition),
    \+ is_going_on(Clause, Condition),
    _{auxiliaries:Tags, volition:Volition} :< Head,
    (   has_operator(potential, Consequence), \+ memberchk(naru, Tags)
    ;   get_dict(stative, Clause, true), Volition == yes, memberchk(noda, Tags),
        \+ memberchk(kureru, Tags), \+ different_subjects(Clause, Head)
    ).

% The clause is in ていたら, and its verb names an activity and not its result.
is_going_on(Clause, Condition) :-
    _{clause:B, connective:たら} :< Clause,
    has_operator(iru, Condition),
    \+ has_operator(nai, Condition),
    lexical(B, _, Aspect, _, Class, Traits),
    (   memberchk(Class, [posture, motion])
    ;   ( Aspect == continuous ; Aspect == either ), \+ memberchk(result, Traits)
    ),
    !.

% A word like もう少し stands before the clause, with no other verb between them.
has_margin(Clause) :-
    get_dict(clause, Clause, B),
    cue(Adverb, margin),
    Adverb < B,
    \+ ( predicate(Other, _, verb, _), Adverb < Other, Other < B, \+ clause_end(Other, _, adverbial, _) ).

% The sentence tells what used to hold. It has an adverb of habit, or a topic that the condition is a
% rule for, or the ことができた of formal writing.
%   会員は予約すれば入場できた (yes)
is_custom(Clause, Consequence) :-
    get_dict(clause, Clause, B),
    (   cue(_, habit)
    ;   case_phrase(Topic, _, Particles), Topic < B, memberchk(は, Particles),
        \+ cue(Topic, writer), \+ has_cue(Clause, earlier)
    ;   member(op(potential, Words, _), Consequence), sub_string(Words, 0, _, _, "こと")
    ),
    !.
