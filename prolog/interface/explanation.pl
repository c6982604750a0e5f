:- encoding(utf8).
:- module(pyparser_explanation, [explanation/4, explanation_text/2, explanation_text/3,
                                 reading_reasons/2, link_reason/2]).
:- use_module('../sentence').
:- use_module('../events/event_explanation', [holds_words/2]).
:- use_module('../grammar/constraints').
:- use_module('../grammar/wording').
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
%       `inadmissible` if none does; or `phrase` if From is an ordinary phrase, whose head the
%       readings do not differ in.
%     - `note`: `pruned` if the link needs a type that is tried only on request, else `none`.
%     - `reasons`: `reason(Kind, Name, Source, Says, [From, To], Values, Cost)` terms. Kind is
%       `rule`, `sense`, `scope`, `constraint`, `preference` or `score`, Says is in the sentence's own
%       words, and Values has `Feature=Text`.

explanation(Wishes, From, To,
            explanation{from:From, to:To, status:Status, summary:Summary, reasons:Reasons,
                        reading:Reading, note:Note}) :-
    must_be_link(From, To),
    forest(Wishes, Forest),
    once(forest_reading(Forest, Best)),
    forest([require(From, To, any)|Wishes], Narrowed),
    (   link_from(Best, From, _)
    ->  judged(Narrowed, Wishes, Best, From, To, Judged, Summary, Reasons, Reading),
        (   Judged \== inadmissible, \+ offered(Forest, From, To)
        ->  Status = outranked, Note = pruned
        ;   Status = Judged, Note = none
        )
    ;   Status = phrase, Note = none,
        phrase_link(Narrowed, Best, From, To, Summary, Reasons, Reading)
    ).

% Some reading has the link without being asked for it.
offered(Forest, From, To) :-
    forest_link_counts(Forest, Links),
    memberchk(link(From, To, _), Links).

%!  reading_reasons(+Reading:dict, -Reasons:list) is det.
%
%   Reasons has the rule and the sense of each link of Reading, and whatever the link breaks.

reading_reasons(Reading, Reasons) :-
    get_dict(links, Reading, Links),
    findall(Reason, ( member(Link, Links), link_reason(Link, Reason) ), Reasons).

%!  link_reason(+Link:dict, -Reason) is nondet.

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
    chosen(Reading, Link),
    get_dict(from, Link, From),
    !.

chosen(Reading, Link) :-
    member(Key, [links, phrases]),
    get_dict(Key, Reading, Links),
    member(Link, Links).

