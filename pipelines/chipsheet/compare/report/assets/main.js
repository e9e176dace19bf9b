// Addresses: #family/KEY and #part/NUMBER/TAB.

const { families } = JSON.parse(document.getElementById("data").textContent);
const main = document.getElementById("main");
const partsByNumber = new Map(families.flatMap((family) => family.rows.map((row) => [row.part, { family, row }])));

function addressPieces() {
  try {
    return location.hash.slice(1).split("/").map(decodeURIComponent);
  } catch {
    return [];
  }
}

async function route() {
  const address = location.hash;
  const [kind, name, tab] = addressPieces();
  const part = kind === "part" ? partsByNumber.get(name) : null;
  const family = part?.family ?? families.find(({ key }) => key === name) ?? families[0];
  const data = part && await loadDocument(part.row);
  if (address !== location.hash) return;
  closeSource();
  document.title = `${part ? name : family?.title ?? "No parts"} · Chipsheet`;
  document.getElementById("families").replaceChildren(...families.map((each) =>
    element("a", { href: linkTo("family", each.key), ariaCurrent: each === family ? "page" : null },
      each.title, element("small", {}, String(each.rows.length)))));
  if (part) main.replaceChildren(...partView(family, part.row, data, TABS.includes(tab) ? tab : TABS[0]));
  else if (family) main.replaceChildren(...matrixView(family));
  else main.replaceChildren(element("p", { className: "empty" }, "The warehouse has no parts yet."));
}

addEventListener("hashchange", route);
addEventListener("keydown", (event) => event.key === "Escape" && closeSource());
route();
