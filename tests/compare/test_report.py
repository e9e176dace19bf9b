"""The HTML report in Chromium, on a PDF and a text that the test makes."""

import io
import shutil

import pytest
from PIL import Image
from playwright.sync_api import expect, sync_playwright
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table

from chipsheet.compare.figures import Load
from chipsheet.compare.grid import Entry, Grid, Heading, Row
from chipsheet.compare.report import write_report
from chipsheet.compare.report.curves import model_curves
from chipsheet.compare.report.page import report_html
from chipsheet.workspace import Workspace
from invented_chips import DIMMER, SINKS
from workspaces import built_checkout, run_chipsheet

HOSTILE = "</script><img src=x onerror=alert(1)>"
ROWS = [
    ["Parameter", "Symbol", "Conditions", "Min", "Typ", "Max", "Unit"],
    ["Supply voltage", "VIN", "", "2.7", "", "5.5", "V"],
    ["Quiescent current", "IQ", "No load", "", "0.9", "1.4", "mA"],
    ["Switching frequency", "FSW", "", "0.8", "1", "1.2", "MHz"],
]
# The row that the matrix cites is the only dark one, so a picture shows whether the highlight is on it.
STYLE = [("GRID", (0, 0), (-1, -1), 0.5, "black"), ("BACKGROUND", (0, 2), (-1, 2), "#999999")]


def write_pdf(path):
    styles = getSampleStyleSheet()
    story = [
        Paragraph("QX4410 White LED Driver", styles["Title"]),
        Paragraph(
            "The QX4410 is a white LED driver for small displays. The QX4410 needs no inductor.", styles["Normal"]
        ),
        PageBreak(),
        Paragraph("Electrical Characteristics", styles["Heading2"]),
        Table(ROWS, style=STYLE),
    ]
    SimpleDocTemplate(str(path)).build(story)


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    workspace = Workspace.at(shutil.copytree(built_checkout(), tmp_path_factory.mktemp("report") / "my #1 parts"))
    write_pdf(workspace.datasheets / "QX4410.pdf")
    build = run_chipsheet("build", "-w", workspace.root, "--jobs", 1)
    assert build.returncode == 0, build.stdout + build.stderr
    assert write_report(workspace).pictures_made >= 1
    return workspace


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        pytest.skip("there is no Chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-background-networking"])


@pytest.fixture
def open_report(browser):
    """Any script error, dialog or request that leaves the disk fails the test."""
    page = browser.new_page(viewport={"width": 1400, "height": 900}, offline=True)
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: (faults.append(dialog), dialog.dismiss()))
    page.on("request", lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url))

    def open_report(folder, address=""):
        page.goto((folder / "report.html").as_uri() + address)
        return page

    yield open_report
    page.close()
    assert faults == []


def cell(page, part, figure):
    return page.locator(f'td[data-part="{part}"][data-figure="{figure}"]')


def parts(page):
    return page.locator("th.part a").all_inner_texts()


def add_filter(page, figure, relation, value):
    page.get_by_label("Figure").select_option(label=figure)
    page.get_by_label("Relation").select_option(relation)
    page.get_by_label("Value").fill(value)
    page.get_by_role("button", name="Filter", exact=True).click()


def test_a_number_opens_its_highlighted_crop(workspace, open_report):
    page = open_report(workspace.reports)
    cell(page, "QX4410", "quiescent_current").click()
    highlight = page.locator(".crop .highlight")
    expect(highlight).to_be_in_viewport(ratio=1)
    expect(page.locator("aside figcaption")).to_have_text("QX4410.pdf, page 2")
    reds = Image.open(io.BytesIO(page.screenshot(clip=highlight.bounding_box()))).convert("RGB").getchannel("R")
    assert sum(reds.histogram()[:220]) > 0.85 * reds.width * reds.height


def test_a_number_from_a_text_opens_its_line(workspace, open_report):
    page = open_report(workspace.reports)
    cell(page, "SE3362", "quiescent_current").click()
    expect(page.locator(".lines .highlight")).to_contain_text("170")
    expect(page.locator("aside details")).to_contain_text("2.5 mA")


