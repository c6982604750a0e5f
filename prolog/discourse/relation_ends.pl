:- encoding(utf8).
:- module(pyparser_relation_ends,
          [ is_listed/2, dependent/4, modifying_clause/3, owner/3, named/3, modified/3, is_anaphor/2,
            names_event/1, has_comma/1 ]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/reading_index').
:- use_module('../lexicon/tables').
:- use_module(ends, [stated_event/4]).

/** <module> The words at the ends of a phrase's or a statement's relation

An end is a content word. So it is 増えた and not こと in 増えたことにより, and it is 出火した and not
推定される in 漏電により出火したものと推定される. Index is that of events/reading_index.pl.
*/

% The sorts of nouns are left out, since the front end states them.
term_expansion(lists, Clauses) :-
    findall(listed(Word, List),
            ( table_row('word_lists/phrase_markers.tsv', [List, Cell, lemma, _]),
              split_string(Cell, ",", "", Words),
              member(Word, Words) ),
            Clauses).

lists.

%!  is_listed(+B, +List) is semidet.
%
%   The word in B is on that list of `word_lists/phrase_markers.tsv`.

is_listed(B, List) :-
    ( predicate(B, Lemma, _, _) ; noun(B, Lemma, _, _) ),
    listed(Lemma, List),
    !.

%!  dependent(+Index, +Head, -B, -Particles:list) is nondet.
%
%   The phrase in B modifies Head. The nearest comes first.

dependent(Index, Head, B, Particles) :-
    before(Head, B),
    case_phrase(B, End, Particles),
    head(Index, End, Head).

before(Head, B) :-
    between(1, Head, Distance),
    B is Head - Distance.

%!  modifying_clause(+Index, +Noun, -B) is semidet.
%
%   Predicate B heads the nearest clause that modifies Noun. In 折れたということ it is 折れた.

modifying_clause(Index, Noun, B) :-
    before(Noun, Own),
    clause_end(Own, End, adnominal, _),
    head(Index, End, Noun),
    !,
    (   is_listed(Own, guessing),
        before(Own, Quoted),
        (   clause_end(Quoted, Last, quoted, _)
        ;   case_phrase(Quoted, Last, [と])
        ),
        Last =:= Own - 1
    ->  B = Quoted
    ;   B = Own
    ).

%!  owner(+Index, +Noun, -B) is semidet.
%
%   B says what Noun is of: 火事 in 火事の最大の原因, and 燃えた in 燃えた原因.

owner(Index, Noun, B) :-
    (   dependent(Index, Noun, Own, Particles),
        last(Particles, の),
        \+ is_listed(Own, rank)
    ->  named(Index, Own, B)
    ;   modifying_clause(Index, Noun, B),
        \+ is_listed(B, rank)
    ).

%!  named(+Index, +Noun, -B) is det.
%
%   B is the content word that Noun stands for. That is Noun itself, unless it only makes a noun of a
%   clause or names the relation.

%   電池が切れたことによる停止だ
named(Index, Noun, B) :-
    is_listed(Noun, nominalizer),
    modifying_clause(Index, Noun, B),
    !.
%   円高の大きな影響により利益が減った
named(Index, Noun, B) :-
    ( is_listed(Noun, influence) ; is_listed(Noun, nominalizer), relation_word(Noun, _, outcome, _, _) ),
    owner(Index, Noun, B),
    !.
named(_, Noun, Noun).

%!  modified(+Index, +End, -To) is semidet.
%
%   To is the content word of what the phrase that ends in End modifies.

modified(Index, End, To) :-
    head(Index, End, Head),
    Head > End,
    (   predicate_at(Index, Head, Own), Own > End
    ->  stated_event(Index, End, Own, To)
    ;   case_phrase(Head, Last, [の]),
        only_qualifies(Index, Head, Last)
    ->  modified(Index, Last, To)
    ;   To = Head
    ).

% Of the two nouns in AのB, the effect is the one that names an event.
only_qualifies(_, B, _) :-
    ( is_listed(B, rank) ; noun(B, _, [time|_], _) ).
only_qualifies(Index, B, End) :-
    \+ names_event(B),
    head(Index, End, Next),
    names_event(Next).

%!  names_event(+B) is semidet.
%
%   The noun in B names something that happens: 上昇, 事故, 高まり.

names_event(B) :-
    ( noun(B, _, _, Traits), ( memberchk(verbal, Traits) ; memberchk(force, Traits) ) -> true ; is_listed(B, harm) ).

%!  has_comma(+B) is semidet.

has_comma(B) :-
    bunsetsu(B, Text),
    sub_string(Text, _, 1, 0, Last),
    memberchk(Last, ["、", "，", ","]),
    !.

%!  is_anaphor(+Index, +B) is semidet.
%
%   B only points back to what was said: これ, そのこと, この影響.

is_anaphor(Index, B) :-
    (   is_listed(B, anaphor)
    ->  true
    ;   B > 0,
        Before is B - 1,
        head(Index, Before, B),
        bunsetsu(Before, Words),
        listed(Words, anaphor),
        ( is_listed(B, nominalizer) ; relation_word(B, _, _, _, _) ; noun(B, _, _, Traits), memberchk(formal, Traits) )
    ->  true
    ).
