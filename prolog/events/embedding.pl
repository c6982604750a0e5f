:- encoding(utf8).
:- module(pyparser_embedding, [embedding_context/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings').
:- use_module('../grammar/factuality', [demands/4]).
:- use_module(event_factuality, [restrictive/1]).
:- use_module(reading_index).

/** <module> What its place in the sentence says of a clause

Before its own ending is read, a clause gets a value of `happened` from its context. The main clause
is asserted. An adverbial clause gets what its connective demands (Table 1 of Hirai and Kitahashi,
"Analysis of Japanese Complex Sentences Using Factuality of Events"). An embedded clause gets what
its matrix predicate or its noun implies. All but Table 1 is beyond the papers.

The rules read these values in the judgement of the clause's head (events.pl):

  | happened     | The head's own value |
  | in_scope     | That of a clause in the scope of the head's modals. It ignores negation. |
  | out_of_scope | That of a clause outside their scope, but in the same context as the head |
  | commitment   | That of a clause asserted there: `yes`, or `unknown` inside reported speech |
*/

%!  embedding_context(+Index, +Clause:dict, -Context) is det.
%
%   Context is `context(Reason, Source, Value-Time, Commitment, Operators)`. Reason names the rule,
%   and Source is the bunsetsu that it read. Operators apply to the clause before its own do.

embedding_context(Index, Clause, Context) :-
    _{type:Type, final:Final} :< Clause,
    (   Type == main
    ->  Context = context(main, Final, yes-open, yes, [])
    ;   link_from(Index, Final, Link),
        link_head(Link, To),
        judgement(Index, To, Head),
        nonvar(Head)
    ->  once(linked(Type, Index, Clause, Link, Head, Context))
    ;   once(embedded(Type, Index, Clause, Context))
    ).

% The verb that quotes a clause decides its value. By default, a quotation is only someone's claim.
%   来たと知った (yes) / 来たと叫んだ (unknown)
linked(quoted, Index, Clause, _, Head, Context) :-
    ( taking(Index, Head, Clause, Name) -> true ; Name = say ),
    governed(Name, Head, Context).
linked(_, _, Clause, Link, Head, context(Reason, To, State, Commitment, [])) :-
    _{relation:Relation, sense:Sense} :< Link,
    get_dict(demands, Sense, Demands),
    once(demands(Demands, needs(_, _, Truth), _, _)),
    _{bunsetsu:To, commitment:Commitment} :< Head,
    adverbial(Relation, Demands, Truth, Clause, Head, Reason, State).

% The condition of a counterfactual is false.
%   急いでいれば間に合った (no)
adverbial(_, _, _, Clause, Head, counterfactual_condition, no-past) :-
    get_dict(contrary, Head, Conditions),
    get_dict(final, Clause, B),
    memberchk(B, Conditions).
% Table 1: a purpose is left open.
%   開けるために押した (unknown)
adverbial(purpose, _, _, _, _, purpose, unknown-ahead).
% If the head is told as past, its condition was met.
%   混んでいる場合は歩いた (yes)
adverbial(Relation, _, Truth, Clause, Head, met_condition, Scope-past) :-
    ( Relation == condition ; Truth == prop, get_dict(form, Clause, tenseless) ),
    _{time:past, in_scope:Scope} :< Head,
    _{cues:Cues, operators:Operators} :< Clause,
    \+ has_operator(if, Cues),
    \+ has_operator(ta, Operators).
% In XてみるとY, X was done if Y is the state that was then found.
%   行ってみると閉まっている (yes)
adverbial(condition, _, _, Clause, Head, met_condition, Outer-now) :-
    get_dict(operators, Clause, Operators),
    has_operator(try_out, Operators),
    _{out_of_scope:Outer, time:now} :< Head.
% Table 1: any other condition is only supposed.
%   押せば開く (unknown)
adverbial(_, _, prop, _, _, condition, unknown-open).
% In XまでY, X happened if Y did.
%   暗くなるまで待った (yes)
adverbial(_, _, undef, Clause, Head, with_head, Scope-Time) :-
    get_dict(operators, Clause, Operators),
    has_operator(until, Operators),
    _{in_scope:Scope, time:Time} :< Head.
% In X前にY, if X is a voluntary act of Y's subject, X happened if Y did.
%   出かける前に歯を磨いた (yes)
adverbial(time, _, undef, Clause, Head, with_head, Scope-Time) :-
    get_dict(modifier, Clause, Sign),
    _{volition:yes, subject:Subject} :< Sign,
    _{in_scope:Scope, time:Time, subject:Other} :< Head,
    ( Subject == none ; Subject == Other ).
% Two more clauses go with their head: a state that gives a degree, and a negated clause that is
% contrasted with the head. The negation then makes the second `no`.
%   眩しいほど白い (yes) / 押すのではなく引いた (no)
adverbial(Relation, _, undef, Clause, Head, with_head, Scope-Time) :-
    _{bunsetsu:B, operators:Operators} :< Clause,
    (   Relation == degree
    ->  \+ is_act(B, Operators)
    ;   Relation == contrast,
        ( has_operator(nai, Operators) ; has_operator(wakedewanai, Operators) )
    ),
    _{in_scope:Scope, time:Time} :< Head.
% Table 1 leaves open an event that the head may have forestalled. We also leave open an event that
% serves only as a comparison.
%   雨が降る前に帰った (unknown) / 割れるほど叩いた (unknown)
adverbial(_, _, undef, _, _, left_open, unknown-open).
adverbial(manner, _, _, Clause, _, left_open, unknown-open) :-
    _{bunsetsu:B, form:finite, operators:Operators} :< Clause,
    has_operator(like, Operators),
    is_act(B, Operators).
% If no comma sets a cause off, it may be in the scope of a denial.
%   安いから買ったわけではない (unknown)
adverbial(cause, _, _, Clause, Head, denied_cause, unknown-open) :-
    get_dict(modality, Head, Modality),
    memberchk(denial, Modality),
    get_dict(modifier, Clause, Sign),
    get_dict(comma, Sign, false).
% Table 1: causes, concessions and premises are facts, whatever the head is. So is any conjunct that
% has a tense of its own.
%   寒いので着なさい (yes) / 安いし買おう (yes)
adverbial(Relation, _, Truth, Clause, Head, asserted, Commitment-Time) :-
    _{form:Form, operators:Operators} :< Clause,
    _{commitment:Commitment, time:Outer} :< Head,
    (   Form == finite, Relation \== time
    ->  ( Truth == fact ; Truth == any ; Relation == cause ; Relation == parallel ),
        Time = open
    ;   Truth == fact,
        ( Outer == past, \+ has_operator(ta, Operators) -> Time = past ; Time = now )
    ).
% A state is outside the scope of the head's wish or guess, if it is a cause or a comma sets it off.
%   駅に近く、便利だろう (yes)
adverbial(Relation, _, _, Clause, Head, beside_head, Outer-now) :-
    _{in_scope:Scope, out_of_scope:Outer} :< Head,
    Scope \== Outer,
    _{bunsetsu:B, operators:Operators, modifier:Sign} :< Clause,
    (   Relation == cause
    ->  \+ is_act(B, Operators)
    ;   Relation \== time,
        get_dict(comma, Sign, true),
        \+ is_act(B, Operators),
        get_dict(modality, Head, Modality),
        \+ memberchk(hearsay, Modality)
    ).
% A clause that says how an act is done is in the scope of that act's negation.
%   テレビを見ながら食べなかった (no)
adverbial(Relation, _, _, Clause, Head, under_negation, Value-Time) :-
    _{polarity:negative, happened:Value, time:Time, operators:Outer} :< Head,
    _{modifier:Sign, operators:[]} :< Clause,
    _{comma:false, volition:yes} :< Sign,
    (   has_operator(never, Outer)
    ->  Relation \== cause
    ;   memberchk(Relation, [manner, simultaneous])
    ).
% §4.2 (3), (4): any other clause goes with its head.
%   押して開けた (yes) / 押して開けよう (unknown)
adverbial(_, _, _, _, Head, with_head, Scope-Time) :-
    _{in_scope:Scope, time:Time} :< Head.

% The matrix predicate decides the value of a clause with こと or の.
%   閉めるのを忘れた (no)
embedded(Type, Index, Clause, Context) :-
    Type \== attributive,
    nominalized(Type, Index, Clause, Head),
    (   taking(Index, Head, Clause, Name)
    ->  governed(Name, Head, Context)
    ;   _{bunsetsu:B, operators:Operators} :< Clause,
        _{bunsetsu:Source, in_scope:Scope, commitment:Commitment} :< Head,
        once(predicate(Source, _, Kind, _)),
        (   ( \+ is_act(B, Operators) ; Type == complement, Kind == nominal )
        ->  Context = context(presupposed, Source, yes-now, Commitment, [])    % 見えたのは島ですか
        ;   Type == adnominal, Kind \== verb
        ->  governed(judge, Head, Context)                                 % 守ることが要件だ
        ;   Context = context(with_head, Source, Scope-general, Commitment, [])
        )
    ).
% A noun decides the value of the clause that gives its content.
%   寝たふりをした (no) / 会った覚えはない (no) / 行く予定がある (unknown)
embedded(Type, Index, Clause, context(content, Noun, Value-general, yes, [op(Name, Words, Noun)])) :-
    Type \== complement,
    _{end:End} :< Clause,
    head(Index, End, Noun),
    content_noun(Index, Clause, Noun, Listed),
    existence(Index, Noun, Listed, Name, Value),
    once(noun(Noun, Words, _, _)).
% A relative clause is left open if it is a voluntary act with no tense of its own, and its noun is
% part of a mere supposition or request.
%   読む本を選んでください (unknown)
embedded(adnominal, Index, Clause, context(with_head, Source, unknown-open, yes, [])) :-
    _{bunsetsu:B, end:End, operators:Operators} :< Clause,
    is_act(B, Operators),
    \+ embeds(B, head, stipulate),
    structure(Index, B, case_structure(_, [], yes, _, _, _, _)),
    head(Index, End, Noun),
    matrix(Index, Noun, Matrix),
    _{bunsetsu:Source, in_scope:unknown} :< Matrix.
% It is also left open if its noun is non-specific: the clause only says what kind of thing is wanted.
%   庭がある宿を探したい (unknown)
embedded(adnominal, Index, Clause, context(with_head, Source, unknown-open, yes, [])) :-
    _{bunsetsu:B, end:End, operators:Operators} :< Clause,
    \+ ( has_operator(ta, Operators), is_act(B, []) ),
    \+ has_operator(nai, Operators),
    \+ embeds(B, head, stipulate),
    head(Index, End, Noun),
    restrictive(Noun),
    matrix(Index, Noun, Matrix),
    _{bunsetsu:Source, in_scope:Scope, modality:Modality, steps:Steps} :< Matrix,
    ( Scope == unknown -> true ; embeds(Source, head, aim) ),
    ( Source == Noun -> true ; head(Index, Noun, Source) ),
    (   memberchk(step(condition, _, _, _), Steps)
    ;   memberchk(wish, Modality)
    ;   embeds(Source, head, aim), case_phrase(Noun, _, [Case|_]), memberchk(Case, [を, が]),
        \+ memberchk(step(op(ta, _), _, _, _), Steps)
    ;   memberchk(question, Modality), embeds(Source, head, exists)
    ).
% Any other embedded clause is presupposed.
%   昨日買った本を読もう (yes)
embedded(_, _, Clause, context(presupposed, End, yes-general, yes, [])) :-
    get_dict(end, Clause, End).

% Head is the judgement of the predicate that takes the clause as a noun phrase.
nominalized(Type, Index, Clause, Head) :-
    get_dict(end, Clause, End),
    (   Type == complement
    ->  head(Index, End, Phrase),
        Phrase >= 0
    ;   head(Index, End, Phrase),
        noun(Phrase, Lemma, _, _),
        ( Lemma == "こと" -> true ; Lemma == "事" )
    ),
    matrix(Index, Phrase, Head).

% Matrix is the judgement of the nearest predicate at or above Bunsetsu.
matrix(Index, Bunsetsu, Matrix) :-
    (   predicate_at(Index, Bunsetsu, B), judgement(Index, B, Judgement), nonvar(Judgement)
    ->  Matrix = Judgement
    ;   head(Index, Bunsetsu, Head),
        Head >= 0,
        matrix(Index, Head, Matrix)
    ).

% Name is the operator that the matrix predicate, whose judgement is Head, applies to Clause.
taking(Index, Head, Clause, Name) :-
    get_dict(bunsetsu, Head, B),
    (   embeds(B, head, Listed)
    ->  \+ memberchk(Listed, [viewpoint, stipulate, exists, lacking, high, low]),
        attitude(Listed, Index, Head, Clause, Name)
    ;   lexical(B, _, _, _, Class, Traits),
        (   memberchk(counterfactive, Traits) -> Name = pretend
        ;   memberchk(factive, Traits) -> Name = emotive
        ;   memberchk(implicative, Traits) -> Name = entail
        ;   Class == speech -> attitude(say, Index, Head, Clause, Name)
        ;   Class == thought -> Name = judge
        )
    ->  ( Name == judge, get_dict(type, Clause, quoted) -> fail ; true )
    ).

% An opinion is the writer's, unless someone else holds it or it proved wrong.
%   届いたと思う (probably) / 兄は届いたと思っている (unknown)
attitude(think, Index, Head, Clause, Name) :-
    !,
    _{bunsetsu:B, time:Time, happened:Value} :< Head,
    (   \+ get_dict(type, Clause, quoted)
    ->  Name = judge
    ;   Time == past, Value == no
    ->  Name = unexpected
    ;   someone_else(Head)
    ->  Name = believe
    ;   Time == past, link_from(Index, B, Link), get_dict(relation, Link, Relation),
        Relation \== cause, Relation \== parallel
    ->  Name = believe
    ;   Time == past, get_dict(operators, Head, Operators), has_operator(iru, Operators)
    ->  Name = believe
    ;   Name = think
    ).
% A verb of saying is factive with こと, but not with と. An act with no tense of its own is still
% to be done, so it stays open with either.
%   辞めたことを話した (yes) / 辞めたと話した (unknown) / 辞めることを伝えた (unknown)
attitude(say, _, _, Clause, Name) :-
    !,
    _{bunsetsu:B, type:Type, operators:Operators} :< Clause,
    (   Type \== quoted,
        \+ ( is_act(B, Operators), \+ has_operator(wakedewanai, Operators) )
    ->  Name = factive
    ;   Name = say
    ).
% With と, a verb of perception reports a belief. With の, it entails what was perceived.
%   安全だと見る (unknown) / 犬が走るのを見た (yes)
attitude(Listed, _, Head, Clause, Name) :-
    (   get_dict(type, Clause, quoted),
        (   Listed == entail
        ->  get_dict(bunsetsu, Head, B), lexical(B, _, _, _, perception, _)
        ;   memberchk(Listed, [manage, stop, prevent, fail, judge])
        )
    ->  Name = believe
    ;   memberchk(Listed, [manage, aim, stop, prevent, fail]),
        _{type:Type, operators:Operators} :< Clause, Type \== quoted, has_operator(ta, Operators)
    ->  Name = factive                           % 練習したことを繰り返す
    ;   Listed == pretend, get_dict(bunsetsu, Head, B), predicate(B, _, nominal, _),
        _{type:complement, operators:Operators} :< Clause, \+ has_operator(content, Operators)
    ->  Name = factive                           % 信じたのが間違いだ
    ;   Name = Listed
    ).

% A plain 思う gives the writer's thought, whatever the topic is. In 思っている, 思った and a relative
% clause, the thought belongs to the person who is the subject or the topic.
someone_else(Head) :-
    _{bunsetsu:B, subject:Subject, operators:Operators, time:Time} :< Head,
    ( has_operator(iru, Operators) -> true ; Time == past -> true ; clause_end(B, _, adnominal, _) ),
    ( Noun = Subject ; case_phrase(Noun, _, Particles), Particles == [は], Noun < B ),
    noun(Noun, _, _, Traits),
    memberchk(animate, Traits),
    \+ cue(Noun, writer).

% Head applies the operator Name to the clause. Inside what someone else says or believes, the writer
% is not committed to any subordinate clause either.
governed(Name, Head, context(taken, B, Value-Time, Commitment, [op(Name, Words, B)])) :-
    _{bunsetsu:B, happened:Value, commitment:Outer} :< Head,
    once(predicate(B, Words, _, _)),
    ( ( Name == say ; Name == believe ) -> Commitment = unknown ; Commitment = Outer ),
    (   ( Name == think ; Name == hear ) -> Time = open
    ;   Name == manage, get_dict(time, Head, past) -> Time = past
    ;   Time = general
    ).

% Noun applies the operator Name to a clause that gives its content. A clause of which Noun is the
% object gives no content: in 立てた計画, the plan was made and is not a plan to make something. That
% test is skipped where the clause can hardly be anything else, as after という.
content_noun(Index, Clause, Noun, Name) :-
    noun(Noun, _, _, Traits),
    (   embeds(Noun, noun, Name)
    ->  true
    ;   memberchk(nonfactive, Traits)
    ->  Name = nonfactive
    ),
    _{bunsetsu:B, operators:Operators} :< Clause,
    (   memberchk(Name, [fact, evidence, chance, occasion])
    ->  true
    ;   has_operator(content, Operators)
    ->  true
    ;   Name \== nonfactive, is_act(B, Operators)
    ->  true
    ;   structure(Index, B, case_structure(_, _, _, _, Arguments, _, _)),
        \+ memberchk(argument(Noun, _, を), Arguments)
    ),
    !.

% Value says whether the thing that Noun names exists. A high or a low chance is a conjecture.
%   会った覚えがあるか (unknown) / 届いた可能性が高い (probably)
existence(Index, Noun, Listed, Name, Value) :-
    head(Index, Noun, Head),
    (   Head >= 0, embeds(Head, head, Said), existence_word(Said, Listed, Name, Sign),
        judgement(Index, Head, Judgement), nonvar(Judgement)
    ->  get_dict(happened, Judgement, Own),
        ( Sign == positive -> Value = Own ; opposite(Own, Value) )
    ;   Listed == pretend, matrix(Index, Noun, Matrix)
    ->  Name = Listed, get_dict(in_scope, Matrix, Value)
    ;   Name = Listed, Value = yes
    ).

existence_word(exists, Name, Name, positive) :- Name \== pretend.
existence_word(lacking, Name, Name, negative) :- Name \== pretend.
existence_word(high, chance, darou, positive).
existence_word(low, chance, darou, negative).

opposite(yes, no).
opposite(probably, probably_not).
opposite(unknown, unknown).
opposite(probably_not, probably).
opposite(no, yes).
