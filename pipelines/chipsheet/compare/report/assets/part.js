// The page of one part.

const TABS = ["Overview", "Specs", "Pins", "Registers", "Findings", "History"];
const NOTE_KINDS = { derived: "derived", assumed: "assumed", not_modelled: "not modelled" };
const NUMBER_COLUMNS = ["Min", "Typ", "Nom", "Max"];

function partView(family, row, data, tab) {
  const about = [row.vendor, row.revision && `revision ${row.revision}`, row.file].filter(Boolean).join(" · ");
  const heading = element("div", { className: "heading" },
    element("h1", {}, row.part, element("span", {}, row.title)),
    element("p", { className: "muted" }, about),
    row.remark && element("p", { className: "notice" }, row.remark));
  if (!data) return [heading, filesMissing()];
  const tablesOf = (name) => data.tables.filter((table) => table.tab === name);
  const tabs = TABS.map((name) => {
    const count = tablesOf(name)[0] && (name === "Specs" ? tablesOf(name) : tablesOf(name).slice(0, 1))
      .reduce((sum, table) => sum + table.rows.length, 0);
    return element("a", { href: `${linkTo("part", row.part)}/${name}`, ariaCurrent: name === tab ? "page" : null },
      name, count && element("small", {}, String(count)));
  });
  const content = tab === "Overview" ? overview(family, row, data) : tablesOf(tab).map((table) => factTable(data, table, row.part));
  const nothing = { Findings: "Validation found nothing.", History: "No change between revisions has been seen." }[tab];
  return [heading, element("nav", { className: "tabs" }, tabs), element("div", { className: "scroller page" },
    content.length ? content : element("p", { className: "empty" }, nothing ?? "None were read from this datasheet."))];
}

function overview(family, row, data) {
  const { curves, notes } = data.parts[row.part];
  const cards = family.figures.flatMap((figure, index) => {
    if (!row.texts[index]) return [];
    const className = figure.kind === "list" && row.texts[index].length > 24 ? "card list" : "card";
    const card = element("button", { className, onclick: () => showFigureSource(card, row, figure) },
      element("small", {}, figure.label), figureText(row.texts[index], figure));
    return [card];
  });
  const noteRows = notes.map((note) => ({ cells: [NOTE_KINDS[note.kind], note.text], places: placeName(note.place) ? [note.place] : [] }));
  return [
    cards.length && element("div", { className: "cards" }, cards),
    curves && element("section", {}, element("h2", {}, "Model ", element("span", {}, `typical, with ${curves.load}`)),
      element("div", { className: "plots" }, Object.entries(curves.series).map(([title, values]) => plotView(title, curves.supplies, values)))),
    notes.length && factTable(data, { title: "What the model rests on", columns: ["Kind", "Note"], rows: noteRows }, row.part),
  ].filter(Boolean);
}

function factTable(data, table, part) {
  const classOf = (index) => (NUMBER_COLUMNS.includes(table.columns[index]) ? "number" : "");
  const rows = table.rows.map(({ cells, places, variants }) => {
    const line = element("tr", { className: variants && !variants.some((variant) => part.startsWith(variant)) ? "foreign" : "" },
      cells.map((text, index) => element("td", { className: classOf(index) },
        ["Severity", "Kind"].includes(table.columns[index]) ? element("span", { className: `badge ${text.split(" ")[0]}` }, text) : text)),
      element("td", { className: "place" }, places.length && element("button", {}, places.map(placeName).join(", "))));
    if (places.length) {
      line.classList.add("cited");
      line.onclick = () => showPlaces(line, data, `${part}: ${table.title}`, places);
    }
    return line;
  });
  const headings = [...table.columns, ""].map((name, index) => element("th", { className: classOf(index) }, name));
  return element("section", {}, element("h2", {}, table.title),
    element("table", { className: "facts" }, element("thead", {}, element("tr", {}, headings)), element("tbody", {}, rows)));
}
