:- encoding(utf8).
:- module(pyparser_units, [units/6, is_linking/1, plain_option/3, as_head/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../cases/cases').
:- use_module('../grammar/phrase_forms', [phrase_form/5]).
:- use_module('../grammar/sign').
:- use_module('../lexicon/costs').
:- use_module(attachment).
:- use_module(typing).

/** <module> The units that the chart attaches

Under the ambiguity `phrases`, every bunsetsu is a unit. Under `clauses`, the units are the bunsetsu
that may be predicates, and such others as a type or a wish has to attach to. A clause is then one
unit with the rest of its connective (増やす|ため).

A unit is `unit(At, From, Move, Options)`. Its dependents get the head At, and its own link starts
at From. Move says how the chart attaches it:

  | chooses(Heads) | To any later unit. As a phrase, only to one with a bunsetsu of Heads, or `any` |
  | rests          | Not at all. The chart joins it to the next unit, and attachment.pl later gives it its real head |
  | relays         | To the next unit, which ends the same connective or particle and has the link of both |

Each of Options is a dict, the likeliest first:

  | type      | That of clause_end/4, or `phrase` |
  | prior     | What choosing it adds to the score |
  | sign      | Its sign (sign.pl), or `none` if it is no clause |
  | bunsetsu  | That of its content word |
  | end       | The bunsetsu in which the whole phrase ends |
  | outward   | What it is to its head: `adverbial`, `quoted`, `adnominal`, `main` or `phrase` |
  | particles | Those of the noun phrase that it is or ends in, or `none` |
  | form      | What kind of dependent it is (grammar/phrase_forms.pl) |
  | open      | `true` if the unit has other options |
*/

%!  is_linking(+Option:dict) is semidet.
%
%   Option, or a sign, is an adverbial or quoted clause, which has a link with a sense.

is_linking(Option) :-
    get_dict(type, Option, Type),
    ( Type == adverbial -> true ; Type == quoted ).

%!  units(+Open, +Heads, +Scope, -Units:list, -Types:list, -Cases) is det.
%
%   Open is from open_types/2, and Heads is the likeliest tree. Scope says what the chart attaches:
%
%     - `all`: every bunsetsu, to any head.
%     - clauses(Links): the clauses, and the phrases that have a `From-To` in Links.
%     - around_clauses(Links): the same, with the same choices, and every other phrase too.
%
%   Signs are made with every open bunsetsu taken as a clause, if it can be one. Types says so, as
%   for assume_types/1, and is left in force. Cases is `Structures-Violations`, the case analysis of
%   Heads under Types, or `none` if the signs did not need it.

units(Open, Heads, Scope, Units, Types, Cases) :-
    ( unpruned -> in_fixed_order(Open, Ordered) ; Ordered = Open ),
    nth_types(Ordered, 1, Types),
    assume_types(Types),
    draft(Heads, Draft, Structures, Cases),
    clause_signs(Structures, Draft, First),
    other_signs(Ordered, 2, Types, Structures, Draft, Others),
    append(First, Others, Signs),
    starts(Open, First, Heads, Scope, Starts),
    units_from(Starts, Open, Signs, Heads, Scope, Units).

% A sign tells a clause's subject, voice and tense, which need a tree and its case analysis before
% the chart has chosen one. That draft is the likeliest tree, unless the scores are to have no say.
draft(Heads, Draft, Structures, Cases) :-
    (   unpruned
    ->  attach_to_nearest(Draft),
        without_scores(case_structures(Draft, Structures, _)),
        Cases = none
    ;   Draft = Heads,
        case_analysis(Heads, Cases),
        Cases = cases(Structures, _, _)
    ).

in_fixed_order(Open, Ordered) :-
    findall(B-Sorted,
            ( member(B-Options, Open),
              findall(Option,
                      ( member(Type, [adverbial, quoted, adnominal, complement, attributive, phrase]),
                        Option = option(Type, _, _),
                        member(Option, Options) ),
                      Sorted) ),
            Ordered).

% Types takes each open bunsetsu as its Nth type of clause. For N = 1 it also has the bunsetsu that
% can be no clause.
nth_types([], _, []).
nth_types([B-Options|Open], N, Types) :-
    findall(Type, ( member(option(Type, _, _), Options), Type \== phrase, Type \== attributive ),
            Clauses),
    (   nth1(N, Clauses, Type)
    ->  Types = [B-Type|Rest]
    ;   N == 1
    ->  Options = [option(Type, _, _)|_], Types = [B-Type|Rest]
    ;   Types = Rest
    ),
    nth_types(Open, N, Rest).

other_signs(Open, N, First, Structures, Heads, Signs) :-
    nth_types(Open, N, Types),
    (   Types == []
    ->  Signs = [],
        ( N == 2 -> true ; assume_types(First) )
    ;   assume_types(Types),
        clause_signs(Structures, Heads, Own),
        append(Own, Later, Signs),
        Next is N + 1,
        other_signs(Open, Next, First, Structures, Heads, Later)
    ).

% Bunsetsu is part of the phrase, or the clause's ending, that runs from First to Last.
phrase_span(Open, Bunsetsu, First, Last) :-
    (   spans(Open, B, End), B < End, B =< Bunsetsu, Bunsetsu =< End
    ->  First = B, Last = End
    ;   First = Bunsetsu, Last = Bunsetsu
    ).

spans(Open, B, End) :-
    member(B-_, Open),
    may_be(B, Offered),
    member(Entry, Offered),
    ( Entry = option(_, _, Facts) ; Entry = pruned(option(_, _, Facts)) ),
    memberchk(clause_end(B, End, _, _), Facts).
spans(_, B, End) :-
    ( clause_end(B, End, _, _) ; case_phrase(B, End, _) ; set_phrase(B, End, _) ).

% Starts has `First-Last` for each phrase that is a unit.
starts(Open, Signs, Heads, Scope, Starts) :-
    findall(Span, start(Open, Signs, Heads, Scope, Span), Unsorted),
    sort(Unsorted, Starts).

start(Open, _, _, Scope, First-Last) :-
    Scope \= clauses(_),
    !,
    bunsetsu(B, _),
    phrase_span(Open, B, First, Last).
start(Open, Signs, _, _, B-Last) :-
    member(Sign, Signs),
    _{clause:B, end:End} :< Sign,
    (   memberchk(B-_, Open)
    ->  phrase_span(Open, B, _, Last)
    ;   case_phrase(B, Further, _), Further > End          % 行くに|ついて
    ->  Last = Further
    ;   Last = End
    ).
start(Open, _, Heads, _, First-Last) :-
    member(B-Options, Open),
    once(( member(option(Type, _, _), Options), is_linking(_{type:Type}) )),
    once(( member(option(Other, _, _), Options), \+ is_linking(_{type:Other}) )),
    phrase_span(Open, B, _, End),
    head_of(End, Heads, Head),
    phrase_span(Open, Head, First, Last).
start(Open, _, _, clauses(Required), First-Last) :-
    member(From-To, Required),
    ( B = From ; B = To ),
    phrase_span(Open, B, First, Last).

head_of(B, Heads, Head) :-
    Place is B + 1,
    arg(Place, Heads, Head).

units_from([], _, _, _, _, []).
units_from([B-End|Starts], Open, Signs, Heads, Scope, Units) :-
    options(B, End, Open, Signs, Options),
    (   ( Scope == all ; arg(1, Scope, Required), memberchk(End-_, Required) )
    ->  Move = chooses(any)
    ;   member(Option, Options), is_linking(Option)
    ->  head_of(End, Heads, Head),
        (   Scope = clauses(_)
        ->  Move = chooses([Head])
        ;   phrase_span(Open, Head, First, _), Move = chooses([Head, First])
        )
    ;   Scope = around_clauses(_)
    ->  Move = chooses(any)
    ;   Move = rests
    ),
    (   End > B,
        ( Scope \= clauses(_) ; idiom(B, _) ; Scope = clauses(Links), member(_-To, Links), B < To, To =< End )
    ->  relays(B, End, Move, Options, Units, Rest)
    ;   Units = [unit(B, End, Move, Options)|Rest]
    ),
    units_from(Starts, Open, Signs, Heads, Scope, Rest).

relays(End, End, Move, Options, [unit(End, End, Move, Options)|Rest], Rest) :- !.
relays(B, End, Move, Options, [unit(B, B, relays, Options)|Units], Rest) :-
    Next is B + 1,
    relays(Next, End, Move, Options, Units, Rest).

options(B, End, Open, Signs, Options) :-
    (   memberchk(B-Stated, Open), Stated = [_, _|_]
    ->  with_sense_scores(B, Stated, Offered),
        findall(Score, member(option(_, Score, _), Offered), Scores),
        max_list(Scores, Best),
        open_options(Offered, Best, B, End, Signs, Options)
    ;   Options = [Option],
        only_option(B, End, Signs, Option)
    ).

only_option(B, End, Signs, Option) :-
    ( clause_end(B, _, Type, _) -> true ; Type = phrase ),
    ( case_phrase(_, End, Particles) -> true ; Particles = none ),
    option(Type, 0, Particles, false, B, End, Signs, Option).

%!  plain_option(+B, -End, -Option:dict) is det.
%
%   The phrase that starts in bunsetsu B is no unit. It ends in End, and would have Option as one.

plain_option(B, End, Option) :-
    ( ( case_phrase(B, Last, _) ; set_phrase(B, Last, _) ) -> End = Last ; End = B ),
    only_option(B, End, [], Option).

%!  as_head(+To, +Whole:dict, -Head:dict) is det.
%
%   Head is what a link to bunsetsu To sees of the option Whole. The ため of 増やす|ため is a head
%   apart from its clause, and has the type `inner`.

as_head(To, Whole, Head) :-
    (   get_dict(bunsetsu, Whole, To)
    ->  Head = Whole
    ;   put_dict(_{type:inner, sign:none, bunsetsu:To}, Whole, Head)
    ).

% A model that has learned every relation can tell a quotation from an adverbial clause, so its odds
% are averaged with the front end's.
with_sense_scores(B, Stated, Offered) :-
    (   sense_model(full), sense_scores(B, Scores),
        selectchk(quotation-Quoted, Scores, Rest),
        pairs_values(Rest, Others), max_list(Others, Adverbial),
        selectchk(option(quoted, Score0, Facts), Stated, option(quoted, Score, Facts), Offered)
    ->  memberchk(option(adverbial, Other, _), Stated),
        cost(quotation_odds_limit, Limit),
        cost(quotation_odds_weight, Weight),
        Learned is max(-Limit, min(Limit, Quoted - Adverbial)),
        Score is Other + ((Score0 - Other) * (1000 - Weight) + Learned * Weight) // 1000
    ;   Offered = Stated
    ).

open_options([], _, _, _, _, []).
open_options([option(Type, Score, Facts)|Offered], Best, B, End, Signs, [Option|Options]) :-
    (   ( memberchk(case_phrase(_, End, Particles), Facts) ; case_phrase(B, End, Particles) )
    ->  true
    ;   Particles = none
    ),
    Prior is Score - Best,
    option(Type, Prior, Particles, true, B, End, Signs, Option),
    open_options(Offered, Best, B, End, Signs, Options).

option(Type, Prior, Particles, IsOpen, B, End, Signs,
       option{type:Type, prior:Prior, sign:Sign, bunsetsu:B, end:End, outward:Outward,
              particles:Particles, form:Form, open:IsOpen}) :-
    (   member(Sign, Signs), get_dict(clause, Sign, B), get_dict(type, Sign, Type)
    ->  true
    ;   Sign = none
    ),
    (   ( Type == complement ; Type == adnominal, End > B, \+ idiom(B, End) )   % 行くのは; 降る|場合も
    ->  Outward = phrase
    ;   Type == attributive
    ->  Outward = adnominal
    ;   Outward = Type
    ),
    phrase_form(Outward, B, End, Particles, Form).
