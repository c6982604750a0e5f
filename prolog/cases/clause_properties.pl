:- encoding(utf8).
:- module(pyparser_case_clause_properties,
          [ predicate_of/2, precedes/2, stands_near/2, same_kind/2, volitional/1, is_action/1,
            acts_on_things/1, is_feeling/1, has_recipient/1, affects_another/1, is_personal/1,
            is_nominative/1, intends/1, passive/1 ]).
:- use_module(library(lists), [member/2]).
:- use_module(subordination, [has_auxiliary/2, verb_trait/2]).
:- use_module(noun_phrase, [trait/2]).
:- use_module(records).
:- use_module(slots, [filler_percent/4]).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> What the rules for antecedents ask about a clause

Each argument named Clause is a `clause` record (records.pl). All these predicates are semidet.
*/

%!  predicate_of(+Clause, -B) is det.

predicate_of(Clause, B) :-
    clause_context(Clause, Context),
    context_predicate(Context, B).

%!  precedes(+Referent, +Clause) is semidet.
%
%   The noun stands before the clause's predicate.

precedes(Referent, Clause) :-
    referent_noun(Referent, Noun),
    clause_context(Clause, Context),
    context_predicate(Context, B),
    Noun < B.

%!  stands_near(+Referent, +Clause) is semidet.
%
%   The noun is so near the clause's predicate that the tree can hardly be wrong to attach it there.

stands_near(Referent, Clause) :-
    referent_noun(Referent, Noun),
    predicate_of(Clause, B),
    cost(near_subject_within, Most),
    B - Noun =< Most.

%!  same_kind(+Clause, +Other) is semidet.
%
%   Both predicates are verbs, both adjectives or both nominal.

same_kind(Clause, Other) :-
    clause_context(Clause, Context), context_kind(Context, Kind),
    clause_context(Other, OtherContext), context_kind(OtherContext, Kind).

%!  volitional(+Clause) is semidet.
%
%   The predicate can be done at will, and has no られる.

volitional(Clause) :-
    predicate_of(Clause, B),
    \+ lexical(B, no, _, _, _, _),
    \+ has_auxiliary(B, rareru).

%!  is_action(+Clause) is semidet.
%
%   The clause is volitional, and reports neither a state of mind or body nor a state in ている.

is_action(Clause) :-
    volitional(Clause),
    predicate_of(Clause, B),
    \+ ( lexical(B, _, _, _, Class, _), memberchk(Class, [mental_state, physiology]) ),
    \+ has_auxiliary(B, iru).

%!  acts_on_things(+Clause) is semidet.
%
%   The predicate usually has a thing as its object (洗う), unlike 言う, 歩く or 会う.

acts_on_things(Clause) :-
    clause_context(Clause, Context),
    context_class(Context, Class),
    \+ memberchk(Class, [speech, mental_state, motion, social, relation]),
    context_predicate(Context, B),
    \+ lexical(B, _, _, intransitive, _, _),
    \+ lexical(B, _, _, both, activity, _),
    Before is B - 1,
    \+ clause_end(_, Before, quoted, _).

%!  is_feeling(+Clause) is semidet.

is_feeling(Clause) :-
    clause_context(Clause, Context),
    context_class(Context, Class),
    ( Class == mental_state -> true ; Class == emotion ).

%!  has_recipient(+Clause) is semidet.
%
%   The predicate is one of saying or giving.

has_recipient(Clause) :-
    clause_context(Clause, Context),
    context_class(Context, Class),
    ( Class == speech -> true ; Class == transfer ).

%!  affects_another(+Clause) is semidet.
%
%   The clause tells of something done to or for a person whom it does not name: 注意した, 作ってあげた.

affects_another(Clause) :-
    clause_own(Clause, binding(Form, Open, _, _)),
    clause_context(Clause, Context),
    context_predicate(Context, B),
    \+ passive(Clause),
    (   ( has_auxiliary(B, ageru) ; verb_trait(B, directive) )
    ->  true
    ;   form_voice(Form, [causative|_])
    ->  true
    ;   volitional(Clause),
        member(slot(Id, [marker(Case, _, _)|_], _), Open),
        ( Case == を ; Case == に ),
        (   Case == に, has_recipient(Clause)
        ;   filler_percent(Id, referent(B, animate, [], []), Context, Percent),
            cost(common_filler_from, Least),
            Percent >= Least
        )
    ->  true
    ).

%!  is_personal(+Clause) is semidet.
%
%   The predicate says what a person feels, undergoes or does alone: 疲れる, 叱られる, 走る.

is_personal(Clause) :-
    clause_context(Clause, Context),
    context_kind(Context, verb),
    context_predicate(Context, B),
    context_class(Context, Class),
    (   ( Class == mental_state ; Class == physiology )
    ->  true
    ;   clause_own(Clause, binding(form([Rule|_], _, _, _), _, _, _)),
        memberchk(Rule, [passive_kara, passive_adversity, passive_ni])
    ->  true
    ;   passive(Clause)
    ->  memberchk(Class, [speech, social])
    ;   lexical(B, yes, _, Transitivity, _, _), Transitivity \== transitive
    ->  true
    ).

%!  is_nominative(+Referent) is semidet.
%
%   The noun is marked with が, and is not the speaker, who is the subject wherever no other is named.

is_nominative(Referent) :-
    referent_noun(Referent, Noun),
    case_phrase(Noun, _, Particles),
    memberchk(が, Particles),
    \+ trait(Referent, speaker),
    !.

%!  intends(+Clause) is semidet.
%
%   The predicate ends in the volitional form or in たい.

intends(Clause) :-
    predicate_of(Clause, B),
    ( has_auxiliary(B, volitional) -> true ; has_auxiliary(B, tai) ).

%!  passive(+Clause) is semidet.

passive(Clause) :-
    clause_binding(Clause, Binding),
    binding_form(Binding, Form),
    form_voice(Form, Voice),
    member(Rule, Voice),
    memberchk(Rule, [passive_wo, passive_ni, passive_adversity]),
    !.
