:- encoding(utf8).
:- module(pyparser_case_sharing, [share_arguments/2]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(preference).
:- use_module(slots).
:- use_module(noun_phrase).
:- use_module('../sentence').
:- use_module(records).
:- set_prolog_flag(optimise, true).

/** <module> Arguments that several predicates share

A phrase has one head, but a topic reaches over the clauses around it (姉は疲れたので寝た), and a
が subject reaches along a chain of clauses (姉が座って本を読んだ). Neither paper treats this. It
follows Minami's observation that the closest clauses have no subject of their own.
*/

%!  share_arguments(+Links:list, +Clauses) is det.
%
%   Clauses has `clause(Context, Best, Others)` as argument B+1 for each predicate B. Links has
%   `link(Lower, Upper, Type)` for each adverbial or quoted clause, from left to right. Each Best
%   is replaced (setarg/3) by a binding that also has the phrases that its predicate shares.

share_arguments(Links, Clauses) :-
    pass(Links, up, Clauses),
    reverse(Links, Backwards),
    pass(Backwards, down, Clauses).

pass([], _, _).
pass([link(Lower, Upper, Type)|Links], Direction, Clauses) :-
    L is Lower + 1, arg(L, Clauses, LowerClause),
    U is Upper + 1, arg(U, Clauses, UpperClause),
    (   Direction == up
    ->  From = LowerClause, To = UpperClause
    ;   From = UpperClause, To = LowerClause
    ),
    From = clause(Context, binding(_, _, _, Bound), _),
    offer(Bound, way(Direction, Type, Lower, Context), To),
    pass(Links, Direction, Clauses).

offer([], _, _).
offer([bound(Phrase, Role)|Offered], Way, To) :-
    To = clause(Context, Binding, _),
    Binding = binding(Form, Open0, Subject0, Bound),
    Phrase = phrase(Referent, Marking, _),
    (   reach(Marking, Role, Reach),
        taken(Reach, Way, Referent, Role, Context, Binding, Shared, Open),
        \+ memberchk(bound(phrase(Referent, _, _), _), Bound)
    ->  ( Subject0 == none, Shared = slot(_, が, _, _) -> Subject = Referent ; Subject = Subject0 ),
        ( var(Open) -> Open = Open0 ; true ),
        setarg(2, To, binding(Form, Open, Subject,
                              [bound(phrase(Referent, shared(Reach), []), Shared)|Bound]))
    ;   true
    ),
    offer(Offered, Way, To).

% A topic reaches far, and so does the noun of an adnominal clause within it. A subject reaches
% its neighbours in a chain.
reach(latent(_, binding), Role, topic) :- !, Role \= free(_).
reach(shared(Reach), _, Reach) :- !.
reach(gap, Role, gap) :- !, ( Role = slot(_, _, _, _) ; Role = possessor(_, _) ).
reach(_, slot(_, が, _, _), subject).

%   taken(+Reach, +Way, +Referent, +Role, +Context, +Binding, -Shared, -Open) is nondet.

% An owner stays an owner: 鶴は首が長く、脚も細い.
taken(Reach, way(_, adverbial, _, _), Referent, Role, Context, Binding, Shared, _) :-
    Reach \== subject,
    Binding = binding(_, _, Subject, _),
    modifier_slot(Subject, Referent, Context, Shared),
    (   Shared = possessor(inherent, _)
    ;   Role = possessor(_, _), Shared = possessor(_, adjective)
    ).
% An object stays an object: その本は買って読んだ.
taken(Reach, way(_, adverbial, _, _), Referent, slot(_, を, _, _), Context, Binding, Shared, Open) :-
    Reach \== subject,
    object(Referent, Context, Binding, Shared, Open).
% It is the subject, if the predicate has none and this one suits it.
taken(Reach, Way, Referent, Role, Context, Binding, Shared, Open) :-
    Binding = binding(_, Open0, Subject, _),
    subject_slot(Open0, Subject, Referent, Shared, Open),
    same_subject(Reach, Way, Referent, Role, Shared, Context).
% A topic that cannot act is what is acted on: その本は読んで面白かった.
taken(topic, way(_, adverbial, Lower, _), Referent, _, Context, Binding, Shared, Open) :-
    Referent = referent(Noun, _, _, _),
    Noun < Lower,
    \+ can_act(Referent),
    object(Referent, Context, Binding, Shared, Open).

object(Referent, Context, binding(_, Open0, _, _), Shared, Open) :-
    open_slot(Open0, を, Referent, Shared, _, Open),
    suits(Shared, Referent, Context, 15).

% The subject's slot is that of が, or the experiencer's once が is taken: 姉は泳げて、歌も好きだ.
subject_slot(Open0, Subject, Referent, Role, Open) :-
    (   Subject == none
    ->  open_slot(Open0, が, Referent, Role, [1|_], Open)
    ;   open_slot(Open0, に, Referent, Role, [1|_], Open),
        referent_sort(Referent, animate)
    ).

% A topic is the subject of a clause that it precedes (姉は疲れたので寝た, 姉は行くと言った), and
% of the clause that its own leads to.
same_subject(topic, way(Direction, Type, Lower, _), Referent, Role, Shared, Context) :-
    Referent = referent(Noun, Sort, _, _),
    (   Type == quoted
    ->  ( Direction == down ; Sort == animate ), Noun < Lower, Role = slot(_, が, _, _)
    ;   Noun < Lower
    ->  true
    ;   Sort == animate
    ),
    (   Shared = slot(_, _, _, strained)
    ->  Role = slot(_, が, _, strained)
    ;   suits(Shared, Referent, Context, 5)
    ).
% 本を買って帰った人
same_subject(gap, way(down, adverbial, _, _), Referent, slot(_, が, _, Fit), Shared, Context) :-
    (   Shared = slot(_, _, _, strained)
    ->  Fit == strained
    ;   suits(Shared, Referent, Context, 5)
    ).
% A が subject passes only along a chain. It does not pass on to a feeling, which is someone
% else's (妹が泣いて困った), and a thing passes only to a predicate of its own kind (花が咲いて
% 散った, but not 雨が降って寒い).
same_subject(subject, way(Direction, adverbial, Lower, From), Referent, _, Shared, Context) :-
    chained(Lower),
    Shared \= slot(_, _, _, strained),
    Referent = referent(Noun, Sort, _, _),
    Context = context(_, Kind, Class, _),
    (   Direction == down, Noun < Lower
    ->  suits(Shared, Referent, Context, 5)
    ;   Sort == animate
    ->  \+ ( Direction == up, ( Class == mental_state ; Class == emotion ) ),
        suits(Shared, Referent, Context, 25)
    ;   Direction == up, context_kind(From, Kind), Shared = slot(_, _, _, plain),
        suits(Shared, Referent, Context, 25)
    ).

suits(slot(Id, _, _, _), Referent, Context, Least) :-
    share(Id, Referent, Context, Percent),
    Percent >= Least.

% The connective can join two acts of one subject: て, ながら, ために, the bare 連用形. ように
% cannot: 虫が入らないように閉めた.
chained(Lower) :-
    connective(Lower, _, _, Senses),
    member(sense(Relation, Demands, _), Senses),
    ( memberchk(Relation, [circumstance, simultaneous, means, sequence]) ; Demands == purpose ),
    !.
