:- encoding(utf8).
:- module(pyparser_clause_relations, [clause_relations/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/reading_index').
:- use_module(confidence).
:- use_module(ends).
:- use_module(sense_odds).

/** <module> The relations that links state

Each link of a reading gives one relation of the kind `clause`, with the link's sense and `holds`.
Its ends are the content words of the two predicates. A link's own confidence is only that of its
head. That of the relation also weighs whether there is a clause at all, and whether it has this sense.
*/

%!  clause_relations(+Index, +Reading:dict, -Relations:list(dict)) is det.

clause_relations(Index, Reading, Relations) :-
    get_dict(links, Reading, Links),
    maplist(clause_relation(Index), Links, Relations).

clause_relation(Index, Link,
                relation{relation:Relation, alternatives:Others, kind:clause, marker:Marker, holds:Holds,
                         ground:Ground, confidence:Confidence, evidence:Evidence, rule:Rule,
                         from:end(0, B), to:end(0, To)}) :-
    _{clause:B, from:End, relation:Relation, alternatives:Others, holds:Holds, ground:Ground, rule:Rule,
      confidence:OfHead, modifier:Sign} :< Link,
    ( connective_text(B, Marker) -> true ; Marker = "" ),
    link_head(Link, Head),
    ( Relation == quotation -> To = Head ; stated_event(Index, End, Head, To) ),
    log_odds(OfHead, Odds),
    Evidence = [clause_entry-1, clause_head_odds-Odds|Signs],
    sense_signs(B, Relation, Others, Signs, OfForm),
    form_signs(B, Relation, Sign, OfForm, OfPlace),
    place_signs(Index, End, To, OfPlace, []),
    confidence(Evidence, Confidence).

% For the senses that they know, the scores for documents say more than those for connectives do.
sense_signs(B, Relation, Others) -->
    (   { logical_sense(Relation, Group), stated_odds(B, Group, Odds) }
    ->  [clause_logical-1, clause_stated_odds-Odds]
    ;   connective_signs(B, Relation, Others)
    ).

connective_signs(B, Relation, Others) -->
    (   { Others == [] }
    ->  [clause_one_sense-1]
    ;   { sense_scores(B, Scores), memberchk(Relation-Own, Scores) }
    ->  { foldl(add_rival(Relation, Own, Scores), Others, 0-0, Alike-Unlike),
          Share is (1 + Alike) / (1 + Alike + Unlike),
          log_odds(Share, Odds) },
        [clause_sense_odds-Odds]
    ;   []
    ).

% Each total is the probability of some other senses, over that of the link's own.
add_rival(Relation, Own, Scores, Other, Alike0-Unlike0, Alike-Unlike) :-
    ( memberchk(Other-Score, Scores) -> Ratio is exp((Score - Own) / 1000) ; Ratio = 0 ),
    (   logical_sense(Relation, Group), logical_sense(Other, Group)
    ->  Alike is Alike0 + Ratio, Unlike = Unlike0
    ;   Alike = Alike0, Unlike is Unlike0 + Ratio
    ).

form_signs(B, Relation, Sign) -->
    { get_dict(senses, Sign, Senses) },
    (   { Relation == quotation }
    ->  [clause_quotation-1]
    ;   { Relation == adversative, memberchk(sense(premise, _, _), Senses) }
    ->  [clause_may_lead_in-1]
    ;   { memberchk(sense(parallel, _, _), Senses) }
    ->  [clause_vague_connective-1]
    ;   []
    ),
    ( { may_be(B, Options), memberchk(option(phrase, _, _), Options) } -> [clause_may_be_phrase-1] ; [] ).

% A clause that passes a predicate may be about that one, whichever of the two it modifies.
place_signs(Index, End, To) -->
    (   { clause_end(B, _, Type, _), End < B, B < To, Type \== attributive, predicate_at(Index, B, B) }
    ->  [clause_passes_predicate-1]
    ;   []
    ).
