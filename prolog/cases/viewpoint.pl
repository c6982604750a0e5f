:- encoding(utf8).
:- module(pyparser_case_viewpoint, [subject_side/2, cannot_be_subject/2, subjects_differ/3]).
:- use_module(library(lists), [member/2]).
:- use_module(clause_properties, [intends/1, is_nominative/1, predicate_of/2]).
:- use_module(noun_phrase).
:- use_module(records).
:- use_module(slots, [lacks_mind_or_body/2]).
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> What honorifics, verbs of giving and requests say about a subject

Beyond the papers. These forms place their subject on the speaker's side or away from it. So they
tell that a noun is not the omitted subject of a clause, or that two clauses have different subjects.
Each argument named Clause, From or To is a `clause` record (records.pl).
*/

%!  subject_side(+Clause, -Side) is semidet.
%
%   Side says whose act the clause tells of. This fails if its form does not say.
%
%     | hearer   | A request: 待ってください |
%     | honoured | An honorific: おっしゃる, お読みになる |
%     | giver    | Someone who acts for the speaker's side: くれる, 教えてくれる |
%     | speaker  | A humble form: 伺う, お送りする, 休ませていただく |

subject_side(Clause, Side) :-
    clause_context(Clause, Context),
    context_kind(Context, verb),
    context_predicate(Context, B),
    once(predicate(B, _, _, Auxiliaries)),
    once(lexical(B, _, _, _, _, Traits)),
    clause_own(Clause, Binding),
    binding_form(Binding, Form),
    form_voice(Form, Voice),
    side(B, Auxiliaries, Traits, Voice, Side).

side(B, Auxiliaries, Traits, Voice, Side) :-
    (   ending_mood(B, command)
    ->  Side = hearer
    ;   memberchk(honorific, Voice)
    ->  Side = honoured
    ;   memberchk(kureru, Auxiliaries)
    ->  Side = giver
    ;   Voice = [causative, morau|_]
    ->  Side = speaker
    ;   keeps_subject(Voice),
        member(Trait, Traits),
        trait_side(Trait, Side)
    ->  true
    ).

trait_side(honorific, honoured).
trait_side(inward, giver).
trait_side(humble, speaker).

%!  cannot_be_subject(+Referent, +Clause) is semidet.
%
%   The form or the meaning of Clause rules Referent out as its omitted subject.

% The speaker is not the subject of an honorific, a request or くれる, unless someone else is quoted. A thing
% is not that of an honorific or a request, and someone respected is not that of a humble form.
%   この皿は割れやすいので、注意してください
cannot_be_subject(Referent, Clause) :-
    subject_side(Clause, Side),
    (   Side == speaker
    ->  trait(Referent, respected)
    ;   trait(Referent, speaker)
    ->  predicate_of(Clause, B), \+ clause_end(B, _, quoted, _)
    ;   Side \== giver, \+ can_act(Referent)
    ),
    !.
% The verb needs a person, and no voice has given it another subject.
%   店は混んでいたが、すぐに座れた
cannot_be_subject(Referent, Clause) :-
    clause_own(Clause, binding(form(Voice, _, _, _), _, none, _)),
    clause_context(Clause, Context),
    lacks_mind_or_body(Referent, Context),
    keeps_subject(Voice).

keeps_subject(Voice) :-
    \+ ( member(Rule, Voice), Rule \== potential, Rule \== tai ).

%!  subjects_differ(+Direction, +Status, +Referent) is semidet.
%
%   Referent is the subject of one clause, and the forms of the two clauses show that it is not the
%   subject of the other. Direction and Status are as for antecedent/5.

% One clause is humble, and the other is not the speaker's.
%   友人が来てくれて、お茶をお出しした
subjects_differ(Direction, _, Referent) :-
    agent(Referent),
    arg(1, Direction, From), subject_side(From, One),
    arg(2, Direction, To), subject_side(To, Other),
    ( One == speaker -> Other \== speaker ; Other == speaker ),
    !.
% Someone who is honoured, or who does a favour, is still marked so in the head. If the head is plain,
% its subject is another.
%   兄が手伝ってくれて、早く終わらせた
subjects_differ(up(From, To), phrase, _) :-
    subject_side(From, Side),
    ( Side == honoured ; Side == giver ),
    \+ subject_side(To, _),
    !.
% A wish or an intention is the speaker's, and not that of the person in が of an earlier clause.
%   店員が優しくて、また来たいと思った
subjects_differ(up(_, To), phrase, Referent) :-
    intends(To),
    is_nominative(Referent).
