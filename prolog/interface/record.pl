:- encoding(utf8).
:- module(pyparser_record, [reading_record/2, reason_record/2, event_record/3,
                            relation_explanation_record/3, argument_explanation_record/3]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [select/4]).
:- use_module('../sentence').
:- use_module('../cases/cases', [argument_kind/4]).
:- use_module('../events/event_factuality', [restrictive/1]).
:- use_module('../grammar/constraints', [violation_kind/2]).
:- use_module('../grammar/semantics').

/** <module> Readings and reasons as JSON records

A record is written as JSON is: `{"key":Value, ...}`. An atom stands for a string, and `@(null)`,
`@(true)` and `@(false)` for the constants. These keys are those of docs/reference/formats.md, and
Python passes them on unchanged, so a new key here is a new field of the JSON record.
docs/development/extending.md shows how to add one.
*/

%!  reading_record(+Reading:dict, -Record) is det.
%
%   The facts of Reading's types must be in force.

reading_record(Reading,
               { "score":Points, "heads":Heads, "links":Links, "predicates":Predicates,
                 "nominals":Nominals, "violations":Violations, "events":Events,
                 "semantics":Semantics, "relations":Stated }) :-
    _{score:Score, heads:Heads, links:OwnLinks, structures:Structures, factuality:Values,
      judgements:Judgements, types:Types, violations:Broken, events:Trees, relations:Own,
      omitted:Omitted, antecedents:Antecedents} :< Reading,
    Points is Score / 1000.0,
    maplist(link, OwnLinks, Links),
    maplist(stated, Own, Stated),
    Tree =.. [heads|Heads],
    predicates(Values, Judgements, Structures, around(Tree, Types, Omitted, Antecedents), Predicates, Rest),
    maplist(nominal, Rest, Nominals),
    maplist(violation, Broken, Violations),
    maplist(event, Trees, Events),
    semantics(Reading, Relations),
    maplist(relation, Relations, Semantics).

link(Link, { "from":From, "to":To, "relation":Relation, "alternatives":Others, "rule":Rule,
             "predicate":B, "connective":Form, "connective_text":Text, "confidence":Rounded,
             "head_predicate":Upper, "holds":Holds }) :-
    _{from:From, to:To, clause:B, relation:Relation, alternatives:Others, rule:Rule,
      confidence:Confidence, modifier:Sign, head:Head, holds:Holds} :< Link,
    get_dict(clause, Head, Upper),
    get_dict(connective, Sign, Form),
    ( connective_text(B, Text) -> true ; Form == '∅' -> Text = "" ; Text = Form ),
    Rounded is round(Confidence * 1000) / 1000.0.

stated(Stated, { "relation":Relation, "kind":Kind, "marker":Marker, "holds":Holds, "confidence":Confidence,
                 "alternatives":Others, "rule":Rule,
                 "from":{"sentence":FromSentence, "bunsetsu":From},
                 "to":{"sentence":ToSentence, "bunsetsu":To} }) :-
    _{relation:Relation, kind:Kind, marker:Marker, holds:Holds, confidence:Confidence, alternatives:Others,
      rule:Rule, from:end(FromSentence, From), to:end(ToSentence, To)} :< Stated.

% The structures of the predicates come first. Rest are those of the サ変 nouns.
predicates([], [], Rest, _, [], Rest).
predicates([_-Factuality|Values], [Judgement|Judgements], [Structure|Structures], Context,
           [Record|Records], Rest) :-
    predicate_record(Structure, Factuality, Judgement, Context, Record),
    predicates(Values, Judgements, Structures, Context, Records, Rest).

predicate_record(case_structure(B, Voice, _, _, Bound, Others, Gap), Factuality, Judgement,
                 around(Tree, Types, AllOmitted, Antecedents),
                 { "bunsetsu":B, "lemma":Lemma, "kind":Kind, "clause":Type, "end":End,
                   "factuality":Factuality, "voice":Voice, "arguments":Arguments,
                   "alternatives":Alternatives, "relative":Relative, "polarity":Polarity,
                   "happened":Happened, "tense":Tense, "modality":Modality,
                   "omitted":Omitted, "other_clauses":OtherTypes }) :-
    once(predicate(B, Lemma, Kind, _)),
    once(clause_end(B, End, Type, _)),
    arguments(Tree, B, Bound, Stated),
    with_antecedents(Antecedents, B, Stated, Arguments),
    omitted(AllOmitted, B, Omitted),
    maplist(arguments(Tree, B), Others, Alternatives),
    relative(Gap, Relative),
    _{polarity:Polarity, happened:Happened, tense:Tense, modality:Modality} :< Judgement,
    ( memberchk(B-OtherTypes, Types) -> true ; OtherTypes = [] ).

arguments(Tree, B, Bound, Arguments) :-
    maplist(argument(Tree, B), Bound, Arguments).

