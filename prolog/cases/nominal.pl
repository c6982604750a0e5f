:- encoding(utf8).
:- module(pyparser_case_nominal, [nominal_arguments/3]).
:- use_module(frame).
:- use_module(slots).
:- use_module(noun_phrase).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- use_module(records).
:- set_prolog_flag(optimise, true).

/** <module> The arguments of a サ変 noun

Hirai and Kitahashi, §5: in 港からの発送 and 市による調査 the phrase counts as から of strength 3
or によって of strength 4, and is matched with the frame of the noun's verb.
*/

%!  nominal_arguments(+B, +Dependents:list, -Arguments:list) is semidet.
%
%   The サ変 noun in B binds some of Dependents, which are `Noun-Marking` pairs, nearest first.

nominal_arguments(B, Dependents, Arguments) :-
    case_frame(B, Stated, _),
    !,
    cases_and_fillers(Stated, Cases, Fillers),
    nominal_slots(Cases, Slots),
    bind(Dependents, Slots, context(B, nominal, unknown, Fillers), [], Arguments),
    Arguments \== [].

bind([], _, _, Arguments, Arguments).
bind([Noun-Marking|Dependents], Open0, Context, Arguments0, Arguments) :-
    referent(Noun, Referent),
    (   nominal_role(Marking, Referent, Context, Open0, Open, Case, Base)
    ->  bind(Dependents, Open, Context, [argument(Noun, Case, Base)|Arguments0], Arguments)
    ;   bind(Dependents, Open0, Context, Arguments0, Arguments)
    ).

% A phrase with a case before の, or with a compound particle, fills that case's slot or is an adjunct.
%   港からの発送が遅れた / 屋外での演奏を聴いた
nominal_role(genitive(overt(Case, _)), Referent, _, Open0, Open, Case, Base) :-
    slot_or_free(Case, Referent, Open0, Open, Base).
nominal_role(overt(Case, 4), Referent, _, Open0, Open, Case, Base) :-
    slot_or_free(Case, Referent, Open0, Open, Base).
% A phrase with a plain の is the subject or the object, whichever its sort of noun fills more often.
%   鳥の移動が始まった / 荷物の発送が遅れた
nominal_role(genitive(none), Referent, Context, Open0, Open, の, Base) :-
    referent_sort(Referent, Sort),
    memberchk(Sort, [animate, concrete, place, abstract]),
    \+ trait(Referent, adverbial),
    findall(Percent-(Base1-Open1),
            ( open_slot(Open0, の, Referent, slot(Id, _, Base1, _), _, Open1),
              filler_percent(Id, Referent, Context, Percent),
              cost(genitive_argument_from, Least),
              Percent >= Least
            ),
            Found),
    sort(1, @>=, Found, [_-(Base-Open)|_]).

slot_or_free(Case, Referent, Open0, Open, Base) :-
    (   \+ referent_sort(Referent, time),
        open_slot(Open0, Case, Referent, slot(_, _, Found, _), _, Rest)
    ->  Base = Found, Open = Rest
    ;   Base = Case, Open = Open0
    ).
