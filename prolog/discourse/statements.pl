:- encoding(utf8).
:- module(pyparser_statements, [statement_relations/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../events/reading_index').
:- use_module(equations).
:- use_module(marked_entries).
:- use_module(phrase_relations, [marker_senses/3]).
:- use_module(relation_ends).

/** <module> The relations that a sentence is about

In a statement, the relation is what is said: 原因は漏電だった, 油断が事故を招いた. Its noun or its verb has
a frame in `lexicon/relation_words.tsv`, which says where the two ends stand. These rules are beyond the
papers.

Each rule gives `statement(Rule, From, To, Senses, Marker, Holds)`. Senses has `Sense-Trust`, and Holds is
`Value-Ground`. An end that the sentence does not name is `missing`, and may be in an earlier sentence.
*/

:- discontiguous statement/3.

%!  statement_relations(+Index, -Relations:list(dict), -Open:list(dict)) is det.
%
%   Relations are the statements that have both their ends in this sentence. Open has an
%   `open{relation, alternatives, trust, missing, here, marker, holds, ground, rule}` for each that has
%   one, in the bunsetsu `here`. The end that is `missing`, `from` or `to`, is absent or is a word such as
%   これ. `trust` is as in `relation_words.tsv`.

statement_relations(Index, Relations, Open) :-
    findall(B-Statement, statement(Index, B, Statement), Statements),
    convlist(closed(Index), Statements, Relations),
    convlist(left_open(Index), Statements, Found),
    sort(here, @<, Found, Open).

closed(Index, B-statement(Rule, From, To, Senses, Marker, Holds-Ground), Relation) :-
    is_named(Index, From),
    is_named(Index, To),
    From \== To,
    marked_entry(Senses, _{kind:statement, marker:Marker, rule:Rule, from:From, to:To, scored:[From],
                           signs:[statement_entry-1]}, Entry),
    put_dict(_{holds:Holds, ground:Ground}, Entry, Judged),
    (   Rule == acting_subject
    ->  ( predicate(B, _, verb, _) -> Verb = B ; Verb is B + 1 ),
        put_dict(restates, Judged, Verb, Relation)
    ;   Relation = Judged
    ).

is_named(Index, End) :-
    End \== missing,
    \+ is_anaphor(Index, End).

left_open(Index, _-statement(Rule, From, To, [Sense-Trust|Others], Marker, Holds-Ground),
          open{relation:Sense, alternatives:Alternatives, trust:Trust, missing:Missing, here:Here,
               marker:Marker, holds:Holds, ground:Ground, rule:Rule}) :-
    (   is_named(Index, From)
    ->  \+ is_named(Index, To), Missing = to, Here = From
    ;   is_named(Index, To), Missing = from, Here = To
    ),
    pairs_keys(Others, Alternatives).

%   statement(+Index, -B, -Statement) is nondet.
%
%   The word in B states Statement.

statement(Index, B, Statement) :-
    relation_word(B, Words, Frame, Sense, Trust),
    \+ is_in_marker(B, Frame),
    framed(Frame, Index, B, Words, Sense-Trust, Statement).

% The rules for phrases have read the 原因 of 故障が原因で, and a link has the ため of a clause.
is_in_marker(B, Frame) :-
    noun(B, _, _, _),
    Frame \== own_role,
    marker(Host, End, _, _, _, _),
    Host < B, B =< End,
    \+ ( clause_end(B, _, adverbial, true), Frame == role ).

% ---- Nouns

framed(role, Index, B, Words, Sense, Statement) :-
    ( owner(Index, B, Owner) -> true ; Owner = missing ),
    role(Index, B, Owner, Words, Sense, Statement).
framed(own_role, Index, B, Words, Sense, Statement) :-
    role(Index, B, B, Words, Sense, Statement).
% The topic is the outcome of what the noun belongs to.
%   転んだのは段差の[せいだ] (statement_cause) / 遅れたのは雪の[せいではない] (holds_no)
framed(outcome, Index, B, Words, Sense-Trust, statement(outcome_of, From, To, [Sense-Trust], Words, Holds)) :-
    is_predicated(Index, B),
    owner(Index, B, From),
    \+ ( ending(From, _, B, _), From < B ),
    ( is_listed(B, nominalizer) -> true ; \+ predicate(From, _, adjective, _) ),
    \+ is_role_value(Index, B),
    (   relation_word(B, _, outcome, purpose, _)
    ->  is_aim(B, From, Sense)
    ;   true
    ),
    outcome(Index, B, From, To),
    equation_holds(Index, B, Holds).

% ---- Verbs

% Its subject brings its object about. People can be invited and things can be joined, but neither
% is a cause or an effect.
%   不注意が事故を[招いた] (statement_cause) / 事故を[招いた]不注意を悔やむ (statement_cause)
%   not 友人を家に招いた
framed(yields, Index, B, Words, Sense, statement(causal_verb, From, To, [Sense], Words, Holds)) :-
    argument(Index, B, [を], Object),
    is_event(Object),
    cause_in(Index, B, From),
    effect(Index, B, From, Object, To),
    equation_holds(Index, B, Holds).
%   練習が自信に[つながった] (statement_cause)
%   not 廊下が庭につながっている
framed(leads, Index, B, Words, Sense, statement(causal_verb, From, To, [Sense], Words, Holds)) :-
    argument(Index, B, [に, へ], Object),
    is_event(Object),
    cause_in(Index, B, From),
    effect(Index, B, From, Object, To),
    equation_holds(Index, B, Holds).
% With no phrase in に, what the subject acts on is the clause that follows.
%   猛暑が[影響して]客が減った / 寝不足が成績に[響いた] (statement_cause)
framed(acts, Index, B, Words, Sense, statement(Rule, From, To, [Sense], Words, Holds)) :-
    cause_in(Index, B, From),
    (   argument(Index, B, [に], Object), \+ noun(Object, _, [time|_], _), \+ is_number(Object)
    ->  Rule = causal_verb, named(Index, Object, To)
    ;   following(Index, B, To)
    ->  Rule = acting_subject
    ;   \+ ( link_from(Index, B, Link), \+ get_dict(relation, Link, quotation) ),
        Rule = causal_verb,
        outcome(Index, B, From, To)
    ),
    equation_holds(Index, B, Holds).
% A subject that cannot will anything is the cause of the change that it makes.
%   原油高が家計を[圧迫した]
framed(changes, Index, B, Words, Sense, Statement) :-
    changed_by_subject(Index, B, Words, Sense, Statement).
%   この誤差は丸めに[起因する] (statement_cause)
framed(stems, Index, B, Words, Sense, Statement) :-
    effect_of(Index, B, に, Words, Sense, Statement).
% What comes from a mishap or a feeling is its effect. Any other source may be a mere origin.
%   肩こりは姿勢の悪さから[来る] (statement_cause)
%   not 客は大阪から来た
framed(springs, Index, B, Words, Sense-Own, Statement) :-
    (   marker(_, End, _, Sort, _, _), End =:= B - 1, memberchk(Sort, [mishap, feeling])
    ->  Trust = usually
    ;   Trust = Own
    ),
    effect_of(Index, B, から, Words, Sense-Trust, Statement).

% So is the subject of a causative.
%   その一言が母を[怒らせた]
statement(Index, B, Statement) :-
    predicate(B, _, verb, [saseru|_]),
    once(bunsetsu(B, Text)),
    split_string(Text, "", "、。，．", [Words]),
    changed_by_subject(Index, B, Words, cause-sometimes, Statement).

% A clause that ends in からだ or ためだ gives the reason for the topic.
%   遅れたのは道が[混んだからだ] (statement_cause) / 走るのは[痩せるためだ] (statement_purpose)
statement(Index, B, statement(reason_given, B, To, Senses, Words, Holds)) :-
    reason_ending(B, Words),
    \+ is_role_value(Index, B),
    reason_senses(B, Words, Senses),
    outcome(Index, B, B, To),
    equation_holds(Index, B, Holds).

% The もの after a marker stands for the topic.
%   今回の遅れは強風による[ものだ] (statement_cause)
statement(Index, Thing, statement(outcome_of, From, To, Senses, Marker, Holds)) :-
    marker(B, End, Words, Sort, Uses, _),
    Thing is End + 1,
    is_listed(Thing, nominalizer),
    head(Index, End, Thing),
    is_predicated(Index, Thing),
    \+ is_role_value(Index, Thing),
    named(Index, B, From),
    outcome(Index, Thing, From, To),
    marker_senses(Uses, phrase{index:Index, from:From, sort:Sort, words:Words, to:Thing}, Own),
    convlist(as_statement, Own, Senses),
    Senses \== [],
    once(noun(Thing, Lemma, _, _)),
    string_concat(Words, Lemma, Marker),
    equation_holds(Index, Thing, Holds).

% A phrase is more often a cause when it is what the sentence says.
as_statement(Sense-Own, Sense-Trust) :-
    Own \== never,
    ( Own == sometimes -> Trust = usually ; Trust = Own ).

% The noun is the topic, and the sentence says what it is.
%   火事の原因は[漏電だった] (statement_cause) / 失敗した理由は準備が[足りなかったからだ] (statement_cause)
%   not 原因は不明だ / not 原因を調べた
role(Index, B, Owner, Words, Sense0, statement(role_is, From, Owner, [Sense], Words, Holds)) :-
    role_value(Index, B, Value, Holds),
    !,
    value_end(Index, Value, From),
    aimed(From, Value, Sense0, Sense).
% The noun is said of the subject. Its outcome is its owner, or else the topic.
%   漏電が火事の[原因だ] (statement_cause) / 火事は漏電が[原因だ] (statement_cause)
role(Index, B, Owner, Words, Sense, statement(Rule, From, To, [Sense], Words, Holds)) :-
    standing_for(Index, B, Noun),
    is_predicated(Index, Noun),
    equated_subject(Index, Noun, Subject),
    !,
    \+ ( Sense = purpose-_, Subject > B ),
    named(Index, Subject, From),
    (   Owner \== missing
    ->  Rule = is_role, To = Owner
    ;   Verb is Noun + 1,                        % 摩耗が原因となって、軸が折れた
        category(Verb, becoming, _),
        following(Index, Verb, To)
    ->  Rule = acting_subject
    ;   Rule = is_role, outcome(Index, Noun, Subject, To)
    ),
    equation_holds(Index, Noun, Holds).
% An aim can be spelled out by the clause before it.
%   値下げには客を[増やす]狙いがある (statement_purpose)
role(Index, B, Clause, Words, purpose-Trust, statement(is_role, Clause, To, [purpose-Trust], Words, Holds)) :-
    predicate(Clause, _, verb, Tags),
    \+ memberchk(ta, Tags),
    (   is_predicated(Index, B)
    ->  Stating = B
    ;   case_phrase(B, End, [Particle]), memberchk(Particle, [が, も]),
        head(Index, End, Stating),
        embeds(Stating, head, exists)
    ),
    outcome(Index, B, Clause, To),
    equation_holds(Index, Stating, Holds).

% The value of a role is its content word: 雪 in 雪のせいだ and in 雪によるものだ.
value_end(Index, Value, From) :-
    (   is_listed(Value, nominalizer),
        marker(B, End, _, _, _, _),
        End =:= Value - 1,
        \+ relation_word(Value, _, outcome, _, _)
    ->  named(Index, B, From)
    ;   named(Index, Value, From)
    ).

% A reason that is given as an act in ため is a purpose.
%   走る理由は[痩せるためだ] (statement_purpose)
aimed(From, Value, Sense-Trust, Own-Trust) :-
    (   Sense == cause,
        ( reason_ending(Value, Words) -> true ; relation_word(Value, Words, outcome, purpose, _) ),
        reason_senses(From, Words, [purpose-_|_])
    ->  Own = purpose
    ;   Own = Sense
    ).

% Of the reasons, only ため can be an aim. By MARION's factuality, an aim is not yet a fact.
reason_senses(B, Words, Senses) :-
    (   member(Noun, ["ため", "為"]), sub_string(Words, _, _, _, Noun),
        predicate(B, _, verb, Tags),
        ending(B, _, _, Operators),
        (   memberchk(op(see_to, _, _), Operators)
        ->  Volition = yes
        ;   \+ ( member(Tag, Tags), memberchk(Tag, [ta, iru, rareru, potential]) ),
            lexical(B, Volition, _, _, _, _)
        )
    ->  (   Volition \== no
        ->  Senses = [purpose-always, cause-sometimes]
        ;   Senses = [cause-usually, purpose-sometimes]
        )
    ;   Senses = [cause-always]
    ).

% A noun before ため is read as it is in a phrase.
is_aim(B, From, Sense) :-
    (   predicate(From, _, verb, _)
    ->  once(noun(B, Words, _, _)),
        reason_senses(From, Words, [Sense-_|_])
    ;   noun(From, _, Categories, Traits)
    ->  \+ memberchk(animate, Traits),
        (   ( memberchk(verbal, Traits) ; Categories = [money|_] ; is_listed(From, good) ),
            \+ is_listed(From, harm), \+ memberchk(ailment, Traits)
        ->  Sense = purpose
        ;   Sense = cause
        )
    ;   Sense = cause
    ).

changed_by_subject(Index, B, Words, Sense, statement(changing_subject, From, B, [Sense], Words, Holds)) :-
    structure(Index, B, case_structure(_, Voice, _, _, Arguments, _, _)),
    ( Voice == [] ; predicate(B, _, _, [saseru|_]) ),
    memberchk(argument(Subject, が, _), Arguments),
    memberchk(argument(_, を, _), Arguments),
    is_event(Subject),
    !,
    named(Index, Subject, From),
    ( predicate(B, _, _, Tags), memberchk(nai, Tags) -> Holds = no-under(B) ; equation_holds(Index, B, Holds) ).

effect_of(Index, B, Case, Words, Sense, statement(effect_verb, From, To, [Sense], Words, Holds)) :-
    \+ ( marker(Host, B, _, _, _, _), Host < B, \+ clause_end(B, _, adnominal, _) ),
    once(( dependent(Index, B, Source, Particles), memberchk(Case, Particles) )),
    is_event(Source),
    named(Index, Source, From),
    (   argument(Index, B, [が], Subject)
    ->  is_event(Subject),
        (   relation_word(Subject, _, role, _, _)
        ->  ( owner(Index, Subject, To) -> true ; To = missing )
        ;   effect(Index, B, From, Subject, To)
        )
    ;   Case == に,
        outcome(Index, B, From, To)
    ),
    equation_holds(Index, B, Holds).

% To is the clause that B leads on to.
following(Index, B, To) :-
    link_from(Index, B, Link),
    _{relation:Relation, from:End, modifier:Sign} :< Link,
    get_dict(senses, Sign, Senses),
    ( Relation == cause -> true ; memberchk(sense(parallel, _, _), Senses) ),
    \+ memberchk(Relation, [concession, contrast]),
    modified(Index, End, To).

% Noun fills one of Cases in the active frame of verb B.
argument(Index, B, Cases, Noun) :-
    predicate(B, _, verb, _),
    structure(Index, B, case_structure(_, _, _, _, Arguments, _, _)),
    (   member(argument(Noun, _, Case), Arguments), memberchk(Case, Cases)
    ->  true
    ;   Cases \== [が], Cases \== [を],
        dependent(Index, B, Noun, [Case|_]), memberchk(Case, Cases)
    ->  true
    ).

% What someone does on purpose is an act of theirs, and they are not its cause.
cause_in(Index, B, From) :-
    subject(Index, B, Subject),
    \+ ( noun(Subject, _, _, Traits), memberchk(animate, Traits) ),
    \+ is_listed(Subject, connection),
    \+ ( Subject > B, is_listed(Subject, nominalizer) ),
    named(Index, Subject, From).

% A noun such as おそれ only hedges the verb before it.
%   塩分は高血圧を[招く]おそれがある (statement_cause)
subject(Index, B, Subject) :-
    (   argument(Index, B, [が], Own), \+ ( Own > B, is_hedge_noun(Own) )
    ->  Subject = Own
    ;   clause_end(B, End, adnominal, _),
        head(Index, End, Noun),
        (   is_hedge_noun(Noun)
        ->  head(Index, Noun, Verb),
            predicate(Verb, _, _, _),
            (   clause_end(Verb, Last, adnominal, _)
            ->  head(Index, Last, Subject)
            ;   once(dependent(Index, Verb, Subject, [は]))
            )
        ;   Subject = Noun
        )
    ).

is_hedge_noun(B) :-
    ( is_listed(B, chance) ; is_listed(B, influence) ).

% The もの that a verb modifies stands for the topic.
%   この事故は油断が[招いた]ものだ (statement_cause)
effect(Index, B, From, Noun, To) :-
    (   Noun > B, is_listed(Noun, nominalizer)
    ->  outcome(Index, Noun, From, To)
    ;   named(Index, Noun, To)
    ).

is_number(B) :-
    noun(B, _, _, Traits),
    memberchk(number, Traits).

% B names no person, place, time or thing.
is_event(B) :-
    \+ (   noun(B, _, [Category|_], Traits),
           ( Category \== abstract, Category \== quantity, Category \== money ; memberchk(proper, Traits) ),
           \+ memberchk(force, Traits), \+ memberchk(ailment, Traits), \+ memberchk(formal, Traits)
       ),
    \+ is_listed(B, connection).
