"""Runs the bmf command, and turns its failures into exceptions."""

import os
import re
import shutil
import signal
import subprocess
import sys
from collections.abc import Mapping
from contextlib import suppress
from datetime import timedelta
from pathlib import Path

import numpy as np

_LAUNCHERS = Path(__file__).resolve().parent / "product" / "bin"
_SECONDS_TO_STOP = 3
_INTERRUPTED = (130, -signal.SIGINT)

_NO_USABLE_JAVA = re.compile(
    "Unrecognized option: --enable-native-access|UnsupportedClassVersion|Unable to locate a Java"
)
_HOW_TO_GET_JAVA = (
    "boolfactor needs Java 17 or newer. Install it with 'apt install default-jre-headless', "
    "with 'conda install -c conda-forge openjdk', or from https://adoptium.net. "
    "Then put java on the PATH, or set JAVA_HOME to its folder."
)

# Every other parameter has the name of its flag.
_FLAGS = {"n_components": "--rank", "random_state": "--seed"}


class JavaNotFoundError(RuntimeError):
    """There is no Java, or it is too old."""


class BackendUnavailableError(RuntimeError):
    """The backend cannot run here, or a plug-in is broken."""


def run(folder: Path, arguments: list[str], options: Mapping[str, object]) -> None:
    """Runs bmf in a folder. Options that are None are left out. No Java outlives the call."""
    flags = [f"{_flag(name)}={_spelt(it)}" for name, it in options.items() if it is not None]
    with subprocess.Popen(
        [*_launcher(), *arguments, "--quiet", *flags],
        cwd=folder,
        env=_environment(),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            messages = process.communicate()[1]
        except BaseException:
            _stop(process)
            raise
    if process.returncode != 0:
        raise _failure(process.returncode, reworded(messages, options))


def reworded(message: str, options: Mapping[str, object]) -> str:
    """Returns a message of bmf with the names of parameters in place of their flags."""
    names = {_flag(name): name for name in options}
    # The message of a rule names it without the leading hyphens.
    names |= {flag[2:]: name for flag, name in names.items() if "_" in name and name not in _FLAGS}
    message = re.sub(r"^bmf: | See 'bmf \w+ --help'\.| Add --debug .*", "", message, flags=re.M)
    return re.sub("[a-z-]+", lambda word: names.get(word[0], word[0]), message).strip()


def main() -> None:
    """The bmf command itself."""
    try:
        command = _launcher() + sys.argv[1:]
    except JavaNotFoundError as error:
        sys.exit(f"bmf: {error}")
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


def _launcher() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=os.path.join(home, "bin") if home else None):
        place = f"in JAVA_HOME, which is {home}" if home else "on the PATH"
        raise JavaNotFoundError(f"There is no java {place}. {_HOW_TO_GET_JAVA}")
    if os.name == "nt":
        return [str(_LAUNCHERS / "bmf.cmd")]
    return ["/bin/sh", str(_LAUNCHERS / "bmf")]


def _environment() -> dict[str, str]:
    """Returns the environment with paths that also hold in another folder."""
    environment = dict(os.environ)
    for name in ("JAVA_HOME", "GUROBI_HOME", "BMF_PLUGINS"):
        if paths := list(filter(None, environment.get(name, "").split(os.pathsep))):
            environment[name] = os.pathsep.join(map(os.path.abspath, paths))
    return environment


def _flag(name: str) -> str:
    return _FLAGS.get(name, "--" + name.replace("_", "-"))


def _spelt(value: object) -> str:
    if isinstance(value, timedelta):
        value = value.total_seconds()
    if isinstance(value, (bool, np.bool_)):
        return str(value).lower()
    if isinstance(value, (float, np.floating)):
        return np.format_float_positional(value, trim="-")
    if isinstance(value, range) and value.step == 1:
        return f"{value.start}..{value.stop - 1}"
    return str(value)


def _stop(process: "subprocess.Popen[str]") -> None:
    """Asks first, so that Java removes its temporary files. A second Ctrl-C cuts the wait short."""
    try:
        if os.name == "nt":
            subprocess.run(["taskkill", "/f", "/t", "/pid", str(process.pid)], capture_output=True)
        process.terminate()
        with suppress(subprocess.TimeoutExpired):
            process.wait(_SECONDS_TO_STOP)
    finally:
        process.kill()
        process.wait()


def _failure(status: int, message: str) -> BaseException:
    if status in _INTERRUPTED:
        return KeyboardInterrupt()
    if status == 2:
        return ValueError(message)
    if status == 3:
        return BackendUnavailableError(message)
    if _NO_USABLE_JAVA.search(message):
        return JavaNotFoundError(f"{_HOW_TO_GET_JAVA} The java that was found said: {message}")
    return RuntimeError(message or f"Java ended with status {status}, perhaps for lack of memory.")
