from pyparser.cli import sources


def test_patterns_are_expanded_on_windows_alone(tmp_path, monkeypatch):
    (tmp_path / "[春]").mkdir()
    for name in ("b.txt", "a.txt", "~$a.txt", "c.csv", "[春]/d.txt"):
        (tmp_path / name).touch()
    monkeypatch.chdir(tmp_path)
    names = ["*.txt", "[春]/?.txt", "*.md", "-"]
    assert list(sources.expand(names)) == names
    monkeypatch.setattr(sources, "_IS_WINDOWS", True)
    assert list(sources.expand(names)) == ["a.txt", "b.txt", "[春]/d.txt", "*.md", "-"]
