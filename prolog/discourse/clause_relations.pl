:- encoding(utf8).
:- module(pyparser_clause_relations, [clause_relations/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/reading_index').
:- use_module(confidence).

/** <module> The relations that links state

Each link of a reading gives one relation of the kind `clause`. Its ends are the content words of the
two predicates.
*/

%!  clause_relations(+Index, +Reading:dict, -Relations:list(dict)) is det.

clause_relations(Index, Reading, Relations) :-
    get_dict(links, Reading, Links),
    maplist(clause_relation(Index), Links, Relations).

clause_relation(Index, Link,
                relation{relation:Relation, alternatives:Others, kind:clause, marker:Marker, holds:Holds,
                         ground:Ground, confidence:Confidence, evidence:Evidence, rule:Rule,
                         from:end(0, B), to:end(0, To)}) :-
    _{clause:B, relation:Relation, alternatives:Others, holds:Holds, ground:Ground, rule:Rule,
      confidence:OfHead} :< Link,
    ( connective_text(B, Marker) -> true ; Marker = "" ),
    ( head_judgement(Index, Link, Head) -> get_dict(bunsetsu, Head, To) ; link_head(Link, To) ),
    log_odds(OfHead, Odds),
    Evidence = [clause_entry-1, clause_head_odds-Odds],
    confidence(Evidence, Confidence).
