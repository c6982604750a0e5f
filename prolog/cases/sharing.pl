:- encoding(utf8).
:- module(pyparser_case_sharing, [share_arguments/2, clause_at/3, target_case/2]).
:- use_module(library(lists), [append/3, member/2, reverse/2, selectchk/3]).
:- use_module(antecedents).
:- use_module(clause_properties, [is_nominative/1]).
:- use_module(preference).
:- use_module(slots).
:- use_module(noun_phrase).
:- use_module(viewpoint).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- use_module(records).
:- set_prolog_flag(optimise, true).

/** <module> Zero anaphora within the sentence

Beyond the papers. A phrase has one head, but may be an argument of several predicates. For each
slot that a predicate's own phrases leave open, the candidates are

  - the antecedents in the clauses above and below it (antecedents.pl), at the odds of the construction;
  - any other noun of the sentence that the learned scores name, at low odds;
  - none: the argument is not in this sentence, at odds of 0.

Only a slot's selectional restriction rules a candidate out. How well the noun suits the slot, and
argument_scores/3, order the rest. A resolved argument can be an antecedent in turn, so a subject
passes along a chain of clauses. The candidates go up the tree of clauses, and then down it.
*/

%!  share_arguments(+Links:list, +Clauses) is det.
%
%   Clauses has a `clause` record as argument B+1 for each predicate B. Links has
%   `link(B, Upper, Linkage)` for each, from left to right. Upper and Linkage (subordination.pl) are
%   `none` if no clause governs B. The `binding` of each clause is replaced (setarg/3) by a binding
%   that also has its omitted arguments, marked `shared(Status)`.

share_arguments(Links, Clauses) :-
    ( argument_scores(_, _, _) -> Learned = true ; Learned = false ),
    upward(Links, Clauses, Learned),
    reverse(Links, Backwards),
    downward(Backwards, Clauses, Learned).

%!  clause_at(+B, +Clauses, -Clause) is det.

clause_at(B, Clauses, Clause) :-
    Index is B + 1,
    arg(Index, Clauses, Clause).

upward([], _, _).
upward([link(B, Upper, Linkage)|Links], Clauses, Learned) :-
    (   Linkage \== none,
        clause_at(B, Clauses, From),
        clause_at(Upper, Clauses, To),
        candidates(Linkage, up(From, To), From, To, Candidates),
        Candidates \== []
    ->  consider(Candidates, To, Learned)
    ;   true
    ),
    upward(Links, Clauses, Learned).

downward([], _, _).
downward([link(B, Upper, Linkage)|Links], Clauses, Learned) :-
    clause_at(B, Clauses, To),
    (   Linkage == none
    ->  Candidates0 = []
    ;   Linkage == cleft
    ->  referent(Upper, Focus),
        findall(candidate(Target, Focus, gap, Odds), cleft_focus(Focus, To, Target, Odds), Candidates0)
    ;   clause_at(Upper, Clauses, From),
        candidates(Linkage, down(From, To), From, To, Candidates0)
    ),
    (   Learned == true
    ->  learned_candidates(B, Linkage, To, Candidates0, Candidates)
    ;   Candidates = Candidates0
    ),
    (   Candidates == []
    ->  true
    ;   consider(Candidates, To, Learned),
        (   ( Linkage == directive ; Linkage == quotation ; Linkage == complement )
        ->  long_gap(From, To)
        ;   true
        )
    ),
    downward(Links, Clauses, Learned).

%   candidates(+Linkage, +Direction, +From, +To, -Candidates) is det.
%
%   Candidates has `candidate(Target, Referent, Status, Odds)` for each noun of clause From that may
%   be an omitted argument of clause To.

candidates(Linkage, Direction, From, To, Candidates) :-
    clause_binding(From, Binding),
    binding_bound(Binding, Bound),
    clause_own(To, Own),
    binding_open(Own, Open),
    (   ( Bound == [] ; Open == [], binding_subject(Own, none) )
    ->  Candidates = []
    ;   findall(candidate(Target, Referent, Status, Odds),
                ( member(bound(phrase(Referent, Marking, _), Role), Bound),
                  function(Role, Marking, Referent, Function),
                  status(Marking, Referent, Status),
                  antecedent(Linkage, Direction, source(Status, Function, Referent), Target, Usual),
                  (   Target == subject,
                      (   cannot_be_subject(Referent, To)
                      ;   Function == subject, Linkage \== quotation,
                          subjects_differ(Direction, Status, Referent)
                      )
                  ->  cost(antecedent_against_viewpoint, Odds)
                  ;   Odds = Usual
                  )
                ),
                Candidates)
    ).

