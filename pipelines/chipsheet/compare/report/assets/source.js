// The side panel that shows where a figure is printed.

const panel = document.getElementById("source");
const CROP_WIDTH_POINTS = 330; // a narrow box is shown with at least this much of its page
const ORIGINS = {
  table: "a table", prose: "the prose", correction: "a correction in specs/", model: "the model's description",
  simulation: "running the model", package: "the package information", title: "the title",
};
let latestRequest = 0;

function closeSource() {
  panel.hidden = true;
  document.querySelector(".shown")?.classList.remove("shown");
}

function openPanel(origin, title, subtitle, content) {
  closeSource();
  origin.classList.add("shown");
  const close = element("button", { className: "close", ariaLabel: "Close", onclick: closeSource }, "×");
  panel.replaceChildren(close, element("h2", {}, title), element("p", { className: "muted" }, subtitle), ...content);
  panel.hidden = false;
  panel.scrollTop = 0;
  origin.scrollIntoView({ block: "nearest", inline: "nearest" });
  panel.querySelectorAll(".excerpt").forEach(centreHighlight);
}

async function showFigureSource(origin, row, figure) {
  const request = ++latestRequest;
  const data = await loadDocument(row);
  if (request !== latestRequest) return;
  const title = `${row.part}: ${figure.label}`;
  if (!data) return openPanel(origin, title, figure.meaning, [filesMissing()]);
  const cells = data.parts[row.part].cells[figure.key];
  const own = mergedEnds(cells.filter((cell) => cell.rank === 0));
  const others = cells.filter((cell) => cell.rank > 0);
  openPanel(origin, title, figure.meaning, [
    ...own.map((cell) => cellView(data, cell)),
    ...(others.length ? [element("h3", {}, "Also printed"), ...others.map((cell) => otherView(data, cell))] : []),
  ]);
}

function showPlaces(origin, data, title, places) {
  latestRequest++;
  openPanel(origin, title, "", places.map((place) => placeView(data, place)));
}

// The two ends of a range are mostly printed in one row.
function mergedEnds(cells) {
  const [low, high] = cells;
  if (!high || JSON.stringify(low.place) !== JSON.stringify(high.place)) return cells;
  return [low.display === high.display ? low : { ...low, display: `${low.display} to ${high.display}`, bound: null }];
}

function cellView(data, cell) {
  const facts = [
    ["Printed as", cell.name],
    ["Bound", { min: "minimum", typ: "typical, not guaranteed", max: "maximum" }[cell.bound]],
    ["Conditions", cell.conditions],
    ["From", ORIGINS[cell.origin]],
    ["Note", cell.note],
  ].filter(([, value]) => value);
  return element("section", {},
    element("p", { className: "value" }, cell.display),
    element("dl", {}, facts.flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)])),
    placeView(data, cell.place));
}

function otherView(data, cell) {
  const summary = element("summary", {}, element("b", {}, cell.display), ` ${cell.conditions ?? cell.name ?? ""}`);
  const details = element("details", {}, summary);
  details.addEventListener("toggle", () => {
    details.append(placeView(data, cell.place));
    details.querySelectorAll(".excerpt").forEach(centreHighlight);
  }, { once: true });
  return details;
}

const placeName = (place) => (place.page ? `page ${place.page}` : place.line ? `line ${place.line}` : "");

function placeView(data, place) {
  const quote = () => place.text && element("blockquote", {}, place.text);
  if (!placeName(place)) return element("div", {}, quote());
  const path = data.file.split("/").map(encodeURIComponent).join("/");
  const href = `../../raw_datasheets/${path}${place.page ? `#page=${place.page}` : ""}`;
  const caption = element("figcaption", {}, element("a", { href, target: "_blank" }, data.file), `, ${placeName(place)}`);
  if (data.missing) {
    const notice = element("p", { className: "notice" }, "The file is no longer the one that was read. Build again to see it.");
    return element("figure", {}, caption, quote(), notice);
  }
  if (!place.page) return element("figure", {}, caption, linesView(data.lines, place.line));
  return element("figure", {}, caption, !place.box && quote(), cropView(data.pages[place.page], place.box, quote));
}

// Tab- and pipe-separated lines keep their columns.
function linesView(lines, cited) {
  const cellsOf = (text) => (text.includes("\t") ? text.split("\t") : /^\s*\|/.test(text) ? text.split("|").slice(1, -1) : [text]);
  const shown = [];
  for (let number = cited - 14; number <= cited + 2; number++) {
    if (/[^\s|:-]/.test(lines[number] ?? "")) shown.push([number, cellsOf(lines[number])]);
  }
  const width = Math.max(1, ...shown.map(([, cells]) => cells.length));
  const rows = shown.map(([number, cells]) => element("tr", { className: number === cited ? "highlight" : "" },
    element("th", {}, String(number)),
    cells.map((text, index) => element("td", { colSpan: index === cells.length - 1 ? width - index : 1 }, cells.length > 1 ? text.trim() : text))));
  return element("div", { className: "excerpt lines" }, element("table", {}, element("tbody", {}, rows)));
}

function cropView(page, box, quote) {
  const view = element("div", { className: "excerpt crop" });
  const notDrawn = () => element("div", {}, box && quote(),
    element("p", { className: "notice" }, "This page has not been drawn. Run chipsheet report, with this part or none."));
  if (!page) return notDrawn();
  const image = element("img", { src: `report_files/${page.picture}`, alt: "The page of the datasheet" });
  const sheet = element("div", { className: "sheet" }, image);
  sheet.onclick = () => {
    sheet.classList.toggle("zoomed");
    centreHighlight(view);
  };
  image.onerror = () => view.replaceWith(notDrawn());
  image.onload = () => {
    if (box) {
      const [x0, top, x1, bottom] = box;
      const height = page.width * image.naturalHeight / image.naturalWidth;
      const highlight = element("div", { className: "highlight" });
      Object.assign(highlight.style, {
        left: `${100 * x0 / page.width}%`, width: `${100 * (x1 - x0) / page.width}%`,
        top: `${100 * top / height}%`, height: `${100 * (bottom - top) / height}%`,
      });
      sheet.style.width = `${Math.max(100, 100 * page.width / Math.max(CROP_WIDTH_POINTS, x1 - x0 + 24))}%`;
      sheet.append(highlight);
    }
    centreHighlight(view);
  };
  view.append(sheet);
  return view;
}

// Low in the view, since a table's header is above its rows; and to the right, where its figures are.
function centreHighlight(view) {
  const mark = view.querySelector(".highlight")?.getBoundingClientRect();
  if (!mark) return;
  const frame = view.getBoundingClientRect();
  view.scrollTop += mark.top - frame.top - Math.max(8, (view.clientHeight - mark.height) * 0.7);
  view.scrollLeft += mark.right - frame.left - view.clientWidth + Math.max(8, (view.clientWidth - mark.width) / 2);
}
