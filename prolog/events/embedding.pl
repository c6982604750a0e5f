:- encoding(utf8).
:- module(pyparser_embedding, [embedding_context/3]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings').
:- use_module(adverbial_clauses).
:- use_module(event_factuality, [restrictive/1]).
:- use_module(reading_index).
:- use_module(time, [is_relative_past/4]).

/** <module> What its place in the sentence says of a clause

Before its own ending is read, a clause gets a value of `happened` from its context. The main clause
is asserted. An adverbial clause gets what its connective demands (adverbial_clauses.pl). An embedded
clause gets what its matrix predicate or its noun implies, which is beyond the papers.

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
        head_judgement(Index, Link, Head)
    ->  once(linked(Type, Index, Clause, Link, Head, Context))
    ;   once(embedded(Type, Index, Clause, Context))
    ).

% The verb that quotes a clause decides its value. By default, a quotation is only someone's claim.
%   来たと知った (yes) / 来たと叫んだ (unknown)
linked(quoted, Index, Clause, _, Head, Context) :-
    (   evaluated(Clause, Head, Name)
    ->  true
    ;   taking(Index, Head, Clause, Name)
    ->  true
    ;   Name = say
    ),
    governed(Name, Head, Context).
linked(_, Index, Clause, Link, Head, Context) :-
    adverbial_context(Index, Clause, Link, Head, Context).

% のって makes the clause a topic.
%   遠くに[ある]のって、島ですか (yes)
evaluated(Clause, _, judge) :-
    get_dict(bunsetsu, Clause, B),
    embeds(B, ending, judge).
% Before a feeling or a verdict, なんて, とは and って quote no one, but name what it is about.
%   優勝するなんてすごい (yes)
evaluated(Clause, Head, Name) :-
    get_dict(bunsetsu, Clause, B),
    embeds(B, connective, Name),
    memberchk(Name, [factive, judge]),
    get_dict(bunsetsu, Head, To),
    (   embeds(To, head, Listed)
    ->  Listed == emotive, \+ ( Name == judge, predicate(To, _, verb, _) )
    ;   predicate(To, _, adjective, _)
    ).

% The いう of ということ is no act to be weighed, if what it quotes is over or is a state.
%   橋が落ちたと[いう]ことが重要だ (yes)
embedded(adnominal, Index, Clause, context(presupposed, End, yes-now, yes, [])) :-
    _{bunsetsu:B, end:End, operators:[]} :< Clause,
    embeds(B, head, say),
    operators(Quoted, _, B, Operators), Quoted < B,
    \+ is_act(Quoted, Operators),
    nominalized(adnominal, Index, Clause, Head),
    taking(Index, Head, Clause, judge).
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
        (   (   \+ is_act(B, Operators)
            ;   Type == complement, Kind == nominal, \+ has_operator(content, Operators)
            )
        ->  Context = context(presupposed, Source, yes-now, Commitment, [])    % 見えたのは島ですか
        ;   ( Type == adnominal, Kind \== verb ; Kind == nominal )
        ->  governed(judge, Head, Context)                                 % 守ることが要件だ
        ;   is_weighed(Index, Clause, Head)
        ->  governed(judge, Head, Context)                                 % 森を守ることは防災につながる
        ;   Context = context(with_head, Source, Scope-general, Commitment, [])
        )
    ).
% The clause before ため or せい is a reason, and no aim, if it is over or is no one's act. Before と,
% the reason is inferred, unless the verb says that it was found.
%   原因は[漏れた]ためと推定される (probably) / 原因は[漏れた]ためと判明した (yes)
embedded(adnominal, Index, Clause, Context) :-
    _{bunsetsu:B, end:End, operators:Operators} :< Clause,
    head(Index, End, Noun),
    embeds(Noun, noun, reason),
    ( case_phrase(Noun, _, Particles) -> true ; Particles = [] ),
    (   \+ has_operator(ta, Operators),
        (   memberchk(の, Particles)
        ;   is_act(B, Operators), ( has_operator(nai, Operators) ; \+ lexical(B, no, _, _, _, _) )
        )
    ->  Name = aim
    ;   memberchk(と, Particles),
        matrix(Index, Noun, Matrix), get_dict(bunsetsu, Matrix, Verb),
        \+ ( embeds(Verb, head, entail), \+ lexical(Verb, _, _, _, perception, _) )
    ->  Name = inferred
    ;   Name = reason
    ),
    once(noun(Noun, Words, _, _)),
    Context = context(content, Noun, yes-general, yes, [op(Name, Words, Noun)]).
% A past form in a relative clause may be past only as seen from a later time (time.pl).
%   来週の試合に勝ったチーム (unknown) / 着いた人から始めてください (unknown)
embedded(adnominal, Index, Clause, context(relative_past, Noun, unknown-open, yes, [])) :-
    _{end:End, operators:Operators} :< Clause,
    has_operator(ta, Operators),
    head(Index, End, Noun),
    ( matrix(Index, Noun, Matrix) -> true ; Matrix = none ),
    is_relative_past(Index, Clause, Noun, Matrix).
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

% A voluntary act with ことは or ことが is the subject of a general truth, which holds whether or not
% anyone does the act.
is_weighed(Index, Clause, Head) :-
    _{type:adnominal, bunsetsu:B, end:End} :< Clause,
    lexical(B, yes, _, _, _, _),
    \+ embeds(B, head, say),
    head(Index, End, Noun),
    case_phrase(Noun, _, [Particle]),
    memberchk(Particle, [は, が]),
    _{bunsetsu:Source, tense:nonpast} :< Head,
    \+ embeds(Source, head, _),
    \+ ( predicate(Source, _, _, Tags), memberchk(rareru, Tags) ).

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
    ->  (   predicate(B, _, _, [rareru|_]), \+ embeds(B, word, seem)
        ->  Name = chance                        % 電池が切れていることが考えられる
        ;   Name = judge
        )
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
