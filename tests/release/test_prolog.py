"""The release's Prolog predicates, from a `facts` file in plain swipl and from a rules file."""

import re
import subprocess

import pytest

from pyparser import Parser

#: A rules file can call the sentence's facts, and the exports of these.
FOR_RULES = ["sentence", "sign", "senses", "distance", "factuality", "hierarchy", "categories"]
QUERIES = [
    "reading_count(1)",
    "current_grammar(shirai)",
    "strength(nagara_is_near, hard), strength(kara_needs_action, 2500)",
    "reading(R), get_dict(links, R, [link(0, 2, _), link(2, 4, _)])",
    "reading([require(0, 4, any)], R), get_dict(violations, R, V), "
    "memberchk(violation(nagara_is_near, [0, 4], _), V)",
    "explanation(0, 4, E), get_dict(status, E, inadmissible)",
    "choices([])",
    "reading(R), semantics(R, [_|_])",
    "sign(0, S), _{connective:ながら, class:'A', rank:1, comma:false, type:adverbial} :< S",
    "sign(2, S), \\+ sign:stative(S), \\+ sign:involuntary(S)",
    'bunsetsu(1, "皿を"), predicate(4, "戻す", verb, [ta]), case_phrase(3, 3, [に])',
    "voice_steps(4, _)",
    "findall(D, modifiable(8, D), [8, 9])",
    "hierarchy:rank(main, none-false, -1, 7)",
    'expand_goal(listing(hierarchy:rank_name/2), G), with_output_to(string(S), G), S \\== ""',
    "distance:coordinating(parallel)",
    "categories:is_a(person, agent)",
    "once(factuality:demands(cause, _, _, _))",
    'with_output_to(string(S), why_not(0, 4)), sub_string(S, _, _, _, "nearest verb")',
    "with_output_to(string(_), (show_bunsetsu, show_reading(1), show_sign(0), show_frames(4)))",
    "use_grammar(marion), current_grammar(marion), reading(_)",
]


#: What a release answered wrongly about a `facts` file, so that a correction is no break.
WRONG = {
    "clauses-03.pl": r"\w+\(2,.*",  # ところ of 転ぶところだった is no predicate
    "clauses-04.pl": r"link.*|\w+\(6,.*",  # 増やすため is a purpose, and 得る is no predicate
    "phrases-01.pl": r"happened\(1,.*",  # the sending in 送る荷物を運んだ is still to come
}


def defined(predicate, module=""):
    name, arity = predicate.split("/")
    return f"functor(H, {name}, {arity}), predicate_property({module}H, number_of_clauses(_))"


@pytest.fixture
def swipl(root, fixtures, tmp_path):
    """The lines that a goal prints in plain swipl, once it has loaded a `facts` file."""

    def run(name, goal):
        facts = (fixtures / name).read_text(encoding="utf-8")
        (tmp_path / "s.pl").write_text(facts.replace("@INSTALL@", str(root)), encoding="utf-8")
        done = subprocess.run(
            ["swipl", "-f", "none", "-q", "-g", goal, "-t", "halt", "s.pl"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            cwd=tmp_path,
            timeout=120,
        )
        assert (done.returncode, done.stderr) == (0, ""), name
        return done.stdout.splitlines()

    return run


@pytest.fixture
def failures(swipl, tmp_path):
    """The goals that fail in plain swipl, once it has loaded the release's `facts` file."""

    def run(goals, name="sentence.pl"):
        checks = [
            f"check({i}) :- catch(({goal}), _, fail) -> true ; writeln({i})."
            for i, goal in enumerate(goals)
        ]
        source = [":- encoding(utf8).", ":- style_check(-singleton).", *checks, ""]
        (tmp_path / "q.pl").write_text("\n".join(source), encoding="utf-8")
        *numbers, last = swipl(name, "consult(q), forall(check(_), true), writeln(done)")
        assert last == "done"
        return [goals[int(number)] for number in numbers]

    return run


def test_a_facts_file_answers_queries(failures):
    assert failures(QUERIES) == []


@pytest.mark.needs("facts.json")
def test_each_facts_file_gives_the_reading_that_it_gave(swipl, stored, surface, fixtures):
    """One process loads them in turn, as a user at the toplevel would."""
    answers = stored("facts.json")
    goals = [
        f"consult('{fixtures.as_posix()}/facts/{name}'), \\+ \\+ ({surface.FIRST_READING}), nl"
        for name in answers
    ]
    printed = "\n".join(swipl(f"facts/{next(iter(answers))}", ", ".join(goals))).split("\n\n")
    for (name, old), new in zip(answers.items(), printed, strict=True):
        right = [line for line in old if not re.fullmatch(WRONG.get(name, ""), line)]
        assert [line for line in right if line not in new.splitlines()] == [], name


@pytest.mark.needs("facts.json")
def test_a_facts_file_keeps_its_ambiguity(failures):
    goals = [
        "reading_count(N), N > 1, choices(Choices), memberchk(0-_, Choices)",
        "reading([require(0, 3, any)], R), _{heads:[3|_]} :< R",
        "use_ambiguity(clauses), reading_count(1)",
    ]
    assert failures(goals, "facts/phrases-01.pl") == []


@pytest.mark.needs("facts.json")
def test_a_facts_file_explains_its_events_and_frames(failures):
    goals = [
        'with_output_to(string(S), why_happened(5)), sub_string(S, _, _, _, "probably")',
        'with_output_to(string(S), show_frames(5)), sub_string(S, _, _, _, "causative")',
        "ending(5, finite, 5, [op(rashii, _, 5), op(ta, _, 5)]), voice_scores(1, [_|_])",
    ]
    assert failures(goals, "facts/clauses-02.pl") == []


def test_each_export_is_there_under_its_modules_name(failures, stored):
    exports = stored("prolog.json")["exports"]
    goals = [defined(predicate) for predicate in exports["toplevel"]]
    goals += [defined(p, f"{module}:") for module, own in exports.items() for p in own]
    goals += [
        f"module_property(pyparser, exports(L)), memberchk({p}, L)" for p in exports["pyparser"]
    ]
    assert failures(goals) == []


def test_signs_and_readings_keep_their_features(failures, stored):
    names = stored("prolog.json")
    goals = [f"sign(0, S), get_dict({name}, S, _)" for name in names["sign"]]
    goals += [f"reading(R), get_dict({name}, R, _)" for name in names["reading"]]
    assert failures(goals) == []


def test_a_rules_file_sees_each_export(stored, tmp_path):
    exports = stored("prolog.json")["exports"]
    goals = [
        f":- {defined(name, prefix)} -> true ; existence_error(procedure, {prefix}{name})."
        for module in FOR_RULES
        for name in exports[module]
        for prefix in ("", f"{module}:")
    ]
    path = tmp_path / "rules.pl"
    path.write_text("\n".join(goals) + "\n", encoding="utf-8")
    assert Parser(rules=path).parse("風がやんだ。").count == 1
