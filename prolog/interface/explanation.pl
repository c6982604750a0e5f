:- encoding(utf8).
:- module(pyparser_explanation, [explanation/4, explanation_text/2, reading_reasons/2]).
:- use_module('../sentence').
:- use_module('../grammar/constraints').
:- use_module('../search/derivation', [clash_text/2]).
:- use_module('../grammar/distance').
:- use_module('../grammar/factuality', [demands/4]).
:- use_module('../search/forest').
:- use_module('../grammar/hierarchy', [rank_name/2]).

/** <module> Why a link is there, or is not

No rule is repeated here. To explain a link, the parser is run with that link required, and the
reading that comes back is put into words.
*/

%!  explanation(+Wishes:list, +From, +To, -Explanation:dict) is det.
%
%   Explanation has `from`, `to`, the best `reading` with that link (or `none`), a `summary`, and
%
%     - `status`: `best` if the first reading has the link; `outranked` if only a later one does;
%       `inadmissible` if none does; or `phrase` if From ends no adverbial or quoted clause.
%     - `reasons`: `reason(Kind, Name, Source, Says, [From, To], Values, Cost)` terms. Kind is
%       `rule`, `sense`, `constraint`, `preference` or `score`, and Values has `Feature=Text`.

explanation(Wishes, From, To,
            explanation{from:From, to:To, status:Status, summary:Summary, reasons:Reasons,
                        reading:Reading}) :-
    must_be_link(From, To),
    forest(Wishes, Forest),
    once(forest_reading(Forest, Best)),
    (   link_from(Best, From, _)
    ->  forest([require(From, To, any)|Wishes], Narrowed),
        clause_link(Narrowed, Best, From, To, Status, Summary, Reasons, Reading)
    ;   Status = phrase, Reasons = [],
        phrase_link(Best, From, To, Summary, Reading)
    ).

%!  reading_reasons(+Reading:dict, -Reasons:list) is det.
%
%   Reasons has the rule and the sense of each link of Reading, and whatever the link breaks.

reading_reasons(Reading, Reasons) :-
    get_dict(links, Reading, Links),
    findall(Reason, ( member(Link, Links), link_reason(Link, Reason) ), Reasons).

link_reason(Link, Reason) :-
    ( licence(Link, Reason) ; broken(Link, _, Reason) ).

must_be_link(From, To) :-
    must_be(integer, From),
    must_be(integer, To),
    (   bunsetsu(From, _), bunsetsu(To, _), From < To
    ->  true
    ;   throw(error(domain_error('a bunsetsu and a later one', From-To), _))
    ).

link_from(Reading, From, Link) :-
    get_dict(links, Reading, Links),
    member(Link, Links),
    get_dict(from, Link, From),
    !.

clause_link(Forest, Best, From, To, Status, Summary, Reasons, Reading) :-
    forest_count(Forest, Count),
    (   \+ forest_tree(Forest, _)
    ->  Status = inadmissible, Reading = none, Summary = "is not admissible",
        no_structure(From, To, Reasons)
    ;   Count =:= 0
    ->  Status = inadmissible,
        once(forest_reading(Forest, Reading)),
        rejection(Reading, From, Summary, Reasons)
    ;   link_from(Best, From, Link), get_dict(to, Link, To)
    ->  Status = best, Reading = Best,
        get_dict(confidence, Link, Confidence),
        format(string(Summary), "is in the first reading, with confidence ~2f", [Confidence]),
        findall(Reason, link_reason(Link, Reason), Reasons)
    ;   Status = outranked,
        once(forest_reading(Forest, Reading)),
        outranked(Reading, Best, From, Summary, Reasons)
    ).

no_structure(From, To, [reason(constraint, Name, Source, Says, [From, To], Values, 0)]) :-
    (   predicate(To, _, _, _)
    ->  Name = required_links, Source = 'the user', Values = [],
        Says = "The links that are required or forbidden leave no place for it"
    ;   Name = head_is_predicate, Source = 'Mukainaka Figure 8',
        Says = "A clause modifies a predicate",
        ( clause_end(B, End, _, _), B < To, To =< End -> Values = [its_predicate=B] ; Values = [] )
    ).

rejection(Reading, From, Summary, Reasons) :-
    link_from(Reading, From, Own),
    findall(Reason, broken(Own, constraint, Reason), OwnReasons),
    findall(Reason,
            ( get_dict(links, Reading, Links),
              member(Link, Links),
              \+ get_dict(from, Link, From),
              broken(Link, constraint, Reason) ),
            Others),
    (   OwnReasons == []
    ->  Summary = "is not admissible: every structure that has it breaks a constraint elsewhere"
    ;   Summary = "is not admissible"
    ),
    append(OwnReasons, Others, Reasons).

outranked(Reading, Best, From, Summary, Reasons) :-
    get_dict(score, Reading, Score),
    get_dict(score, Best, BestScore),
    Behind is (BestScore - Score) / 1000,
    get_dict(links, Reading, Links),
    findall(Text, ( member(Link, Links), _{from:A, to:B} :< Link, arrow(A, B, Text) ), Texts),
    atomic_list_concat(Texts, ', ', Listed),
    format(string(Summary), "is admissible, but the best reading with it (~w) is ~3f behind",
           [Listed, Behind]),
    link_from(Reading, From, Own),
    findall(Reason,
            ( member(Link, Links), weighs_against(Link, Best, Reason) ; licence(Own, Reason) ),
            Reasons).

arrow(From, To, Text) :-
    format(string(Text), "~w→~w", [From, To]).

