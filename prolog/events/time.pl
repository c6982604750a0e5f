:- encoding(utf8).
:- module(pyparser_time, [event_time/5]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings').
:- use_module(reading_index).

/** <module> Whether a non-past event is a habit, or is still to come

Japanese has one form for both: 水は百度で沸く is true now, and 私が行く is not yet true. Examples 9
and 10 of Hirai and Kitahashi leave both undefined. These rules choose, and are beyond the paper.
*/

%!  event_time(+Index, +Clause:dict, +Time0, -Time, -Reason) is det.
%
%   Time0 is `open` or `expected`, since nothing has given the predicate a time (operators.pl).

event_time(Index, Clause, Time0, Time, Reason) :-
    _{bunsetsu:B, cues:Cues, operators:Operators} :< Clause,
    (   is_state(B)                              % 広い / ある / 思う
    ->  Time = now, Reason = state
    ;   cue(_, statute)                          % 前項の規定を準用する
    ->  Time = ahead, Reason = laid_down
    ;   ( has_operator(year, Cues) ; get_dict(form, Clause, tenseless) )
    ->  Time = general, Reason = narrated        % 1901年に帰国する / 翌年に帰国
    ;   has_operator(next, Cues), is_intended(Index, B, Clause)
    ->  Time = ahead, Reason = intended          % 次によく混ぜます
    ;   has_operator(habit, Cues)                % 毎朝走る
    ->  Time = general, Reason = habit
    ;   has_operator(nai, Operators)             % 動かない / 肉は食べない
    ->  Time = general, Reason = habit
    ;   has_operator(day, Cues)                  % 新線は四月に開業する
    ->  Time = ahead, Reason = scheduled
    ;   Time0 == expected                        % 降るだろう
    ->  Time = ahead, Reason = predicted
    ;   is_intended(Index, B, Clause)            % 私が行く
    ->  Time = ahead, Reason = intended
    ;   Time = general, Reason = habit           % 水は百度で沸く
    ).

is_state(B) :-
    (   is_act(B, [])
    ->  (   embeds(B, head, Name), memberchk(Name, [think, say, believe, hear, stipulate, factive])
        ;   lexical(B, Volition, _, _, Class, _),
            Volition \== yes,
            memberchk(Class, [thought, mental_state, perception, existence, relation])
        )
    ;   true
    ),
    !.

% The predicate is a voluntary act. Its agent is the writer, or else it has no agent and no topic of
% which it could be a general truth.
is_intended(Index, B, Clause) :-
    structure(Index, B, case_structure(_, Voice, yes, _, Arguments, _, _)),
    \+ ( member(Rule, Voice), sub_atom(Rule, 0, _, _, passive) ),
    get_dict(subject, Clause, Subject),
    (   Subject == none
    ->  \+ ( member(argument(Noun, _, _), Arguments), case_phrase(Noun, _, [は]) )
    ;   cue(Subject, writer)
    ).
