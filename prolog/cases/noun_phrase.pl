:- encoding(utf8).
:- module(pyparser_noun_phrase,
          [particle_marking/2, referent/2, noun_sort/3, trait/2, adverb/1, can_act/1, agent/1,
           possession/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../lexicon/categories').
:- use_module(records).
:- use_module('../sentence').
:- use_module('../lexicon/tables').
:- set_prolog_flag(optimise, true).

/** <module> What a noun phrase brings to a case frame

Its particles give it cases and a strength (Hirai and Kitahashi, §2.1 and §2.2). Its noun gives it
a referent, `referent(B, Sort, Categories, Traits)`, where Sort is that of category_sort/2 or
`unknown`.
*/

term_expansion(particles, Clauses) :-
    findall(particle(Name, Kind, Cases),
            ( (   table_row('particles.tsv', [Spellings, Kind, Listed])
              ;   table_row('compound_particles.tsv', [Spellings, _, Listed|_]), Listed \== (-),
                  Kind = compound
              ),
              split_string(Spellings, "|", "()", [First|_]),
              atom_string(Name, First),
              ( Listed == (-) -> Cases = [] ; atomic_list_concat(Cases, ',', Listed) )
            ),
            Clauses).

particles.

%!  particle_marking(+Particles:list, -Marking) is det.
%
%   Figures 1 and 3. Marking is one of
%
%     - latent(Cases, Kind): strength 1, no case particle. Kind is that of the last particle
%       (`binding`, `focus`, `listing`) or `bare`. 猫は has the latent cases が, を, に and の.
%     - overt(Case, Strength): 2 for a case particle and a 係助詞 only (猫には), 4 for a compound
%       particle (猫によって), else 3 (猫に, 猫だけには).
%     - genitive(Marking): Marking, then の (港からの). A plain の has `genitive(none)`.

particle_marking([], latent([が, を, に, の], bare)).
particle_marking([Particle|Particles], Marking) :-
    marking([Particle|Particles], none, none, Marking).

marking([], _, Marking, Marking).
marking([Particle|Particles], Previous, Marking0, Marking) :-
    (   particle(Particle, Kind, Cases)
    ->  true
    ;   Kind = compound, Cases = []             % one that counts as no other case, or a user's
    ),
    mark(Kind, Particle, Cases, Previous, Marking0, Marking1),
    ( Previous == none -> Seen = Kind ; Seen = several ),
    marking(Particles, Seen, Marking1, Marking).

mark(case, Particle, Cases, _, Marking0, Marking) :-
    (   Particle \== の
    ->  counts_as(Cases, Particle, Case), Marking = overt(Case, 3)
    ;   Marking0 = overt(_, _)
    ->  Marking = genitive(Marking0)
    ;   Marking = genitive(none)
    ).
mark(compound, Particle, Cases, _, _, overt(Case, 4)) :-
    counts_as(Cases, Particle, Case).
mark(binding, _, Cases, Previous, Marking0, Marking) :-
    (   Marking0 = overt(Case, 3), Previous == case
    ->  Marking = overt(Case, 2)
    ;   latent_unless_overt(Marking0, Cases, binding, Marking)
    ).
mark(focus, _, Cases, _, Marking0, Marking) :-
    latent_unless_overt(Marking0, Cases, focus, Marking).
mark(listing, _, _, _, Marking0, Marking) :-
    latent_unless_overt(Marking0, [が, を], listing, Marking).

counts_as([], Particle, Particle).
counts_as([Case|_], _, Case).

latent_unless_overt(Marking0, Cases, Kind, Marking) :-
    (   Marking0 = overt(_, _)
    ->  Marking = Marking0
    ;   Marking = latent(Cases, Kind)
    ).

%!  referent(+B, -Referent) is det.

referent(B, referent(B, Sort, Categories, Traits)) :-
    (   noun(B, _, Categories, Traits)
    ->  noun_sort(Categories, Traits, Sort)
    ;   Sort = unknown, Categories = [], Traits = []
    ).

%!  noun_sort(+Categories:list, +Traits:list, -Sort) is det.

noun_sort(Categories, Traits, Sort) :-
    (   memberchk(animate, Traits)
    ->  Sort = animate
    ;   Categories = [Category|_], category_sort(Category, Known)
    ->  Sort = Known
    ;   memberchk(clause, Traits)
    ->  Sort = abstract
    ;   Sort = unknown
    ).

%!  trait(+Referent, +Trait) is semidet.

trait(Referent, Trait) :-
    referent_traits(Referent, Traits),
    memberchk(Trait, Traits).

%!  adverb(+Referent) is semidet.
%
%   Without a case particle, Referent says when or how much, and names no participant: 明日は, 三回も.

adverb(Referent) :-
    referent_sort(Referent, Sort),
    ( ( Sort == time ; Sort == quantity ) -> true ; trait(Referent, adverbial) ).

%!  can_act(+Referent) is semidet.
%
%   Referent is animate in one of its senses (a country, a school), or nothing is known of it.

can_act(referent(_, Sort, Categories, Traits)) :-
    (   Sort == animate
    ->  true
    ;   Sort == unknown
    ->  \+ memberchk(inanimate, Traits)
    ;   member(Category, Categories), category_sort(Category, animate)
    ->  true
    ).

%!  agent(+Referent) is semidet.
%
%   Referent is known to be able to act. It is animate, or a place that stands for its people (国, 学校).

agent(Referent) :-
    referent_sort(Referent, Sort),
    ( Sort == animate -> true ; ( Sort == place ; trait(Referent, proper) ), can_act(Referent) -> true ).

%!  possession(+Owner, +Owned, -Link) is semidet.
%
%   The semantic restriction of Oku's virtual slot "N1 modifier" (§2.3 and appendix). Link is
%
%     - `inalienable` if Owned is a part, an attribute or a relative, and so calls for an owner:
%       首が長い鳥, 値段が高い店, 兄が医者の人;
%     - `is_a` if Owned is of Owner's kind: 魚は鯛がうまい;
%     - `alienable` for anything else that can be owned, which the paper's thesaurus misses: 罪が軽い人.
%
%   A personal pronoun has no owner. A person's name can be owned by a group or a place, but not by
%   another person.

possession(Owner, Owned, Link) :-
    referent_sort(Owner, OwnerSort), referent_categories(Owner, Wholes),
    referent_sort(Owned, OwnedSort), referent_categories(Owned, Parts),
    referent_traits(Owned, Traits),
    (   OwnedSort == animate, memberchk(pronoun, Traits)
    ->  fail
    ;   OwnedSort == animate, memberchk(proper, Traits), Wholes = [person|_]
    ->  fail
    ;   (   memberchk(attribute, Traits)
        ;   memberchk(kin, Traits), can_act(Owner)
        ;   Parts = [Part|_], member(Whole, Wholes), has_a(Whole, Part)
        )
    ->  Link = inalienable
    ;   OwnerSort \== abstract, Wholes = [Whole|_], Parts = [Part|_], is_a(Part, Whole)
    ->  Link = is_a
    ;   Link = alienable
    ).
