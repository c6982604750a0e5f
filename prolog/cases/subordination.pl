:- encoding(utf8).
:- module(pyparser_case_subordination,
          [clause_linkage/4, speech_participant/7, opens_quotation/1, topic_between/2,
           keeps_its_subject/1, is_about_topic/2, verb_trait/2, has_auxiliary/2]).
:- use_module(library(lists), [member/2]).
:- use_module(noun_phrase).
:- use_module(records).
:- use_module(slots).
:- use_module('../lexicon/costs').
:- use_module('../lexicon/tables').
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> Clause linkage

Beyond the papers. Which arguments two clauses share depends on how they are linked: 姉が歌いながら帰った
has one subject, and 姉が歌ったら泣いた probably two. An adverbial linkage has a degree on Minami's scale
of subordination, which is read from all the senses of the connective. The sense that a reading gives
the link is not used, because that sense is chosen from the subjects. `lexicon/word_lists/subjects.tsv`
lists the connectives that say more than their senses do.

  | adverbial(same_subject)      | The subject must be the same: ながら, ずに, くせに, the に of purpose |
  | adverbial(chain)             | It usually is: て, the bare 連用形, てから, the ため of purpose |
  | adverbial(time)              | とき, 前に, まで |
  | adverbial(sequence)          | と, which tells what someone did next, or what they found |
  | adverbial(cause)             | ので, から, the ため of cause |
  | adverbial(coordination)      | が, けど, し: two statements, often with one topic |
  | adverbial(different_subject) | たら, ば, ても, ように: the subject usually changes |
  | directive                    | What someone is told to do: 寝るように言う, 寝ろと言う, 寝ることを命じる |
  | quotation                    | Any other quotation |
  | complement                   | A clause as a noun phrase: 泳ぐのが好きだ |
  | cleft                        | 割ったのは弟だ |
  | adnominal(Noun)              | A clause that modifies Noun, which is in the upper clause or is its predicate |
*/

term_expansion(listed_connectives, Clauses) :-
    findall(listed_connective(Word, List),
            ( table_row('word_lists/subjects.tsv', [List, Words, connective, _]),
              atomic_list_concat(Listed, ',', Words),
              member(Word, Listed)
            ),
            Clauses).

listed_connectives.

% The connective of clause B is on List as it is written, or else by its first spelling.
on_list(B, List) :-
    (   connective_text(B, Text), atom_string(Word, Text), listed_connective(Word, Found)
    ->  List = Found
    ;   connective(B, Form, _, _), listed_connective(Form, Found)
    ->  List = Found
    ).

%!  clause_linkage(+Type, +Lower, +Upper, -Linkage) is det.
%
%   Linkage is how the clause of predicate Lower depends on that of Upper. Type is as in
%   clause_end/4, except that an adnominal clause has its noun: `adnominal(Noun)`.

clause_linkage(adverbial, Lower, Upper, Linkage) :-
    (   is_directive(Lower, Upper)
    ->  Linkage = directive
    ;   connective(Lower, _, Class, Senses)
    ->  degree(Senses, Class, Lower, Degree), Linkage = adverbial(Degree)
    ;   Linkage = adverbial(different_subject)
    ).
clause_linkage(quoted, Lower, Upper, Linkage) :-
    ( is_directive(Lower, Upper) -> Linkage = directive ; Linkage = quotation ).
clause_linkage(complement, Lower, Upper, Linkage) :-
    (   predicate(Upper, _, nominal, _), case_phrase(Lower, _, [Particle]), cleft_particle(Particle),
        \+ has_auxiliary(Lower, question)
    ->  Linkage = cleft
    ;   verb_trait(Upper, directive), case_phrase(Lower, _, [を])
    ->  Linkage = directive
    ;   Linkage = complement
    ).
clause_linkage(adnominal(Noun), _, Upper, Linkage) :-
    (   verb_trait(Upper, directive), case_phrase(Noun, _, [を]),
        noun(Noun, _, _, Traits), memberchk(formal, Traits)
    ->  Linkage = directive
    ;   Linkage = adnominal(Noun)
    ).

