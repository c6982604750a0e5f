:- encoding(utf8).
:- module(pyparser_case_voice,
          [derived_frames/3, derivation/3, derivation_path/3, predicate_word/4, takes_case/2]).
:- use_module(library(lists), [last/2, member/2, nth1/3, reverse/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(frame).
:- use_module(transformation).
:- use_module(voice_meanings, [rareru_cost/3]).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- set_prolog_flag(optimise, true).

/** <module> From a bare predicate to the frames of its phrase

The procedure of Hirai and Kitahashi's Figure 9: start from the lexicon and apply the rule of each
auxiliary in turn. Auxiliaries that are no voice change only volition and aspect.
*/

%!  predicate_word(+B, -Word, -Fillers, -Auxiliaries) is semidet.
%
%   Word is what lexical_frame/2 needs of predicate B, and Fillers are its counts.

predicate_word(B, Word, Fillers, Auxiliaries) :-
    predicate(B, Lemma, Kind, Written),
    !,
    with_suru(Kind, Written, Auxiliaries),
    Word = word{kind:Kind, cases:Cases, trans:Trans, op:Op, volition:Volition, aspect:Aspect,
                transitivity:Transitivity, class:Class, traits:Traits},
    (   lexical(B, Volition, Aspect, Transitivity, Class, Listed)
    ->  true
    ;   Volition = either, Aspect = either, Transitivity = both, Class = unknown, Listed = []
    ),
    ( sub_string(Lemma, _, _, 0, "する") -> Traits = [sahen|Listed] ; Traits = Listed ),
    (   case_frame(B, Stated, Attributes)
    ->  cases_and_fillers(Stated, Cases0, Fillers),
        ( Attributes = [Trans|Rest], Trans = trans(_, _, _, _) -> true ; Trans = (-), Rest = Attributes ),
        ( Rest = [Op0] -> true ; Op0 = (-) ),
        (   Class == emotion, Auxiliaries = [suru|_], Cases0 == [[に], [が]]
        ->  % Before する, Figure A10 takes the experiencer as が and the cause of the feeling as に.
            Cases = [[が], [に]], Op = op(に, が(f), -, -)
        ;   Cases = Cases0, Op = Op0
        )
    ;   Cases = [[が]], Trans = (-), Op = (-), Fillers = fillers
    ).

% できる is the potential of する, so after an adjective it stands for both.
%   画面を暗くできる (suru, potential)
with_suru(Kind, Written, Auxiliaries) :-
    ( Kind == adjective, Written = [potential|_] -> Auxiliaries = [suru|Written] ; Auxiliaries = Written ).

%!  derived_frames(+Word, +Auxiliaries, -Frames:list(pair)) is det.
%
%   Frames has `Cost-derived(form(Voice, Volition, Aspect, Misfits), Slots)` for each frame of Word
%   with Auxiliaries, likeliest first. Misfits are the rules that were applied against their
%   condition.

derived_frames(Word, Auxiliaries, Frames) :-
    effective(Auxiliaries, Tags, Voiced),
    (   Voiced == true
    ->  remembered(Word-Tags, Frames)
    ;   _{kind:Kind, cases:Cases, volition:Volition0, aspect:Aspect0, class:Class} :< Word,
        lexical_slots(Cases, Kind, Class, Volition0, Slots),
        aspectuals(Tags, Volition0-Aspect0, Volition-Aspect),
        Frames = [0-derived(form([], Volition, Aspect, []), Slots)]
    ).

%!  takes_case(+B, +Case) is semidet.
%
%   Some frame of predicate B, with its auxiliaries, has a slot for the surface case Case. A free
%   adjunct, such as the で of a place, has no slot.

takes_case(B, Case) :-
    predicate_word(B, Word, _, Auxiliaries),
    derived_frames(Word, Auxiliaries, Frames),
    member(_-derived(_, Slots), Frames),
    member(slot(_, Markers, _), Slots),
    memberchk(marker(Case, _, _), Markers),
    !.

effective([], [], _).
effective([Tag|Auxiliaries], Tags, Voiced) :-
    (   auxiliary_rule(Tag, _)
    ->  Tags = [Tag|Rest], Voiced = true
    ;   aspectual(Tag, either-either, _)
    ->  Tags = [Tag|Rest]
    ;   Tags = Rest
    ),
    effective(Auxiliaries, Rest, Voiced).

% Derived frames are cached. They depend only on the word, its auxiliaries and the costs, so emptying
% the cache changes no result.
:- dynamic cached/3.
:- multifile pyparser_costs:forget/0.

pyparser_costs:forget :-
    retractall(cached(_, _, _)).

remembered(Key, Frames) :-
    term_hash(Key, Hash),
    (   cached(Hash, Key, Known)
    ->  Frames = Known
    ;   Key = Word-Tags,
        derivation(Word, Tags, Steps),
        last(Steps, _-Full),
        summaries(Full, Frames),
        (   predicate_property(cached(_, _, _), number_of_clauses(Count)),
            cost(words_cached, Most), Count >= Most
        ->  retractall(cached(_, _, _))
        ;   true
        ),
        assertz(cached(Hash, Key, Frames))
    ).

summaries([], []).
summaries([Frame|Frames], [Cost-derived(form(Voice, Volition, Aspect, Misfits), Slots)|Rest]) :-
    _{cost:Cost, voice:Voice, volition:Volition, aspect:Aspect, slots:Slots} :< Frame,
    get_dict(misfits, Frame, Misfits),
    summaries(Frames, Rest).

%!  derivation(+Word, +Auxiliaries, -Steps:list(pair)) is det.
%
%   Steps has `lexicon-[Frame]`, and then `Tag-Frames` for each auxiliary. Each step keeps only its
%   likeliest frames (`frames_kept` in `lexicon/costs.tsv`), so the time is linear in the auxiliaries.

derivation(Word, Auxiliaries, [lexicon-[Frame]|Steps]) :-
    lexical_frame(Word, Frame),
    steps(Auxiliaries, [Frame], Steps).

steps([], _, []).
steps([Tag|Tags], Frames0, [Tag-Frames|Steps]) :-
    (   member(Standard, [condition, tolerated, misfit]),
        findall(Cost-Frame,
                ( nth1(Parent, Frames0, Frame0),
                  step(Standard, Tag, Frame0, Frame1),
                  put_dict(parent, Frame1, Parent, Frame),
                  get_dict(cost, Frame, Cost)
                ),
                Found),
        Found \== []
    ->  keysort(Found, Sorted),
        pairs_values(Sorted, All),
        cost(frames_kept, Count),
        at_most(All, Count, Frames)
    ),
    steps(Tags, Frames, Steps).

%!  derivation_path(+Word, +Auxiliaries, -Path:list) is multi.
%
%   Path has `step(Tag, Frame)` for one last frame of derivation/3 and for each of its ancestors.

derivation_path(Word, Auxiliaries, Path) :-
    derivation(Word, Auxiliaries, Steps),
    reverse(Steps, Backwards),
    ancestors(Backwards, _, [], Path).

ancestors([], _, Path, Path).
ancestors([Tag-Frames|Steps], Index, Path0, Path) :-
    nth1(Index, Frames, Frame),
    get_dict(parent, Frame, Parent),
    ancestors(Steps, Parent, [step(Tag, Frame)|Path0], Path).

at_most(List, Count, Kept) :-
    (   Count > 0, List = [Item|Items]
    ->  Left is Count - 1, Kept = [Item|Rest], at_most(Items, Left, Rest)
    ;   Kept = []
    ).

step(Standard, Tag, Frame0, Frame) :-
    (   auxiliary_rule(Tag, _)
    ->  voice_step(Standard, Tag, Frame0, Frame)
    ;   aspect_step(Tag, Frame0, Frame)
    ).

voice_step(misfit, Tag, Frame0, Frame) :-
    !,
    once(auxiliary_rule(Tag, Rule)),
    get_dict(misfits, Frame0, Misfits),
    put_dict(misfits, Frame0, [Rule|Misfits], Frame1),
    transformed(Rule, Frame1, Frame).
voice_step(Standard, Tag, Frame0, Frame) :-
    auxiliary_rule(Tag, Rule),
    ( Tag == rareru -> rareru_can_be(Rule, Frame0), rareru_cost(Rule, Frame0, Extra) ; Extra = 0 ),
    (   Standard == condition, condition(Rule, Frame0)
    ->  Frame1 = Frame0
    ;   ( Standard == tolerated ; Rule == passive_adversity ; Rule == passive_wo ), tolerated(Rule, Frame0)
    ->  changed([cost(voice_tolerated)], Frame0, Frame1)
    ),
    transformed(Rule, Frame1, Frame2),
    get_dict(cost, Frame2, Cost0),
    Cost is Cost0 + Extra,
    put_dict(cost, Frame2, Cost, Frame).

% られる is never the potential of a verb that has a potential form of its own (§2.4: 読める, 使用できる).
% It is never honorific after another voice.
rareru_can_be(potential, Frame) :-
    !,
    _{traits:Traits, voice:Voice} :< Frame,
    (   Voice == []
    ->  \+ memberchk(godan, Traits), \+ memberchk(sahen, Traits)
    ;   last(Voice, causative)
    ).
rareru_can_be(honorific, Frame) :-
    !,
    get_dict(voice, Frame, []).
rareru_can_be(_, _).

% A state seldom takes ている. A potential is a state, so られている is taken as a passive.
%   見られている (passive_wo)
aspect_step(Tag, Frame0, Frame) :-
    _{volition:Volition0, aspect:Aspect0} :< Frame0,
    (   aspectual(Tag, Volition0-Aspect0, Volition-Aspect)
    ->  ( Tag == iru, Aspect0 == state -> Costs = [cost(state_with_teiru)] ; Costs = [] ),
        changed([volition := Volition, aspect := Aspect|Costs], Frame0, Frame)
    ;   Frame = Frame0
    ).

aspectuals([], Features, Features).
aspectuals([Tag|Tags], Features0, Features) :-
    aspectual(Tag, Features0, Features1),
    aspectuals(Tags, Features1, Features).

%   aspectual(+Tag, +Before, -After) is semidet.
%
%   What an auxiliary that is no voice does to `Volition-Aspect`.

aspectual(iru, Volition-Aspect0, Volition-Aspect) :-         % 走っている is progressive, 着いている resultative
    (   ( Aspect0 == continuous ; Aspect0 == either )
    ->  Aspect = continuous
    ;   Aspect = state
    ).
aspectual(nai, Volition-_, Volition-state).
aspectual(experience, _, no-state).                          % 登ったことがある
aspectual(naru, _, no-instant).                              % 寒くなる / 泳ぐようになる
aspectual(decide, _, yes-instant).                           % 歩くことにする
aspectual(shimau, Volition0-_, Volition-instant) :-          % 食べてしまう may be unintended
    ( Volition0 == no -> Volition = no ; Volition = either ).
aspectual(hajimeru, Volition-_, Volition-instant).
aspectual(tsuzukeru, Volition-_, Volition-continuous).
aspectual(sokoneru, _, no-instant).                          % 消し忘れる / 食べ損ねる
aspectual(sugiru, _-Aspect, no-Aspect).
aspectual(oku, _-Aspect0, yes-Aspect) :- eventive(Aspect0, Aspect).
aspectual(miru, _-Aspect0, yes-Aspect) :- eventive(Aspect0, Aspect).
aspectual(ageru, _-Aspect0, yes-Aspect) :- eventive(Aspect0, Aspect).
aspectual(kuru, Volition-_, Volition-either).                % 増えてくる / 買ってくる
aspectual(iku, Volition-_, Volition-either).

eventive(Aspect0, Aspect) :-
    ( ( Aspect0 == state ; Aspect0 == quasi_state ) -> Aspect = either ; Aspect = Aspect0 ).
