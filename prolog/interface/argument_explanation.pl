:- encoding(utf8).
:- module(pyparser_argument_explanation,
          [argument_explanation/3, argument_explanation_text/2, referent_words/2]).
:- use_module('../sentence').
:- use_module('../cases/cases', [case_analysis/2]).
:- use_module('../cases/records').
:- use_module('../cases/sharing', [clause_at/3, target_case/2]).
:- use_module('../discourse/omitted', [decisions/2]).
:- use_module('../grammar/wording').
:- use_module('../lexicon/costs').

/** <module> Who fills each case of a predicate, and why, in the sentence's own words

A reading keeps only its choices. To explain them, its tree is analysed again, and the candidates are
put into words from `lexicon/wording.tsv`.
*/

%!  argument_explanation(+Reading:dict, +B, -Explanation) is semidet.
%
%   Explanation is `argument_explanation(B, Steps)` for the predicate in bunsetsu B. This fails if
%   there is none. The facts of Reading's types must be in force. The steps of one case stand together,
%   each as `step(Case, Kind, Rule, Words, Says, Value)`, where Words name a candidate.
%
%     | Kind       | The candidate | Value |
%     | stated     | Is a noun of the sentence that has the case | `none` |
%     | antecedent | Is what that noun, a pronoun, stands for | Its confidence |
%     | omitted    | Is the referent of an omitted argument | Its confidence |
%     | doubtful   | Is the likeliest referent, but too unlikely to be reported | Its confidence |
%     | empty      | There is none for an omitted subject | `none` |
%     | ruled_out  | Is forbidden by Rule | `none` |
%     | rival      | Lost | Its probability, or `none` |

argument_explanation(Reading, B, argument_explanation(B, Steps)) :-
    _{heads:List, structures:Structures, antecedents:Antecedents} :< Reading,
    memberchk(case_structure(B, _, _, _, Arguments, _, _), Structures),
    Heads =.. [heads|List],
    case_analysis(Heads, cases(_, _, Bindings)),
    decisions(Bindings, Decisions),
    findall(Case, member(argument(_, Case, _), Arguments), Stated),
    list_to_set([が, が2, を, に|Stated], Cases),
    findall(Step,
            ( member(Case, Cases),
              (   member(argument(Noun, Case, Base), Arguments),
                  (   stated(B, argument(Noun, Case, Base), Bindings, Step)
                  ;   antecedent(B, Noun, Case, Antecedents, Step)
                  )
              ;   omitted(B, Case, Arguments, Decisions, Step)
              ;   passed_over(B, Case, Bindings, Step)
              ) ),
            Steps).

stated(B, argument(Noun, Case, Base), Bindings, step(Case, stated, Rule, Words, Says, none)) :-
    marking(B, Noun, Bindings, Marking),
    noun_words(Noun, Words),
    source(Marking, B, Noun, Bindings, Rule, Values),
    said(filler, Rule, B, [words=Words, case=Case|Values], Why),
    (   Base \== Case, Case \== が2,
        ( Base == none -> Name = added ; Name = moved )
    ->  said(filler, Name, B, [base=Base], Voice),
        sentences([Why, Voice], Says)
    ;   Says = Why
    ).

marking(B, Noun, _-Clauses, Marking) :-
    clause_at(B, Clauses, Clause),
    clause_binding(Clause, Binding),
    binding_bound(Binding, Bound),
    memberchk(bound(phrase(referent(Noun, _, _, _), Marking, _), _), Bound).

source(overt(_, _), _, _, _, marked, []).
source(latent(_, _), _, _, _, latent, []).
source(genitive(_), _, _, _, genitive, []).
source(gap, _, _, _, gap, []).
source(shared(_), B, Noun, Links-Clauses, Rule, Values) :-
    (   ( member(link(B, Other, Linkage), Links) ; member(link(Other, B, Linkage), Links) ),
        Linkage \== none,
        ( Linkage == cleft -> Other == Noun ; marking(Other, Noun, Links-Clauses, _) )
    ->  ( Linkage = adverbial(Degree) -> Link = Degree ; functor(Linkage, Link, _) ),
        own_words(Other, Words),
        Rule = shared, Values = [other=Words, link=Link]
    ;   Rule = scores, Values = []
    ).

antecedent(B, Noun, Case, Antecedents, step(Case, antecedent, pronoun, Words, Says, Confidence)) :-
    member(Antecedent, Antecedents),
    _{predicate:B, pronoun:Noun, referent:Referent, confidence:Confidence} :< Antecedent,
    referent_words(Referent, Words),
    noun_words(Noun, Pronoun),
    said(filler, pronoun, B, [words=Pronoun], Says).

omitted(B, Case, Arguments, Decisions, Step) :-
    (   memberchk(decision(vacancy(B, Case, _, Slot, Candidates), Speaker, Support, Entry, Is), Decisions),
        ( Is == reported ; Case == が ; Slot \== none, \+ by_weight(Candidates, [_-none|_]) )
    ->  (   chosen(Entry, Is, Speaker, Support, Step)
        ;   get_dict(referent, Entry, Chosen),
            lost(B, Case, Chosen, Candidates, Step)
        )
    ;   Case == が, \+ memberchk(argument(_, が, _), Arguments),
        said(filler, empty, B, [], Says),
        said(referent, nothing, B, [], Words),
        Step = step(が, empty, none, Words, Says, none)
    ).