cleft_particle(は).
cleft_particle(が).
cleft_particle(も).
cleft_particle(って).

% The adverbial or quoted clause Lower says what Upper tells someone to do.
%   寝るように言った / 早く寝ろと言った
is_directive(Lower, Upper) :-
    connective(Lower, Form, _, Senses),
    (   Form == よう
    ->  \+ has_auxiliary(Lower, ta),
        ( verb_trait(Upper, directive) -> true ; clause_end(Lower, _, quoted, _), speaks(Upper) )
    ;   Senses = [sense(quotation, _, _)|_],
        predicate(Lower, _, _, Auxiliaries),
        member(Tag, Auxiliaries),
        ( Tag == imperative ; Tag == must_not )
    ->  true
    ).

speaks(B) :-
    lexical(B, _, _, _, speech, _).

%!  speech_participant(+Linkage, +Phrase, +Farther, +Frames, +Context, +Upper, +Above) is semidet.
%
%   Phrase, a `Noun-Marking` pair in a quotation, is really the speaker or the addressee of the verb
%   Upper, whose own phrases are Above. Farther are the quotation's phrases that precede Phrase.

speech_participant(Linkage, Noun-Marking, Farther, Frames, Context, Upper, Above) :-
    referent(Noun, Referent),
    referent_sort(Referent, animate),
    (   Marking = overt(に, _)
    ->  ( Linkage == directive -> true ; speaks(Upper) ),
        \+ memberchk(_-overt(に, _), Above),
        \+ ( member(Other-overt(に, _), Farther), referent(Other, Person), can_act(Person) ),
        \+ has_addressee(Frames, Referent, Context)
    ;   ( Marking = overt(が, _) ; Marking = latent(_, binding) ),
        Farther == [],
        \+ ( member(_-Taken, Above), ( Taken = overt(が, _) ; Taken = latent(_, binding) ) ),
        \+ opens_quotation(Noun),
        (   ( Linkage == directive ; context_predicate(Context, B), own_wish(B, Context) )
        ->  true
        ;   context_kind(Context, adjective), modifies_thing(Upper)
        ->  true
        ;   Marking = overt(が, _), context_predicate(Context, Quoted), reported_speaker(Noun, Quoted, Upper)
        )
    ).

% A person in が is the speaker if the quotation goes on with a topic of its own, or if the verb of saying
% is itself reported, so that it needs a speaker other than the writer.
%   父は、母が来週は忙しくなると話していたと言った
reported_speaker(Noun, Quoted, Upper) :-
    speaks(Upper),
    \+ has_auxiliary(Upper, rareru),
    (   topic_between(Noun, Quoted)
    ->  true
    ;   has_auxiliary(Upper, iru)
    ->  true
    ;   clause_end(Upper, _, Type, _), ( Type == quoted ; Type == complement )
    ->  true
    ).

%!  topic_between(+First, +Last) is semidet.
%
%   A phrase with は stands between these two bunsetsu.

topic_between(First, Last) :-
    case_phrase(B, _, Particles),
    B > First, B < Last,
    memberchk(は, Particles),
    !.

%!  opens_quotation(+B) is semidet.

opens_quotation(B) :-
    bunsetsu(B, Text),
    sub_atom(Text, 0, 1, _, Mark),
    memberchk(Mark, ['「', '『', '“', '"']),
    !.

has_addressee([_-derived(_, Slots)|_], Referent, Context) :-
    open_slot(Slots, に, Referent, slot(Id, _, _, _), _, _),
    filler_percent(Id, Referent, Context, Percent),
    cost(addressee_slot_from, Least),
    Percent >= Least.

% A quoted wish, intention or feeling is the speaker's own, so its subject is the speaker, as in
% 母が買いたいと言った鞄.
own_wish(B, Context) :-
    (   ( has_auxiliary(B, tai) ; has_auxiliary(B, volitional) )
    ->  true
    ;   context_class(Context, emotion)
    ).

