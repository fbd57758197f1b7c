// The time-distance diagram of a corridor. A truck is a line; where it runs level, the truck stands.

function drawCorridor(section) {
  const holder = section.querySelector(".drawing");
  const width = holder.clientWidth;
  const height = Math.max(300, Math.min(560, 34 * plan.places.length + 60));
  const [, longest] = extent(plan.places.map((place) => shorten(place.name, 16).length));
  const x = clockScale(longest * 6.6 + 12, width - 56);
  const y = linear(extent(plan.places.map((place) => place.x)), [height - 26, 10]);
  const level = (place) => y(plan.places[place].x);
  const crowd = Math.sqrt(plan.vehicles.length);
  const style = `--route-opacity:${Math.max(0.2, Math.min(0.9, 3.5 / crowd))};--mark-width:${Math.max(1.2, Math.min(4, 18 / crowd))}`;

  const chosen = svg("g", { class: "chosen" });
  const trips = plan.vehicles.map((vehicle, index) => svg("g", { "data-vehicle": index }, drawTrip(vehicle, x, level)));
  const drawing = fill(canvas(width, height, "Time-distance diagram of the trucks along the route"), {}, [
    clockGrid(x, y.to, y.from),
    clockLabels(x, height - 8),
    drawStops(x, y),
    svg("g", { class: "others", style }, trips),
    chosen,
  ]);
  holder.replaceChildren(drawing);

  const anyPlatoon = plan.vehicles.some((vehicle) => vehicle.steps.some((step) => step.kind === "platoon"));
  const platoons = anyPlatoon ? [["together", "In a platoon", STROKE]] : [];
  showLegend(section, [["route", "Truck", STROKE], ...platoons, ["plugged", "Charging", STROKE]]);
  withTooltip(drawing, (event) => describeTrip(event, x));
  selection.watch("corridor", (index) => chosen.replaceChildren(...(index === null ? [] : drawTrip(plan.vehicles[index], x, level))));
}

function drawStops(x, y) {
  let lastLabel = Infinity;
  return plan.places.flatMap((stop) => {
    const line = path("gridline", `M${px(x.from)} ${px(y(stop.x))}H${px(x.to)}`);
    if (Math.abs(lastLabel - y(stop.x)) < 12) return [line];
    lastLabel = y(stop.x);
    return [
      line,
      caption(x.from - 8, lastLabel + 4, shorten(stop.name, 16), "end", "label"),
      caption(x.to + 6, lastLabel + 4, `${Math.round(stop.x)} ${plan.distanceUnit}`),
    ];
  });
}

function drawTrip(vehicle, x, level) {
  const ends = (step) => [[x(step.start), level(step.from)], [x(step.end), level(step.to)]];
  const stretches = (kind) => vehicle.steps.filter((step) => step.kind === kind).map((step) => polyline(ends(step))).join("");
  return [
    path("route", polyline(vehicle.steps.flatMap(ends))),
    path("together", stretches("platoon")),
    path("plugged", stretches("charge")),
  ].filter(Boolean);
}

function describeTrip(event, x) {
  const vehicle = plan.vehicles[vehicleOf(event)];
  if (!vehicle) return null;
  const time = x.invert(event.clientX - event.currentTarget.getBoundingClientRect().left);
  const step = vehicle.steps.findLast((candidate) => candidate.start <= time) ?? vehicle.steps[0];
  return `${vehicle.id}\n${step.clock}  ${step.text}`;
}
