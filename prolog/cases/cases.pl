:- encoding(utf8).
:- module(pyparser_cases, [case_structures/3, case_analysis/2, argument_kind/4]).
:- reexport(voice, [takes_case/2]).
:- reexport(messages, [voice_steps/2, show_frames/1]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(binding).
:- use_module(subordination).
:- use_module(voice).
:- use_module(messages, [case_violation/5]).
:- use_module(nominal).
:- use_module(preference).
:- use_module(sharing).
:- use_module(noun_phrase).
:- use_module(relative).
:- use_module('../sentence').
:- use_module(records).
:- set_prolog_flag(optimise, true).

/** <module> Who did what to whom

Given a tree, give each predicate its voice and arguments, and each adnominal clause its relation
to its noun. The frames of a predicate are derived (voice.pl), its phrases are bound to
them (binding.pl), and omitted arguments are found in other clauses (sharing.pl).
*/

%!  case_structures(+Heads, -Structures:list, -Violations:list) is det.
%
%   Heads is `heads(H0, ..., Hn)`, the head of each bunsetsu of the current sentence. Structures has
%   `case_structure(B, Voice, Volition, Aspect, Arguments, Alternatives, Relative)` for each
%   predicate in order, and then `nominal_structure(B, Arguments)` for each サ変 noun that binds a
%   phrase.
%
%     - Volition and Aspect are those of the predicate with all its auxiliaries.
%     - Arguments has `argument(Noun, Case, BaseCase)` in the order of the sentence. BaseCase is
%       `none` for a participant that the voice adds. The noun that the clause modifies is among
%       them, unless the relation is outer.
%     - Alternatives are the other lists of arguments that hold.
%     - Relative is `none` or `relative(Noun, Type, Case)`, where Type is `case`, `possessive` or
%       `outer`, and Case is `none` for the last two.
%
%   A violation is `violation(Rule, Bunsetsu, Message)`.

case_structures(Heads, Structures, Violations) :-
    case_analysis(Heads, cases(Structures, Violations, _)).

%!  case_analysis(+Heads, -Cases) is det.
%
%   Cases is `cases(Structures, Violations, Links-Clauses)`. The last has each predicate's binding, with
%   the slots that are still open, and its link to the clause above it (sharing.pl).

case_analysis(Heads, cases(Structures, Violations, Links-Clauses)) :-
    functor(Heads, _, Size),
    functor(Owners, owners, Size),
    functor(Dependents, dependents, Size),
    functor(Clauses, clauses, Size),
    findall(B-End-Type, clause_span(B, End, Type), Spans),
    own(Spans, Owners),
    findall(N-End-Particles, case_phrase(N, End, Particles), Phrases),
    distribute(Phrases, Heads, Owners, Dependents, Nouns),
    analyse(Spans, Heads, Owners, Dependents, Clauses, Links),
    share_arguments(Links, Clauses),
    report(Spans, Clauses, Structures, Nominal, Violations),
    sort(Nouns, Governing),
    nominal_structures(Governing, Dependents, Nominal).

%!  argument_kind(+Heads, +B, +Noun, -Kind) is det.
%
%   How Noun comes to be an argument of predicate B in the tree Heads. Kind is
%
%     - `overt` if its phrase depends on B;
%     - `gap` if B lies in a clause that modifies Noun (買った本, 読もうと思った本) or that Noun is the
%       focus of (買ったのは本だ);
%     - `shared` if its phrase depends on another word.

argument_kind(Heads, B, Noun, Kind) :-
    (   Noun > B
    ->  ( dominates(Noun, B, Heads) -> Kind = gap ; Kind = shared )
    ;   ( case_phrase(Noun, Last, _) -> true ; Last = Noun ),
        at(Last, Heads, Head),
        Head >= B,
        ( clause_end(B, End, _, _) -> Head =< End ; Head == B )
    ->  Kind = overt
    ;   Kind = shared
    ).

dominates(Upper, B, Heads) :-
    at(B, Heads, Head),
    ( Head == Upper -> true ; Head > B, Head < Upper, dominates(Upper, Head, Heads) ).

clause_span(B, End, Type) :-
    predicate(B, _, _, _),
    ( clause_end(B, End, Type, _) -> true ; End = B, Type = main ).

% Owners, Dependents and Clauses have an argument for each bunsetsu, unbound while it has nothing.
at(B, Array, Value) :-
    B >= 0,
    Index is B + 1,
    arg(Index, Array, Found),
    nonvar(Found),
    Value = Found.

put_at(B, Array, Value) :-
    Index is B + 1,
    setarg(Index, Array, Value).

% A predicate owns the bunsetsu from itself to the end of its clause, except for any later predicate.
own([], _).
own([B-End-_|Spans], Owners) :-
    own_from(B, End, B, Owners),
    own(Spans, Owners).

own_from(At, End, B, Owners) :-
    put_at(At, Owners, B),
    ( At < End -> Next is At + 1, own_from(Next, End, B, Owners) ; true ).

% Put each phrase under its governor, nearest first. Nouns are the governors that are no predicate.
distribute([], _, _, _, []).
distribute([N-End-Particles|Phrases], Heads, Owners, Dependents, Nouns) :-
    at(End, Heads, Head),
    (   at(Head, Owners, Governor), Governor > N
    ->  Nouns = Rest
    ;   Head > N, case_frame(Head, _, _)
    ->  Governor = Head, Nouns = [Head|Rest]
    ;   Governor = none, Nouns = Rest
    ),
    (   Governor == none
    ->  true
    ;   particle_marking(Particles, Marking),
        ( at(Governor, Dependents, Farther) -> true ; Farther = [] ),
        put_at(Governor, Dependents, [N-Marking|Farther])
    ),
    distribute(Phrases, Heads, Owners, Dependents, Rest).

analyse([], _, _, _, _, []).
analyse([B-End-Type|Spans], Heads, Owners, Dependents, Clauses, [link(B, Upper, Linkage)|Links]) :-
    predicate_word(B, Word, Fillers, Auxiliaries),
    derived_frames(Word, Auxiliaries, Frames),
    _{kind:Kind, class:Class} :< Word,
    Context = context(B, Kind, Class, Fillers),
    at(End, Heads, Head),
    (   ( Type == adnominal ; Type == attributive ), Head > B
    ->  as_phrase(B, Head, gap, Gap), Last = [Gap]
    ;   End > B, Noun is B + 1, role_scores(B, Noun, _)
    ->  as_phrase(B, Noun, gap, Gap), Last = [Gap]
    ;   Last = []
    ),
    governed(Type, B, Head, Heads, Owners, Upper, Linkage),
    ( at(B, Dependents, Written) -> true ; Written = [] ),
    (   ( Linkage == directive ; Linkage == quotation )
    ->  raise(Written, Linkage, Frames, Context, Upper, Dependents, Own)
    ;   Own = Written
    ),
    (   Last = [Theme], theme_is_gap(Theme, Own, Context, Frames)
    ->  Phrases = [Theme|Overt], phrases(Own, B, Kind, Type, Overt, [])
    ;   phrases(Own, B, Kind, Type, Phrases, Last)
    ),
    bindings(Frames, Phrases, Context, [_-Best|Others]),
    put_at(B, Clauses, clause(Context, Best, Others, [], Best)),
    analyse(Spans, Heads, Owners, Dependents, Clauses, Links).

% An adjective with an experiencer has a person in が, and modifies a thing. The person is the experiencer,
% who takes が only before a が object. So the thing is bound first, where that object would stand.
%   妹が好きなケーキ
theme_is_gap(phrase(Modified, _, _), Own, Context, Frames) :-
    context_kind(Context, adjective),
    Frames = [_-derived(_, [slot(_, [marker(に, _, _)|_], sentient)|_])|_],
    \+ referent_sort(Modified, animate),
    findall(N, member(N-overt(が, _), Own), [Noun]),
    referent(Noun, Person),
    referent_sort(Person, animate).

% The clause of B, whose head is Head, is part of the clause of Upper.
governed(Type, B, Head, Heads, Owners, Upper, Linkage) :-
    (   Type \== attributive, Head > B, enclosing(Head, Heads, Owners, Upper), Upper > B
    ->  ( Type == adnominal -> Kind = adnominal(Head) ; Kind = Type ),
        ( clause_linkage(Kind, B, Upper, Found) -> Linkage = Found ; Linkage = none )
    ;   Upper = none, Linkage = none
    ).

enclosing(B, Heads, Owners, Predicate) :-
    (   at(B, Owners, Owner)
    ->  Predicate = Owner
    ;   at(B, Heads, Head), Head > B,
        enclosing(Head, Heads, Owners, Predicate)
    ).

% The speaker and the addressee are arguments of the verb that quotes, even where the tree puts them
% inside the quotation, as it may in 母が娘に寝るように言った.
raise([], _, _, _, _, _, []).
raise([Phrase|Farther], Linkage, Frames, Context, Upper, Dependents, Own) :-
    ( at(Upper, Dependents, Above) -> true ; Above = [] ),
    (   speech_participant(Linkage, Phrase, Farther, Frames, Context, Upper, Above)
    ->  sort(1, @>=, [Phrase|Above], Raised),
        put_at(Upper, Dependents, Raised),
        Own = Rest
    ;   Own = [Phrase|Rest]
    ),
    raise(Farther, Linkage, Frames, Context, Upper, Dependents, Rest).

phrases([], _, _, _, Last, Last).
phrases([N-Written|Dependents], B, Kind, Type, Phrases, Last) :-
    referent(N, Referent),
    (   clausal(Written, Referent, Kind, Type, Own)
    ->  ( is_announced_subject(Own, N, B) -> Marking = latent([が], binding) ; Marking = Own ),
        phrase_scores(B, Referent, Marking, Scores),
        Phrases = [phrase(Referent, Marking, Scores)|Rest]
    ;   Phrases = Rest
    ),
    phrases(Dependents, B, Kind, Type, Rest, Last).

as_phrase(B, N, Marking, phrase(Referent, Marking, Scores)) :-
    referent(N, Referent),
    phrase_scores(B, Referent, Marking, Scores).

% では, とは and というのは can announce a subject, although they have a case of their own. The scores tell when.
%   当社では新しい部品を作っている / 白夜というのは夏の現象だ
is_announced_subject(overt(Case, _), N, B) :-
    Case \== が, Case \== を, Case \== に,
    argument_scores(B, が, [Scored-_|_]),
    scored_noun(Scored, N),
    case_phrase(N, _, Particles),
    last(Particles, Particle),
    ( Particle == は ; Particle == も, Case == で ; Particle == というのは ),
    !.

% Which dependents are phrases of the clause. A modifier of a nominal predicate's noun is not (姉の本だ,
% 犬と猫だ), and neither is an adverb or a conjunction that ends in a particle (実は, おまけに, それでも).
% とは marks the subject of a nominal predicate, and としては marks an animate subject of a verb.
%   俳句とは短い詩だ / 市としては反対する
clausal(genitive(none), _, Kind, Type, genitive(none)) :-
    Kind \== nominal,
    ( Type == adnominal ; Type == complement ).
