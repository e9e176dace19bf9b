"""Files as people save them."""

import os
import sys
import threading
import time

import pytest

from building import Folder, datasheet
from chipsheet.build.options import Limits, Progress
from chipsheet.build.scan import scan
from chipsheet.build.watching import settled_state

TEXT = datasheet()
SAME_FACTS = {
    "bom.txt": TEXT.encode("utf-8-sig"),
    "utf16.txt": TEXT.encode("utf-16"),
    "windows.txt": TEXT.replace("\n", "\r\n").encode("cp1252"),
    "UPPER.MD": TEXT.encode(),
    'with space/it\'s "quoted"; 数据手册.Md': TEXT.encode(),
}
REJECTED = {
    "empty.pdf": (b"", "empty"),
    "page.pdf": (b"<!DOCTYPE html><html><body>Sign in to download</body></html>", "web page|HTML"),
    "cut.pdf": (b"%PDF-1.7\n1 0 obj\n<< /Type /Catalog", "cut|damaged"),
    "text named.pdf": (TEXT.encode(), "not a PDF"),
}
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    files = {"clean.md": TEXT, **SAME_FACTS, **{name: data for name, (data, _) in REJECTED.items()}}
    folder = Folder(
        tmp_path_factory.mktemp("it's a folder"), files | {"notes.docx": "x", ".hidden.md": "x", "._clean.md": "x"}
    )
    folder.path("loop").symlink_to(folder.workspace.datasheets)
    folder.path("gone.pdf").symlink_to(folder.root / "nowhere")
    folder.summary = folder.build()
    return folder


@pytest.mark.parametrize("name", SAME_FACTS)
def test_each_gives_the_clean_files_facts(mixed, name):
    query = "SELECT * EXCLUDE (file, fact_id) FROM specs WHERE file = ?"
    assert mixed.sql(query, name) == mixed.sql(query, "clean.md") != []


@pytest.mark.parametrize("name", REJECTED)
def test_each_is_rejected_by_name_with_its_cause(mixed, name):
    query = "SELECT status, stale, regexp_matches(reason, ?) FROM documents WHERE file = ?"
    assert mixed.sql(query, REJECTED[name][1], name) == [("rejected", False, True)]
    assert mixed.sql("FROM specs WHERE file = ?", name) == []


def test_every_file_is_accounted_for(mixed):
    assert {file for (file,) in mixed.sql("SELECT file FROM documents")} == {
        "clean.md",
        "gone.pdf",
        *SAME_FACTS,
        *REJECTED,
    }
    assert mixed.summary.ignored == ["notes.docx"]
    assert not mixed.build().built


def test_duplicates_are_read_once_and_keep_their_own_keys(mixed):
    assert mixed.sql("SELECT count(*) FROM findings WHERE rule = 'duplicate_file'") == [(2,)]
    assert mixed.sql("SELECT count(*) FROM history.documents") == [(4,)]
    for view in ("specs", "findings"):
        assert mixed.sql(f"SELECT count(*) - count(DISTINCT fact_id), max(fact_id) < 2**53 FROM {view}") == [(0, True)]


def test_a_file_over_the_size_limit_is_refused_unread_until_the_limit_rises(built):
    built.put("large.md", datasheet("ZR9000") + "\n" * 2**20)
    (rejection,) = built.build(limits=Limits(megabytes=1)).rejections
    assert rejection[:2] == ("large.md", "the file is over the limit of 1 MB (--max-size)")
    assert built.read == []
    assert built.build().rejections == []


@linux_only
def test_a_name_that_is_not_utf8_and_a_pipe_do_no_harm(tmp_path):
    folder = Folder(tmp_path, {os.fsdecode(b"caf\xe9.md"): TEXT})
    os.mkfifo(folder.path("pipe.txt"))
    named, pipe = scan(folder.workspace, Limits(), Progress()).sources
    assert (named.file, named.problem) == ("caf\\xe9.md", None)
    assert "not a regular file" in pipe.problem
    assert settled_state(folder.workspace, 0)


@linux_only
def test_a_build_waits_for_a_file_that_is_being_written(built):
    with built.path("c.md").open("w", encoding="utf-8") as file:
        text = datasheet("ZR9000")
        file.write(text[:500])
        file.flush()
        build = threading.Thread(target=built.build)
        build.start()
        while not built.progress.notes and build.is_alive():
            time.sleep(0.02)
        file.write(text[500:])
    build.join()
    assert built.progress.notes == ["Waiting for c.md, which is still being written"]
    assert built.quiescent()["c.md"] == 45e-6


def test_a_folder_is_at_rest_only_when_its_files_are_old_and_whole(tmp_path):
    folder = Folder(tmp_path, {"a.md": TEXT})
    assert settled_state(folder.workspace, 1000) is None
    first = settled_state(folder.workspace, 0)
    folder.put("b.pdf", b"%PDF-1.7 and no end yet")
    assert settled_state(folder.workspace, 0) is None
    folder.put("b.pdf", b"%PDF-1.7 and an end\n%%EOF\n")
    second = settled_state(folder.workspace, 0)
    folder.put("c.pdf.crdownload", b"%PDF-")
    assert settled_state(folder.workspace, 0) == second
    folder.specify("corrections: []")
    assert len({None, first, second, settled_state(folder.workspace, 0)}) == 4