def test_sorting_filtering_and_differences(workspace, open_report):
    page = open_report(workspace.reports)
    page.get_by_role("button", name="Quiescent current").click()
    assert parts(page) == ["SE3362", "LC3606", "CAT3616", "QX4410", "W-5636", "EUP2796"]
    add_filter(page, "Channels", "≥", "6")
    add_filter(page, "Current per channel", "≥", "31 mA")
    assert parts(page) == ["CAT3616", "W-5636"]
    page.get_by_label("Differences only").check()
    expect(cell(page, "W-5636", "channels")).to_have_count(0)
    expect(cell(page, "W-5636", "gains")).to_be_visible()
    page.get_by_label("Search").fill("1.33x")
    assert parts(page) == ["W-5636"]


def test_a_part_has_its_page(workspace, open_report):
    page = open_report(workspace.reports)
    page.get_by_role("link", name="W-5636").click()
    expect(page.locator(".plot polyline")).to_have_count(3)
    tabs = {
        "Specs": "192 mA",
        "Pins": "LEDC2",
        "Registers": "IMODE",
        "History": "No change",
        "Findings": "contradiction",
    }
    for tab, text in tabs.items():
        page.locator(".tabs").get_by_role("link", name=tab).click()
        expect(page.locator(".page")).to_contain_text(text)
    page.locator(".cited", has_text="contradiction").first.click()
    expect(page.locator("aside .highlight")).to_have_count(2)


def test_many_parts_come_a_page_at_a_time_and_text_stays_text(open_report, tmp_path):
    rows = [
        Row(f"QX{n}", HOSTILE, None, "a.txt", None, None, False, {"gain": Entry(HOSTILE, (n * 7 % 1000,), (), None)})
        for n in range(1000)
    ]
    grid = Grid("other", [Heading("gain", "Gain", "spread", None, HOSTILE)], rows)
    (tmp_path / "report.html").write_text(report_html([grid], {"a.txt": "gone.js"}, {"a.txt": HOSTILE}), "utf-8")
    page = open_report(tmp_path)
    first = len(parts(page))
    assert first < 100
    page.locator(".scroller").evaluate("node => node.scrollTo(0, node.scrollHeight)")
    expect(page.locator("th.part").nth(first)).to_be_attached()
    for _ in ("rising", "falling"):
        page.get_by_role("button", name="Gain").click()
    assert parts(page)[0] == "QX857"
    expect(cell(page, "QX857", "gain")).to_have_text(HOSTILE)
    cell(page, "QX857", "gain").click()
    expect(page.locator("aside")).to_contain_text("data is missing")


def test_only_what_is_missing_is_made_again(workspace):
    workbook = workspace.reports / "comparison.xlsx"
    written_at = workbook.stat().st_mtime_ns
    assert write_report(workspace)[2:4] == (0, 0)
    next((workspace.reports / "report_files").glob("*.png")).unlink()
    next((workspace.reports / "report_files").glob("*.js")).unlink()
    assert write_report(workspace, pictures_of=[])[2:4] == (1, 0)
    assert write_report(workspace, pictures_of=["qx4410"])[2:4] == (0, 1)
    assert workbook.stat().st_mtime_ns == written_at


def test_an_edited_file_is_never_cropped(workspace, open_report, tmp_path):
    copy = Workspace.at(
        shutil.copytree(workspace.root, tmp_path / "copy", ignore=shutil.ignore_patterns("report_files"))
    )
    with (copy.datasheets / "QX4410.pdf").open("ab") as file:
        file.write(b"\n% edited\n")
    archive = copy.archive.rename(tmp_path / "archive")
    assert write_report(copy)[3:] == (0, ["QX4410.pdf"])
    page = open_report(copy.reports)
    cell(page, "QX4410", "quiescent_current").click()
    expect(page.locator("aside")).to_contain_text("no longer the one that was read")
    archive.rename(copy.archive)
    assert write_report(copy).pictures_made >= 1


def test_only_a_pump_has_its_gain_plotted():
    load = Load(leds=2, current=0.01, forward_voltage=3.0)
    assert "Pump gain" in model_curves(DIMMER, load, None)["series"]
    assert list(model_curves(SINKS, load, None)["series"]) == ["Efficiency, %", "LED current, mA"]
