:- encoding(utf8).
:- module(pyparser_restated, [without_restatements/4, marked_relations/3]).
:- set_prolog_flag(optimise, true).
:- use_module(marked_entries, [is_plain/1]).
:- use_module(sense_odds, [logical_sense/2]).

/** <module> One entry for a marker that is also parsed as a clause

In 苦情を受けて改めた, the grammar links the verb 受けて to 改めた, and the rules for phrases find that 苦情
is the cause. Those are one relation. It keeps the link's kind, and has the ends that a reader would give.
*/

%!  marked_relations(+OfPhrases:list, +OfStatements:list, -Relations:list) is det.
%
%   Relations has them all, but one for each cause. The phrase is kept, unless its verb only says where
%   the effect comes from, as 来る does in 痛みは疲れから来る.

%   事故は居眠りによって[引き起こされた] (phrase_cause)
marked_relations(OfPhrases, OfStatements, Relations) :-
    partition(has_effect_verb, OfStatements, First, Last),
    foldl(with_new_causes, [OfPhrases, Last], First, Relations).

has_effect_verb(Statement) :-
    get_dict(rule, Statement, effect_verb).

with_new_causes(More, Relations0, Relations) :-
    exclude(has_cause_of(Relations0), More, New),
    append(Relations0, New, Relations).

has_cause_of(Relations, Other) :-
    get_dict(from, Other, From),
    member(Relation, Relations),
    get_dict(from, Relation, From),
    !.

%!  without_restatements(+OfClauses0:list, +Others0:list, -OfClauses:list, -Others:list) is det.
%
%   Each of Others0 that `restates` a link is merged into that link's entry in OfClauses0. It stays
%   apart if the link claims no relation, as a mere sequence does.

without_restatements(OfClauses, [], OfClauses, []).
without_restatements(OfClauses0, [Other|Others0], OfClauses, Others) :-
    (   get_dict(restates, Other, B),
        select(Entry, OfClauses0, Merged, OfClauses1),
        _{from:end(0, B), relation:Sense} :< Entry,
        logical_sense(Sense, _)
    ->  merged(Entry, Other, Merged),
        without_restatements(OfClauses1, Others0, OfClauses, Others)
    ;   Others = [Other|Rest],
        without_restatements(OfClauses0, Others0, OfClauses, Rest)
    ).

% A noun with a copula is the same end either way, so the link says all that there is to say.
merged(Entry, Other, Entry) :-
    get_dict(from, Entry, From),
    get_dict(from, Other, From),
    !.
% Otherwise the marker gives the end. It gives the sense too, if it is plain or the surer of the two.
%   住民の苦情を[受けて]、市は看板を外した
merged(Entry, Other, Merged) :-
    _{relation:Linked, confidence:Confidence} :< Entry,
    _{relation:Sense, confidence:Own, evidence:Evidence} :< Other,
    (   Sense == Linked
    ->  ( Own >= Confidence -> Keys = [confidence, evidence] ; Keys = [] ),
        foldl(taken_from(Other), [from, marker, rule, restates, holds, ground|Keys], Entry, Merged)
    ;   ( Own >= Confidence ; is_plain(Evidence) )
    ->  put_dict(_{kind:clause, alternatives:[Linked]}, Other, Merged)
    ;   Merged = Entry
    ).

taken_from(Other, Key, Entry0, Entry) :-
    get_dict(Key, Other, Value),
    put_dict(Key, Entry0, Value, Entry).
