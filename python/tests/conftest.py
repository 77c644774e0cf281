import os
import re
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from boolfactor import BooleanMF

CHECKOUT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def checkout():
    return CHECKOUT


@pytest.fixture(scope="session")
def access():
    """Three roles, with one grant too many for Chen and one too few for Hana."""
    return pd.read_csv(CHECKOUT / "examples" / "permissions.csv", index_col=0)


@pytest.fixture(scope="session")
def model(access):
    return BooleanMF(3, backend="exact", starts=4).fit(access)


@pytest.fixture(scope="session", autouse=True)
def quick_java(tmp_path_factory):
    """Java's start is all that a tiny run costs, so the tests archive its classes as ./bmf does."""
    folder = tmp_path_factory.mktemp("java")
    loaded, archive = folder / "loaded.txt", folder / "classes.jsa"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        patch.setenv("BMF_OPTS", f"-XX:DumpLoadedClassList={loaded}")
        BooleanMF(1, backend="exact", starts=1).fit([[1, 0, 0], [1, 1, 0], [0, 0, 1]])
        patch.delenv("BMF_OPTS")
        loaded.write_text(re.sub("@lambda-proxy.*picocli.*\n", "", loaded.read_text()))
        dump = f"-Xshare:dump -XX:SharedClassListFile={loaded} -XX:SharedArchiveFile={archive}"
        bmf = Path(sys.executable).with_name("bmf")
        subprocess.run([bmf], env={**os.environ, "BMF_OPTS": dump}, check=True)
        patch.setenv("BMF_ARCHIVE", str(archive))
        yield