% The verb that quotes modifies a thing. A quoted adjective then describes that thing, and a person
% before it is the speaker, as in 友達が面白いと言った映画.
modifies_thing(B) :-
    clause_end(B, B, adnominal, _),
    attachment(B, [Noun|_]),
    referent(Noun, Referent),
    \+ referent_sort(Referent, animate),
    \+ trait(Referent, outer).

degree(Senses, Class, Lower, Degree) :-
    Senses = [sense(First, Demands, _)|_],
    (   on_list(Lower, List), listed_degree(List, Listed)
    ->  Degree = Listed
    ;   Demands == purpose
    ->  ( is_purpose(Lower) -> Degree = chain ; Degree = cause )
    ;   Class == 'A', memberchk(First, [simultaneous, purpose, cause])
    ->  Degree = same_subject
    ;   (   member(sense(Relation, _, _), Senses),
            ( Relation == circumstance ; Relation == sequence ; Relation == means )
        ;   memberchk(Demands, [alternation, requisite, denied, manner])
        ;   First == parallel, Class \== 'C', \+ memberchk(sense(condition, _, _), Senses)
        )
    ->  Degree = chain
    ;   Class == 'C'
    ->  Degree = coordination
    ;   First == cause
    ->  Degree = cause
    ;   connective(Lower, と, _, _)
    ->  Degree = sequence
    ;   ( First == time ; Demands == setting ; memberchk(sense(time, occasion, _), Senses) ),
        \+ memberchk(sense(_, discovery, _), Senses)
    ->  Degree = time
    ;   Degree = different_subject
    ).
degree([], _, _, different_subject).

listed_degree(one_subject, same_subject).
listed_degree(usually_one_subject, chain).
listed_degree(other_subject, different_subject).

%!  keeps_its_subject(+B) is semidet.
%
%   The adverbial clause B may share a topic with its head as a chain does, but a が subject is its own.
%   That is so with a connective that only puts two events in order.

%   客が帰ったあとで、皿を洗った / 医者が勧めるままに、入院した
keeps_its_subject(B) :-
    (   on_list(B, own_subject)
    ->  true
    ;   connective(B, _, _, Senses), Senses = [sense(_, order, _)|_],
        \+ on_list(B, usually_one_subject)
    ->  true
    ).

%!  is_about_topic(+B, -How) is semidet.
%
%   The connective of clause B explains the head's topic by what it did or is. How is `always` or `often`.
%   It is `never` if the connective tells of what someone else did.

%   練習しただけあって、姉は速い / 寝坊したせいで、弟は遅れた
is_about_topic(B, How) :-
    on_list(B, List),
    memberchk(List-How, [about_topic-always, often_about_topic-often, other_subject-never]).

% ため marks a purpose only after an event that is still to come (MARION, Table 1). Before a comma, as
% in 担当者が休むため、, the learned scores decide between a purpose and a cause.
%   本を買うために出かけた
is_purpose(B) :-
    \+ ( lexical(B, no, _, _, _, _), clause_end(B, _, _, true) ),
    \+ lexical(B, _, state, _, _, _),
    predicate(B, _, verb, Auxiliaries),
    \+ ( member(Tag, Auxiliaries), memberchk(Tag, [ta, iru, aru, potential, rareru, tai, naru]) ),
    \+ ( clause_end(B, _, _, true),
         sense_scores(B, Scores), memberchk(cause-Cause, Scores), memberchk(purpose-Aim, Scores),
         Cause > Aim
       ).

%!  verb_trait(+B, +Trait) is semidet.
%!  has_auxiliary(+B, +Tag) is semidet.

verb_trait(B, Trait) :-
    lexical(B, _, _, _, _, Traits),
    memberchk(Trait, Traits),
    !.

has_auxiliary(B, Tag) :-
    predicate(B, _, _, Auxiliaries),
    memberchk(Tag, Auxiliaries),
    !.
