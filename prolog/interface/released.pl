:- encoding(utf8).
:- module(pyparser_released, []).

/** <module> The modules' names without their prefix

Module names are global, so ours start with `pyparser_`. Rules files, `facts` files and queries can
leave the prefix out, as in `hierarchy:rank/4`, wherever the host program has not taken the name.
A module that has been renamed also answers to its released name.
*/

% alias(Name, Module)
alias(assertion, pyparser_event_factuality).
alias(pyparser_assertion, pyparser_event_factuality).
alias(case_derivation, pyparser_case_voice).
alias(pyparser_case_derivation, pyparser_case_voice).
alias(case_explanation, pyparser_case_messages).
alias(pyparser_case_explanation, pyparser_case_messages).
alias(Name, Module) :-
    short_name(Name),
    atom_concat(pyparser_, Name, Module).

short_name(Name) :-
    member(Name, [ attachment, case_binding,
                   case_frame, case_nominal, case_preference, case_sharing, case_slots,
                   case_transformation, cases, categories, chart, constraints, derivation,
                   distance, explanation, factuality, forest, heuristics, hierarchy, lexicon_tables,
                   links, noun_phrase, pipe_queries, relative, rules, semantics, senses, sentence,
                   server, sign, toplevel, user_rules ]).

:- initialization
       forall(( alias(Name, Ours), \+ current_module(Name) ),
              add_import_module(Name, Ours, start)).

% The toplevel's tools look in one module alone, so they are given the full name.
:- if(current_module(pyparser_toplevel)).

:- multifile user:goal_expansion/2.

user:goal_expansion(Goal, Expanded) :-
    compound(Goal),
    compound_name_arguments(Goal, Tool, [Name:Predicate|Options]),
    memberchk(Tool, [spy, nospy, trace, listing, edit]),
    atom(Name),
    alias(Name, Ours),
    import_module(Name, Ours),
    compound_name_arguments(Expanded, Tool, [Ours:Predicate|Options]).

:- endif.
