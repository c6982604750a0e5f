:- encoding(utf8).
:- module(pyparser_likenesses, [with_simile/5, compared/6]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings').
:- use_module(reading_index).

/** <module> Similes, appearances and precedents

ようだ and みたいだ give evidence (雨が降ったようだ) or make a simile (まるで夢のようだ). Before a
predicate, ように and みたいに make a simile (死んだように眠る), say how something seems, or recall a
fact (母がしてくれたように). A simile is not asserted. These rules choose, and are beyond the papers.
*/

%!  with_simile(+B, +Subject, +Cues:list, +Written:list, -Operators:list) is det.
%
%   Operators are Written, with the operator `simile` if predicate B is one.

with_simile(B, Subject, Cues, Written, Operators) :-
    (   ( Cues \== [] ; predicate(B, _, nominal, _) ),
        is_simile(B, Subject, Cues, Written, Words)
    ->  (   selectchk(op(rashii, Own, At), Written, op(simile, Own, At), Operators)
        ->  true
        ;   Operators = [op(simile, Words, B)|Written]
        )
    ;   Operators = Written
    ).

% まるで marks a simile. With a negation and no ように, it means "not at all".
%   まるで絵を[見ている]ようだ (unknown) / まるで[子供だ] (unknown)
is_simile(B, _, Cues, Written, Words) :-
    memberchk(op(simile, Words, _), Cues),
    (   ( has_operator(like, Written) ; has_operator(likeness, Written) )
    ->  true
    ;   \+ has_operator(nai, Written),
        ( has_operator(rashii, Written) ; predicate(B, _, nominal, _) )
    ).
% Nのようだ is a simile if the subject cannot be an N, if N is a stock image, or if it tells how
% something looked. It is none if N names an act or a state, as 留守 does.
%   海は[鏡の]ようだ (unknown) / [夢の]ようだ (unknown) / 町は[迷路の]ようだった (unknown)
%   not 犯人は[男の]ようだ
is_simile(B, Subject, Cues, Written, Words) :-
    memberchk(op(rashii, Words, _), Written),
    predicate(B, _, nominal, [youda|Tags]),
    \+ has_operator(rashii, Cues),
    noun(B, _, Categories, Traits),
    (   embeds(B, word, simile)
    ->  true
    ;   \+ memberchk(verbal, Traits),
        \+ memberchk(number, Traits),
        (   memberchk(ta, Tags)
        ;   noun(Subject, _, [Kind|Kinds], Its), \+ memberchk(pronoun, Its),
            Categories = [Own|_],
            Kind \== abstract, Own \== abstract,
            intersection([Kind|Kinds], Categories, [])
        )
    ).

%!  compared(+Index, +Relation, +Clause:dict, +Head:dict, -Reason, -State) is semidet.
%
%   Clause ends in ように or the like, and gets State by the rule named Reason.

compared(Index, Relation, Clause, Head, Reason, State) :-
    Relation \== purpose,
    get_dict(operators, Clause, Operators),
    has_operator(like, Operators),
    once(comparison(Index, Relation, Clause, Head, Reason, State)).

% Right before a verb of seeming, the clause is what the evidence suggests.
%   誰かが[呼んでいる]ように聞こえた (probably)
comparison(_, _, Clause, Head, seeming, Value-now) :-
    _{bunsetsu:To, happened:Own} :< Head,
    embeds(To, word, seem),
    get_dict(modifier, Clause, Sign),
    get_dict(comma, Sign, false),
    ( ( Own == yes ; Own == probably ), \+ is_marked(Clause) -> Value = probably ; Value = unknown ).
% A clause that recalls a fact is asserted. An ability is then one that is exercised.
%   先に[述べた]ように、客は増えた (yes) / 母が[してくれた]ように、私も弁当を作りたい (yes)
comparison(Index, Relation, Clause, Head, recalled, Commitment-now) :-
    \+ is_marked(Clause),
    ( Relation == premise ; Relation == contrast ; is_precedent(Index, Clause, Head) ),
    get_dict(commitment, Head, Commitment).
% Any other clause with a tense is only a simile.
%   [死んだ]ように眠った (unknown) / [滑る]ように進んだ (unknown)
comparison(_, manner, Clause, _, likened, unknown-open) :-
    get_dict(form, Clause, finite).

is_marked(Clause) :-
    _{bunsetsu:B, operators:Operators} :< Clause,
    ( embeds(B, connective, simile) -> true ; has_operator(simile, Operators) ).

% The head adds a like case with も, or the clause tells what a source shows, or what was said, expected
% or done by someone.
%   兄が[泳いだ]ように、弟も泳いだ (yes) / [言われた]ように切った (yes)
is_precedent(Index, Clause, Head) :-
    _{bunsetsu:B, end:End, modifier:Sign, operators:Operators, cues:Cues} :< Clause,
    _{comma:Comma, category:Class, auxiliaries:Tags, phrases:Phrases, volition:Volition} :< Sign,
    (   Comma == true,
        case_phrase(Noun, Last, Particles), Noun > End, memberchk(も, Particles),
        head(Index, Last, To), get_dict(bunsetsu, Head, To)
    ;   member(_-Source, Phrases), case_phrase(Source, _, [から|_]),
        memberchk(Class, [perception, thought, mental_state])
    ;   \+ is_act(B, Operators),
        (   Class == speech
        ;   embeds(B, head, Name), memberchk(Name, [think, hear, believe, stipulate])
        ;   memberchk(kureru, Tags)
        ;   memberchk(morau, Tags)
        ;   has_operator(earlier, Cues)
        ;   Comma == true, ( Volition == yes, Class == creation ; memberchk(で-_, Phrases) )
        ;   memberchk(が-Subject, Phrases), noun(Subject, _, _, Traits), memberchk(animate, Traits),
            case_phrase(Subject, _, [が]), ( Comma == true ; Volition == yes )
        )
    ).
