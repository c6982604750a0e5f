:- encoding(utf8).
:- module(pyparser_sentence,
          [ load_sentence/1,
            without_scores/1,
            bunsetsu/2,
            attachment/2,
            noun/4,
            case_phrase/3,
            predicate/4,
            lexical/6,
            case_frame/3,
            valency/2,
            clause_end/4,
            connective/4,
            link_scores/2,
            sense_scores/2,
            role_scores/3,
            category/3,
            set_phrase/3,
            may_be_set/1,
            may_be/2,
            head_scores/2,
            sentence_end/2,
            brackets/2,
            argument_scores/3,
            voice_scores/2,
            sense_model/1,
            connective_text/2,
            ending/4,
            ending_mood/2,
            idiom/2,
            embeds/3,
            cue/2,
            marker/6,
            relation_word/5,
            unpruned/0,
            sentence_text/2,
            sentence_marker/5,
            earlier_clause/4,
            earlier_noun/7,
            document_model/0,
            stated_scores/2,
            across_scores/2,
            omitted_scores/3
          ]).

/** <module> The current sentence, as facts

The front end describes a sentence with these facts and the grammar reads nothing else, so a
file from `pyparser facts` is all that plain `swipl` needs. Bunsetsu are numbered from 0, and a
predicate or a clause goes by the number of the bunsetsu that holds its content word.

Scores are integers: thousandths of a natural logarithm of a probability. No constraint reads
them, and every rule works without them. docs/concepts.md says what they decide.
*/

%!  bunsetsu(?B, ?Text:string) is nondet.
:- dynamic bunsetsu/2.

%!  attachment(?B, ?Heads:list) is nondet.
%
%   Heads are the likely heads of B, best first, for every bunsetsu but the last. The first heads
%   make a tree. Where B ends an adverbial or quoted clause, the grammar chooses instead.
:- dynamic attachment/2.

%!  head_scores(?B, ?Scores:list(pair)) is nondet.
%
%   `Head-Score` for the later bunsetsu. The front end states it for every bunsetsu under the
%   ambiguity `phrases`, and otherwise only where the type of a clause is open.
:- dynamic head_scores/2.

%!  category(?B, ?Word, ?Ending) is nondet.
%
%   Word says what the rules for phrases need to know of B, which can have several such facts.
%   Ending is `comma` or `plain`.
%
%     | adverb, determiner, conjunction | B is one such word, or begins such a set phrase |
%     | adnominal_particle | It ends a compound particle that modifies a noun: 命に\|関わる |
%     | gradable  | It is a determiner that takes dependents: 大きな |
%     | conjunct  | It ends in a conjunction: 犬または |
%     | numeral   | It starts with a number: 三番目に |
%     | derived   | It is an adjective in the form of an adverb: 早く, 静かに |
%     | also_noun | It is an adjective or an adverb that may be a noun: 健康に |
%     | predicable | Its noun tells of an event or a quality: 発売の, 滞在中に |
%     | becoming  | It is the verb なる |
%     | degree, manner, ... | It is on that list of `word_lists/modifiers.tsv` |
%     | noun_like | It is a predicate, but has a noun in it or may be one: ことある, お届けに |
:- dynamic category/3.

%!  set_phrase(?B, ?End, ?Name) is nondet.
%
%   Bunsetsu B to End are one adverb, determiner or conjunction, as category/3 says of B. Name is
%   the first spelling of its row in `set_phrases.tsv` or `sentence_connectives.tsv`.
:- dynamic set_phrase/3.

%!  may_be_set(?B) is nondet.
%
%   If B is no predicate, it ends a set phrase or a compound particle: 雨に|加え. The front end
%   leaves that open only at a pruning threshold of 0.
:- dynamic may_be_set/1.

%!  sentence_end(?B, ?First) is nondet.
%
%   A sentence inside this one, as in a long quotation, runs from bunsetsu First to B.
:- dynamic sentence_end/2.

%!  brackets(?First, ?Last) is nondet.
%
%   A bracket opens in bunsetsu First, and closes in the later bunsetsu Last.
:- dynamic brackets/2.

%!  may_be(?B, ?Options:list) is nondet.
%
%   B can be taken in several ways, each an `option(Type, Score, Facts)`. Type is that of
%   clause_end/4, or `phrase` for no predicate at all. The Facts of the first option are among the
%   facts of this module. While the grammar derives a reading, those of the option that it chose
%   stand in their place (search/typing.pl), so no other rule need know of the choice.
:- dynamic may_be/2.

%!  unpruned is semidet.
%
%   The pruning threshold is 0, so may_be/2 has every type that the words allow. No score then
%   enters a sign either (search/units.pl).
:- dynamic unpruned/0.

