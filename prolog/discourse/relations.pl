:- encoding(utf8).
:- module(pyparser_relations, [with_relations/3]).
:- set_prolog_flag(optimise, true).
:- use_module(clause_relations).
:- use_module(phrase_relations).
:- use_module(restated).
:- use_module(sense_odds, [logical_sense/2]).
:- use_module(sentence_relations).
:- use_module(statements).

/** <module> Every relation that a sentence states

A relation is a dict:

  | relation     | Its sense, from `relations.tsv` |
  | alternatives | The other senses that it may have, likeliest first |
  | kind         | `clause`, `phrase`, `statement` or `sentence` |
  | from, to     | Each is `end(Sentence, Bunsetsu)`, where Sentence is 0 for this one and -1 for the last |
  | marker       | The words that signal it, as a string. It is empty if the relation is only implied. |
  | rule         | The name of the rule that found it |
  | holds        | Whether the writer commits to it (events/holds.pl) |
  | ground       | Why `holds` has that value |
  | evidence     | What its confidence rests on (confidence.pl) |
  | confidence   | The probability that the whole entry is right |
  | restates     | If it has this key, the predicate of a link that its marker is also parsed as (restated.pl) |
  | rivals       | If it has this key, the candidates that lost, each `rival(Relation, From, To, Confidence)` |
*/

%!  with_relations(+Index, +Reading0:dict, -Reading:dict) is det.
%
%   Reading is Reading0 with its `relations`, in the order of their places in the sentence. The events
%   of Reading0 have been judged, and Index is theirs (events/reading_index.pl).

with_relations(Index, Reading0, Reading) :-
    clause_relations(Index, Reading0, OfLinks),
    phrase_relations(Index, OfPhrases),
    statement_relations(Index, OfStatements, Open),
    marked_relations(OfPhrases, OfStatements, Marked),
    without_restatements(OfLinks, Marked, OfClauses, Within),
    sentence_relations(Index, Reading0, Open, Across),
    append(Within, Across, Others),
    joined(Others, OfClauses, Relations),
    put_dict(relations, Reading0, Relations, Reading).

% Every link keeps its entry, and another with the same ends stands beside it only in another sense. Of
% any other two with the same ends, the likelier one is kept.
joined([], Relations, Relations) :- !.
joined(Others, OfClauses, Relations) :-
    sort(confidence, @>=, Others, Likeliest),
    foldl(add_if_new, Likeliest, OfClauses, Distinct),
    map_list_to_pairs(place, Distinct, Placed),
    keysort(Placed, Sorted),
    pairs_values(Sorted, Relations).

add_if_new(Relation, Relations0, Relations) :-
    _{from:From, to:To, relation:Sense} :< Relation,
    (   member(Known, Relations0),
        _{from:From, to:To, kind:Kind, relation:Own} :< Known,
        ( Kind == clause -> logical_sense(Own, Group), logical_sense(Sense, Group) ; true )
    ->  Relations = Relations0
    ;   Relations = [Relation|Relations0]
    ).

place(Relation, First-Last) :-
    _{from:From, to:To} :< Relation,
    msort([From, To], [First, Last]).
