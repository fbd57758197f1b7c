// Small charts for each station: plugs in use, power against the tariff, and what one more plug is worth.

const STATIONS_AT_FIRST = 6;
const PANEL = { title: 17, plot: 46, gap: 8 };
let allStationsShown = plan.stations.length <= 2 * STATIONS_AT_FIRST;

function drawStations(section) {
  const grid = section.querySelector(".stations");
  const more = section.querySelector(".more");
  const show = (index) => {
    const visited = new Set(chargesOf(index).map((step) => step.to));
    const shown = plan.stations.filter((station, rank) => allStationsShown || rank < STATIONS_AT_FIRST || visited.has(station.place));
    const cards = shown.map((station) => html("article", { class: visited.has(station.place) ? "selected" : undefined },
      html("h3", {}, station.name), html("p", { class: "muted" }, station.brief)));
    grid.replaceChildren(...cards);
    const width = cards[0].clientWidth;
    shown.forEach((station, i) => cards[i].append(drawStation(station, width, chargesOf(index))));
    more.hidden = shown.length === plan.stations.length;
  };
  more.textContent = `Show all ${plan.stations.length} stations`;
  more.onclick = () => {
    allStationsShown = true;
    show(selection.current);
  };
  showStationLegend(section);
  selection.watch("stations", show);
}

function chargesOf(index) {
  return plan.vehicles[index]?.steps.filter((step) => step.kind === "charge") ?? [];
}

function drawStation(station, width, selectedCharges) {
  const x = clockScale(36, width - 40);
  const own = selectedCharges.filter((step) => step.to === station.place);
  const panels = [plugPanel(station, x, own), powerPanel(station, x)];
  if (station.shadow.length) panels.push(shadowPanel(station, x));
  const pitch = PANEL.title + PANEL.plot + PANEL.gap;
  const height = panels.length * pitch + 12;
  const drawing = fill(canvas(width, height, `${station.name}: ${station.brief}`), {}, [
    panels.map((panel, i) => svg("g", { transform: `translate(0 ${i * pitch + PANEL.title + 4})` }, panel.flat())),
    clockLabels(x, height - 2),
  ]);
  withTooltip(drawing, (event) => describeStation(station, x.invert(event.clientX - drawing.getBoundingClientRect().left)));
  return drawing;
}

const peakOf = (steps) => Math.max(0, extent(steps.map(([, value]) => value))[1]);

/** A filled staircase under a dashed limit, and the scale that it was drawn with. */
function stepPanel(title, kind, steps, limit, x, peak = Math.max(peakOf(steps), limit ?? 0)) {
  const y = linear([0, peak], [PANEL.plot, 0]);
  const parts = [
    caption(x.from, -6, title),
    clockGrid(x, 0, PANEL.plot),
    path("gridline", `M${x.from} ${PANEL.plot}H${x.to}`),
    path(kind, area(staircase(steps, x, y).slice(0, -1), PANEL.plot)),
    limit === undefined ? null : path("limit", `M${x.from} ${px(y(limit))}H${x.to}`),
    caption(x.from - 5, 7, number(peak >= 100 ? Math.round(peak) : Number(peak.toFixed(peak < 10 ? 2 : 1))), "end"),
    caption(x.from - 5, PANEL.plot, "0", "end"),
  ];
  return { parts, y };
}

function plugPanel(station, x, own) {
  const { parts, y } = stepPanel("Plugs in use", "plugs", station.inUse, station.plugs, x);
  const height = Math.max(3, PANEL.plot - y(1));
  const span = (start, end, tall) => box(x(start), PANEL.plot - tall, Math.max(1.5, x(end) - x(start)), tall);
  return [
    ...parts,
    path("closed", station.closed.map(([start, end]) => span(start, end, PANEL.plot)).join("")),
    path("own", own.map((step) => span(step.start, step.end, height)).join("")),
  ];
}

function powerPanel(station, x) {
  const { parts } = stepPanel("Power, kW", "power", station.power, station.grid, x);
  const [cheapest, dearest] = extent(station.tariffs.flatMap((tariff) => tariff.prices.map(([, price]) => price)));
  if (cheapest === 0 && dearest === 0) return parts;
  const y = linear([Math.min(0, cheapest), Math.max(0, dearest)], [PANEL.plot, 6]);
  const marked = Math.abs(y(cheapest) - y(dearest)) > 10 ? [cheapest, dearest] : [dearest];
  return [
    ...parts,
    station.tariffs.map((tariff) => path("tariff", polyline(staircase(tariff.prices, x, y)))),
    caption(x.to + 38, -6, `Price, ${plan.currency}/kWh`, "end"),
    marked.map((price) => caption(x.to + 4, y(price) + 4, number(Number(price.toPrecision(3))))),
  ];
}

/** All stations share this scale, so that the eye finds where a plug is worth most. */
function shadowPanel(station, x) {
  const peak = peakOf(plan.stations.flatMap((other) => other.shadow));
  return stepPanel(`Worth of one more plug, ${plan.currency} a step`, "shadow", station.shadow, undefined, x, peak).parts;
}

function describeStation(station, time) {
  if (time < plan.start || time > plan.end) return null;
  const worth = valueAt(station.shadow, time);
  return [
    `${station.name} at ${clock(time)}`,
    `Plugs in use: ${valueAt(station.inUse, time)}${station.plugs === undefined ? "" : ` of ${station.plugs}`}`,
    `Power: ${Math.round(valueAt(station.power, time))} kW`,
    ...station.tariffs.map((tariff) => `${tariff.name}: ${number(valueAt(tariff.prices, time))} ${plan.currency}/kWh`),
    ...(worth ? [`One more plug: ${worth.toFixed(2)} ${plan.currency}`] : []),
  ].join("\n");
}

function showStationLegend(section) {
  const closed = plan.stations.some((station) => station.closed.length) ? [["closed", "Closed", BLOCK]] : [];
  showLegend(section, [["own", "Selected vehicle", BLOCK], ["limit", "Limit", STROKE], ["tariff", "Price", STROKE], ...closed]);
}
