:- encoding(utf8).
:- module(pyparser_events, [judge_events/2]).

/** <module> What a finished reading says of its events */

%!  judge_events(+Reading0:dict, -Reading:dict) is det.

judge_events(Reading, Reading).
