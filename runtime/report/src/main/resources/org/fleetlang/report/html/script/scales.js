// Numbers, clock times, scales and axes.

const pad = (value) => String(value).padStart(2, "0");
const numberFormat = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 7, useGrouping: false });
const number = (value) => numberFormat.format(value);
const shorten = (name, length) => ([...name].length > length ? `${[...name].slice(0, length - 1).join("")}…` : name);

function clock(seconds) {
  const minutes = Math.round(seconds / 60);
  return `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

/** The least and the greatest of the values. Math.min(...values) overflows the stack on long lists. */
function extent(values) {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

function linear([low, high], [from, to]) {
  const span = high - low || 1;
  const scale = (value) => from + ((value - low) / span) * (to - from);
  return Object.assign(scale, { low, high, from, to, invert: (pixel) => low + ((pixel - from) / (to - from)) * span });
}

/** The least of 1, 2 or 5 times a power of ten that is at least `rough`. */
function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough || 1));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
}

function multiples(step, low, high) {
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step + 0);
}

function clockTicks(x) {
  const rough = (x.high - x.low) / Math.max(1, (x.to - x.from) / 56);
  const step = [300, 900, 1800, 3600, 7200, 10800, 14400, 21600, 43200].find((seconds) => seconds >= rough);
  return multiples(step ?? 86400 * Math.ceil(rough / 86400), x.low, x.high);
}

const clockScale = (from, to) => linear([plan.start, plan.end], [from, to]);
const clockLabels = (x, y) => clockTicks(x).map((time) => caption(x(time), y, clock(time), "middle"));
const clockGrid = (x, top, bottom) =>
  path("gridline", clockTicks(x).map((time) => `M${px(x(time))} ${top}V${bottom}`).join(""));

/** The corners of a line that holds each [time, value] until the next, and the last until the scale's end. */
function staircase(steps, x, y) {
  return steps.flatMap(([time, value], i) => [
    [x(time), y(value)],
    [x(steps[i + 1]?.[0] ?? x.high), y(value)],
  ]);
}

function area(points, floor) {
  return points.length ? `${polyline([[points[0][0], floor], ...points, [points.at(-1)[0], floor]])}z` : "";
}

const valueAt = (steps, time) => steps.findLast(([from]) => from <= time)?.[1] ?? 0;
