// One family's matrix: sorted, filtered, and drawn a page at a time.

const MOST_PARTS_ABREAST = 8;
const PAGE_ROWS = 60;
const PREFIXES = { f: -15, p: -12, n: -9, u: -6, "µ": -6, "μ": -6, m: -3, k: 3, K: 3, M: 6, G: 9 };
const UNIT_SIGNS = { ohm: "Ω", degC: "°C", mm2: "mm²", "V/s": "V/µs", "V/sqrtHz": "V/√Hz" };
const states = new Map();
const alphabet = new Intl.Collator("en", { numeric: true });

function matrixView(family) {
  if (!states.has(family)) {
    states.set(family, { search: "", filters: [], sort: null, differences: false, picked: new Set(), onlyPicked: false });
  }
  const state = states.get(family);
  const scroller = element("div", { className: "scroller" });
  const count = element("span", { className: "muted count", role: "status" });
  const chips = element("span", { className: "chips" });
  const draw = () => {
    const rows = shownRows(family, state);
    count.textContent = `${rows.length} of ${family.rows.length} parts`;
    chips.replaceChildren(...state.filters.map((filter) => filterChip(filter, state, draw)));
    const abreast = (state.onlyPicked ? state.picked.size : family.rows.length) <= MOST_PARTS_ABREAST;
    const view = { family, state, rows, figures: shownFigures(family, state, rows), draw };
    const empty = element("p", { className: "empty" }, "No part fits.");
    scroller.replaceChildren(!rows.length ? empty : abreast ? partsAbreast(view) : partsDown(view, scroller));
  };
  const toggle = (name, label) => element("label", {}, element("input", {
    type: "checkbox", checked: state[name], onchange: (event) => { state[name] = event.target.checked; draw(); },
  }), label);
  const search = element("input", {
    type: "search", placeholder: "Part or text", ariaLabel: "Search", value: state.search,
    oninput: () => { state.search = search.value; draw(); },
  });
  draw();
  return [
    element("div", { className: "toolbar" }, search, filterForm(family, state, draw), chips,
      toggle("differences", "Differences only"), toggle("onlyPicked", "Ticked only"), count),
    scroller,
    element("p", { className: "legend" }, ["Click a figure for its source, a heading to sort.", ...family.notes].join(" ")),
  ];
}

function filterForm(family, state, draw) {
  const numeric = family.figures.flatMap((figure, index) => (figure.kind === "list" ? [] : [new Option(figure.label, index)]));
  if (!numeric.length) return null;
  const figure = element("select", { ariaLabel: "Figure" }, numeric);
  const relation = element("select", { ariaLabel: "Relation" }, new Option("≥"), new Option("≤"));
  const amount = element("input", { ariaLabel: "Value", size: 7, oninput: () => amount.setCustomValidity("") });
  const unit = () => family.figures[figure.value].unit ?? "";
  (figure.onchange = () => { amount.placeholder = UNIT_SIGNS[unit()] ?? unit(); })();
  const onsubmit = (event) => {
    event.preventDefault();
    const limit = parseAmount(amount.value, unit());
    if (limit === null) {
      amount.setCustomValidity(`A number${unit() && ` in ${amount.placeholder}`}, with a prefix if you like`);
      return amount.reportValidity();
    }
    const typed = amount.value.trim() + (/[\d.]$/.test(amount.value.trim()) ? ` ${amount.placeholder}` : "");
    const label = `${family.figures[figure.value].label} ${relation.value} ${typed}`;
    state.filters.push({ index: Number(figure.value), atLeast: relation.value === "≥", limit, label });
    amount.value = "";
    draw();
  };
  return element("form", { onsubmit }, figure, relation, amount, element("button", {}, "Filter"));
}

function parseAmount(text, unit) {
  const [, digits, rest] = text.trim().match(/^([-+]?(?:\d+\.?\d*|\.\d+)) ?(.*)$/) ?? [];
  if (!digits) return null;
  const spellings = ["", unit, UNIT_SIGNS[unit], { degC: "C", "V/s": "V/us" }[unit]];
  const power = spellings.includes(rest) ? 0 : spellings.includes(rest.slice(1)) ? PREFIXES[rest[0]] : undefined;
  if (power === undefined) return null;
  return Number(`${digits}e${power + (unit === "V/s" && !rest.endsWith("V/s") ? 6 : 0)}`);
}