weighs_against(Link, Best, Reason) :-
    _{from:From, to:To, score:Score} :< Link,
    link_from(Best, From, Rival),
    _{to:Preferred, score:RivalScore, broken:Shared} :< Rival,
    (   broken(Link, preference, Reason),
        arg(2, Reason, Name),
        \+ ( Preferred == To, memberchk(broken(Name, _, _), Shared) )
    ;   Preferred \== To,
        Cost is RivalScore - Score,
        label(Preferred, Label),
        (   grammar_property(learned)
        ->  Name = learned_order, Source = 'the weights',
            Says = "The model and the preferences, together, choose another head"
        ;   Name = nearest_head, Source = 'Mukainaka §4.2',
            Says = "The nearest admissible head comes first, unless a preference says otherwise"
        ),
        Reason = reason(score, Name, Source, Says, [From, To], [preferred=Label], Cost)
    ).

broken(Link, Kind, reason(Kind, Name, Source, Says, [From, To], Values, Cost)) :-
    _{from:From, to:To, broken:Broken} :< Link,
    member(broken(Name, Strength, Clash), Broken),
    ( Strength == hard -> Kind = constraint, Cost = 0 ; Kind = preference, Cost = Strength ),
    constraint(Name, Source, Says),
    maplist(shown, Clash, Values).

shown(Item, Feature=Text) :-
    ( Item = (Feature=Value) -> true ; Feature = value, Value = Item ),
    ( Feature == passed, label(Value, Text) -> true ; format(string(Text), "~w", [Value]) ).

% The rule and the sense, with the features of the two signs that they read.
licence(Link, reason(Kind, Name, Source, Says, [From, To], Values, 0)) :-
    _{from:From, to:To, rule:Rule, sense:Sense, modifier:Clause, head:Head} :< Link,
    (   Kind = rule, Name = Rule,
        rule_text(Rule, Source, Says),
        findall(Item, structural(Clause, Sense, Head, Item), Items)
    ;   Kind = sense,
        _{relation:Name, pattern:Pattern, fit:Fit} :< Sense,
        get_dict(connective, Clause, Form),
        Source = 'Mukainaka Table 8, MARION Table 1',
        sense_text(Fit, Form, Pattern, Says),
        findall(Item, semantic(Clause, Sense, Head, Item), Items)
    ),
    maplist(shown, Items, Values).

rule_text(head_modifier, 'Mukainaka Figure 8', "A clause modifies a later predicate").
rule_text(coordination, 'Mukainaka Figure 11', "A clause is the conjunct of a later one").

sense_text(Fit, Form, Pattern, Text) :-
    fit_text(Fit, Pattern, Why),
    format(string(Text), "A sense of ~w, ~w", [Form, Why]).

fit_text(always, _, "which needs no pattern").
fit_text(default, _, "by default, since no pattern matches").
fit_text(overridden, _, "the likeliest, though another's pattern matches").
fit_text(matched, Pattern, Text) :-
    format(string(Text), "since the pattern ~w matches", [Pattern]).
fit_text(unmatched, Pattern, Text) :-
    format(string(Text), "the likeliest, though its pattern ~w does not match", [Pattern]).

structural(Clause, _, Head, Feature=Name) :-
    member(Feature-Sign, [rank-Clause, head_rank-Head]),
    get_dict(rank, Sign, Rank),
    rank_name(Rank, Name).
structural(Clause, Sense, _, distance=Distance) :-
    get_dict(relation, Sense, Relation),
    get_dict(comma, Clause, Comma),
    once(distance(Relation, Comma, Distance)).
structural(_, _, Head, head_distance=Distance) :-
    head_distance(Head, Distance).

semantic(Clause, _, Head, Feature=Pair) :-
    member(Feature, [category, volition, aspect, tense]),
    get_dict(Feature, Clause, Own),
    get_dict(Feature, Head, Other),
    format(string(Pair), "~w → ~w", [Own, Other]).
semantic(_, Sense, _, demands=Pair) :-
    get_dict(demands, Sense, Name),
    once(demands(Name, needs(V, A, T), needs(HeadV, HeadA, HeadT), _)),
    format(string(Pair), "~w/~w/~w → ~w/~w/~w", [V, A, T, HeadV, HeadA, HeadT]).

phrase_link(Best, From, To, Summary, Reading) :-
    get_dict(heads, Best, Heads),
    nth0(From, Heads, Head),
    ( Head == To -> Reading = Best ; Reading = none ),
    (   clause_end(B, End, _, _), B =< From, From < End
    ->  label(End, Label),
        format(string(Summary), "is no link of a clause: this clause's link starts at ~w", [Label])
    ;   label(Head, Label),
        format(string(Summary),
               "is no link of a clause, so the model decides it: ~w is its head in the first reading", [Label])
    ).

label(B, Label) :-
    once(bunsetsu(B, Text)),
    format(string(Label), "~w ~w", [B, Text]).

%!  explanation_text(+Explanation:dict, -Text:string) is det.

explanation_text(Explanation, Text) :-
    _{from:From, to:To, summary:Summary, reasons:Reasons} :< Explanation,
    label(From, Clause),
    label(To, Head),
    with_output_to(string(Text),
                   ( format("~w → ~w ~w.", [Clause, Head, Summary]),
                     forall(member(Reason, Reasons), print_reason(Reason, [From, To])) )).

print_reason(reason(Kind, Name, Source, Says, Link, Values, Cost), Asked) :-
    format("~n  ~w ~w", [Kind, Name]),
    ( Link == Asked -> true ; format(", on ~w→~w", Link) ),
    ( Cost =:= 0 -> true ; format(", costing ~3f", [Cost / 1000]) ),
    format(": ~w (~w).", [Says, Source]),
    ( Values == [] -> true ; clash_text(Values, Shown), format("~n    ~w", [Shown]) ).
