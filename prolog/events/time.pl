:- encoding(utf8).
:- module(pyparser_time, [event_time/5, is_future/1, is_relative_past/4]).
:- set_prolog_flag(optimise, true).
:- use_module('../sentence').
:- use_module('../grammar/endings').
:- use_module(event_factuality, [restrictive/1]).
:- use_module(reading_index).

/** <module> Whether a non-past event is a habit, or is still to come

Japanese has one form for both: 水は百度で沸く is true now, and 私が行く is not yet true. Examples 9
and 10 of Hirai and Kitahashi leave both undefined. These rules choose, and are beyond the paper. They
also find the past forms that are still to come.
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
    ;   embeds(B, word, performative)            % 予約をお勧めします
    ->  Time = now, Reason = performed
    ;   is_timetabled(Index, B)                  % 2030年までに完成する
    ->  Time = ahead, Reason = scheduled
    ;   ( Time0 == open, has_year(B, Cues) ; get_dict(form, Clause, tenseless) )
    ->  Time = general, Reason = narrated        % 1901年に帰国する / 翌年に帰国
    ;   has_operator(next, Cues), is_own_act(Index, B, Clause)
    ->  Time = ahead, Reason = intended          % 次によく混ぜます / 今日は休みます
    ;   has_operator(habit, Cues)                % 毎朝走る
    ->  Time = general, Reason = habit
    ;   has_operator(nai, Operators)             % 動かない / 肉は食べない
    ->  Time = general, Reason = habit
    ;   has_operator(day, Cues)                  % 新線は四月に開業する
    ->  Time = ahead, Reason = scheduled
    ;   Time0 == expected                        % 降るだろう
    ->  Time = ahead, Reason = predicted
    ;   follows_future(Index, B)                 % 明日の予選で勝った選手が本戦に[出る]
    ->  Time = ahead, Reason = foretold
    ;   is_ground_of_habit(Index, Clause)        % かなり[歩く]ので、疲れます
    ->  Time = general, Reason = habit
    ;   is_policy(B, Clause)                     % 基盤を整え、普及を[図る]
    ->  Time = ahead, Reason = intended
    ;   is_intended(Index, B, Clause)            % 私が行く
    ->  Time = ahead, Reason = intended
    ;   Time = general, Reason = habit           % 水は百度で沸く
    ).

is_state(B) :-
    (   is_act(B, [])
    ->  (   embeds(B, head, Name), memberchk(Name, [think, believe, stipulate, factive])
        ;   embeds(B, head, Name), memberchk(Name, [say, hear]), is_quoting(B)
        ;   lexical(B, Volition, _, _, Class, _),
            Volition \== yes,
            memberchk(Class, [thought, mental_state, perception, existence, relation])
        )
    ;   true
    ),
    !.

% A verb of saying or hearing is a state only if it has something to quote.
is_quoting(B) :-
    ( clause_end(Before, _, quoted, _) ; case_phrase(Before, _, [と|_]) ),
    Before < B.

% The year may stand before a month, or in an earlier clause.
has_year(B, Cues) :-
    ( has_operator(year, Cues) -> true ; \+ has_operator(next, Cues), cue(Adverb, year), Adverb < B -> true ).

% A deadline or a fiscal year, on this predicate or one before it, belongs to a plan. So does a full date
% in the polite style, which chronicles do not use.
is_timetabled(Index, B) :-
    cues(Index, 0, B, Cues),
    (   has_operator(deadline, Cues)
    ->  true
    ;   cues(Index, B, B, Own), has_operator(day, Own), has_year(B, Own),
        predicate(B, _, _, Tags), memberchk(masu, Tags)
    ).

% The predicate, or one before it, has an adverb of the future or takes place at a future occasion.
follows_future(Index, B) :-
    cues(Index, 0, B, Cues),
    member(op(Name, _, cue(Adverb)), Cues),
    (   Name == future
    ;   Name == future_thing, occasion_case(Index, Adverb, Case), memberchk(Case, [で, に, から])
    ;   Name == later_thing, embeds(Before, word, success), Adverb < Before, Before < B
    ),
    !.

occasion_case(Index, Adverb, Case) :-
    head(Index, Adverb, Occasion),
    once(case_phrase(Occasion, _, Particles)),
    ( Particles == [の] -> occasion_case(Index, Occasion, Case) ; Particles = [Case|_] ).

% The clause is the reason or the background of a habit or a general truth, and so is one itself.
is_ground_of_habit(Index, Clause) :-
    _{type:adverbial, final:Final} :< Clause,
    link_from(Index, Final, Link),
    head_judgement(Index, Link, Head),
    _{happened:yes, modality:[], steps:[step(habit, _, _, _)|_]} :< Head.

% A plan names no agent for what it will do. A chronicle has a year, and a description has a topic.
is_policy(B, Clause) :-
    _{type:main, subject:none} :< Clause,
    embeds(B, word, policy),
    \+ cue(_, year),
    \+ ( predicate(B, _, _, Tags), memberchk(rareru, Tags) ),
    \+ case_phrase(_, _, [は]).

% A plain form with no subject is a chronicle's if the sentence has a name, a topic or a bare 連用形.
%   店を閉めて[帰る] (unknown)
%   not 京都で学び、注目を集める
is_intended(Index, B, Clause) :-
    is_own_act(Index, B, Clause),
    (   \+ get_dict(subject, Clause, none)
    ;   predicate(_, _, _, Tags), ( memberchk(masu, Tags) ; memberchk(miru, Tags) )
    ;   ending_mood(_, Mood), Mood \== plain
    ;   cue(_, next)
    ;   \+ connective(_, '∅', _, _),
        \+ ( noun(Noun, _, _, Traits), Noun < B,
             ( memberchk(proper, Traits) ; case_phrase(Noun, _, [Particle]), memberchk(Particle, [は, も]) ),
             \+ cue(Noun, writer) )
    ),
    !.

% The predicate is a voluntary act. Its agent is the writer, or else it has no agent and no topic of
% which it could be a general truth.
is_own_act(Index, B, Clause) :-
    structure(Index, B, case_structure(_, Voice, Volition, _, Arguments, _, _)),
    (   Volition == yes
    ->  true
    ;   Volition == either,
        lexical(B, _, _, _, Class, _), memberchk(Class, [unknown, motion, activity, social]),
        ( get_dict(type, Clause, adverbial) ; get_dict(cues, Clause, Cues), has_operator(next, Cues) )
    ),
    \+ ( member(Rule, Voice), sub_atom(Rule, 0, _, _, passive) ),
    \+ ( predicate(B, _, _, Tags), memberchk(kureru, Tags) ),
    get_dict(subject, Clause, Subject),
    (   ( Subject == none ; cue(Subject, next) )
    ->  \+ ( member(argument(Noun, _, _), Arguments), case_phrase(Noun, _, [は]), \+ cue(Noun, next) )
    ;   cue(Subject, writer)
    ).

%!  is_future(+Cues:list) is semidet.
%
%   One of Cues puts a nonpast predicate in the future.

is_future(Cues) :-
    ( has_operator(future, Cues) -> true ; has_operator(later, Cues) ).

%!  is_relative_past(+Index, +Clause:dict, +Noun, +Matrix) is semidet.
%
%   The past relative Clause on Noun is yet to come. Matrix is the judgement of the predicate above
%   Noun, or `none`.

is_relative_past(Index, Clause, Noun, Matrix) :-
    get_dict(cues, Clause, Cues),
    \+ has_operator(earlier, Cues),
    \+ ( Matrix \== none, get_dict(time, Matrix, past) ),
    once(relative_past(Index, Clause, Cues, Noun, Matrix)).

% The clause has an adverb of the future.
%   明日[来た]人に渡します (unknown)
relative_past(_, _, Cues, _, _) :-
    has_operator(future, Cues).
% It takes place at a future occasion. A voluntary act with に may only prepare for that occasion.
%   明日の予選で[勝った]選手 (unknown) / 来月の試験に[受かった]人 (unknown)
%   not 来月の試験に[申し込んだ]人
relative_past(Index, Clause, Cues, _, _) :-
    memberchk(op(future_thing, _, cue(Adverb)), Cues),
    occasion_case(Index, Adverb, Case),
    get_dict(bunsetsu, Clause, B),
    (   Case == で
    ;   Case == に, ( embeds(B, word, success) ; predicate(B, _, _, [ta]), lexical(B, no, _, _, _, _) )
    ).
% 次の and 今度の may look back, so they need a contest that is won or lost.
%   次の試合に[勝った]チームが優勝する (unknown)
relative_past(_, Clause, Cues, _, _) :-
    has_operator(later_thing, Cues),
    get_dict(bunsetsu, Clause, B),
    embeds(B, word, success).
% The noun stands for whoever meets the clause, in a request, a rule or a promise.
%   [書き終えた]人は帰ってよい (unknown)
%   not この曲を[作った]人に会いたい
relative_past(_, _, _, Noun, Matrix) :-
    Matrix \== none,
    cue(Noun, whoever),
    restrictive(Noun),
    case_phrase(Noun, _, Particles),
    \+ \+ ( member(Particle, [は, から, だけ, のみ]), memberchk(Particle, Particles) ),
    _{happened:unknown, modality:Modality} :< Matrix,
    subset(Modality, [command, obligation, permission, ability, intention]).
