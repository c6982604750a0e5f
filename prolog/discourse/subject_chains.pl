:- encoding(utf8).
:- module(pyparser_subject_chains, [ties/3, decide_together/3]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [reverse/2, selectchk/3]).
:- use_module('../cases/noun_phrase', [trait/2]).
:- use_module('../cases/records').
:- use_module('../cases/sharing', [clause_at/3]).
:- use_module('../lexicon/costs').
:- use_module('../sentence').
:- use_module(referents, [normalised/2]).

/** <module> One subject for a chain of clauses

Some connectives need the same subject in both clauses (Mukainaka, §3), and others make it likely. So
the omitted subjects of a sentence are decided together, and what one clause shows holds for the rest:
in 蓋を開けて、湯を注いでください, the request makes the reader the subject of 開ける too.

A *tie* multiplies the weight of each choice in which its two clauses have one subject. The ties form a
tree, so one pass up it and one down it give each candidate its exact probability.
*/

%!  ties(+Bindings, +Subjects:list, -Ties:list) is det.
%
%   Subjects has `subject(B, Stance, Candidates)` for each predicate whose subject is omitted. Ties has
%   `tie(Lower, Upper, Rule, Factor)`, from left to right. A clause whose subject is 私 or the like
%   takes part too.

ties(Links-Clauses, Subjects, Ties) :-
    ( document_model -> cost(omitted_tie_weight, Weight), Share is Weight / 1000 ; Share = 1 ),
    ties(Links, Clauses, Subjects, Share, Ties).

ties([], _, _, _, []).
ties([link(B, Upper, Linkage)|Links], Clauses, Subjects, Share, Ties) :-
    (   Linkage \== none,
        party(B, Clauses, Subjects, Stance),
        party(Upper, Clauses, Subjects, _-Marks),
        \+ memberchk(after_favour, Marks),
        tie(Linkage, Stance, B, Upper, Rule)
    ->  cost(Rule, Score),
        ( is_tendency(Rule) -> Weighed is Score * Share ; Weighed = Score ),
        Factor is exp(Weighed / 1000),
        Ties = [tie(B, Upper, Rule, Factor)|Rest]
    ;   Ties = Rest
    ),
    ties(Links, Clauses, Subjects, Share, Rest).

% Learned scores already know a tendency, so it counts for less beside them. A rule of grammar counts in full.
is_tendency(tie_chain).
is_tendency(tie_loose).

party(B, Clauses, Subjects, Stance) :-
    (   memberchk(subject(B, Own, _), Subjects)
    ->  Stance = Own
    ;   clause_at(B, Clauses, Clause),
        clause_binding(Clause, Binding),
        binding_subject(Binding, Subject),
        Subject \== none,
        trait(Subject, speaker),
        Stance = writer-[]
    ).

%   tie(+Linkage, +Stance, +Lower, +Upper, -Rule) is semidet.

% ながら and its like need one subject, and て or a bare 連用形 usually has one. Any other connective makes
% it a little likelier, if both predicates are verbs.
%   [よく混ぜながら]煮てください (reader) / [蓋を開けて]、湯を注いでください (reader)
tie(adverbial(Degree), _, Lower, Upper, Rule) :-
    (   Degree == same_subject
    ->  Rule = tie_same_subject
    ;   Degree == chain
    ->  ( both_verbs(Lower, Upper) -> Rule = tie_chain ; Rule = tie_loose )
    ;   both_verbs(Lower, Upper), Rule = tie_loose
    ).
% Inside a quotation, a wish or a humble form is that of whoever is quoted, and a request or an honorific is not.
%   もう[帰りたい]と言っていた
tie(quotation, quoted(Upper)-Marks, _, Upper, Rule) :-
    (   ( memberchk(own_mind, Marks) ; memberchk(humble, Marks) ; memberchk(asked_favour, Marks) )
    ->  Rule = tie_quoted_speaker
    ;   ( memberchk(honorific, Marks) ; memberchk(inward, Marks) )
    ->  Rule = tie_quoted_hearer
    ).
% Whoever is told to act is not the one who tells, unless the verb is in the passive.
%   早く[寝ろ]と言った / 早く[寝ろ]と言われた (writer)
tie(directive, _, _, Upper, Rule) :-
    once(predicate(Upper, _, _, Auxiliaries)),
    ( memberchk(rareru, Auxiliaries) -> Rule = tie_told ; Rule = tie_quoted_hearer ).
% An embedded act is often that of the subject of the verb around it.
%   [買った]本を読みたい (writer) / 鍵を[かけるのを]忘れないでください (reader)
tie(adnominal(_), _, Lower, Upper, tie_loose) :-
    both_verbs(Lower, Upper).
tie(complement, _, Lower, Upper, tie_chain) :-
    both_verbs(Lower, Upper).

both_verbs(Lower, Upper) :-
    predicate(Lower, _, verb, _),
    predicate(Upper, _, verb, _),
    !.

%!  decide_together(+Ties:list, +Subjects0:list, -Subjects:list) is det.
%
%   Subjects are Subjects0, with each candidate's weight given the whole sentence.

decide_together([], Subjects, Subjects) :-
    !.
decide_together(Ties, Subjects0, Subjects) :-
    upward(Ties, Subjects0, Subjects1),
    reverse(Ties, Backwards),
    downward(Backwards, Subjects1, Subjects).

upward([], Subjects, Subjects).
upward([tie(Lower, Upper, _, Factor)|Ties], Subjects0, Subjects) :-
    candidates_of(Lower, Subjects0, Below),
    told(Upper, Below, Factor, Subjects0, Subjects1),
    upward(Ties, Subjects1, Subjects).

% A clause is told what the rest of the sentence says, and not what it has itself told its head.
downward([], Subjects, Subjects).
downward([tie(Lower, Upper, _, Factor)|Ties], Subjects0, Subjects) :-
    candidates_of(Lower, Subjects0, Below),
    candidates_of(Upper, Subjects0, Above),
    reweighed(Above, Below, Factor, -1, Rest),
    told(Lower, Rest, Factor, Subjects0, Subjects1),
    downward(Ties, Subjects1, Subjects).

candidates_of(B, Subjects, Candidates) :-
    (   memberchk(subject(B, _, Own), Subjects)
    ->  Candidates = Own
    ;   Candidates = [candidate(writer, writer, 1, none)]
    ).

told(B, Other, Factor, Subjects0, Subjects) :-
    (   selectchk(subject(B, Stance, Own), Subjects0, Rest)
    ->  reweighed(Own, Other, Factor, 1, New),
        Subjects = [subject(B, Stance, New)|Rest]
    ;   Subjects = Subjects0
    ).

reweighed(Own, Other, Factor, Power, New) :-
    scaled(Own, Other, Factor, Power, Scaled),
    ( normalised(Scaled, Normal) -> New = Normal ; New = Own ).

scaled([], _, _, _, []).
scaled([candidate(Referent, Who, Weight0, Rule)|Own], Other, Factor, Power,
       [candidate(Referent, Who, Weight, Rule)|Scaled]) :-
    (   Referent \== none, memberchk(candidate(Referent, _, Theirs, _), Other)
    ->  Weight is Weight0 * (1 - Theirs + Factor * Theirs) ** Power
    ;   Weight = Weight0
    ),
    scaled(Own, Other, Factor, Power, Scaled).