% The grammatical function of a role. An experiencer counts as a subject although its case is に.
%   姉は歌が好きで、よく歌う
function(slot(_, Case, _, _), Marking, Referent, Function) :-
    (   Case == が
    ->  Function = subject
    ;   Case == を
    ->  Function = object
    ;   Case == に
    ->  (   referent_sort(Referent, animate), ( Marking = latent(_, _) ; Marking = shared(topic) )
        ->  Function = subject
        ;   Function = dative
        )
    ;   Marking == gap, Function = other
    ).
function(possessor(_, _), _, _, owner).
function(free(Case), Marking, _, Function) :-
    ( Marking == gap -> Case \== time, Function = other ; Case == に, Function = dative ).
function(caseless, latent(_, binding), Referent, other) :-
    \+ adverb(Referent).
function(unlicensed(case_topic), _, _, subject).
function(outer(concrete), _, _, other).

status(latent(_, Kind), Referent, Status) :-
    (   Kind == binding, referent_noun(Referent, Noun), \+ case_phrase(Noun, _, [も])
    ->  Status = topic
    ;   Status = phrase
    ).
status(overt(_, _), _, phrase).
status(genitive(_), _, phrase).
status(gap, _, gap).
status(shared(Status), _, Status).

% The noun that the learned scores like best for a case is a candidate, even if no construction links it
% with the predicate, as 医師 in 医師の目で見た判断. The noun need not be likelier than a
% verb's `none`, which stands for every referent outside the sentence at once. A construction that speaks
% strongly against the noun has the last word. An earlier person in が needs a higher score, since such a
% subject seldom leaves its clause. The に that the scores give a directive is really its addressee.
learned_candidates(B, Linkage, Clause, Candidates0, Candidates) :-
    clause_candidates(Clause, Earlier),
    clause_own(Clause, Own),
    binding_bound(Own, Bound),
    findall(candidate(Target, Referent, Status, Odds),
            ( argument_scores(B, Case, Scores),
              best_free_noun(B, Case, Scores, Bound, Noun),
              target_case(Target, Case),
              \+ ( Target == dative, Linkage == directive ),
              referent(Noun, Referent),
              \+ is_overruled(Target, Referent, Candidates0),
              \+ is_overruled(Target, Referent, Earlier),
              \+ ( Target == subject, cannot_be_subject(Referent, Clause) ),
              (   ( memberchk(candidate(Target, Referent, Known, _), Candidates0)
                  ; memberchk(candidate(Target, Referent, Known, _), Earlier) )
              ->  Status = Known
              ;   Status = phrase
              ),
              (   Target == subject, Noun < B, is_nominative(Referent)
              ->  ( agent(Referent) -> cost(agent_by_score_alone, Odds) ; cost(nominative_by_score_alone, Odds) )
              ;   Target == dative
              ->  cost(dative_by_score_alone, Odds)
              ;   cost(antecedent_by_score_alone, Odds)
              )
            ),
            Candidates, Candidates0).

% If `none` is likelier, a thing is not taken as the one who acts, as 霧 would be in 霧が出て、出発を延ばした.
best_free_noun(B, Case, Scores, Bound, Noun) :-
    (   Scores = [none-_, Scored-Score|_]
    ->  predicate(B, _, verb, _),
        \+ ( Case == が, lexical(B, yes, _, _, _, _), referent(Scored, Actor), \+ can_act(Actor) ),
        case_phrase(Scored, _, Particles),
        (   Particles = [Particle], memberchk(Particle, [は, も, が, を])
        ->  ( Case == が -> cost(subject_scored_from, Least) ; cost(object_scored_from, Least) )
        ;   cost(oblique_scored_from, Least)
        ),
        Score >= Least
    ;   Scores = [Scored-_|_]
    ),
    scored_noun(Scored, Noun),
    \+ memberchk(bound(phrase(referent(Noun, _, _, _), _, _), _), Bound).

is_overruled(Target, Referent, Candidates) :-
    member(candidate(Target, Referent, _, Odds), Candidates),
    cost(construction_overrules_below, Least),
    Odds < Least,
    !.

%!  target_case(?Target, ?Case) is nondet.

target_case(subject, が).
target_case(object, を).
target_case(dative, に).

% Add the New candidates to those that the clause has had, and choose again among them all.
consider(New, Clause, Learned) :-
    Clause = clause(Context, Own, _, Earlier, _),
    append(New, Earlier, Candidates),
    setarg(4, Clause, Candidates),
    ranked(Candidates, Own, Context, Learned, Ranked),
    (   Ranked == []
    ->  true
    ;   keysort(Ranked, Sorted),
        take(Sorted, Context, Own, Binding),
        setarg(5, Clause, Binding)
    ).

