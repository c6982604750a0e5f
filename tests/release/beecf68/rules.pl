% One clause of each kind, with calls to the sentence's facts and to the grammar's rules.
cannot_pass(nagara_is_near, Clause, Passed, [verb=Lemma]) :-
    _{connective:ながら} :< Clause,
    _{kind:verb, lemma:Lemma, clause:B} :< Passed,
    predicate(B, _, verb, _),
    hierarchy:rank(main, none-false, -1, 7).

cannot_modify(kara_needs_action, Clause, Head, [aspect=state]) :-
    _{connective:から} :< Clause,
    stative(Head).

cannot_link(tara_is_no_condition, Clause, Sense, _, [relation=condition]) :-
    _{connective:たら} :< Clause,
    _{relation:condition, demands:_, pattern:_, fit:_} :< Sense.

says(nagara_is_near, "A clause in ながら modifies the nearest verb").

set_strength(action_level, off).
set_strength(kara_needs_action, 2500).

cannot_attach(nothing_is_sent_there, Dependent, Head, [head=B]) :-
    _{particles:[へ], type:phrase, outward:phrase, end:_, prior:_, open:_} :< Dependent,
    _{bunsetsu:B, sign:Sign} :< Head,
    Sign \== none,
    _{lemma:"送る"} :< Sign.