clausal(overt(Case, Strength), Referent, Kind, _, Marking) :-
    referent_noun(Referent, N),
    (   Case == と, Kind == nominal
    ->  Strength == 2, Marking = latent([が, の], binding)
    ;   Case == として, Kind == verb, referent_sort(Referent, animate), case_phrase(N, _, [_, は])
    ->  Marking = latent([が], binding)
    ;   ( Case == に ; Case == で )
    ->  \+ trait(Referent, adverb), once(noun(N, _, _, _)), Marking = overt(Case, Strength)
    ;   Marking = overt(Case, Strength)
    ).
clausal(latent(Cases0, Particle), Referent, Kind, _, latent(Cases, Particle)) :-
    \+ ( Particle == listing, Kind == nominal ),
    referent_noun(Referent, N),
    (   trait(Referent, adverb)
    ->  referent_sort(Referent, time), Cases = []
    ;   Particle == bare, is_floating_quantifier(Referent)
    ->  Cases = []
    ;   ( noun(N, _, _, _) -> true ; \+ ( role_scores(_, N, Scores), Scores = [none-_|_] ) ),
        Cases = Cases0
    ).

% A bare number, or a word such as 全員, counts the object right before it and fills no slot of its own.
%   店員を二人雇った
is_floating_quantifier(Referent) :-
    ( trait(Referent, number) -> true ; trait(Referent, adverbial), referent_sort(Referent, animate) ),
    referent_noun(Referent, N),
    Before is N - 1,
    case_phrase(Before, _, Particles),
    Particles == [を].

