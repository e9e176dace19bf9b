// Datasheet text only ever enters the page as text nodes, through these two functions.

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat().filter(Boolean));
  return node;
}

function drawing(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat());
  return node;
}

const linkTo = (kind, name) => `#${kind}/${encodeURIComponent(name)}`;

// "300 µA (≤500) @1x" is shown as a figure, with its limits and conditions in a quieter voice.
function figureText(text, figure) {
  const [, main, limits, conditions] = figure.kind === "list" ? [, text] : text.match(/^(.*?)( \(.*?\)[*†]?)?( @.*)?$/s);
  return [
    element("span", { className: "figure" }, main),
    ...(limits ? [" ", element("span", { className: "limits" }, limits.trim())] : []),
    ...(conditions ? [" ", element("span", { className: "conditions" }, conditions.trim())] : []),
  ];
}

const documents = new Map();
const awaited = new Map();

function receiveDocument(name, data) {
  awaited.get(name)?.(data);
}

function loadDocument(row) {
  if (!documents.has(row.data)) {
    documents.set(row.data, new Promise((resolve) => {
      awaited.set(row.data, resolve);
      document.head.append(element("script", { src: `report_files/${row.data}`, onerror: () => resolve(null) }));
    }));
  }
  return documents.get(row.data);
}

const filesMissing = () => element("p", { className: "notice" },
  "This part's data is missing. Reload the page, keep the folder report_files beside it, or run chipsheet report again.");
