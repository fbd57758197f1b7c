// The selected vehicle, shared by every part of the page. It is an index into plan.vehicles, or null.

const selection = {
  current: null,
  listeners: new Map(),

  /** Calls the listener now and on every change. A part that is drawn again replaces its own listener. */
  watch(part, listener) {
    this.listeners.set(part, listener);
    listener(this.current);
  },

  set(index) {
    this.current = index;
    document.querySelector(".tooltip").hidden = true;
    this.listeners.forEach((listener) => listener(index));
  },

  toggle(index) {
    this.set(this.current === index ? null : index);
  },
};

/** The vehicle that an event's target stands for, or null. */
function vehicleOf(event) {
  const owner = event.target.closest("[data-vehicle]");
  return owner ? Number(owner.dataset.vehicle) : null;
}

function startSelection() {
  const picker = document.getElementById("vehicle-picker");
  plan.vehicles.forEach((vehicle, index) => picker.append(html("option", { value: index }, vehicle.id)));
  picker.addEventListener("change", () => selection.set(picker.value === "" ? null : Number(picker.value)));
  document.addEventListener("click", (event) => vehicleOf(event) !== null && selection.toggle(vehicleOf(event)));
  document.addEventListener("keydown", (event) => event.key === "Escape" && selection.set(null));

  selection.watch("page", (index) => {
    picker.value = index ?? "";
    document.body.classList.toggle("has-selection", index !== null);
    document.querySelectorAll("table .selected").forEach((element) => element.classList.remove("selected"));
    for (const button of document.querySelectorAll(`button[data-vehicle="${index}"]`)) {
      button.classList.add("selected");
      button.closest("tr").classList.add("selected");
    }
  });
}
