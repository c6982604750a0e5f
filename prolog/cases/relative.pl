:- encoding(utf8).
:- module(pyparser_relative, [gap/7, relative_type/3]).
:- use_module(slots).
:- use_module(noun_phrase).
:- use_module(records).
:- set_prolog_flag(optimise, true).

/** <module> How an adnominal clause relates to its noun

Oku, "Analyzing Japanese Embedded Noun Phrase Structures such as Hana-ga Naga-i Zou", §2.3. His
first phase, which binds the clause's own phrases, is binding.pl. The other two phases are here, with
two things that he leaves out: free cases and the outer relation. He stops at the first phase that
succeeds. Here every analysis is kept, and preference.pl orders them.
*/

%!  gap(+Referent, +Scores, +Context, +Subject, +Open0, -Open, -Role) is multi.
%
%   The modified noun has Role in a clause whose phrases have left the slots Open0.

% Phase 2: the noun fills an open slot, in the case that the voice gives that slot. The agent of a passive
% cannot be relativized.
%   絵を描いた子 / 子が描いた絵 / 先生に褒められた子
gap(Referent, _, _, _, Open0, Open, Role) :-
    open_slot(Open0, Case, Referent, Role, _, Open),
    extractable(Case),
    Role = slot(Id, _, Base, _),
    memberchk(slot(Id, Markers, _), Open0),
    \+ memberchk(marker(によって, _, _), Markers),
    \+ alternative_to_subject(Case, Base, Markers).
% Phase 3: the noun owns the subject.
%   首が長い鳥 / 兄が入院した人
gap(Referent, _, Context, Subject, Open, Open, Role) :-
    modifier_slot(Subject, Referent, Context, Role).
% The noun is an adjunct, in a free case (§3.2).
%   兄が泳いだ川 / 兄が泳いだ日
gap(Referent, Scores, _, _, Open, Open, free(Case)) :-
    free_case(Scores, Referent, Case).
% The outer relation (Table 1): the noun has no role, and the clause gives its content or its
% occasion.
%   兄が泳いだ理由 / 魚を焼く匂い
gap(Referent, _, _, _, Open, Open, outer(Kind)) :-
    outer_noun(Referent, Kind).

extractable(が).
extractable(を).
extractable(に).
extractable(と).
extractable(から).
extractable(で).

% A gap in a slot that can take が has the case が. In 英語が話せる人, 人 has が and not に.
alternative_to_subject(Case, Base, Markers) :-
    Case \== が,
    Base \== に,
    memberchk(marker(が, _, _), Markers).

outer_noun(Referent, Kind) :-
    referent_sort(Referent, Sort),
    (   trait(Referent, outer)
    ->  Kind = listed
    ;   ( Sort == animate ; Sort == concrete )
    ->  Kind = concrete
    ;   Kind = possible
    ).

%!  relative_type(+Role, -Type, -Case) is det.

relative_type(slot(_, Case, _, _), case, Case).
relative_type(free(Case), case, Case).
relative_type(long_distance(Case), case, Case).
relative_type(possessor(_, _), possessive, none).
relative_type(outer(_), outer, none).