%!  noun(?B, ?Lemma:string, ?Categories:list, ?Traits:list) is nondet.
%
%   B is headed by a noun. Categories are from `categories.tsv`, likeliest first, and `[]` for
%   an unknown word. Traits are those of `noun_traits.tsv` and any of `animate`, `inanimate`,
%   `proper`, `pronoun`, `number`, `verbal` (a サ変 noun), `adverbial` (今日, 場合) and `clause`
%   (a clause made a noun by の or か).
:- dynamic noun/4.

%!  case_phrase(?B, ?End, ?Particles:list) is nondet.
%
%   The noun in B carries Particles, as `particles.tsv` and `compound_particles.tsv` name them:
%   `[に, は]`, `[によって]`, `[から, の]`, or `[]`.
%   The phrase's head is that of End, which is B unless a compound particle
%   runs on into the next bunsetsu (彼に|よって).
:- dynamic case_phrase/3.

%!  predicate(?B, ?Lemma:string, ?Kind, ?Auxiliaries:list) is nondet.
%
%   Kind is `verb`, `adjective` or `nominal`. Auxiliaries are the tags of `endings.tsv`,
%   innermost first: 食べさせられたくない has `[saseru, rareru, tai, nai]`.
:- dynamic predicate/4.

%!  lexical(?B, ?Volition, ?Aspect, ?Transitivity, ?Class, ?Traits:list) is nondet.
%
%   The bare predicate's row in `predicates.tsv`. An unknown word has `either`, `either`, `both`
%   and `unknown`. Traits also has `result` for a verb that leaves a state, `godan` for a
%   consonant-stem verb, whose potential is not made with られる, and `humble` for a form such as お送りする.
:- dynamic lexical/6.

%!  case_frame(?B, ?Slots:list, ?Attributes:list) is nondet.
%
%   The case frame of the bare predicate, or of the サ変 noun, in B:
%
%       case_frame(2, [ slot([が], percent(animate:89, concrete:4, place:0, abstract:4)),
%                       slot([に, へ], percent(animate:2, concrete:3, place:41, abstract:6)) ],
%                  [trans(が, から, に, を)])
%
%   A slot has the particles that can mark it, and the percentage of the predicate's uses in which
%   each sort of noun fills it. Attributes has the word's `trans` and then its `op`, where it has
%   them. `lexicon/predicates.tsv` explains those two.
:- dynamic case_frame/3.

%!  clause_end(?B, ?End, ?Type, ?Comma:boolean) is nondet.
%
%   The clause of predicate B ends in bunsetsu End (ため in 増やす|ため). Type is `main`,
%   `adverbial`, `quoted`, `adnominal`, or `complement` for one that is a noun phrase (行くのは).
%   A lone adjective before a noun (赤い花) is `attributive`: it has a case structure, but it is
%   no clause, so it has no sign and no clause modifies it.
:- dynamic clause_end/4.

%!  connective(?B, ?Form, ?Class, ?Senses:list) is nondet.
%
%   The rows of `connectives.tsv` for an adverbial or quoted clause, each as
%   `sense(Relation, Demands, Pattern)`.
:- dynamic connective/4.

%!  connective_text(?B, ?Text:string) is nondet.
%
%   The connective of clause B as the sentence spells it.
:- dynamic connective_text/2.

%!  ending(?B, ?Form, ?Last, ?Operators:list) is nondet.
%
%   What follows the stem of predicate B, up to bunsetsu Last, which may lie beyond its clause
%   (来ると|思われる). Form is `finite`, or `tenseless` if it cannot show tense (押して).
%   Operators has `op(Name, Words, Bunsetsu)`, outermost first, with the names of `operators.tsv`
%   and the bunsetsu in which each ends.
:- dynamic ending/4.

%!  ending_mood(?B, ?Mood) is nondet.
%
%   Mood is that of the outermost ending of predicate B that has one in `endings.tsv`.
:- dynamic ending_mood/2.

%!  idiom(?B, ?Last) is nondet.
%
%   The ending of predicate B runs on to bunsetsu Last, which is no predicate of its own:
%   見直さざるを|得ない. A clause that modifies B may have either bunsetsu as its head.
:- dynamic idiom/2.

%!  embeds(?B, ?Place, ?Name) is nondet.
%
%   The predicate (Place is `head`) or the noun (`noun`) in B is the operator Name on any clause
%   that it takes: 忘れる, ふり. With the Place `word`, `ending` or `connective`, that part of predicate B
%   is of a kind that a rule looks for: 勧める, のだろう, せいか. `operator_words.tsv` has them all.
:- dynamic embeds/3.