judged(Forest, Wishes, Best, From, To, Status, Summary, Reasons, Reading) :-
    forest_count(Forest, Count),
    (   \+ forest_tree(Forest, _)
    ->  Status = inadmissible, Reading = none, Summary = "is not admissible",
        no_structure(Wishes, From, To, Reasons)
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

% The wishes are to blame only if the link has a structure without them.
no_structure(Wishes, From, To, [reason(constraint, Name, Source, Says, [From, To], Values, 0)]) :-
    (   Wishes \== [], forest([require(From, To, any)], Free), forest_tree(Free, _)
    ->  Name = required_links, Source = 'the user', Values = [],
        Says = "The links that are required or forbidden leave no place for it"
    ;   Name = head_is_predicate,
        constraint(Name, Source, _),
        constraint_words(Name, From, To, [], Says),
        ( clause_end(B, End, _, _), B < To, To =< End -> Values = [its_predicate=B] ; Values = [] )
    ).

rejection(Reading, From, Summary, Reasons) :-
    findall(Reason, ( link_from(Reading, From, Own), broken(Own, constraint, Reason) ), OwnReasons),
    findall(Reason,
            ( chosen(Reading, Link), \+ get_dict(from, Link, From), broken(Link, constraint, Reason) ),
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
    get_dict(heads, Best, Heads),
    findall(Link, chosen(Reading, Link), Unsorted),
    sort(from, @<, Unsorted, Links),
    findall(Text,
            ( member(Link, Links), _{from:A, to:B} :< Link,
              ( is_dict(Link, link) -> true ; \+ nth0(A, Heads, B) ),
              arrow(A, B, Text) ),
            Texts),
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
        own_words(From, Clause),
        own_words(Preferred, Other),
        (   ( grammar_property(learned) ; is_dict(Link, phrase) )
        ->  Name = learned_order, Source = 'the weights',
            format(string(Says), "~w is likelier to modify ~w", [Clause, Other])
        ;   Name = nearest_head, Source = 'Mukainaka §4.2',
            format(string(Says), "~w goes to ~w, the nearest head that nothing speaks against",
                   [Clause, Other])
        ),
        Reason = reason(score, Name, Source, Says, [From, To], [preferred=Label], Cost)
    ).

broken(Link, Kind, reason(Kind, Name, Source, Says, [From, To], Values, Cost)) :-
    _{from:From, to:To, broken:Broken} :< Link,
    member(broken(Name, Strength, Clash), Broken),
    ( Strength == hard -> Kind = constraint, Cost = 0 ; Kind = preference, Cost = Strength ),
    constraint(Name, Source, _),
    constraint_words(Name, From, To, Clash, Says),
    maplist(shown, Clash, Values).

shown(Item, Feature=Text) :-
    ( Item = (Feature=Value) -> true ; Feature = value, Value = Item ),
    ( Feature == passed, label(Value, Text) -> true ; format(string(Text), "~w", [Value]) ).

% A phrase needs no rule of its own.
licence(Link, reason(rule, phrase, 'beyond the papers', Says, [From, To], [], 0)) :-
    phrase{from:From, to:To} :< Link,
    own_words(From, Phrase),
    own_words(To, Head),
    format(string(Says), "~w is a phrase of a kind that can modify ~w", [Phrase, Head]).
% The rule and the sense, with the features of the two signs that they read.
licence(Link, reason(Kind, Name, Source, Says, [From, To], Values, 0)) :-
    _{from:From, to:To, rule:Rule, sense:Sense, modifier:Clause, head:Head} :< Link,
    (   Kind = rule, Name = Rule,
        rule_source(Rule, Source),
        worded(rule, Rule, From, To, [], Says),
        findall(Item, structural(Clause, Sense, Head, Item), Items)
    ;   Kind = sense,
        _{relation:Name, pattern:Pattern, fit:Fit} :< Sense,
        get_dict(connective, Clause, Form),
        Source = 'Mukainaka Table 8, MARION Table 1',
        sense_words(From-To, Form, Name, Pattern-Fit, Says),
        findall(Item, semantic(Clause, Sense, Head, Item), Items, [pattern=Pattern, fit=Fit])
    ),
    maplist(shown, Items, Values).
% The writer does not simply assert the relation.
licence(Link, reason(scope, holds, 'MARION §4.1', Says, [From, To], [holds=Text], 0)) :-
    _{from:From, to:To, holds:Value} :< Link,
    holds_words(Link, Says),
    atom_string(Value, Text).

rule_source(head_modifier, 'Mukainaka Figure 8').
rule_source(coordination, 'Mukainaka Figure 11').

sense_words(From-To, Form, Relation, Pattern-Fit, Text) :-
    worded(ending, connective, From, To, [connective=Form], Ending),
    worded(relation, Relation, From, To, [], Meaning),
    (   Fit == matched, worded(pattern, Pattern, From, To, [], Why)
    ->  format(string(Text), "~w. ~w, so it reads as ~w", [Ending, Why, Meaning])
    ;   fit_words(Fit, How),
        format(string(Text), "~w, and ~w ~w", [Ending, How, Meaning])
    ).

fit_words(always, "reads as") :- !.
fit_words(default, "with no sign of another sense it reads as") :- !.
fit_words(required, "as required it reads as") :- !.
fit_words(_, "between these two clauses it most likely reads as").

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

phrase_link(Forest, Best, From, To, Summary, Reasons, Reading) :-
    get_dict(heads, Best, Heads),
    nth0(From, Heads, Head),
    label(Head, Label),
    (   clause_end(B, End, _, _), B =< From, From < End
    ->  ( Head == To -> Reading = Best ; Reading = none ),
        Reasons = [],
        label(End, Last),
        format(string(Summary), "is no link of a clause: this clause's link starts at ~w", [Last])
    ;   Head == To
    ->  Reading = Best, Reasons = [],
        Summary = "is the link of a phrase, and its likeliest"
    ;   forest_reading(Forest, Reading)
    ->  (   forest_count(Forest, 0)
        ->  rejection(Reading, From, Summary, Reasons)
        ;   Reasons = [],
            format(string(Summary), "is admissible if it is required. This phrase's likeliest \c
                                     head is ~w", [Label])
        )
    ;   Reading = none, Reasons = [],
        format(string(Summary), "fits no structure. This phrase's head is ~w", [Label])
    ).

label(B, Label) :-
    once(bunsetsu(B, Text)),
    format(string(Label), "~w ~w", [B, Text]).

%!  explanation_text(+Explanation:dict, -Text:string) is det.
%!  explanation_text(+Explanation:dict, +Detail, -Text:string) is det.
%
%   Detail is `words`, the default, or `features` to add the values that each rule read.

explanation_text(Explanation, Text) :-
    explanation_text(Explanation, words, Text).

explanation_text(Explanation, Detail, Text) :-
    must_be(oneof([words, features]), Detail),
    _{from:From, to:To, summary:Summary, reasons:Reasons, note:Note} :< Explanation,
    label(From, Clause),
    label(To, Head),
    with_output_to(
        string(Text),
        ( format("~w → ~w ~w.", [Clause, Head, Summary]),
          (   Note == pruned
          ->  format("~n  It needs a reading of a word so unlikely that it is listed only if required.")
          ;   true
          ),
          forall(member(Reason, Reasons), print_reason(Reason, Detail, [From, To])) )).

print_reason(reason(Kind, Name, Source, Says, Link, Values, Cost), Detail, Asked) :-
    format("~n  ~w. [~w ~w", [Says, Kind, Name]),
    ( Link == Asked -> true ; format(", on ~w→~w", Link) ),
    ( Cost =:= 0 -> true ; format(", costing ~3f", [Cost / 1000]) ),
    format("; ~w]", [Source]),
    (   Detail == features, Values = [Feature=Value|Others]
    ->  format("~n    ~w = ~w", [Feature, Value]),
        forall(member(Other=Its, Others), format(", ~w = ~w", [Other, Its]))
    ;   true
    ).
