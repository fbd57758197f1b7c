// Starts the page. A section that the plan has nothing for is absent.

const DRAWINGS = { timeline: drawTimeline, map: drawMap, corridor: drawCorridor, stations: drawStations, progress: drawProgress };

function drawAll() {
  for (const [id, draw] of Object.entries(DRAWINGS)) {
    const section = document.getElementById(id);
    if (section) draw(section);
  }
}

function redrawOnResize() {
  const main = document.querySelector("main");
  let width = main.clientWidth;
  let timer;
  addEventListener("resize", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (main.clientWidth === width || main.clientWidth === 0) return;
      width = main.clientWidth;
      drawAll();
    }, 150);
  });
}

function startThemeSwitch() {
  const root = document.documentElement;
  const button = document.getElementById("theme");
  const other = () => ((root.dataset.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light")) === "dark" ? "light" : "dark");
  const relabel = () => (button.textContent = other() === "dark" ? "Dark" : "Light");
  button.addEventListener("click", () => {
    root.dataset.theme = other();
    relabel();
  });
  relabel();
}

function startUnfolding() {
  for (const button of document.querySelectorAll(".unfold")) {
    button.addEventListener("click", () => {
      button.previousElementSibling.classList.remove("folded");
      button.parentElement.focus();
    });
  }
}

startThemeSwitch();
startUnfolding();
if (plan.vehicles.length) {
  startSelection();
  startSheets();
}
drawAll();
redrawOnResize();
