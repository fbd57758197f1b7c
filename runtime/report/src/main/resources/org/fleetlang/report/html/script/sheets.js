// A driver's sheet: on screen for the selected vehicle, on paper for one or for all.

function sheetTable(vehicle) {
  const columns = [["Time", "clock"], ["What", "text"], ["Distance", "distance", "number"]];
  if (vehicle.soc.length) columns.push(["Battery", "soc", "number"]);
  const row = (step) => html("tr", { class: { charge: "charging", service: "serving" }[step.kind] },
    columns.map(([, field, kind]) => html("td", { class: kind }, step[field])));
  return html("table", { class: "sheet" },
    html("thead", {}, html("tr", {}, columns.map(([title, , kind]) => html("th", { scope: "col", class: kind }, title)))),
    html("tbody", {}, vehicle.steps.map(row)));
}

function printSheets(vehicles) {
  const page = (vehicle) => html("article", {},
    html("h2", {}, vehicle.id), html("p", { class: "muted" }, `${plan.name} · ${vehicle.outline}`), sheetTable(vehicle));
  document.getElementById("printout").replaceChildren(...vehicles.map(page));
  document.body.classList.add("sheets-only");
  addEventListener("afterprint", () => document.body.classList.remove("sheets-only"), { once: true });
  print();
}

function startSheets() {
  const section = document.getElementById("sheet");
  const shown = () => plan.vehicles[selection.current ?? 0];
  document.getElementById("print-one").addEventListener("click", () => printSheets([shown()]));
  document.getElementById("print-all").addEventListener("click", () => printSheets(plan.vehicles));
  selection.watch("sheet", () => {
    section.querySelector("h2").textContent = `Driver's sheet: ${shown().id}`;
    section.querySelector("p").textContent = shown().outline;
    section.querySelector(".scroll").replaceChildren(sheetTable(shown()));
  });
}
