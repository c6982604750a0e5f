:- encoding(utf8).
:- module(pyparser_relation_explanation,
          [relation_explanations/2, relation_explanation_text/2, relation_heading/3]).
:- use_module('../sentence').
:- use_module('../grammar/wording').
:- use_module('../lexicon/costs').
:- use_module(explanation, [link_reason/2]).

/** <module> Why a reading has a relation, in the sentence's own words

A relation keeps its `rule`, its `ground`, its `evidence` and its `rivals` (discourse/relations.pl).
They are put into words only when someone asks, from `lexicon/wording.tsv`. The words for a piece of
evidence are those of its row in `costs.tsv`.
*/

%!  relation_explanations(+Reading:dict, -Explanations:list) is det.
%
%   Explanations has `relation_explanation(N, Heading, Confidence, Steps)` for each relation of
%   Reading, from 0. A step is `step(Kind, Name, Source, Says, Value)`:
%
%     | Kind     | Name | Value |
%     | rule     | The rule that found it | `none` |
%     | sense    | The sense that its link has | `none` |
%     | holds    | The value of `holds` | `none` |
%     | evidence | A row of `costs.tsv` | What it adds to the log odds of the confidence |
%     | rival    | The sense of a candidate that lost | Its confidence, or `none` |

relation_explanations(Reading, Explanations) :-
    get_dict(relations, Reading, Relations),
    findall(relation_explanation(N, Heading, Confidence, Steps),
            ( nth0(N, Relations, Relation),
              get_dict(confidence, Relation, Confidence),
              relation_heading(N, Relation, Heading),
              findall(Step, step(Relation, Reading, Step), Steps) ),
            Explanations).

%!  relation_heading(+N, +Relation:dict, -Heading:string) is det.

relation_heading(N, Relation, Heading) :-
    _{kind:Kind, relation:Sense} :< Relation,
    said(heading, relation, Relation, [number=N, kind=Kind, sense=Sense], Heading).

step(Relation, Reading, step(Kind, Name, Source, Says, none)) :-
    _{kind:clause, from:end(0, B)} :< Relation,
    get_dict(links, Reading, Links),
    once(( member(Link, Links), get_dict(clause, Link, B) )),
    link_reason(Link, reason(Kind, Name, Source, Says, _, _, _)),
    memberchk(Kind, [rule, sense]).
step(Relation, _, step(rule, Rule, Source, Says, none)) :-
    _{kind:Kind, rule:Rule} :< Relation,
    ( Kind \== clause -> true ; get_dict(restates, Relation, _) ),
    ( said(stated, Rule, Relation, [], Says) -> true ; said(stated, other, Relation, [], Says) ),
    ( said(source, Rule, Relation, [], Source) -> true ; said(source, other, Relation, [], Source) ).
step(Relation, _, step(holds, Value, Source, Says, none)) :-
    _{holds:Value, ground:Ground} :< Relation,
    Ground =.. [Name|Arguments],
    ( Arguments = [Part] -> words(Part, Words) ; Words = "" ),
    said(ground, Name, Relation, [words=Words, holds=Value], Says),
    said(source, holds, Relation, [], Source).
step(Relation, _, step(evidence, Name, "", Says, Added)) :-
    get_dict(evidence, Relation, Evidence),
    member(Name-Value, Evidence),
    cost(Name, Coefficient),
    once(cost_row(Name, _, _, Says, _)),
    Added is round(Coefficient * Value) / 1000.0.
step(Relation, _, step(rival, Sense, "", Says, Confidence)) :-
    _{from:From, to:To, alternatives:Alternatives} :< Relation,
    ( get_dict(rivals, Relation, Rivals) -> true ; Rivals = [] ),
    (   member(rival(Sense, OwnFrom, OwnTo, Confidence), Rivals),
        Name = candidate
    ;   member(Sense, Alternatives),
        \+ memberchk(rival(Sense, From, To, _), Rivals),
        Name = sense, Confidence = none, OwnFrom = From, OwnTo = To
    ),
    put_dict(_{relation:Sense, from:OwnFrom, to:OwnTo}, Relation, Rival),
    said(rival, Name, Rival, [sense=Sense], Says).

said(Kind, Name, Relation, Values, Text) :-
    _{from:From, to:To, marker:Marker, relation:Sense} :< Relation,
    end_words(From, FromWords),
    end_words(To, ToWords),
    worded(relation, Sense, none, none, [], Gloss),
    ( From @< To -> Direction = forward ; Direction = backward ),
    worded(Kind, Name, none, none,
           [from=FromWords, to=ToWords, marker=Marker, relation=Gloss, direction=Direction|Values], Text).

end_words(end(0, B), Words) :-
    !,
    words(B, Words).
end_words(end(Sentence, B), Words) :-
    once(earlier_clause(Sentence, B, Text, _)),
    words(Text, Own),
    format(atom(Back), "~d", [-Sentence]),
    worded(heading, earlier, none, none, [words=Own, back=Back], Words).

words(Part, Words) :-
    ( integer(Part) -> once(bunsetsu(Part, Text)) ; Text = Part ),
    split_string(Text, "", "、。，．,.「」『』 \u3000", [Words]).

%!  relation_explanation_text(+Explanation, -Text:string) is det.

relation_explanation_text(relation_explanation(_, Heading, Confidence, Steps), Text) :-
    format(string(Rounded), "~2f", [Confidence]),
    with_output_to(string(Text), ( format("~w.", [Heading]), foldl(print_step(Rounded), Steps, none, _) )).

print_step(Confidence, step(Kind, Name, Source, Says, Value), Before, Kind) :-
    (   Kind \== Before, worded(heading, Kind, none, none, [confidence=Confidence], Title)
    ->  format("~n  ~w:", [Title])
    ;   true
    ),
    (   Kind == evidence
    ->  ( Value < 0 -> Sign = (-) ; Sign = (+) ),
        format("~n    ~w~2f  ~w. [~w]", [Sign, abs(Value), Says, Name])
    ;   Kind \== rival
    ->  format("~n  ~w. [~w ~w; ~w]", [Says, Kind, Name, Source])
    ;   Value == none
    ->  format("~n    ~w.", [Says])
    ;   format("~n    ~2f  ~w.", [Value, Says])
    ).