report([], _, Nominal, Nominal, []).
report([B-End-_|Spans], Clauses, [Structure|Structures], Nominal, Violations) :-
    at(B, Clauses, clause(Context, _, Others, _, binding(Form, _, Subject, Bound))),
    Form = form(Voice, Volition0, Aspect, Misfits),
    volition(Volition0, Subject, Volition),
    arguments(Bound, Arguments),
    alternatives(Others, Context, Bound, [Arguments], Alternatives),
    (   memberchk(bound(phrase(Modified, gap, _), Role), Bound)
    ->  referent_noun(Modified, Noun),
        relative_type(Role, Type, Case), Relative = relative(Noun, Type, Case)
    ;   End > B, Noun is B + 1, noun(Noun, _, _, _)      % the noun of a connective: 増やす|ため
    ->  Relative = relative(Noun, outer, none)
    ;   Relative = none
    ),
    Structure = case_structure(B, Voice, Volition, Aspect, Arguments, Alternatives, Relative),
    (   Misfits == [], \+ memberchk(bound(_, unlicensed(_)), Bound)
    ->  Violations = Rest
    ;   findall(Violation, violation(B, Misfits, Bound, Clauses, Violation), Violations, Rest)
    ),
    report(Spans, Clauses, Structures, Nominal, Rest).

