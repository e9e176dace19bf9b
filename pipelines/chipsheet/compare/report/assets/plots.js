// A model's curves against the supply.

const PLOT = { width: 340, height: 200, left: 40, right: 10, top: 10, bottom: 34 };

function ticksOver(low, high) {
  const rough = (high - low) / 4;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * [1, 2, 5, 10].find((factor) => factor * magnitude >= rough * 0.7);
  const ticks = [];
  for (let n = Math.ceil(low / step - 1e-9); n * step <= high + 1e-9; n++) ticks.push(Number((n * step).toPrecision(6)));
  return ticks;
}

function plotView(title, supplies, values) {
  const [first, last] = [supplies[0], supplies.at(-1)];
  const ceiling = title.endsWith("%") ? 100 : 1.15 * Math.max(...values) || 1;
  const [right, floor] = [PLOT.width - PLOT.right, PLOT.height - PLOT.bottom];
  const x = (supply) => PLOT.left + (right - PLOT.left) * (supply - first) / (last - first);
  const y = (value) => floor - (floor - PLOT.top) * value / ceiling;
  const reading = element("span", { className: "muted" });
  const plot = drawing("svg", { viewBox: `0 0 ${PLOT.width} ${PLOT.height}`, role: "img", "aria-label": title },
    ticksOver(0, ceiling).flatMap((tick) => [
      drawing("line", { x1: PLOT.left, x2: right, y1: y(tick), y2: y(tick) }),
      drawing("text", { x: PLOT.left - 6, y: y(tick) + 4, "text-anchor": "end" }, String(tick)),
    ]),
    ticksOver(first, last).map((tick) => drawing("text", { x: x(tick), y: floor + 15, "text-anchor": "middle" }, String(tick))),
    drawing("text", { x: (PLOT.left + right) / 2, y: PLOT.height - 3, "text-anchor": "middle" }, "Supply, V"),
    drawing("polyline", { points: supplies.map((supply, index) => `${x(supply)},${y(values[index])}`).join(" ") }));
  plot.onpointermove = (event) => {
    const share = (event.offsetX * PLOT.width / plot.clientWidth - PLOT.left) / (right - PLOT.left);
    const index = Math.round(Math.min(1, Math.max(0, share)) * (supplies.length - 1));
    reading.textContent = `${values[index]} at ${supplies[index].toFixed(2)} V`;
  };
  plot.onpointerleave = () => { reading.textContent = ""; };
  return element("figure", { className: "plot" }, element("figcaption", {}, title, reading), plot);
}