%!  cue(?B, ?Name) is nondet.
%
%   Bunsetsu B is the operator Name on the predicate that it modifies: おそらく, 明日, 彼しか.
:- dynamic cue/2.

%!  sentence_marker(?Place, ?First, ?Last, ?Words:string, ?Meaning) is nondet.
%
%   Words, in bunsetsu First to Last, may tie what follows them to what went before (Place is
%   `opening`), or tie the sentence that they end to an earlier one (`ending`). Meaning is their row of
%   `sentence_markers.tsv`, as `meaning(Direction, Relations, Reach, Strength, Holds)`.
:- dynamic sentence_marker/5.

%!  marker(?B, ?End, ?Words:string, ?Sort, ?Uses:list, ?Heads:list(pair)) is nondet.
%
%   Words, which end in bunsetsu End, follow the noun or the clause in B and may signal a relation:
%   大雨の|影響で. Uses are their rows in `phrase_markers.tsv`, each as
%   `use(Kind, Relation, Pattern, Trust, Holds)`. Heads has `Head-Score` for the likely heads of End.
%   Sort is what the noun names: `mishap`, `feeling`, `prompt`, `means`, `state`, `remedy` or `act`, as in
%   `word_lists/phrase_markers.tsv`; `inquiry`; `change` for an event that no one wills; or `other`.
:- dynamic marker/6.

%!  relation_word(?B, ?Words:string, ?Frame, ?Relation, ?Trust) is nondet.
%
%   The noun or the verb in B, which is written as Words, has this row in `relation_words.tsv`.
:- dynamic relation_word/5.

%!  link_scores(?B, ?Scores:list(pair)) is nondet.
%
%   `Head-Score` for each clause that clause B might modify.
:- dynamic link_scores/2.

%!  sense_scores(?B, ?Scores:list(pair)) is nondet.
%
%   `Relation-Score` for each sense of clause B's connective.
:- dynamic sense_scores/2.

%!  role_scores(?Predicate, ?Noun, ?Scores:list(pair)) is nondet.
%
%   `Role-Score`, best first, for a phrase without a case particle that is likely to depend on
%   Predicate, or for a noun that Predicate is likely to modify. A role is a surface case (が, を,
%   に, で, と, から), `が2`, `time`, `outer` or `none`. Very unlikely roles are left out.
:- dynamic role_scores/3.

%!  argument_scores(?Predicate, ?Case, ?Scores:list(pair)) is nondet.
%
%   `Noun-Score`, best first, for the bunsetsu that may fill Case (が, を or に) of Predicate, wherever
%   they stand, and `none-Score` for none of them. There is no fact where `none` is all but certain.
:- dynamic argument_scores/3.

%!  voice_scores(?B, ?Scores:list(pair)) is nondet.
%
%   `Meaning-Score` for the られる of predicate B: `passive`, `adversity`, `potential`, `honorific`
%   and `spontaneous`.
:- dynamic voice_scores/2.

%!  sense_model(?Kind) is semidet.
%
%   Kind is `full` if sense_scores/2 comes from a model that has learned all 16 relations. Without
%   this fact, the scores tell only cause, purpose, condition, concession and contrast from the rest.
:- dynamic sense_model/1.

%!  sentence_text(?Sentence, ?Text:string) is nondet.
%
%   The text of this sentence, which is 0, and of the last few before it, in their order. Only a file
%   from `pyparser facts` states it, so that the toplevel can go on with the document. No rule reads it.
:- dynamic sentence_text/2.

%!  earlier_clause(?Sentence, ?B, ?Words:string, ?Mood) is nondet.
%
%   Sentence comes before this one in its document: -1 is the last, and -3 the farthest that a
%   relation can reach. B holds its main predicate, and Words run from there to its end. Mood is as
%   in ending_mood/2, or `none`. Only a reading's `relations` and `omitted` depend on such facts.
:- dynamic earlier_clause/4.

%!  earlier_noun(?Sentence, ?B, ?Words:string, ?Lemma:string, ?Categories:list, ?Traits:list, ?Particles:list) is nondet.
%
%   A noun in one of the five sentences before this one, as noun/4 and case_phrase/3 would describe
%   it. Words are its bunsetsu less the particles. These are the nouns that omitted_scores/3 names
%   or, without document_model/0, the topics and the last sentence's arguments.
:- dynamic earlier_noun/7.

%!  document_model is semidet.
%
%   The weights give the three kinds of score below. An option that such a fact leaves out is very
%   unlikely, and there is no fact where `none` is all but certain.
:- dynamic document_model/0.