by_weight(Candidates, Sorted) :-
    findall(Weight-Referent, member(candidate(Referent, _, Weight, _), Candidates), Pairs),
    sort(1, @>=, Pairs, Sorted).

chosen(Entry, Is, Speaker, Support, step(Case, Kind, Rule, Words, Says, Confidence)) :-
    _{predicate:B, case:Case, referent:Referent, confidence:Confidence, rule:Rule} :< Entry,
    referent_words(Referent, Words),
    ( Is == reported -> Kind = omitted ; Kind = doubtful ),
    findall(Text,
            (   Is == doubtful, said(filler, doubtful, B, [], Text)
            ;   Rule \== same_subject, said(person, Rule, B, [case=Case], Text)
            ;   Support = tied(Other, Tie), own_words(Other, Tied), said(person, Tie, B, [other=Tied], Text)
            ;   Speaker = quoted(Verb), own_words(Verb, Quoting), said(person, quoted, B, [other=Quoting], Text)
            ),
            Texts),
    sentences(Texts, Says).

sentences([First|Texts], String) :-
    with_output_to(string(String), ( write(First), forall(member(Text, Texts), format(". ~w", [Text])) )).

lost(B, Case, _, Candidates, step(Case, ruled_out, Rule, Words, Says, none)) :-
    member(candidate(Referent, _, Weight, Rule), Candidates),
    Weight =:= 0,
    referent_words(Referent, Words),
    said(person, Rule, B, [case=Case], Says).
lost(_, Case, Chosen, Candidates, step(Case, rival, none, Words, "", Probability)) :-
    by_weight(Candidates, Sorted),
    member(Weight-Referent, Sorted),
    Referent \== Chosen,
    cost(rival_shown_from, Least),
    Weight * 1000 >= Least,
    referent_words(Referent, Words),
    Probability is float(round(Weight * 1000) / 1000).

% The nouns of other clauses that were candidates for the case (cases/sharing.pl).
passed_over(B, Case, Bindings, step(Case, Kind, Rule, Words, Says, none)) :-
    Bindings = _-Clauses,
    clause_at(B, Clauses, Clause),
    clause_own(Clause, Own),
    binding_bound(Own, Bound),
    \+ memberchk(bound(_, slot(_, Case, _, _)), Bound),
    clause_candidates(Clause, Candidates),
    target_case(Target, Case),
    aggregate(max(Odds), Status^member(candidate(Target, Referent, Status, Odds), Candidates), Best),
    referent_noun(Referent, Noun),
    \+ marking(B, Noun, Bindings, _),
    noun_words(Noun, Words),
    (   cost(antecedent_against_viewpoint, Best)
    ->  Kind = ruled_out, Rule = viewpoint
    ;   Kind = rival,
        ( Best < 0 -> Rule = unusual ; Rule = outranked )
    ),
    said(filler, Rule, B, [], Says).

%!  referent_words(+Referent, -Words:string) is det.
%
%   Words name a referent of omitted_scores/3.

referent_words(earlier(Sentence, B), Words) :-
    !,
    once(earlier_noun(Sentence, B, Own, _, _, _, _)),
    format(atom(Back), "~d", [-Sentence]),
    worded(heading, earlier, none, none, [words=Own, back=Back], Words).
referent_words(Referent, Words) :-
    worded(referent, Referent, none, none, [], Words).

noun_words(Noun, Words) :-
    once(bunsetsu(Noun, Text)),
    split_string(Text, "", "、。，．,.「」『』 \u3000", [Words]).

said(Kind, Name, B, Values, Text) :-
    own_words(B, Predicate),
    worded(Kind, Name, none, none, [predicate=Predicate|Values], Text).

%!  argument_explanation_text(+Explanation, -Text:string) is det.
%
%   A heading, and a line for each step.

argument_explanation_text(argument_explanation(B, Steps), Text) :-
    format(string(Number), "~d", [B]),
    said(heading, arguments, B, [number=Number], Heading),
    with_output_to(string(Text), ( format("~w.", [Heading]), foldl(print_step, Steps, none, _) )).

% A case that nothing fills is named before the candidates that it passed over.
print_step(step(Case, Kind, Rule, Words, Says, Value), Before, Case) :-
    ( Value == none -> Figure = "" ; format(string(Figure), " (~2f)", [Value]) ),
    worded(line, Kind, none, none, [case=Case, words=Words, figure=Figure], Line),
    (   memberchk(Kind, [antecedent, ruled_out, rival])
    ->  (   Before == Case
        ->  true
        ;   referent_words(nothing, Nothing),
            worded(line, empty, none, none, [case=Case, words=Nothing], Empty),
            format("~n  ~w.", [Empty])
        ),
        format("~n    ~w.", [Line])
    ;   format("~n  ~w.", [Line])
    ),
    ( Says == "" -> true ; format(" ~w.", [Says]) ),
    ( Rule == none -> true ; format(" [~w]", [Rule]) ).
