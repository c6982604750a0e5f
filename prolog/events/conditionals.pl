:- encoding(utf8).
:- module(pyparser_conditionals, [conditioned/5, is_discovery/3, is_narrated/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/counterfactuals').
:- use_module('../grammar/endings').
:- use_module(reading_index).

/** <module> What a condition does to the clause that it modifies

Hirai and Kitahashi make both sides of a condition propositions (§4.2 (1) of "Analysis of Japanese
Complex Sentences Using Factuality of Events"). We go beyond the paper in two cases. Both sides of a
counterfactual (grammar/counterfactuals.pl) are false. And some conditions leave their head asserted.
*/

%!  conditioned(+Index, +Clause:dict, +Time, -Effect, -Conditions:list) is semidet.
%
%   The predicates Conditions make Clause `counterfactual` or `supposed`, which is the Effect. Time
%   is the time that Clause gets from its context (embedding.pl).

conditioned(Index, Clause, Time, Effect, Conditions) :-
    _{bunsetsu:B, final:Final} :< Clause,
    findall(Own-Condition,
            ( ( Head = B ; Final \== B, Head = Final ),
              link_to(Index, Head, Link),
              _{clause:Condition, modifier:Sign} :< Link,
              \+ cue(Condition, _),              % It is a set adverb, like もしかしたら.
              get_dict(senses, Sign, Senses),
              ( memberchk(sense(condition, _, _), Senses) -> true ; get_dict(relation, Link, concession) ),
              effect(Index, Link, Sign, Clause, Time, Own) ),
            Pairs),
    ( memberchk(counterfactual-_, Pairs) -> Effect = counterfactual ; Pairs = [Effect-_|_] ),
    findall(Condition, member(Effect-Condition, Pairs), Conditions).

effect(Index, Link, Sign, Clause, Time, Effect) :-
    _{clause:Condition, relation:Relation} :< Link,
    _{bunsetsu:B, operators:Outer, cues:Cues} :< Clause,
    (   Relation \== concession, Relation \== parallel,
        clause_sign(Index, B, Head),
        counterfactual(Sign, Head)
    ->  Effect = counterfactual
    ;   Relation == condition,
        Time \== past,
        \+ has_operator(year, Cues),
        \+ has_operator(ta, Outer),
        operators(Condition, _, _, Inner),
        \+ is_discovery(Sign, B, Outer),
        \+ is_narrated(Sign, B),
        \+ leaves_asserted(Sign, Inner, Clause)
    ->  Effect = supposed
    ).

%!  is_discovery(+Sign, +B, +Operators:list) is semidet.
%
%   The clause Sign, with たら, tells of a look, a trial or a thought that did take place. Predicate B,
%   which has Operators, tells what came to light: a state that is asserted, or known by evidence.

is_discovery(Sign, B, Operators) :-
    _{connective:たら, clause:Own, category:Class, auxiliaries:Tags} :< Sign,
    \+ cue(_, if),
    \+ memberchk(nai, Tags),
    (   has_operator(rashii, Operators) ; has_operator(hearsay, Operators)
    ;   has_operator(iru, Operators),
        \+ ( member(op(Name, _, _), Operators), \+ memberchk(Name, [iru, nai, plain]) )
    ;   memberchk(miru, Tags), \+ is_act(B, Operators), predicate(B, _, _, Outer),
        \+ ending_mood(B, _), \+ memberchk(potential, Outer)
    ),
    ( memberchk(miru, Tags) ; Class == perception ; embeds(Own, head, think) ; embeds(Own, word, inquiry) ),
    !.

%!  is_narrated(+Sign, +B) is semidet.
%
%   The clause Sign, with と, and its head B are two steps of a story told in the present tense. The
%   sentence has a year, or a named person as a subject or a topic. Or else B is a state that was
%   found, and the sentence goes on in the past: 戸を開けると客が立っているので、驚いた.

is_narrated(Sign, B) :-
    _{connective:と, kind:verb, clause:Own} :< Sign,
    \+ cue(_, if),
    \+ ending_mood(B, _),
    \+ predicate(B, _, adjective, _),
    \+ ( ( Verb = Own ; Verb = B ), predicate(Verb, _, _, Tags),
         ( memberchk(nai, Tags) ; memberchk(potential, Tags) ) ),
    (   cue(Year, year), Year < Own, \+ ( predicate(_, _, _, Polite), memberchk(masu, Polite) )
    ;   noun(Noun, _, [person|_], Traits), Noun < B, memberchk(proper, Traits),
        case_phrase(Noun, _, [Particle]), memberchk(Particle, [は, が])
    ;   clause_end(B, _, adverbial, _), operators(B, finite, _, Found), \+ is_act(B, Found),
        predicate(B, _, verb, _),
        clause_end(Main, _, main, _), operators(Main, _, _, Last), has_operator(ta, Last)
    ),
    !.

% A condition with a verb of comparing or thinking only sets the point of view.
%   考えてみれば[当然だ] (yes)
leaves_asserted(Sign, _, _) :-
    get_dict(clause, Sign, B),
    embeds(B, head, Name),
    memberchk(Name, [viewpoint, think, believe]).
% Looking or trying reveals a state, and does not bring it about.
%   外を見ると雪が[積もっている] (yes)
leaves_asserted(Sign, Inner, Clause) :-
    ( get_dict(category, Sign, perception) ; has_operator(try_out, Inner) ),
    _{bunsetsu:B, operators:Operators} :< Clause,
    \+ is_act(B, Operators).
% Nor does going somewhere bring about what is there.
%   坂を下ると池が[ある] (yes)
leaves_asserted(Sign, _, Clause) :-
    _{connective:と, category:motion} :< Sign,
    _{bunsetsu:B, operators:[]} :< Clause,
    embeds(B, head, exists).
% After と or 場合, an adjective or a noun states a general truth. An adjective of emotion does not,
% since the feeling comes only if the condition is met.
%   布で覆うと[効果的だ] (yes) / 雨が降る場合は[対象外だ] (yes)
leaves_asserted(Sign, Inner, Clause) :-
    \+ has_operator(provided, Inner),
    get_dict(bunsetsu, Clause, B),
    (   predicate(B, _, adjective, Tags)
    ->  \+ lexical(B, _, _, _, emotion, _), \+ memberchk(naru, Tags)
    ;   predicate(B, _, nominal, _),
        get_dict(form, Clause, finite),
        get_dict(end, Sign, End),
        \+ get_dict(clause, Sign, End)
    ).
% A noun with なら or だと is hardly more than a topic, and 限り only sets the bounds of a state.
%   夏なら花火が[ある] (yes)
leaves_asserted(Sign, _, Clause) :-
    (   _{kind:nominal, subject:none} :< Sign
    ;   get_dict(connective, Sign, 限り)
    ),
    _{bunsetsu:B, operators:Operators} :< Clause,
    \+ is_act(B, Operators),
    ( lexical(B, _, _, _, emotion, _) -> embeds(B, word, taste) ; true ),
    \+ cue(_, if).
% A guess at how things already are stays a guess.
%   順調に進めば、もう[着いている]だろう (probably)
leaves_asserted(_, _, Clause) :-
    get_dict(operators, Clause, Operators),
    has_operator(iru, Operators),
    has_operator(darou, Operators).