% The candidates that are likelier than no antecedent at all, each with its cost.
ranked([], _, _, _, []).
ranked([Candidate|Candidates], Own, Context, Learned, Ranked) :-
    Candidate = candidate(Target, Referent, _, Odds),
    (   omitted_role(Target, Referent, Context, Own, Role, _),
        shared_odds(Role, Referent, Odds, Context, Learned, Total),
        Total > 0
    ->  Cost is -Total, Ranked = [Cost-Candidate|Rest]
    ;   Ranked = Rest
    ),
    ranked(Candidates, Own, Context, Learned, Rest).

take([], _, Binding, Binding).
take([_-candidate(Target, Referent, Status, _)|Candidates], Context, Binding0, Binding) :-
    Binding0 = binding(Form, _, Subject0, Bound),
    (   \+ memberchk(bound(phrase(Referent, _, _), _), Bound),
        \+ ( Target == subject, memberchk(bound(phrase(_, shared(_), _), slot(_, が, _, _)), Bound),
             \+ referent_sort(Referent, animate) ),
        omitted_role(Target, Referent, Context, Binding0, Role, Open)
    ->  ( Subject0 == none, Role = slot(_, が, _, _) -> Subject = Referent ; Subject = Subject0 ),
        Binding1 = binding(Form, Open, Subject, [bound(phrase(Referent, shared(Status), []), Role)|Bound])
    ;   Binding1 = Binding0
    ),
    take(Candidates, Context, Binding1, Binding).

%   omitted_role(+Target, +Referent, +Context, +Binding, -Role, -Open) is nondet.

% An omitted subject fills the slot of が. If a phrase has filled that, it fills the experiencer's slot.
omitted_role(subject, Referent, _, binding(_, Open0, Subject, _), Role, Open) :-
    (   Subject == none
    ->  open_slot(Open0, が, Referent, Role, [1|_], Open)
    ;   referent_sort(Referent, animate),
        open_slot(Open0, に, Referent, Role, [1|_], Open),
        Role = slot(_, _, _, met)
    ).
omitted_role(object, Referent, _, binding(_, Open0, _, _), Role, Open) :-
    open_slot(Open0, を, Referent, Role, _, Open).
omitted_role(dative, Referent, _, binding(_, Open0, _, Bound), Role, Open) :-
    open_slot(Open0, に, Referent, Role, _, Open),
    \+ memberchk(bound(_, free(に)), Bound).
% A subject has at most one owner, which precedes it or is the noun that its clause modifies. A topic
% of the same sort is no owner: in 夫は賛成したが、妻は反対した, 夫 is not taken as the possessor of 妻.
%   鶴は首が長く、脚も細い
omitted_role(owner, Referent, Context, binding(_, Open, Subject, Bound), Role, Open) :-
    Subject \== none,
    memberchk(bound(phrase(Subject, Marking, _), _), Bound),
    Marking \= shared(_),
    Marking \== gap,
    \+ memberchk(bound(_, possessor(_, _)), Bound),
    referent_noun(Referent, Noun),
    referent_noun(Subject, Owned),
    context_predicate(Context, B),
    ( Noun < Owned -> true ; Noun > B, \+ case_phrase(Noun, _, [は]) ),
    \+ ( Marking = latent(_, _), referent_sort(Subject, Sort), referent_sort(Referent, Sort),
         \+ trait(Subject, attribute) ),
    modifier_slot(Subject, Referent, Context, Role).

% A modified noun whose gap is in a quotation has no role in the verb that quotes. It keeps its role
% if the quotation's predicate is nominal, as in 天才だと思う人.
%   医者が飲むように言った薬
long_gap(Upper, Lower) :-
    clause_binding(Upper, binding(Form, Open, Subject, Bound0)),
    clause_binding(Lower, Inner),
    binding_bound(Inner, Taken),
    clause_context(Lower, Context),
    (   memberchk(bound(phrase(Referent, shared(gap), _), slot(_, Case, _, _)), Taken),
        \+ context_kind(Context, nominal),
        \+ referent_sort(Referent, animate),
        Gap = phrase(Referent, gap, _),
        selectchk(bound(Gap, Role), Bound0, Bound),
        \+ ( Role = slot(_, が, _, _), Case == が )
    ->  setarg(5, Upper, binding(Form, Open, Subject, [bound(Gap, long_distance(Case))|Bound]))
    ;   true
    ).
