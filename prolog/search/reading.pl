:- encoding(utf8).
:- module(pyparser_reading, [read_tree/5]).
:- set_prolog_flag(optimise, true).
:- use_module('../cases/cases').
:- use_module('../discourse/omitted').
:- use_module('../discourse/relations').
:- use_module('../events/events').
:- use_module(attachment).
:- use_module(derivation).
:- use_module(parse).
:- use_module(phrase_links).
:- use_module(repair).
:- use_module(typing).

/** <module> From a tree of the chart to a whole reading

A reading is a dict:

  | score      | Higher is better; an integer, in thousandths |
  | heads      | Each bunsetsu's head, and -1 for the last |
  | links      | A `link{from, to, clause, relation, alternatives, rule, confidence, ...}` for each adverbial or quoted clause |
  | phrases    | A `phrase{from, to, confidence, ...}` for each other link that the chart chose, or that breaks a constraint |
  | types      | `Bunsetsu-Others` for each whose type was open: the other types that hold |
  | structures | The case structures of cases.pl |
  | factuality | `Bunsetsu-Value` for each predicate |
  | events     | MARION's event trees: the main clause's, then those of embedded clauses |
  | judgements | Whether each event happened (events.pl) |
  | relations  | The relations of every kind that the sentence states (relations.pl) |
  | omitted    | The arguments that the sentence leaves out, each with its referent (omitted.pl) |
  | antecedents | The earlier nouns that its pronouns stand for (omitted.pl) |
  | violations | `violation(Rule, Bunsetsu, Message)` |

The phrases that the chart left out take their likeliest heads. If one of those links breaks a hard
constraint, the chart is run again over every bunsetsu, with the tree's own links required. If no
attachment of the phrases is admissible, the reading has the least bad, and lists what it breaks.
*/

%!  read_tree(+Mode, +Parse, +Tree, -Types:list(pair), -Reading:dict) is semidet.
%
%   Reading is that of a Tree from parse_tree/2. Types has the `B-Type` that it gives each open
%   bunsetsu, and is left in force. If no attachment of the phrases is admissible, this fails in the
%   Mode `strict`, and gives the least bad in the Mode `relaxed`.

read_tree(Mode, Parse, Tree, Types, Reading) :-
    draft_reading(Parse, Tree, Own, Fixed, Heads, Draft),
    _{plan:Plan, table:Table, types:Assumed} :< Parse,
    (   get_dict(scope, Plan, clauses(_)),
        assume_types(Assumed),
        phrase_link_broken(Table, Own, Fixed, Heads)
    ->  (   reattached(Mode, Parse, Fixed, Draft, Types, Checked)
        ->  true
        ;   Mode == relaxed,                     % the wishes leave the phrases no other structure
            Types = Own, Checked = Draft
        )
    ;   Types = Own, Checked = Draft
    ),
    assume_types(Types),
    Checked = Clauses-Bindings-Unjudged,
    judge_events(Clauses, Unjudged, Index, Judged),
    supply_omitted(Bindings, Judged, Supplied),
    with_relations(Index, Supplied, Reading).

% Fixed has the links that the chart chose. The events of the reading have yet to be judged.
draft_reading(Parse, tree(Pairs, Score), Types, Fixed, Heads,
              Clauses-Bindings-reading{score:Score, heads:List, links:Links, phrases:Phrases, types:OtherTypes,
                                       structures:Structures, violations:Violations}) :-
    _{count:Count, table:Table, wishes:Wishes, types:Assumed, likeliest:Likeliest} :< Parse,
    assume_types(Assumed),
    derive(Table, Count, Pairs, Typed, Chosen, Clauses),
    types(Typed, Types, OtherTypes),
    assume_types(Types),
    parts(Chosen, Links, Phrases, Fixed, Violations, CaseViolations),
    ( Wishes == [] -> Avoided = [] ; wished_links(Wishes, forbid, Avoided) ),
    attach_phrases(Fixed, Avoided, Draft),
    (   Likeliest = Draft-Cases, Cases \== none, subset(Types, Assumed)
    ->  true
    ;   case_analysis(Draft, Cases)
    ),
    repair(Fixed, Avoided, Draft-Cases, Heads-cases(Structures, CaseViolations, Bindings)),
    Heads =.. [_|List].

types([], [], []).
types([B-type(Type, Others)|Typed], [B-Type|Types], [B-Others|OtherTypes]) :-
    types(Typed, Types, OtherTypes).

parts([], [], [], [], Violations, Violations).
parts([Link|Chosen], Links, Phrases, [From-To|Fixed], Violations0, Violations) :-
    _{from:From, to:To, violations:Own} :< Link,
    ( is_dict(Link, link) -> Links = [Link|Later], Phrases = More ; Links = Later, Phrases = [Link|More] ),
    append(Own, Violations1, Violations0),
    parts(Chosen, Later, More, Fixed, Violations1, Violations).

% The second run leaves the links of Fixed no choice, so their scores are those of the first.
reattached(Mode, Parse, Fixed, _-Draft, Types, Clauses-Reading) :-
    _{count:Count, wishes:Wishes} :< Parse,
    findall(require(From, To, any), member(From-To, Fixed), Required, Wishes),
    plan_with_phrases(Parse, Whole),
    (   Count > 0, parse(strict, Whole, Required, Again), \+ get_dict(count, Again, 0)
    ->  true
    ;   Mode == relaxed,
        parse(relaxed, Whole, Required, Again)
    ),
    once(parse_tree(Again, Tree)),
    draft_reading(Again, Tree, Types, _, _, Clauses-Full),
    _{score:Score, links:OldLinks, phrases:OldPhrases} :< Draft,
    append(OldLinks, OldPhrases, Old),
    _{links:NewLinks, phrases:NewPhrases} :< Full,
    convlist(scored_as_before(Old), NewLinks, Links),
    convlist(scored_as_before(Old), NewPhrases, Phrases),
    put_dict(_{score:Score, links:Links, phrases:Phrases}, Full, Reading).

% The link of an ordinary phrase is kept only if it has a violation to explain.
scored_as_before(Old, New, Link) :-
    get_dict(from, New, From),
    (   member(Before, Old), _{from:From, score:Score, confidence:Confidence} :< Before
    ->  put_dict(_{score:Score, confidence:Confidence}, New, Link)
    ;   breaks_hard(New),
        Link = New
    ).

breaks_hard(Link) :-
    get_dict(broken, Link, Broken),
    memberchk(broken(_, hard, _), Broken).
