:- encoding(utf8).
:- module(pyparser_phrase_links, [phrase_link_broken/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../grammar/constraints').
:- use_module('../grammar/phrases', [is_object/2]).
:- use_module(units).

/** <module> The hard constraints, on the links that the chart did not make

Under the ambiguity `clauses`, ordinary phrases are attached after the chart has chosen
(attachment.pl). This module asks of their links what the chart would have asked, so that a tree gets
the same verdict whoever attached its phrases.
*/

%!  phrase_link_broken(+Table, +Types:list(pair), +Fixed:list(pair), +Heads) is semidet.
%
%   A link of the tree Heads that is not in Fixed breaks a hard constraint. Types has the `B-Type`
%   that the reading gives each open bunsetsu. The types that Table was made under must be in force.

phrase_link_broken(table(_, Array, _), Types, Fixed, Heads) :-
    Array =.. [_|Units],
    functor(Heads, _, Size),
    options(0, Size, Units, Types, List),
    Options =.. [options|List],
    Heads =.. [_|Tos],
    broken(List, Tos, 0, Options, Fixed, []).

% Each bunsetsu has the option of the phrase that it is part of.
options(Size, Size, _, _, []) :- !.
options(B, Size, Units0, Types, Options) :-
    (   Units0 = [unit(B, End, _, Own)|Units]
    ->  chosen(Own, Types, Option)
    ;   Units = Units0,
        plain_option(B, End, Option)
    ),
    spread(B, End, Option, Options, Later),
    Next is End + 1,
    options(Next, Size, Units, Types, Later).

chosen([Option], _, Option) :- !.
chosen(Options, Types, Option) :-
    member(Option, Options),
    _{bunsetsu:B, type:Type} :< Option,
    memberchk(B-Type, Types),
    !.

spread(B, End, Option, [Option|Options], Later) :-
    ( B < End -> Next is B + 1, spread(Next, End, Option, Options, Later) ; Options = Later ).

% Objects are the heads that have a を phrase further left.
broken([Option|Rest], [To|Tos], From, Options, Fixed, Objects) :-
    To > From,
    Next is From + 1,
    (   get_dict(end, Option, From), \+ is_linking(Option)
    ->  Place is To + 1,
        arg(Place, Options, Whole),
        as_head(To, Whole, Head),
        (   \+ memberchk(From-_, Fixed), cannot_be_attached(Option, Head)
        ->  true
        ;   is_object(Option, Head), grammar_property(counts_objects(hard))
        ->  ( memberchk(To, Objects) -> true ; broken(Rest, Tos, Next, Options, Fixed, [To|Objects]) )
        ;   broken(Rest, Tos, Next, Options, Fixed, Objects)
        )
    ;   broken(Rest, Tos, Next, Options, Fixed, Objects)
    ).
