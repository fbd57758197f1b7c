// The best cost and the proved bound over the time of the solve.

function drawProgress(section) {
  const holder = section.querySelector(".drawing");
  const width = holder.clientWidth;
  const height = 220;
  const { costs, bounds, seconds } = plan.progress;
  const x = linear([0, seconds], [64, width - 24]);
  const y = linear(progressRange(costs, bounds), [height - 26, 22]);
  const inside = (steps) => steps.filter(([, value]) => value >= y.low);

  const levels = multiples(roundStep((y.high - y.low) / 5), y.low, y.high);
  const moments = multiples(roundStep(seconds / Math.max(2, width / 110)), 0, seconds);
  const drawing = fill(canvas(width, height, "Cost and bound over the solve"), {}, [
    caption(x.from - 8, 10, plan.currency, "end"),
    path("gridline", levels.map((level) => `M${x.from} ${px(y(level))}H${x.to}`).join("")),
    levels.map((level) => caption(x.from - 8, y(level) + 4, number(level), "end")),
    moments.map((moment) => caption(x(moment), height - 8, `${number(moment)} s`, "middle")),
    path("cost", polyline(staircase(costs, x, y))),
    path("bound", polyline(staircase(inside(bounds), x, y))),
    path("dot", costs.map(([time, cost]) => circle(x(time), y(cost), 3)).join("")),
  ]);
  holder.replaceChildren(drawing);
  showLegend(section, [["cost", "Best plan", STROKE], ...(bounds.length ? [["bound", "Proved bound", STROKE]] : [])]);
}

/** Every cost and the last bound. Early bounds may lie so far below that they would flatten the rest. */
function progressRange(costs, bounds) {
  const [low, high] = extent([...costs, ...bounds.slice(-1)].map(([, value]) => value));
  const margin = Math.max((high - low) * 0.15, Math.abs(high) * 0.002, 0.01);
  return [low - margin, high + margin];
}
