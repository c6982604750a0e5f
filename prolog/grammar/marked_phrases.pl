:- encoding(utf8).
:- module(pyparser_marked_phrases,
          [has_particle/3, has_also/1, each_has_also/2, has_indefinite/1, has_amount/1, is_amount/1,
           is_bare/1, has_object/2, has_tag/2, has_trait/2]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../lexicon/tables').

/** <module> What the patterns of senses look for in a sign and in its phrases */

term_expansion(indefinite_words, Clauses) :-
    findall(indefinite(Word),
            ( member(List, [concessive, indefinite]),
              table_row('word_lists/connectives.tsv', [List, Cell|_]),
              atomic_list_concat(Words, ',', Cell),
              member(Word, Words) ),
            Clauses).

indefinite_words.

%!  has_particle(+Sign, +Particle, -Phrase:pair) is nondet.
%
%   Phrase is the `Case-Noun` of a phrase of Sign that has Particle.

has_particle(Sign, Particle, Case-Noun) :-
    get_dict(phrases, Sign, Phrases),
    member(Case-Noun, Phrases),
    case_phrase(Noun, _, Particles),
    memberchk(Particle, Particles).

%!  has_also(+Sign) is semidet.
%!  each_has_also(+Clause, +Head) is semidet.
%
%   The sign has a phrase with the も that means "also". After an amount, も means "as much as".

each_has_also(Clause, Head) :-
    has_also(Clause),
    has_also(Head).

has_also(Sign) :-
    has_particle(Sign, も, _-Noun),
    \+ is_amount(Noun),
    !.

%!  has_indefinite(+Sign) is semidet.
%
%   A word such as 誰, どんなに or たとえ modifies Sign, or a phrase of it.

has_indefinite(Sign) :-
    get_dict(clause, Sign, B),
    attachment(Phrase, [B|_]),
    ( Word = Phrase ; attachment(Word, [Phrase|_]) ),
    bunsetsu(Word, Text),
    indefinite(Start),
    sub_atom(Text, 0, _, _, Start),
    !.

%!  has_amount(+Sign) is semidet.
%
%   An amount with no case particle modifies Sign: 三時間待つ.

has_amount(Sign) :-
    get_dict(clause, Sign, B),
    Before is B - 1,
    between(0, Before, Noun),
    is_amount(Noun),
    is_bare(Noun),
    attachment(Noun, [B|_]),
    !.

%!  is_amount(+B) is semidet.
%
%   Bunsetsu B has a number, or a word for a length of time: 三日, 半年.

is_amount(B) :-
    noun(B, Lemma, Categories, Traits),
    (   memberchk(number, Traits)
    ->  true
    ;   Categories = [time|_], sub_string(Lemma, 0, _, _, "半")
    ),
    !.

%!  is_bare(+B) is semidet.
%
%   The noun in B has no particle, or only one that rounds or stresses an amount.

is_bare(B) :-
    case_phrase(B, _, Particles),
    subtract(Particles, [も, は, ぐらい, ほど, ばかり], []),
    !.

%!  has_object(+Sign, +Trait) is semidet.
%
%   Sign has a を phrase whose noun has Trait: 調査を行う.

has_object(Sign, Trait) :-
    get_dict(phrases, Sign, Phrases),
    member(を-Noun, Phrases),
    noun(Noun, _, _, Traits),
    memberchk(Trait, Traits),
    !.

%!  has_tag(+Sign, +Tag) is semidet.
%
%   One of Sign's auxiliaries has this tag.

has_tag(Sign, Tag) :-
    get_dict(auxiliaries, Sign, Tags),
    memberchk(Tag, Tags).

%!  has_trait(+Sign, +Trait) is semidet.
%
%   Sign's predicate has this trait in the lexicon.

has_trait(Sign, Trait) :-
    get_dict(traits, Sign, Traits),
    memberchk(Trait, Traits).
