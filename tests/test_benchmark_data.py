"""Downloads, against a server on loopback."""

import hashlib
import tarfile
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from lugen import InputError
from lugen.io import benchmarks

CONTENT = b"0 1\n1 2\n"


@pytest.fixture
def server(tmp_path, monkeypatch):
    (tmp_path / "wave.txt").write_bytes(CONTENT)
    with tarfile.open(tmp_path / "all.tgz", "w:gz") as archive:
        archive.add(tmp_path / "wave.txt", "inner/packed.txt")
    served = ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)
    )
    threading.Thread(target=served.serve_forever, args=(0.01,), daemon=True).start()
    url, digest = f"http://127.0.0.1:{served.server_port}", hashlib.sha256(CONTENT).hexdigest()
    files = {
        "lab/wave.txt": (digest, f"{url}/wave.txt"),
        "lab/packed.txt": (digest, f"{url}/all.tgz#packed.txt"),
        "lab/changed.txt": ("0" * 64, f"{url}/wave.txt"),
    }
    monkeypatch.setattr(benchmarks, "registry", lambda: files)
    monkeypatch.setenv("LUGEN_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.delenv("LUGEN_DATA", raising=False)

    def stop():
        served.shutdown()
        served.server_close()

    yield stop
    stop()


@pytest.mark.parametrize("name", ["lab/wave.txt", "lab/packed.txt"])
def test_a_file_is_downloaded_once(server, name):
    assert benchmarks.benchmark_file(name).read_bytes() == CONTENT
    server()
    assert benchmarks.benchmark_file(name).read_bytes() == CONTENT


def test_a_wrong_checksum_keeps_nothing(server, tmp_path):
    with pytest.raises(InputError, match="checksum differs"):
        benchmarks.benchmark_file("lab/changed.txt")
    assert not list(tmp_path.glob("cache/**/changed.txt"))


def test_offline_it_says_which_files_to_put_where(server):
    server()
    with pytest.raises(
        InputError, match=r"(?s)LUGEN_DATA.*lab/wave.txt  from  http.*lab/packed.txt"
    ):
        benchmarks.benchmark_file("lab/wave.txt")


def test_the_checksums_are_those_of_the_data(data):
    for name, (digest, _) in benchmarks.registry().items():
        assert hashlib.sha256((data / name).read_bytes()).hexdigest() == digest
