:- encoding(utf8).
:- module(pyparser_categories, [is_a/2, has_a/2, category_sort/2]).
:- use_module(library(lists), [member/2]).
:- use_module(tables).

/** <module> Is-a and has-a between noun categories

The links are those of `lexicon/categories.tsv` and `lexicon/parts.tsv`, closed when this file is
compiled. They stand in for the thesaurus of Oku's §3.1.
*/

%!  is_a(?Category, ?Ancestor) is nondet.
%
%   Category is Ancestor or lies below it: `is_a(person, agent)`, `is_a(person, person)`.

%!  has_a(?Whole, ?Part) is nondet.
%
%   A thing of category Whole has a Part: `has_a(animal, body_part)`.

%!  category_sort(?Category, ?Sort) is nondet.
%
%   Sort is the coarse class that case frames use: `animate`, `time`, `quantity`, `place`,
%   `concrete` or `abstract`.

term_expansion(is_a_links, Clauses) :-
    findall(Child-Parent, table_row('categories.tsv', [Child, Parent|_]), Links),
    findall(is_a(Category, Ancestor),
            ( member(Category-_, Links), ancestor(Links, Category, Ancestor) ),
            Clauses).
term_expansion(has_a_links, Clauses) :-
    findall(has_a(Whole, Part),
            ( table_row('parts.tsv', [Owner, Owned]), is_a(Whole, Owner), is_a(Part, Owned) ),
            Found),
    sort(Found, Clauses).
term_expansion(sorts, Clauses) :-
    findall(category_sort(Category, Sort),
            ( is_a(Category, Category), once(( sort_root(Root, Sort), is_a(Category, Root) )) ),
            Clauses).

ancestor(_, Category, Category).
ancestor(Links, Category, Ancestor) :-
    memberchk(Category-Parent, Links),
    Parent \== (-),
    ancestor(Links, Parent, Ancestor).

sort_root(agent, animate).
sort_root(animal, animate).
sort_root(time, time).
sort_root(quantity, quantity).
sort_root(place, place).
sort_root(concrete, concrete).
sort_root(entity, abstract).

is_a_links.
has_a_links.
sorts.
