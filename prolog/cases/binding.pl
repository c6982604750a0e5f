:- encoding(utf8).
:- module(pyparser_case_binding, [bindings/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(voice_meanings).
:- use_module(preference).
:- use_module(slots).
:- use_module(noun_phrase).
:- use_module(relative).
:- use_module(records).
:- use_module('../lexicon/costs').
:- set_prolog_flag(optimise, true).

/** <module> Binding phrases to the slots of a frame

Hirai and Kitahashi, §2.3: phrases are taken from the nearest to the farthest, and one binds to a
slot when the two have a case and a strength in common.

A binding is `binding(Form, Open, Subject, Bound)`: the frame's form (voice.pl), its
unfilled slots, the referent of its が phrase or `none`, and `bound(Phrase, Role)` for each phrase.
A phrase is `phrase(Referent, Marking, Scores)`, where Marking is that of particle_marking/2, or
`gap` for the noun that the clause modifies. A role is one of

  - slot(Id, Case, Base, Fit)
  - possessor(Link, Kind): Oku's virtual slot
  - free(Case): an adjunct
  - outer(Kind): a modified noun outside the clause's cases
  - long_distance(Case): a modified noun that has Case in a clause further in (sharing.pl)
  - caseless: a phrase that needs no case, such as a quantity or a hanging topic
  - unlicensed(Rule): a phrase that breaks Rule
*/

%!  bindings(+Frames, +Phrases, +Context, -Bindings:list(pair)) is det.
%
%   Bindings are the `Cost-Binding` pairs of Phrases (nearest first) with any of Frames, best first;
%   there is at least one. After each phrase only the best are kept (`bindings_kept` in
%   `lexicon/costs.tsv`), but an ordinary clause has fewer. Context is `context(B, Kind, Class, Fillers)`.

bindings(Frames, Phrases, Context, Bindings) :-
    unbound(Frames, Beam0),
    bind_all(Phrases, Context, Beam0, Beam),
    (   Frames = [_-derived(Form, _)], form_voice(Form, [])
    ->  Bindings = Beam
    ;   completed(Beam, Context, Completed),
        keysort(Completed, Bindings)
    ).

unbound([], []).
unbound([Cost-derived(Form, Slots)|Frames], [Cost-binding(Form, Slots, none, [])|Beam]) :-
    unbound(Frames, Beam).

bind_all([], _, Beam, Beam).
bind_all([Phrase|Phrases], Context, Beam0, Beam) :-
    extend_all(Beam0, Phrase, Context, Found),
    (   Found = [_]
    ->  Beam1 = Found
    ;   keysort(Found, Sorted),
        cost(bindings_kept, Count),
        length(Sorted, Length),
        ( Length > Count -> once(( length(Beam1, Count), append(Beam1, _, Sorted) )) ; Beam1 = Sorted )
    ),
    bind_all(Phrases, Context, Beam1, Beam).

extend_all([], _, _, []).
extend_all([Cost-Binding|Beam], Phrase, Context, Found) :-
    Phrase = phrase(Referent, Marking, Scores),
    (   Marking = overt(Case, _), plain_adjunct(Case, Binding)
    ->  binding_open(Binding, Same), Roles = [free(Case)-Same]
    ;   findall(Role-Open, role(Marking, Referent, Scores, Context, Binding, Open, Role), Roles)
    ),
    (   Roles == []
    ->  binding_open(Binding, Open0),
        broken_rule(Marking, Binding, Rule),
        extend([unlicensed(Rule)-Open0], Cost, Binding, Phrase, Context, Found, Rest)
    ;   extend(Roles, Cost, Binding, Phrase, Context, Found, Rest)
    ),
    extend_all(Beam, Phrase, Context, Rest).

% The commonest phrase needs no search: no open slot has its case, so it is an adjunct.
plain_adjunct(Case, Binding) :-
    Case \== が,
    Case \== を,
    binding_open(Binding, Open),
    lacks(Open, Case).

lacks([], _).
lacks([slot(_, Markers, _)|Slots], Case) :-
    \+ memberchk(marker(Case, _, _), Markers),
    lacks(Slots, Case).

extend([], _, _, _, _, Found, Found).
extend([Role-Open|Roles], Cost0, Binding0, Phrase, Context, [Cost-Binding|Found], Rest) :-
    Binding0 = binding(Form, _, Subject0, Bound),
    role_cost(Role, Phrase, Subject0, Context, Extra),
    Cost is Cost0 + Extra,
    (   Subject0 == none, Role = slot(_, が, _, _)
    ->  phrase_referent(Phrase, Subject)
    ;   Subject = Subject0
    ),
    Binding = binding(Form, Open, Subject, [bound(Phrase, Role)|Bound]),
    extend(Roles, Cost0, Binding0, Phrase, Context, Found, Rest).

%   role(+Marking, +Referent, +Scores, +Context, +Binding, -Open, -Role) is nondet.

role(overt(Case, Strength), Referent, _, Context, Binding, Open, Role) :-
    (   overt_slot(Case, Strength, Referent, Binding, Open, Role)
    *-> true
    ;   binding_open(Binding, Open),
        overt_elsewhere(Case, Strength, Referent, Context, Binding, Role)
    ).
role(latent(Cases, Kind), Referent, Scores, Context, Binding, Open, Role) :-
    latent_role(Cases, Kind, Referent, Scores, Context, Binding, Open, Role).
% In an adnominal clause, の can mark the subject (が/の conversion).
%   母の焼いたパン
role(genitive(none), Referent, _, _, Binding, Open, Role) :-
    (   overt_slot(が, 3, Referent, Binding, Open, Role)
    *-> true
    ;   binding_open(Binding, Open), Role = caseless
    ).
role(gap, Referent, Scores, Context, binding(_, Open0, Subject, _), Open, Role) :-
    gap(Referent, Scores, Context, Subject, Open0, Open, Role).

% A phrase with a case particle fills a slot of that case and strength. A slot of an oblique case
% does not take an adjunct that merely has the same particle, as in 朝に届ける or 倉庫に保管される.
% An experiencer takes が only before a が object.
%   妹が譜面が読める
overt_slot(Case, Strength, Referent, binding(_, Open0, Subject, _), Open, Role) :-
    open_slot(Open0, Case, Referent, Role, Strengths, Open),
    memberchk(Strength, Strengths),
    (   Case == が
    ->  \+ ( Subject == none, Role = slot(Id, _, _, _),
             memberchk(slot(Id, [marker(に, _, _)|_], sentient), Open0)
           )
    ;   ( Case == を ; Strength == 4 )
    ->  true
    ;   Role = slot(_, _, Base, Fit),
        Fit \== strained,
        \+ adjunct(Referent, Case, Base)
    ).

adjunct(Referent, _, _) :- referent_sort(Referent, time).
adjunct(Referent, で, が) :- referent_sort(Referent, place).
adjunct(Referent, _, _) :- trait(Referent, adverbial), trait(Referent, outer).

% A second が phrase is the major subject, which owns the first.
%   鶴が首が長い
overt_elsewhere(が, _, Referent, Context, Binding, Role) :-
    !,
    binding_subject(Binding, Subject),
    modifier_slot(Subject, Referent, Context, Role).
% A を phrase is an adjunct only if it is a path or a span. A path is none beside another を phrase, but a
% setting such as 雨の中を is.
%   長い年月を眠る
overt_elsewhere(を, _, Referent, Context, Binding, free(を)) :-
    !,
    context_kind(Context, verb),
    referent_sort(Referent, Sort),
    (   Sort == place
    ->  binding_bound(Binding, Bound),
        ( trait(Referent, adverbial) -> true ; \+ memberchk(bound(phrase(_, overt(を, _), _), _), Bound) )
    ;   ( Sort == time ; Sort == quantity )
    ).
% A phrase in any other case can be an adjunct (§2). The experiencer of an adjective cannot, so it must
% have the strength that its slot asks for (§2.3).
overt_elsewhere(Case, _, Referent, Context, Binding, free(Case)) :-
    \+ ( Case == に, context_kind(Context, adjective), referent_sort(Referent, animate),
         binding_open(Binding, Open),
         memberchk(slot(_, [marker(に, _, _)|_], sentient), Open)
       ).

% A phrase without a case particle fills a slot in one of its latent cases, at strength 1 (§2.4).
% Beyond the paper, a thing may also fill the verb's own に slot. A person may not, because a person
% would be taken for the subject.
%   その案は賛成できない
latent_role(Cases, _, Referent, _, _, binding(_, Open0, _, _), Open, Role) :-
    open_slot(Open0, Case, Referent, Role, Strengths, Open),
    (   Strengths = [1|_]
    ->  true
    ;   Role = slot(_, に, に, _), \+ referent_sort(Referent, animate)
    ),
    memberchk(Case, Cases).
% In its latent case の, the phrase owns the subject (Oku's appendix). An animate phrase fills an open
% experiencer slot instead, unless the subject is inalienable.
%   鶴は首が長い
latent_role(Cases, _, Referent, _, Context, binding(_, Open, Subject, _), Open, Role) :-
    modifier_slot(Subject, Referent, Context, Role),
    memberchk(の, Cases),
    \+ ( \+ Role = possessor(inalienable, _), referent_sort(Referent, animate),
         memberchk(slot(_, [marker(に, [1|_], _)|_], sentient), Open)
       ).
% The phrase is a free adjunct.
%   明日は休む / 屋上は煙草を吸える
latent_role(_, _, Referent, Scores, _, binding(_, Open, _, _), Open, free(Case)) :-
    free_case(Scores, Referent, Case),
    \+ ( Case == と, referent_sort(Referent, animate) ).
% The phrase needs no case: it is a quantity, a hanging topic, a vocative or a conjunct. A person marked
% with は or も can be caseless only as a conjunct.
%   三冊も読む
latent_role(_, Kind, Referent, _, _, binding(_, Open, _, Bound), Open, caseless) :-
    (   Kind == binding, person(Referent)
    ->  Bound = [bound(phrase(Next, latent(_, binding), _), _)|_],
        referent_sort(Next, animate)
    ;   true
    ).

broken_rule(overt(Case, _), binding(_, Open, _, Bound), Rule) :-
    (   ( memberchk(bound(_, slot(_, Case, _, _)), Bound) ; Case == を, memberchk(bound(_, free(を)), Bound) )
    ->  Rule = case_duplicate
    ;   Case \== が, member(slot(_, Markers, _), Open), memberchk(marker(Case, _, _), Markers)
    ->  Rule = case_strength
    ;   Rule = case_frame
    ).
broken_rule(latent(_, _), _, case_topic).

% Add the costs that are known only when every phrase is bound.
completed([], _, []).
completed([Cost0-Binding0|Beam], Context, [Cost-Binding|Completed]) :-
    (   unwilling_causee(Binding0, Binding)
    ->  role_cost(unlicensed(case_causee), _, _, _, Extra)
    ;   Binding = Binding0,
        voice_cost(Binding, Context, Extra)
    ),
    Cost is Cost0 + Extra,
    completed(Beam, Context, Completed).

% §3.2: a causee takes に only if it acts at will. If a causative lacks its を causee, and a に phrase
% names a person or a natural force, the writer meant that phrase as the causee, and broke this rule.
%   寒波が雪に積もらせる
unwilling_causee(binding(Form, Open, Subject, Bound0), binding(Form, Open, Subject, Bound)) :-
    form_voice(Form, [causative|_]),
    memberchk(slot(_, [marker(を, _, が)], any), Open),
    causee_marked(Bound0, Bound).

causee_marked([bound(Phrase, Role)|Bound0], Bound) :-
    (   Phrase = phrase(Referent, overt(に, _), _),
        ( trait(Referent, force) ; Role = free(_), referent_sort(Referent, animate) )
    ->  Bound = [bound(Phrase, unlicensed(case_causee))|Bound0]
    ;   Bound = [bound(Phrase, Role)|Rest],
        causee_marked(Bound0, Rest)
    ).
