// One lane for each vehicle: its state of charge above, its activities below.

const LANE_HEIGHT = 41;
const MOST_LANES_WITH_LABELS = 100;

/** [top, height, words] of each kind of bar. Heights differ so that colour is never the only sign. */
const BARS = {
  empty: [29, 6, "Driving"],
  loaded: [28, 8, "Driving loaded"],
  platoon: [27, 10, "In a platoon"],
  charge: [26, 12, "Charging"],
  wait: [31, 2, "Waiting"],
  rest: [29, 6, "Rest"],
  service: [24, 16, "Pickup ↑ or delivery ↓"],
};
const lateMark = (x, y) => `M${px(x)} ${y + 9}l-5 -9h10z`;

function drawTimeline(section) {
  const holder = section.querySelector(".drawing");
  const lanes = html("div", { class: "lanes", role: "listbox", "aria-label": "Vehicles" });
  holder.replaceChildren(lanes);
  const width = lanes.clientWidth;
  const nameWidth = width < 600 ? 90 : 160;
  const x = clockScale(18, width - nameWidth - 18);

  const axis = fill(canvas(width - nameWidth, 18), {}, [clockLabels(x, 12)]);
  holder.prepend(html("div", { class: "axis", style: `padding-left:${nameWidth}px` }, axis));
  fill(lanes, {}, [plan.vehicles.map((vehicle, index) => drawLane(vehicle, index, x, nameWidth))]);

  showTimelineLegend(section);
  withTooltip(lanes, (event) => describeLane(event, x));
  lanes.addEventListener("keydown", moveBetweenLanes);
  selection.watch("timeline", (index) => markLane(lanes, index));
}

function drawLane(vehicle, index, x, nameWidth) {
  const charge = vehicle.soc.map(([time, share]) => [x(time), 22 - 19 * share]);
  const bars = {};
  for (const step of vehicle.steps) {
    const [top, height] = BARS[step.kind];
    const width = Math.max(x(step.end) - x(step.start) - 0.6, step.kind === "service" ? 2.5 : 0.8);
    bars[step.kind] = (bars[step.kind] ?? "") + box(x(step.start), top, width, height);
  }
  const drawing = fill(canvas(x.to + 18, LANE_HEIGHT), {}, [
    clockGrid(x, 0, LANE_HEIGHT),
    path("soc-area", area(charge, 22)),
    path("soc", polyline(charge)),
    Object.keys(BARS).map((kind) => path(kind, bars[kind])),
    plan.vehicles.length <= MOST_LANES_WITH_LABELS ? barLabels(vehicle, x) : null,
    path("late", vehicle.lateAt.map((time) => lateMark(x(time), 13)).join("")),
  ]);
  const name = html("span", { class: "name", style: `width:${nameWidth}px`, title: vehicle.id },
    html("b", {}, vehicle.id), html("small", {}, vehicle.brief));
  const role = { role: "option", "aria-selected": false, tabindex: -1 };
  return html("div", { class: "lane", "data-vehicle": index, ...role }, name, drawing);
}

function barLabels(vehicle, x) {
  return vehicle.steps.flatMap((step) => {
    const choices = step.kind === "service" ? [step.label, step.label[0]] : [step.label];
    const label = choices.find((words) => words.length * 6 + 3 < x(step.end) - x(step.start));
    return label ? [caption(x((step.start + step.end) / 2), 35.5, label, "middle", `on-${step.kind}`)] : [];
  });
}

function showTimelineLegend(section) {
  const shown = new Set(plan.vehicles.flatMap((vehicle) => vehicle.steps.map((step) => step.kind)));
  const entries = Object.entries(BARS)
    .filter(([kind]) => shown.has(kind))
    .map(([kind, [, height, words]]) => [kind, words, kind === "service" ? box(6, 0, 4, 12) : box(1, 6 - height * 0.4, 14, height * 0.8)]);
  if (plan.vehicles.some((vehicle) => vehicle.lateAt.length)) entries.push(["late", "Late", lateMark(8, 2)]);
  if (plan.vehicles.some((vehicle) => vehicle.soc.length)) entries.push(["soc", "State of charge", "M1 2l7 8l3 -7l4 4"]);
  showLegend(section, entries);
}

function describeLane(event, x) {
  const drawing = event.target.closest("svg");
  if (!drawing) return null;
  const vehicle = plan.vehicles[vehicleOf(event)];
  const pixel = event.clientX - drawing.getBoundingClientRect().left;
  const under = vehicle.steps.filter((step) => x(step.start) - 1 <= pixel && pixel <= Math.max(x(step.end), x(step.start) + 3));
  const lines = under.map((step) => `${step.clock}  ${[step.text, step.distance, step.soc].filter(Boolean).join(", ")}`);
  return lines.length ? [vehicle.id, ...lines].join("\n") : null;
}

function moveBetweenLanes(event) {
  const index = vehicleOf(event) ?? 0;
  const last = plan.vehicles.length - 1;
  const moves = { ArrowDown: index + 1, ArrowUp: index - 1, PageDown: index + 10, PageUp: index - 10, Home: 0, End: last };
  if (event.key in moves) {
    selection.set(Math.max(0, Math.min(last, moves[event.key])));
    event.currentTarget.children[selection.current].focus();
  } else if (event.key === "Enter" || event.key === " ") {
    selection.toggle(index);
  } else {
    return;
  }
  event.preventDefault();
}

/** Marks the lane and scrolls the list to it, but never the page. One lane at a time takes the Tab key. */
function markLane(lanes, index) {
  const before = lanes.querySelector('[tabindex="0"]');
  if (before) fill(before, { class: "lane", "aria-selected": false, tabindex: -1 }, []);
  const lane = lanes.children[index] ?? before ?? lanes.firstChild;
  lane.tabIndex = 0;
  if (index === null) return;
  fill(lane, { class: "lane selected", "aria-selected": true }, []);
  const top = lane.offsetTop;
  lanes.scrollTop = Math.min(top, Math.max(lanes.scrollTop, top + lane.offsetHeight - lanes.clientHeight));
}
