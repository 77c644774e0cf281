import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import boolfactor
from boolfactor import BackendUnavailableError, BooleanMF, JavaNotFoundError

X = [[1, 0], [1, 1]]
BMF = Path(sys.executable).with_name("bmf")


def test_errors_keep_their_messages_and_name_parameters():
    with pytest.raises(ValueError, match="Rank 0 is too small: give n_components 1 or more.$"):
        BooleanMF(0).fit(X)
    with pytest.raises(ValueError, match="^The rules are impossible.* min_rows .* max_rows"):
        BooleanMF(1, min_rows=2, max_rows=1).fit(X)


def test_an_unavailable_backend(monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.delenv("GUROBI_HOME", raising=False)
    monkeypatch.delenv("BMF_PLUGINS", raising=False)
    with pytest.raises(BackendUnavailableError, match="(?i)gurobi"):
        BooleanMF(1, backend="gurobi").fit(X)


def test_without_java_it_says_how_to_get_it(monkeypatch, tmp_path):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(JavaNotFoundError, match="no java on the PATH.*apt install"):
        BooleanMF(1).fit(X)


def test_an_old_java_counts_as_none(monkeypatch, tmp_path):
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text("#!/bin/sh\necho 'Unrecognized option: --enable-native-access' >&2; exit 1")
    java.chmod(0o755)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("JAVA_HOME", ".")
    with pytest.raises(JavaNotFoundError, match="17 or newer"):
        BooleanMF(1).fit(X)


def test_ctrl_c_leaves_no_java_and_no_files(tmp_path):
    script = (
        "import boolfactor, numpy, signal\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "boolfactor.BooleanMF(9, time=100).fit(numpy.random.default_rng(1).random((99, 99)) > .5)"
    )
    with subprocess.Popen(
        [sys.executable, "-c", script],
        env={**os.environ, "TMPDIR": str(tmp_path)},
        stderr=subprocess.PIPE,
        start_new_session=True,
    ) as python:
        while python.poll() is None and not list(tmp_path.glob("*/result/.bmf-lock")):
            time.sleep(0.05)
        # Only Python gets the signal, so it has to end Java itself.
        python.send_signal(signal.SIGINT)
        assert b"KeyboardInterrupt" in python.communicate(timeout=60)[1]
    with pytest.raises(ProcessLookupError):
        os.killpg(python.pid, 0)
    assert not list(tmp_path.iterdir())


def test_the_command_comes_along_and_reads_a_saved_result(model, tmp_path):
    model.result_.save(tmp_path / "roles")
    assert b"payroll" in subprocess.check_output([BMF, "explain", tmp_path / "roles", "--row=Chen"])
    release = boolfactor.__version__.removesuffix(".dev0")
    assert model.result_.summary["versions"]["boolfactor"].startswith(release)
