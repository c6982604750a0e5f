:- encoding(utf8).
:- module(pyparser_phrase_relations, [phrase_relations/2, marker_senses/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/holds', [modifier_holds/6]).
:- use_module('../events/reading_index').
:- use_module('../lexicon/costs').
:- use_module(confidence).
:- use_module(marked_entries).
:- use_module(phrase_patterns).
:- use_module(relation_ends).

/** <module> The relations that phrases state

A noun with a marker (大雨の影響で) is the `from` of a relation, and what the marker modifies is its `to`.
The marker's rows in `lexicon/phrase_markers.tsv` give the senses that it can have, and their patterns
(phrase_patterns.pl) rule some out. marked_entries.pl then chooses one, or none.

A marker may be parsed as a clause, as 批判を受けて is. Its relation then has the key `restates`, the
predicate of that clause, so that relations.pl can report it once.
*/

%!  phrase_relations(+Index, -Relations:list(dict)) is det.

phrase_relations(Index, Relations) :-
    (   marker(_, _, _, _, _, _)
    ->  findall(B-Relation, phrase_relation(Index, B, Relation), Pairs)
    ;   Pairs = []
    ),
    pairs_values(Pairs, Own),
    findall(Relation, listed_relation(Index, Pairs, Relation), Relations, Own).

% A phrase bears on the word that it modifies.
%   落雷で[停電した] (phrase_cause) / 節電のための工夫を考えた
%   not 包丁で切った / not これにより停電した
phrase_relation(Index, B, Relation) :-
    marker(B, End, Words, Sort, Uses, Heads),
    \+ is_in_connective(Index, B),
    \+ is_in_longer(B, End),
    modified(Index, End, To),
    \+ is_listed(To, nominalizer),
    source(Index, B, From),
    Phrase = phrase{index:Index, from:From, sort:Sort, words:Words, to:To},
    marker_senses(Uses, Phrase, Senses),
    Senses \== [],
    Uses = [use(Kind, _, _, _, Stated)|_],
    head_odds(Index, End, Heads, Odds),
    written(B, From, Words, Marker),
    numlist(B, End, Own),
    ( noun(From, _, _, _) -> Rule = marked_noun ; Rule = marked_clause ),
    marked_entry(Senses, _{kind:Kind, marker:Marker, rule:Rule, from:From, to:To, scored:[From|Own],
                           signs:[marker_head_odds-Odds]}, Entry),
    with_holds(Index, End, Stated, Entry, Judged),
    restating(Index, B, End, Judged, Relation).

%!  marker_senses(+Uses:list, +Phrase:dict, -Senses:list(pair)) is det.
%
%   Senses has `Sense-Trust` from the first of each sense's Uses whose pattern Phrase matches.

marker_senses(Uses, Phrase, Senses) :-
    foldl(add_sense(Phrase), Uses, [], Reversed),
    reverse(Reversed, Senses).

add_sense(Phrase, use(_, Sense, Pattern, Trust, _), Senses0, Senses) :-
    (   \+ memberchk(Sense-_, Senses0), matches(Pattern, Phrase)
    ->  Senses = [Sense-Trust|Senses0]
    ;   Senses = Senses0
    ).

% The それ of AとそれによるB is A. Any other such word points to an earlier sentence.
%   地震と、それに伴う停電が起きた
source(Index, B, From) :-
    (   is_anaphor(Index, B)
    ->  Before is B - 1,
        case_phrase(Before, _, [Particle]),
        memberchk(Particle, [と, や]),
        named(Index, Before, From)
    ;   named(Index, B, From)
    ).

% The marker is, or is inside, the connective of a clause or the ending of a predicate. A noun with a
% copula and no subject is a phrase all the same.
%   値段が下がった結果、よく売れた
is_in_connective(Index, B) :-
    predicate_at(Index, B, Own),
    clause_end(Own, _, Type, _),
    Type \== adnominal,
    Type \== complement,
    \+ (   Own == B,
           Type == adverbial,
           noun(B, _, _, _),
           \+ ( dependent(Index, B, _, Particles), member(Particle, [が, は, も]), memberchk(Particle, Particles),
                \+ marker(B, _, _, mishap, _, _) )
       ).

% The marker is a part of a compound particle, of the marker of a clause, or of a sentence's connective.
%   利用目的について尋ねた / 見た目が悪い理由で捨てた / 台風が来た。その影響で、店が閉まった
is_in_longer(B, End) :-
    (   case_phrase(B, Last, _), Last > End
    ;   Host is B - 1, marker(Host, End, _, _, _, _), clause_end(Host, _, adnominal, _)
    ;   sentence_marker(opening, First, Last, _, meaning(_, _, _, Strength, _)),
        Strength \== weak, First =< B, B =< Last
    ),
    !.

head_odds(Index, End, Heads, Odds) :-
    head(Index, End, Head),
    (   member(Written-Score, Heads), ( Written == Head ; idiom(Head, Written) )
    ->  true
    ;   cost(unstated_sense, Score)
    ),
    score_odds(Score, Odds).

% The marker of a clause begins with its こと.
written(B, From, Words, Marker) :-
    (   From \== B, noun(B, Lemma, _, _), \+ is_listed(B, anaphor)
    ->  string_concat(Lemma, Words, Marker)
    ;   Marker = Words
    ).

% せいか guesses at the relation, whatever the head says.
%   寝不足のせいか[頭が痛い] (holds_probably)
with_holds(Index, End, Stated, Entry, Relation) :-
    _{relation:Sense, marker:Marker, to:end(_, To)} :< Entry,
    ( has_comma(End) -> Comma = true ; Comma = false ),
    modifier_holds(Index, Sense, End, Comma, To, Own),
    ( Stated == probably, Own = yes-_ -> Holds-Ground = probably-hedged(Marker) ; Holds-Ground = Own ),
    put_dict(_{holds:Holds, ground:Ground}, Entry, Relation).

restating(Index, B, End, Relation0, Relation) :-
    (   predicate_at(Index, End, Clause), Clause >= B, link_from(Index, Clause, _)
    ->  put_dict(restates, Relation0, Clause, Relation)
    ;   Relation = Relation0
    ).

% A list of nouns is one end. But an item that is a clause, or that has its own 影響, has a relation of
% its own, with the marker of the last item.
%   客が増えたことや、経費が減ったことにより、利益が[伸びた] (phrase_cause)
listed_relation(Index, Pairs, Relation) :-
    case_phrase(B, End, Particles),
    is_conjunct(Particles),
    ( is_listed(B, nominalizer) -> true ; is_listed(B, influence) ),
    named(Index, B, From),
    From \== B,
    last_item(Index, End, Pairs, Last),
    _{marker:Marker, to:end(_, To), holds:Holds, ground:Ground} :< Last,
    marked_entry([cause-usually], _{kind:phrase, marker:Marker, rule:listed_cause, from:From, to:To,
                                    scored:[From, B], signs:[listed_cause-1]}, Entry),
    put_dict(_{holds:Holds, ground:Ground}, Entry, Relation).

is_conjunct([]).
is_conjunct([First|Others]) :-
    memberchk(First, [や, と, など, に加えて]),
    \+ ( member(Other, Others), Other \== など ).

% Last is the cause, of a phrase or of a clause in こと, that ends the list which goes on after End.
last_item(Index, End, Pairs, Last) :-
    head(Index, End, Next),
    Next > End,
    (   member(B-Last, Pairs),
        get_dict(relation, Last, cause),
        marker(B, Own, _, _, _, _),
        ( between(B, Own, Next) ; get_dict(to, Last, end(_, Next)), B > End )
    ->  true
    ;   (   predicate_at(Index, Next, Clause), Clause < Next, link_from(Index, Clause, Link)
        ;   link_to(Index, Next, Link), get_dict(clause, Link, Clause), Clause > End
        ),
        _{relation:cause, from:From} :< Link,
        Noun is Clause + 1,
        is_listed(Noun, nominalizer)
    ->  modified(Index, From, To),
        once(connective_text(Clause, Marker)),
        modifier_holds(Index, cause, From, true, To, Holds-Ground),
        Last = _{marker:Marker, to:end(0, To), holds:Holds, ground:Ground}
    ;   case_phrase(Next, Further, Particles),
        is_conjunct(Particles),
        last_item(Index, Further, Pairs, Last)
    ).
