:- encoding(utf8).
:- module(pyparser_case_sharing, [share_arguments/2]).
:- use_module(library(lists), [append/3, member/2, reverse/2, selectchk/3]).
:- use_module(antecedents).
:- use_module(preference).
:- use_module(slots).
:- use_module(noun_phrase).
:- use_module('../sentence').
:- use_module(records).
:- set_prolog_flag(optimise, true).

/** <module> Arguments that stand elsewhere in the sentence

Beyond the papers. A phrase has one head, but may be an argument of several predicates. For each
slot that a predicate's own phrases leave open, the candidates are

  - the nouns that the clauses above and below it offer (antecedents.pl), at the odds of the construction;
  - any other noun of the sentence that the learned scores name, at long odds;
  - none: the argument is not in this sentence, at odds of 0.

A slot's restriction refuses a candidate. How well the noun suits the slot, and argument_scores/3,
only order them. What a clause has taken it offers in turn, so a subject passes along a chain: the
offers go up the tree of clauses and then down it.
*/

%!  share_arguments(+Links:list, +Clauses) is det.
%
%   Clauses has a `clause` record as argument B+1 for each predicate B. Links has
%   `link(B, Upper, Joint)` for each, from left to right, where Upper and Joint (subordination.pl) are `none`
%   if no clause governs B. The `binding` of each clause is replaced (setarg/3) by one that also has
%   the phrases that it shares, marked `shared(Reach)`.

share_arguments(Links, Clauses) :-
    ( argument_scores(_, _, _) -> Learned = true ; Learned = false ),
    upward(Links, Clauses, Learned),
    reverse(Links, Backwards),
    downward(Backwards, Clauses, Learned).

clause_at(B, Clauses, Clause) :-
    Index is B + 1,
    arg(Index, Clauses, Clause).

upward([], _, _).
upward([link(B, Upper, Joint)|Links], Clauses, Learned) :-
    (   Joint \== none,
        clause_at(B, Clauses, From),
        clause_at(Upper, Clauses, To),
        offers(Joint, up(From, To), From, To, Offers),
        Offers \== []
    ->  consider(Offers, To, Learned)
    ;   true
    ),
    upward(Links, Clauses, Learned).

downward([], _, _).
downward([link(B, Upper, Joint)|Links], Clauses, Learned) :-
    clause_at(B, Clauses, To),
    (   Joint == none
    ->  Offers0 = []
    ;   Joint == cleft
    ->  referent(Upper, Focus),
        findall(offer(Place, Focus, gap, Odds), focus_offer(Focus, To, Place, Odds), Offers0)
    ;   clause_at(Upper, Clauses, From),
        offers(Joint, down(From, To), From, To, Offers0)
    ),
    ( Learned == true -> elsewhere(B, To, Offers0, Offers) ; Offers = Offers0 ),
    (   Offers == []
    ->  true
    ;   consider(Offers, To, Learned),
        ( ( Joint == order ; Joint == report ; Joint == complement ) -> long_gap(From, To) ; true )
    ),
    downward(Links, Clauses, Learned).

%   offers(+Joint, +Way, +From, +To, -Offers) is det.
%
%   Offers has `offer(Place, Referent, Reach, Odds)` for what clause From offers clause To.

offers(Joint, Way, From, To, Offers) :-
    clause_binding(From, Binding),
    binding_bound(Binding, Bound),
    clause_own(To, Own),
    binding_open(Own, Open),
    (   ( Bound == [] ; Open == [], binding_subject(Own, none) )
    ->  Offers = []
    ;   findall(offer(Place, Referent, Reach, Odds),
                ( member(bound(phrase(Referent, Marking, _), Role), Bound),
                  was(Role, Marking, Referent, Was),
                  reach(Marking, Referent, Reach),
                  offer(Joint, Way, source(Reach, Was, Referent), Place, Odds)
                ),
                Offers)
    ).

% An experiencer is a subject although it has に: 姉は泳げて、歌も好きだ.
was(slot(_, Case, _, _), Marking, Referent, Was) :-
    (   Case == が
    ->  Was = subject
    ;   Case == を
    ->  Was = object
    ;   Case == に
    ->  (   referent_sort(Referent, animate), ( Marking = latent(_, _) ; Marking = shared(topic) )
        ->  Was = subject
        ;   Was = dative
        )
    ;   Marking == gap, Was = other
    ).
was(possessor(_, _), _, _, owner).
was(free(Case), Marking, _, Was) :-
    ( Marking == gap -> Case \== time, Was = other ; Case == に, Was = dative ).
was(loose, latent(_, binding), Referent, other) :-
    \+ adverb(Referent).
was(stray(case_topic), _, _, subject).
was(outer(concrete), _, _, other).

reach(latent(_, Kind), Referent, Reach) :-
    (   Kind == binding, referent_noun(Referent, Noun), \+ case_phrase(Noun, _, [も])
    ->  Reach = topic
    ;   Reach = phrase
    ).
reach(overt(_, _), _, phrase).
reach(genitive(_), _, phrase).
reach(gap, _, gap).
reach(shared(Reach), _, Reach).