function filterChip(filter, state, draw) {
  const onclick = () => { state.filters = state.filters.filter((other) => other !== filter); draw(); };
  return element("button", { className: "chip", title: "Remove this filter", onclick }, `${filter.label} ×`);
}

function shownRows(family, state) {
  const words = state.search.toLowerCase().split(/\s+/).filter(Boolean);
  const rows = family.rows.filter((row) => {
    row.words ??= [row.part, row.vendor, row.title, ...row.texts].join(" ").toLowerCase();
    return (!state.onlyPicked || state.picked.has(row)) && words.every((word) => row.words.includes(word))
      && state.filters.every((filter) => passes(row.values[filter.index], filter));
  });
  return state.sort ? sorted(rows, family, state.sort) : rows;
}

// A range reaches up with its upper end, and down with its lower.
function passes(values, { atLeast, limit }) {
  const value = values.at(atLeast ? -1 : 0) ?? null;
  return value !== null && (atLeast ? value >= limit : value <= limit);
}

// Parts without the figure stay last, in either direction.
function sorted(rows, family, { key, rising }) {
  const isText = typeof key === "string" || family.figures[key].kind === "list";
  const of = (row) => (isText ? row[key] || row.texts[key] || null : row.values[key].at(rising ? 0 : -1) ?? null);
  const order = (a, b) => (rising ? 1 : -1) * (isText ? alphabet.compare(of(a), of(b)) : of(a) - of(b));
  return [...rows.filter((row) => of(row) !== null).sort(order), ...rows.filter((row) => of(row) === null)];
}

function shownFigures(family, state, rows) {
  const wanted = state.differences
    ? (index) => rows.some((row) => row.texts[index] !== rows[0].texts[index])
    : (index) => rows.some((row) => row.texts[index]);
  return family.figures.map((figure, index) => ({ ...figure, index })).filter(({ index }) => wanted(index));
}

function sortHeading({ state, draw }, key, label, scope, title = "") {
  const order = state.sort?.key === key ? (state.sort.rising ? "ascending" : "descending") : null;
  const onclick = () => {
    state.sort = { key, rising: order !== "ascending" };
    draw();
    document.querySelector("th[aria-sort] button")?.focus({ preventScroll: true });
  };
  return element("th", { scope, title, ariaSort: order }, element("button", { onclick }, label));
}

function partHeading({ state, draw }, row, scope) {
  const onchange = (event) => {
    state.picked[event.target.checked ? "add" : "delete"](row);
    if (state.onlyPicked) draw();
  };
  return element("th", { scope, className: "part" },
    element("input", { type: "checkbox", checked: state.picked.has(row), ariaLabel: `Tick ${row.part}`, onchange }),
    element("a", { href: linkTo("part", row.part), title: row.title }, row.part),
    row.remark && element("span", { className: "badge remark", title: row.remark }, "note"),
    element("small", {}, row.vendor));
}

function figureCell(row, figure) {
  const text = row.texts[figure.index];
  if (!text) return element("td", { className: "blank" }, "–");
  const cell = element("td", { className: figure.kind });
  Object.assign(cell.dataset, { part: row.part, figure: figure.key });
  cell.append(element("button", { onclick: () => showFigureSource(cell, row, figure) }, figureText(text, figure)));
  return cell;
}

function partsAbreast(view) {
  const { rows, figures } = view;
  return element("table", { className: "matrix abreast", style: `--parts: ${rows.length}` },
    element("thead", {}, element("tr", {}, sortHeading(view, "part", "Part", "col"), rows.map((row) => partHeading(view, row, "col")))),
    element("tbody", {}, figures.map((figure) => element("tr", {},
      sortHeading(view, figure.index, figure.label, "row", figure.meaning), rows.map((row) => figureCell(row, figure))))));
}

function partsDown(view, scroller) {
  const { rows, figures } = view;
  const body = element("tbody");
  const extend = () => body.append(...rows.slice(body.rows.length, body.rows.length + PAGE_ROWS).map((row) =>
    element("tr", {}, partHeading(view, row, "row"), figures.map((figure) => figureCell(row, figure)))));
  scroller.onscroll = () => {
    if (body.isConnected && scroller.scrollTop + 2 * scroller.clientHeight > scroller.scrollHeight) extend();
  };
  scroller.scrollTop = 0;
  extend();
  const headings = figures.map((figure) => sortHeading(view, figure.index, figure.label, "col", figure.meaning));
  return element("table", { className: "matrix down" },
    element("thead", {}, element("tr", {}, sortHeading(view, "part", "Part", "col"), headings)), body);
}
