"""The accurate model. The heavy tests download the real encoder."""

import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import pyparser
from pyparser import InputError, Parser, UsageError
from pyparser.model.weights import FORMAT_VERSION, Weights
from pyparser.resources import ADAPTER_WEIGHTS

TEXTS = [
    "熱が出て、学校を休んだが、翌日には治ったので、遠足に行けた。",
    "駅前で買った本を読みながら、友人が来るのを待った。",
    "はい",
    "先月の件ですが、資料を集め、分析してから報告します。",
]


def records(results):
    return [result.to_dict(3) for result in results]


@pytest.fixture(scope="module")
def parser():
    """One that consults the encoder about every sentence."""
    return Parser(model="accurate", threshold=1)


def test_the_adapter_is_small_and_has_a_version():
    path = ADAPTER_WEIGHTS
    assert path.stat().st_size < 15_000_000
    assert json.loads(np.load(path)["header"].tobytes())["format"] <= FORMAT_VERSION
    assert set(Weights.load(path, is_adapter=True).mixture) >= {"links", "senses"}


@pytest.mark.parametrize(
    "options", [{"model": "best"}, {"threshold": 0.5}, {"model": "accurate", "threshold": 2}]
)
def test_bad_settings(options):
    with pytest.raises(UsageError):
        Parser(**options)


def test_without_the_extra_the_error_names_it():
    program = (
        "import sys; sys.modules['onnxruntime'] = None; from pyparser.cli import main; "
        "sys.exit(main(['parse', '--model', 'accurate', '--text', '走る。']))"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, encoding="utf-8")
    assert done.returncode == 2 and "extra `accurate`" in done.stderr


@pytest.mark.heavy
def test_it_orders_the_readings_anew_and_needs_no_pytorch(parser, cli):
    fast, accurate = (own.parse(TEXTS[0]) for own in (Parser(), parser))
    assert fast.bunsetsu == accurate.bunsetsu and fast.best.score != accurate.best.score
    done = cli("parse", "--model=accurate", "--text", TEXTS[0], env={"PYTHONVERBOSE": "1"})
    assert "import 'onnxruntime'" in done.stderr and "import 'torch'" not in done.stderr


@pytest.mark.heavy
def test_at_threshold_0_it_is_the_fast_model():
    never = Parser(model="accurate", threshold=0)
    assert records(never.parse_many(TEXTS)) == records(Parser().parse_many(TEXTS))


@pytest.mark.heavy
def test_batches_threads_processes_and_dask_agree(parser):
    import dask.bag

    alone = records(map(parser.parse, TEXTS))
    assert records(parser.parse_many(TEXTS[::-1])) == alone[::-1]
    with ThreadPoolExecutor(4) as pool:
        assert records(pool.map(parser.parse, TEXTS)) == alone
    assert records(pickle.loads(pickle.dumps(parser)).parse_many(TEXTS * 80, jobs=2))[-4:] == alone
    bag = dask.bag.from_sequence(TEXTS, npartitions=2)
    mapped = bag.map_partitions(pyparser.parse_partition, parser=parser, readings=3)
    assert mapped.compute(scheduler="threads") == alone


@pytest.mark.heavy
def test_a_sentence_longer_than_the_window(parser):
    analysis = parser.parse("薔薇と檸檬と葡萄と林檎と蜜柑を買って、" * 40 + "帰った。")
    assert len(analysis.text) > 700 and analysis.count > 0


@pytest.mark.heavy
def test_the_toplevel_uses_it(cli, parser):
    queries = f'parse("{TEXTS[0]}").\nonce(reading(_R)), Score = _R.score.\n'
    done = cli("repl", "--model", "accurate", "--threshold", 1, stdin=queries)
    assert f"Score = {round(1000 * parser.parse(TEXTS[0]).best.score)}." in done.stdout


@pytest.mark.heavy
def test_two_processes_prepare_one_cache_from_a_folder(cli, parser, tmp_path):
    from pyparser.model.accurate.source import _download

    flags = "--model=accurate", "--threshold=1", "--encoder", _download(), "--format=json"
    env = {"PYPARSER_CACHE": str(tmp_path), "HF_HUB_OFFLINE": "1"}
    with ThreadPoolExecutor(2) as pool:
        runs = list(pool.map(lambda _: cli("parse", *flags, "--text", TEXTS[0], env=env), "ab"))
    assert [json.loads(done.stdout) for done in runs] == [parser.parse(TEXTS[0]).to_dict()] * 2
    assert len([path for path in tmp_path.glob("encoder-*") if path.is_dir()]) == 1


@pytest.mark.heavy
def test_with_no_network_the_error_says_what_to_do(cli, tmp_path):
    env = {"HF_HUB_OFFLINE": "1"}
    env |= dict.fromkeys(("PYPARSER_CACHE", "HF_HOME", "HF_HUB_CACHE"), str(tmp_path))
    done = cli("parse", "--model", "accurate", "--text", TEXTS[0], env=env)
    assert done.returncode == 2 and "--encoder" in done.stderr


@pytest.mark.heavy
def test_a_folder_without_the_encoder(tmp_path):
    with pytest.raises(InputError, match=r"no tokenizer\.json"):
        Parser(model="accurate", encoder=tmp_path).parse(TEXTS[0])
