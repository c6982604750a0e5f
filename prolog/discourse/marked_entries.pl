:- encoding(utf8).
:- module(pyparser_marked_entries, [marked_entry/3, is_plain/1]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../lexicon/costs').
:- use_module(confidence).

/** <module> The likeliest sense of a marker, and whether it is likelier than none

The rules for phrases and statements list the senses that the words and the tree allow, each with the
`trust` of its row in the lexicon. The learned scores add their own odds. Weights that have not learned
documents give none, so the rows then decide alone.
*/

%!  marked_entry(+Senses:list(pair), +Found:dict, -Relation:dict) is semidet.
%
%   Senses has `Sense-Trust`. Found has the `kind`, `marker`, `rule` and ends of a relation
%   (relations.pl). It also has `scored`, the bunsetsu whose stated_scores/2 may be about it, and
%   `signs`, any further evidence. Relation lacks only its `holds`. Fails if no sense is likely enough.

marked_entry(Senses, Found, Relation) :-
    _{kind:Kind, marker:Marker, rule:Rule, from:From, to:To} :< Found,
    partition(is_never, Senses, Never, Possible),
    pairs_keys(Never, RuledOut),
    maplist(weighed(Found, RuledOut), Possible, Weighed),
    sort(1, @>=, Weighed, [sense(Confidence, Sense, Evidence)|Others]),
    cost(least_confidence_marked, Least),
    Confidence * 1000 >= Least,
    maplist(arg(2), Others, Alternatives),
    Relation = relation{relation:Sense, alternatives:Alternatives, kind:Kind, marker:Marker, rule:Rule,
                        from:end(0, From), to:end(0, To), evidence:Evidence, confidence:Confidence}.

is_never(_-never).

% The model may see that ため marks a relation and mistake its sense. So the score of a sense that a
% row rules out counts for those that are left.
weighed(Found, RuledOut, Sense-Trust, sense(Confidence, Sense, Evidence)) :-
    _{kind:Kind, scored:Scored, signs:Signs} :< Found,
    (   document_model
    ->  ( Trust == always -> cost(least_plain_score, Floor) ; cost(unstated_sense, Floor) ),
        foldl(best_score([Sense|RuledOut]), Scored, Floor, Score),
        score_odds(Score, Odds),
        score_sign(Kind, Trust, Learned),
        trust_sign(Trust, Sign, _),
        Evidence = [Sign-1, Learned-Odds|Signs]
    ;   trust_sign(Trust, _, Sign),
        Evidence = [Sign-1|Signs]
    ),
    confidence(Evidence, Confidence).

best_score(Senses, B, Best0, Best) :-
    (   stated_scores(B, Scores), member(Sense-Score, Scores), memberchk(Sense, Senses)
    ->  Best is max(Best0, Score)
    ;   Best = Best0
    ).

% The less the words settle, the more the learned scores count.
score_sign(Kind, Trust, Sign) :-
    (   Trust == always -> Sign = plain_marker_score
    ;   Kind == statement -> Sign = statement_score
    ;   Trust == usually -> Sign = usual_marker_score
    ;   Sign = doubtful_marker_score
    ).

%!  is_plain(+Evidence:list(pair)) is semidet.
%
%   Evidence is that of words which nearly always signal their relation.

is_plain([Sign-_|_]) :-
    ( trust_sign(always, Sign, _) -> true ; trust_sign(always, _, Sign) ).

trust_sign(always, marker_always, unscored_marker_always).
trust_sign(usually, marker_usually, unscored_marker_usually).
trust_sign(sometimes, marker_sometimes, unscored_marker_doubtful).
trust_sign(seldom, marker_seldom, unscored_marker_doubtful).