% No construction links these nouns with the predicate, yet the learned scores name them:
% 医師の目で見た判断.
elsewhere(B, Clause, Offers0, Offers) :-
    clause_offers(Clause, Earlier),
    clause_own(Clause, Own),
    binding_bound(Own, Bound),
    findall(offer(Place, Referent, phrase, -300),
            ( argument_scores(B, Case, Scores), Scores = [Noun-_|_],
              Noun \== none,
              \+ memberchk(bound(phrase(referent(Noun, _, _, _), _, _), _), Bound),
              noun(Noun, _, _, _),
              place_case(Place, Case),
              referent(Noun, Referent),
              \+ memberchk(offer(Place, Referent, _, _), Offers0),
              \+ memberchk(offer(Place, Referent, _, _), Earlier)
            ),
            Offers, Offers0).

place_case(subject, が).
place_case(object, を).
place_case(dative, に).

% Choose again among all the offers that the clause has had.
consider(New, Clause, Learned) :-
    Clause = clause(Context, Own, _, Earlier, _),
    append(New, Earlier, Offers),
    setarg(4, Clause, Offers),
    ranked(Offers, Own, Context, Learned, Ranked),
    (   Ranked == []
    ->  true
    ;   keysort(Ranked, Sorted),
        take(Sorted, Context, Own, Binding),
        setarg(5, Clause, Binding)
    ).

% The candidates that are likelier than none, each with its cost.
ranked([], _, _, _, []).
ranked([Offer|Offers], Own, Context, Learned, Ranked) :-
    Offer = offer(Place, Referent, _, Odds),
    (   place(Place, Referent, Context, Own, Role, _),
        shared_odds(Role, Referent, Odds, Context, Learned, Total),
        Total > 0
    ->  Cost is -Total, Ranked = [Cost-Offer|Rest]
    ;   Ranked = Rest
    ),
    ranked(Offers, Own, Context, Learned, Rest).

take([], _, Binding, Binding).
take([_-offer(Place, Referent, Reach, _)|Offers], Context, Binding0, Binding) :-
    Binding0 = binding(Form, _, Subject0, Bound),
    (   \+ memberchk(bound(phrase(Referent, _, _), _), Bound),
        \+ ( Place == subject, memberchk(bound(phrase(_, shared(_), _), slot(_, が, _, _)), Bound),
             \+ referent_sort(Referent, animate) ),
        place(Place, Referent, Context, Binding0, Role, Open)
    ->  ( Subject0 == none, Role = slot(_, が, _, _) -> Subject = Referent ; Subject = Subject0 ),
        Binding1 = binding(Form, Open, Subject, [bound(phrase(Referent, shared(Reach), []), Role)|Bound])
    ;   Binding1 = Binding0
    ),
    take(Offers, Context, Binding1, Binding).

%   place(+Place, +Referent, +Context, +Binding, -Role, -Open) is nondet.

% The subject's slot is that of が, or the experiencer's once が is taken.
place(subject, Referent, _, binding(_, Open0, Subject, _), Role, Open) :-
    (   Subject == none
    ->  open_slot(Open0, が, Referent, Role, [1|_], Open)
    ;   referent_sort(Referent, animate),
        open_slot(Open0, に, Referent, Role, [1|_], Open),
        Role = slot(_, _, _, met)
    ).
place(object, Referent, _, binding(_, Open0, _, _), Role, Open) :-
    open_slot(Open0, を, Referent, Role, _, Open).
place(dative, Referent, _, binding(_, Open0, _, Bound), Role, Open) :-
    open_slot(Open0, に, Referent, Role, _, Open),
    \+ memberchk(bound(_, free(に)), Bound).
% A subject has one owner, which comes before it or is the noun of its clause. A rival topic is
% nobody's: 夫は賛成したが、妻は反対した.
place(owner, Referent, Context, binding(_, Open, Subject, Bound), Role, Open) :-
    Subject \== none,
    memberchk(bound(phrase(Subject, Marking, _), _), Bound),
    Marking \= shared(_),
    Marking \== gap,
    \+ memberchk(bound(_, possessor(_, _)), Bound),
    referent_noun(Referent, Noun),
    referent_noun(Subject, Owned),
    context_predicate(Context, B),
    ( Noun < Owned -> true ; Noun > B, \+ case_phrase(Noun, _, [は]) ),
    \+ ( Marking = latent(_, _), referent_sort(Subject, Sort), referent_sort(Referent, Sort),
         \+ trait(Subject, attribute) ),
    modifier_slot(Subject, Referent, Context, Role).

% A noun whose gap is in a quotation has no role in the verb that quotes: 医者が飲むように言った薬.
% It keeps one where the quotation names it: 天才だと思う人.
long_gap(Upper, Lower) :-
    clause_binding(Upper, binding(Form, Open, Subject, Bound0)),
    clause_binding(Lower, Inner),
    binding_bound(Inner, Taken),
    clause_context(Lower, Context),
    (   memberchk(bound(phrase(Referent, shared(gap), _), slot(_, Case, _, _)), Taken),
        \+ context_kind(Context, nominal),
        \+ referent_sort(Referent, animate),
        Gap = phrase(Referent, gap, _),
        selectchk(bound(Gap, Role), Bound0, Bound),
        \+ ( Role = slot(_, が, _, _), Case == が )
    ->  setarg(5, Upper, binding(Form, Open, Subject, [bound(Gap, through(Case))|Bound]))
    ;   true
    ).
