:- encoding(utf8).
:- module(pyparser_case_subordination, [joint/4, party/7, opens_quotation/1, verb_trait/2, has_auxiliary/2]).
:- use_module(library(lists), [member/2]).
:- use_module(noun_phrase).
:- use_module(records).
:- use_module(slots).
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> How closely two clauses are joined

Beyond the papers. What two clauses can share depends on what joins them: 姉が歌いながら帰った has
one subject, 姉が歌ったら泣いた probably two. This is Minami's scale of subordination, read off the
connective's senses. The sense that a reading gives the link plays no part, since it is chosen from
the subjects.

  | adverbial(same)   | One subject does both: ながら, ずに, the に of purpose |
  | adverbial(chain)  | One subject usually does: て, the bare 連用形, てから, the ため of purpose |
  | adverbial(time)   | とき, 前に, まで |
  | adverbial(then)   | と, which tells what someone did next, or what they found |
  | adverbial(cause)  | ので, から, the ため of cause |
  | adverbial(turn)   | が, けど, し: two statements, often about one thing |
  | adverbial(switch) | たら, ば, ても, ように: the subject usually changes |
  | order             | What someone is told to do: 寝るように言う, 寝ろと言う, 寝ることを命じる |
  | report            | Any other quotation |
  | complement        | A clause as a noun phrase: 泳ぐのが好きだ |
  | cleft             | 割ったのは弟だ |
  | adnominal(Noun)   | A clause that modifies Noun, which is in the upper clause or is its predicate |
*/

%!  joint(+Type, +Lower, +Upper, -Joint) is det.
%
%   Joint joins the clause of predicate Lower to that of Upper. Type is that of clause_end/4, but
%   with its noun for an adnominal clause: `adnominal(Noun)`.

joint(adverbial, Lower, Upper, Joint) :-
    (   orders(Lower, Upper)
    ->  Joint = order
    ;   connective(Lower, _, Class, Senses)
    ->  closeness(Senses, Class, Lower, Closeness), Joint = adverbial(Closeness)
    ;   Joint = adverbial(switch)
    ).
joint(quoted, Lower, Upper, Joint) :-
    ( orders(Lower, Upper) -> Joint = order ; Joint = report ).
joint(complement, Lower, Upper, Joint) :-
    (   predicate(Upper, _, nominal, _), case_phrase(Lower, _, [Particle]), cleft_particle(Particle),
        \+ has_auxiliary(Lower, question)
    ->  Joint = cleft
    ;   verb_trait(Upper, directive), case_phrase(Lower, _, [を])
    ->  Joint = order
    ;   Joint = complement
    ).
joint(adnominal(Noun), _, Upper, Joint) :-
    (   verb_trait(Upper, directive), case_phrase(Noun, _, [を]),
        noun(Noun, _, _, Traits), memberchk(formal, Traits)
    ->  Joint = order
    ;   Joint = adnominal(Noun)
    ).

cleft_particle(は).
cleft_particle(が).
cleft_particle(も).
cleft_particle(って).

% The adverbial or quoted clause Lower says what Upper tells someone to do.
orders(Lower, Upper) :-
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

%!  party(+Joint, +Phrase, +Farther, +Frames, +Context, +Upper, +Above) is semidet.
%
%   Phrase, a `Noun-Marking` pair in a quotation, names one who speaks or is spoken to in the clause
%   of Upper, which has the phrases Above. Farther are the quotation's phrases before it.

party(Joint, Noun-Marking, Farther, Frames, Context, Upper, Above) :-
    referent(Noun, Referent),
    referent_sort(Referent, animate),
    (   Marking = overt(に, _)
    ->  ( Joint == order -> true ; speaks(Upper) ),
        \+ memberchk(_-overt(に, _), Above),
        \+ ( member(Other-overt(に, _), Farther), referent(Other, Person), can_act(Person) ),
        \+ has_addressee(Frames, Referent, Context)
    ;   ( Marking = overt(が, _) ; Marking = latent(_, binding) ),
        Farther == [],
        \+ ( member(_-Taken, Above), ( Taken = overt(が, _) ; Taken = latent(_, binding) ) ),
        \+ opens_quotation(Noun),
        (   ( Joint == order ; context_predicate(Context, B), own_wish(B, Context) )
        ->  true
        ;   context_kind(Context, adjective), modifies_thing(Upper)
        )
    ).

%!  opens_quotation(+B) is semidet.

opens_quotation(B) :-
    bunsetsu(B, Text),
    sub_atom(Text, 0, 1, _, Mark),
    memberchk(Mark, ['「', '『', '“', '"']),
    !.

has_addressee([_-derived(_, Slots)|_], Referent, Context) :-
    open_slot(Slots, に, Referent, slot(Id, _, _, _), _, _),
    share(Id, Referent, Context, Percent),
    Percent >= 20.

% Only the speaker has a wish, an intention or a feeling: 母が買いたいと言った鞄.
own_wish(B, Context) :-
    (   ( has_auxiliary(B, tai) ; has_auxiliary(B, volitional) )
    ->  true
    ;   context_class(Context, emotion)
    ).

% The thing, and not the person, is what is described: 友達が面白いと言った映画.
modifies_thing(B) :-
    clause_end(B, B, adnominal, _),
    attachment(B, [Noun|_]),
    referent(Noun, Referent),
    \+ referent_sort(Referent, animate),
    \+ trait(Referent, outer).

closeness(Senses, Class, Lower, Closeness) :-
    Senses = [sense(First, Demands, _)|_],
    (   Demands == purpose
    ->  ( aims(Lower) -> Closeness = chain ; Closeness = cause )
    ;   Class == 'A', memberchk(First, [simultaneous, purpose, cause])
    ->  Closeness = same
    ;   (   member(sense(Relation, _, _), Senses),
            ( Relation == circumstance ; Relation == sequence ; Relation == means )
        ;   memberchk(Demands, [alternation, requisite, denied, manner])
        ;   First == parallel, Class \== 'C', \+ memberchk(sense(condition, _, _), Senses)
        )
    ->  Closeness = chain
    ;   Class == 'C'
    ->  Closeness = turn
    ;   First == cause
    ->  Closeness = cause
    ;   connective(Lower, と, _, _)
    ->  Closeness = then
    ;   ( First == time ; Demands == setting ; memberchk(sense(time, occasion, _), Senses) ),
        \+ memberchk(sense(_, discovery, _), Senses)
    ->  Closeness = time
    ;   Closeness = switch
    ).
closeness([], _, _, switch).

% ため gives a purpose only after an event that is still to come (MARION, Table 1). Before a comma
% it may be a cause even so: 担当者が休むため、.
aims(B) :-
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