% In Figures 7 and A1, a derived predicate is volitional only if its subject is animate.
volition(Volition0, Subject, Volition) :-
    (   Volition0 \== animate
    ->  Volition = Volition0
    ;   Subject \== none, referent_sort(Subject, animate)
    ->  Volition = yes
    ;   ( Subject == none ; can_act(Subject) )
    ->  Volition = either
    ;   Volition = no
    ).

arguments(Bound, Arguments) :-
    listed(Bound, Listed),
    msort(Listed, Arguments).

listed([], []).
listed([bound(phrase(Referent, _, _), Role)|Bound], Arguments) :-
    (   role_cases(Role, Case, Base)
    ->  referent_noun(Referent, N),
        Arguments = [argument(N, Case, Base)|Rest]
    ;   Arguments = Rest
    ),
    listed(Bound, Rest).

role_cases(slot(_, Case, Base, _), Case, Base).
role_cases(possessor(_, _), が2, の).
role_cases(free(Case), Case, Case).

alternatives([], _, _, _, []).
alternatives([_-Binding|Others], Context, Best, Seen, Alternatives) :-
    (   felicitous(Binding, Context),
        Binding = binding(_, Open, _, Own),
        with_shared(Best, Open, Own, Bound),
        arguments(Bound, Arguments),
        \+ memberchk(Arguments, Seen)
    ->  Alternatives = [Arguments|Rest],
        alternatives(Others, Context, Best, [Arguments|Seen], Rest)
    ;   alternatives(Others, Context, Best, Seen, Alternatives)
    ).

% An alternative also gets each omitted argument of the best binding, if it has that slot open. Those
% arguments come first in Best.
with_shared(Best, Open, Own, Bound) :-
    (   Best = [Shared|Rest], Shared = bound(phrase(_, shared(_), _), Role)
    ->  (   Role = slot(Id, Case, Base, _),
            memberchk(slot(Id, Markers, _), Open), memberchk(marker(Case, _, Base), Markers)
        ->  Bound = [Shared|More]
        ;   Bound = More
        ),
        with_shared(Rest, Open, Own, More)
    ;   Bound = Own
    ).

violation(B, Misfits, Bound, _, Violation) :-
    sort(Misfits, Rules),
    member(Rule, Rules),
    case_violation(case_voice, Rule, B, Bound, Violation).
violation(B, _, Bound, Clauses, Violation) :-
    member(bound(Phrase, unlicensed(Rule)), Bound),
    \+ ( Rule == case_topic, shared_elsewhere(Phrase, Clauses) ),
    case_violation(Rule, Phrase, B, Bound, Violation).

shared_elsewhere(phrase(Referent, _, _), Clauses) :-
    arg(_, Clauses, Clause),
    nonvar(Clause),
    clause_binding(Clause, Binding),
    binding_bound(Binding, Bound),
    memberchk(bound(phrase(Referent, shared(_), _), _), Bound).

nominal_structures([], _, []).
nominal_structures([B|Nouns], Dependents, Structures) :-
    at(B, Dependents, Own),
    (   nominal_arguments(B, Own, Arguments)
    ->  Structures = [nominal_structure(B, Arguments)|Rest]
    ;   Structures = Rest
    ),
    nominal_structures(Nouns, Dependents, Rest).