% A noun has no Tree to look at, since it binds only the phrases that modify it.
argument(Tree, B, argument(Noun, Case, Base),
         {"bunsetsu":Noun, "case":Case, "base_case":BaseCase, "kind":Kind}) :-
    nullable(Base, BaseCase),
    ( Tree == none -> Kind = overt ; argument_kind(Tree, B, Noun, Kind) ).

with_antecedents([], _, Arguments, Arguments).
with_antecedents([Antecedent|Antecedents], B, Arguments0, Arguments) :-
    (   _{predicate:B, pronoun:Pronoun, referent:earlier(Back, Noun), confidence:Confidence} :< Antecedent,
        select({"bunsetsu":Pronoun, Fields}, Arguments0, {"bunsetsu":Pronoun, More}, Arguments1)
    ->  last_field(Fields, "antecedent":{"sentence":Back, "bunsetsu":Noun, "confidence":Confidence}, More)
    ;   Arguments1 = Arguments0
    ),
    with_antecedents(Antecedents, B, Arguments1, Arguments).

last_field(Fields, Last, (First, More)) :-
    ( Fields = (First, Rest) -> last_field(Rest, Last, More) ; First = Fields, More = Last ).

omitted([], _, []).
omitted([Entry|Entries], B, Records) :-
    (   _{predicate:B, case:Case, base_case:Base, referent:Referent, confidence:Confidence, rule:Rule} :< Entry
    ->  nullable(Base, BaseCase),
        (   Referent = earlier(Back, Noun)
        ->  Who = ( "referent":earlier, "sentence":Back, "bunsetsu":Noun, Why )
        ;   Who = ( "referent":Referent, Why )
        ),
        Why = ( "confidence":Confidence, "rule":Rule ),
        Records = [{"case":Case, "base_case":BaseCase, Who}|Rest]
    ;   Records = Rest
    ),
    omitted(Entries, B, Rest).

relative(none, @(null)).
relative(relative(Noun, Type, Own), {"noun":Noun, "type":Type, "case":Case, "restrictive":Is}) :-
    nullable(Own, Case),
    ( restrictive(Noun) -> Is = @(true) ; Is = @(false) ).

nullable(Value, Json) :-
    ( Value == none -> Json = @(null) ; Json = Value ).

nominal(nominal_structure(B, Bound), {"bunsetsu":B, "arguments":Arguments}) :-
    arguments(none, B, Bound, Arguments).

violation(violation(Rule, Where, Message),
          {"rule":Rule, "bunsetsu":Where, "message":Message, "kind":Kind}) :-
    violation_kind(Rule, Kind).

event(event(B, Factuality), {"predicate":B, "factuality":Factuality}).
event(complex(Relation, Factuality, Left, Right),
      {"relation":Relation, "factuality":Factuality, "dependent":Dependent, "head":Head}) :-
    event(Left, Dependent),
    event(Right, Head).

relation(relation(Kind, Name, Variable, Pairs),
         {"kind":Kind, "name":Name, "variable":Variable, "arguments":Arguments}) :-
    maplist(role, Pairs, Arguments).

role(Role-Variable, {"role":Role, "variable":Variable}).

%!  reason_record(+Reason, -Record) is det.
%
%   Reason is one of an explanation (explanation.pl).

reason_record(reason(Kind, Name, Source, Says, [From, To], Values, Cost),
              { "kind":Kind, "name":Name, "source":Source, "says":Says, "dependent":From, "head":To,
                "values":Values, "cost":Points }) :-
    Points is Cost / 1000.0.

%!  event_record(+Explanation, +Text:string, -Record) is det.
%
%   Explanation says why an event did or did not happen (events/event_explanation.pl).

event_record(event_explanation(B, Happened, Own), Text,
             {"bunsetsu":B, "happened":Happened, "steps":Steps, "text":Text}) :-
    maplist(step, Own, Steps).

step(step(Rule, Words, Says, Value), {"rule":Rule, "words":Words, "says":Says, "value":Value}).

%!  relation_explanation_record(+Explanation, +Text:string, -Record) is det.
%
%   Explanation says why a reading has a relation (relation_explanation.pl).

relation_explanation_record(relation_explanation(N, _, _, Own), Text, {"index":N, "steps":Steps, "text":Text}) :-
    maplist(relation_step, Own, Steps).

relation_step(step(Kind, Name, Source, Says, Own),
              {"kind":Kind, "name":Name, "source":Source, "says":Says, "value":Value}) :-
    nullable(Own, Value).

%!  argument_explanation_record(+Explanation, +Text:string, -Record) is det.
%
%   Explanation says who fills each case of a predicate (argument_explanation.pl).

argument_explanation_record(argument_explanation(B, Own), Text, {"bunsetsu":B, "steps":Steps, "text":Text}) :-
    maplist(argument_step, Own, Steps).

argument_step(step(Case, Kind, OwnRule, Words, Says, OwnValue),
              {"case":Case, "kind":Kind, "rule":Rule, "words":Words, "says":Says, "value":Value}) :-
    nullable(OwnRule, Rule),
    nullable(OwnValue, Value).