%!  stated_scores(?B, ?Scores:list(pair)) is nondet.
%
%   `Relation-Score`, best first, for the word in B being a cause, a condition, a purpose, a concession
%   or a contrast of something else in its sentence, and `none-Score`. B holds a noun or a predicate:
%   大雨 in 大雨の影響で, and 増えた in 増えたことにより.
:- dynamic stated_scores/2.

%!  across_scores(?Sentence, ?Scores:list(pair)) is nondet.
%
%   `forward(Relation)-Score`, best first, for the earlier Sentence being the cause (or the condition,
%   and so on) of this one; `backward(Relation)-Score` for this one being its cause; and `none-Score`.
:- dynamic across_scores/2.

%!  omitted_scores(?Predicate, ?Case, ?Scores:list(pair)) is nondet.
%
%   `Referent-Score`, best first, for what fills Case (が, を or に) if no noun of the sentence does, or
%   for what a pronoun there stands for. A referent is `writer`, `reader`, `someone`,
%   `earlier(Sentence, B)`, `other` for a thing never named, or `none` if there is no such argument.
:- dynamic omitted_scores/3.

% clear/0 retracts every kind of fact above. blanks/0 asserts one of each kind, with no argument bound.
term_expansion(Name, (Name :- Body)) :-
    memberchk(Name-Fact-Goal, [clear-Fact-retractall(Fact), blanks-Fact-assertz(Fact)]),
    findall(Goal, ( current_predicate(Functor/Arity), functor(Fact, Functor, Arity),
                    predicate_property(Fact, dynamic),
                    predicate_property(Fact, exported) ),
            Goals),
    conjunction(Goals, Body).

conjunction([], true).
conjunction([Goal|Goals], (Goal, Rest)) :-
    conjunction(Goals, Rest).

clear.
blanks.

% A call with a partial list, such as `attachment(B, [3|_])` in a user's rule, can make SWI-Prolog 9
% index the lists. It then frees no retracted fact of that predicate, and each call walks them all.
% Asserting a fact with a variable in that place drops the index, and the facts with it.
drop_deep_indexes :-
    flag(pyparser_sentences, Loaded, (Loaded + 1) mod 32),
    ( Loaded =:= 31 -> blanks ; true ).

%!  load_sentence(+Facts:list) is det.
%
%   Make Facts the current sentence, in place of the last one.

load_sentence(Facts) :-
    drop_deep_indexes,
    clear,
    (   memberchk(valency(_, _), Facts)
    ->  with_case_frames(Facts, Current), assert_all(Current)
    ;   assert_all(Facts)
    ).

%!  without_scores(:Goal) is semidet.
%
%   Call Goal once, as if the sentence had no scores for roles, arguments and voices.

:- meta_predicate without_scores(0).

without_scores(Goal) :-
    findall(Fact, ( case_scores(Fact), retract(Fact) ), Facts),
    call_cleanup(once(Goal), assert_all(Facts)).

case_scores(role_scores(_, _, _)).
case_scores(argument_scores(_, _, _)).
case_scores(voice_scores(_, _)).

assert_all([]).
assert_all([Fact|Facts]) :-
    assertz(Fact),
    assert_all(Facts).

%!  valency(?B, ?Valency) is nondet.
%
%   case_frame/3 by position, as `v(Cases, Trans, Op, f(s(Animate, Concrete, Place, Abstract), ...))`.
%   Rules files can call it, and stored facts can state it in place of case_frame/3.

valency(B, Valency) :-
    case_frame(B, Slots, Attributes),
    maplist(positional_slot, Slots, Cases, Percents),
    Fillers =.. [f|Percents],
    ( member(Trans, Attributes), Trans = trans(_, _, _, _) -> true ; Trans = (-) ),
    ( member(Op, Attributes), Op = op(_, _, _, _) -> true ; Op = (-) ),
    Valency = v(Cases, Trans, Op, Fillers).

positional_slot(slot(Cases, percent(animate:A, concrete:C, place:P, abstract:B)), Cases, s(A, C, P, B)).

% Replace each valency/2 in Term0, also within the options of may_be/2.
with_case_frames(Term0, Term) :-
    (   \+ compound(Term0)
    ->  Term = Term0
    ;   Term0 = valency(B, v(Cases, Trans, Op, Fillers))
    ->  Fillers =.. [f|Percents],
        maplist(positional_slot, Slots, Cases, Percents),
        exclude(==(-), [Trans, Op], Attributes),
        Term = case_frame(B, Slots, Attributes)
    ;   mapargs(with_case_frames, Term0, Term)
    ).
