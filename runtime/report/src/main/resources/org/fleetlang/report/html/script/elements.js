// Building elements. Text only ever enters the page as text nodes, so no name can become markup.

const plan = JSON.parse(document.getElementById("plan-data").textContent);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, value);
  }
  for (const child of children.flat()) {
    if (child) element.append(child);
  }
  return element;
}

function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** A drawing; without a description it is decoration that screen readers skip. */
function canvas(width, height, description) {
  const meaning = description ? { role: "img", "aria-label": description } : { "aria-hidden": true };
  return svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, ...meaning });
}

const px = (value) => Math.round(value * 10) / 10;
const path = (kind, d, attributes = {}) => (d ? svg("path", { class: kind, d, ...attributes }) : null);
const polyline = (points) => points.map(([x, y], i) => `${i ? "L" : "M"}${px(x)} ${px(y)}`).join("");
const box = (x, y, width, height) => `M${px(x)} ${px(y)}h${px(width)}v${px(height)}h${-px(width)}z`;
const caption = (x, y, words, anchor = "start", kind = undefined) =>
  svg("text", { x: px(x), y: px(y), "text-anchor": anchor, class: kind }, words);

/** Entries are [class, words, shape of the 16 by 12 sample]. */
function showLegend(section, entries) {
  const sample = ([kind, words, shape]) => html("span", {}, fill(canvas(16, 12), {}, [path(kind, shape)]), words);
  section.querySelector(".legend").replaceChildren(...entries.map(sample));
}
const BLOCK = box(1, 2, 14, 8);
const STROKE = "M1 6h14";

/** Shows what `describe(event)` says beside the pointer while it is over the element. */
function withTooltip(element, describe) {
  const tooltip = document.querySelector(".tooltip");
  element.addEventListener("pointerleave", () => (tooltip.hidden = true));
  element.addEventListener("pointermove", (event) => {
    tooltip.textContent = describe(event) ?? "";
    tooltip.hidden = !tooltip.textContent;
    tooltip.style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 24))}px`;
    tooltip.style.top = `${Math.min(event.clientY + 16, innerHeight - tooltip.offsetHeight - 8)}px`;
  });
}
