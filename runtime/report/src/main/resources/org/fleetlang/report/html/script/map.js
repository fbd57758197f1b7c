// The routes over the places. On roads, a road is as wide as the number of drives along it.

const diamond = (x, y, r) => `M${px(x)} ${px(y - r)}l${r} ${r}l${-r} ${r}l${-r} ${-r}z`;
const circle = (x, y, r) => `M${px(x - r)} ${px(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const cross = (x, y, r) => `M${px(x - r)} ${px(y - r)}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;
const drives = (vehicle) => vehicle.steps.filter((step) => step.from !== step.to);

/** A map with more places than this zooms in on the selected vehicle. */
const CROWDED = 100;

function drawMap(section) {
  const holder = section.querySelector(".drawing");
  const width = holder.clientWidth;
  showMapLegend(section);
  selection.watch("map", (index) => holder.replaceChildren(mapFor(plan.vehicles[index], width, Math.min(500, width))));
}

function mapFor(vehicle, width, height) {
  const focus = vehicle && plan.places.length > CROWDED ? drives(vehicle).flatMap((step) => [step.from, step.to]) : [];
  const { points, pixelsPerUnit } = fitPlaces(focus.length ? focus.map((index) => plan.places[index]) : plan.places, width, height);
  const visited = new Set(vehicle?.steps.map((step) => step.to));
  const marks = (wanted) => plan.places.map((place, index) => wanted(place, index) && drawPlace(place, points[index]));
  const inFront = (place, index) => place.role === "home" || visited.has(index);
  const drawing = fill(canvas(width, height, "Map of the routes"), {}, [
    path("road", plan.roads.map((ends) => polyline(ends.map((place) => points[place]))).join("")),
    svg("g", { class: "others" }, plan.roads.length ? drawFlows(points) : drawRoutes(points), marks((place, index) => !inFront(place, index))),
    svg("g", { class: "chosen" }, vehicle ? drawChosenRoute(vehicle, points) : []),
    marks(inFront),
    drawLabels(placesToName(visited), points, width),
    plan.toScale ? drawScaleBar(pixelsPerUnit, width, height) : null,
  ]);
  withTooltip(drawing, (event) => event.target.dataset.tip ?? plan.vehicles[vehicleOf(event)]?.id);
  return drawing;
}

/** Where every place lies on a drawing that the given ones fill. */
function fitPlaces(places, width, height) {
  const [left, right] = extent(places.map((place) => place.x));
  const [bottom, top] = extent(places.map((place) => place.y));
  const fit = Math.min((width - 60) / (right - left), (height - 70) / (top - bottom));
  const pixelsPerUnit = Number.isFinite(fit) ? fit : 1;
  const points = plan.places.map((place) => [
    width / 2 + (place.x - (left + right) / 2) * pixelsPerUnit,
    height / 2 - 8 - (place.y - (bottom + top) / 2) * pixelsPerUnit,
  ]);
  return { points, pixelsPerUnit };
}

function routeOf(vehicle, points) {
  return drives(vehicle).map((step) => polyline([points[step.from], points[step.to]])).join("");
}

function drawRoutes(points) {
  const style = `--route-opacity:${Math.max(0.16, Math.min(0.7, 2 / Math.sqrt(plan.vehicles.length)))}`;
  const routes = plan.vehicles.map((vehicle, index) => path("route", routeOf(vehicle, points), { "data-vehicle": index }));
  return svg("g", { style }, routes);
}

function drawFlows(points) {
  const counts = new Map();
  for (const step of plan.vehicles.flatMap(drives)) {
    const road = extent([step.from, step.to]).join();
    counts.set(road, (counts.get(road) ?? 0) + 1);
  }
  const [, most] = extent([...counts.values()]);
  return [...counts].map(([road, count]) => {
    const ends = road.split(",");
    return path("flow", polyline(ends.map((place) => points[place])), {
      "stroke-width": px(2.5 + (10 * count) / most),
      "data-tip": `${ends.map((place) => plan.places[place].name).join(" – ")}: driven ${count} ×`,
    });
  });
}

function drawChosenRoute(vehicle, points) {
  const arrows = drives(vehicle).map((step) => {
    const [[x1, y1], [x2, y2]] = [points[step.from], points[step.to]];
    if (Math.hypot(x2 - x1, y2 - y1) < 24) return null;
    const degrees = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
    const transform = `translate(${px(x1 + 0.6 * (x2 - x1))} ${px(y1 + 0.6 * (y2 - y1))}) rotate(${px(degrees)})`;
    return path("arrow", "M7 0l-12 6v-12z", { transform });
  });
  return [path("route", routeOf(vehicle, points)), ...arrows].filter(Boolean);
}

function drawPlace(place, [x, y]) {
  const size = plan.places.length > 5 * CROWDED ? 0.45 : plan.places.length > CROWDED ? 0.75 : 1;
  const tip = { "data-tip": place.name };
  const mark = {
    home: () => path("home", box(x - 6, y - 6, 12, 12), tip),
    station: () => path("station", diamond(x, y, 4 + 4 * size), tip),
    idle: () => path("station idle", diamond(x, y, 5 * size * size), tip),
    place: () => path("place", circle(x, y, 3.5 * size), tip),
  }[place.role]();
  const missed = place.unserved && path("missed", cross(x, y, 6 * size), { "data-tip": `${place.name}: unserved job` });
  return missed ? svg("g", {}, mark, missed) : mark;
}

/** Indexes of the places worth a label, the most important first. */
function placesToName(visited) {
  const withRole = (role) => plan.places.flatMap((place, index) => (place.role === role ? [index] : []));
  const stations = withRole("station").length <= 20 ? withRole("station") : [];
  const all = plan.places.length <= 60 ? plan.places.keys() : [];
  return [...new Set([...withRole("home"), ...visited, ...stations, ...all])];
}

/** A label that would cover an earlier one is left out; the tooltip still names its place. */
function drawLabels(indexes, points, width) {
  const taken = [];
  return indexes.filter((index) => points[index][0] >= 0 && points[index][0] <= width).flatMap((index) => {
    const name = shorten(plan.places[index].name, 24);
    const half = name.length * 3.3;
    const x = Math.max(half, Math.min(width - half, points[index][0]));
    const y = points[index][1] - 10;
    if (taken.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 12)) return [];
    taken.push({ x, y, half });
    return [caption(x, y, name, "middle", "label")];
  });
}

function drawScaleBar(pixelsPerUnit, width, height) {
  const length = roundStep(width / 10 / pixelsPerUnit);
  const pixels = px(length * pixelsPerUnit);
  return [
    path("scale", `M2 ${height - 10}v5h${pixels}v-5`),
    caption(pixels + 8, height - 4, `${number(length)} ${plan.distanceUnit}`),
  ];
}

function showMapLegend(section) {
  const has = (role) => plan.places.some((place) => place.role === role);
  const entries = [
    ["home", "Home", box(2, 0, 12, 12)],
    has("station") && ["station", "Station in use", diamond(8, 6, 6)],
    has("idle") && ["station idle", "Other station", diamond(8, 6, 5)],
    has("place") && ["place", "Place", circle(8, 6, 3.5)],
    plan.places.some((place) => place.unserved) && ["missed", "Unserved", cross(8, 6, 4)],
  ];
  showLegend(section, entries.filter(Boolean));
}
