"use strict";
// Moves between steps: by button, key, slider and address.

(() => {
  let step = 0;
  let addressTimer;

  function nextFault() {
    const index = run.accesses.findIndex((access, at) => at >= step && access.walk.some((entry) => entry.outcome !== "hit"));
    return index < 0 ? step : index + 1;
  }

  const moves = [
    { button: "first", key: "home", target: () => 0 },
    { button: "back", key: "arrowleft", target: () => Math.max(step - 1, 0) },
    { button: "forward", key: "arrowright", target: () => Math.min(step + 1, lastStep) },
    { button: "next-fault", key: "f", target: nextFault },
    { button: "last", key: "end", target: () => lastStep },
  ];

  function show(target) {
    step = target;
    byId("slider").value = step;
    byId("position").textContent = `Step ${step} of ${lastStep}`;
    moves.forEach((move) => { byId(move.button).disabled = move.target() === step; });
    [showAccess, showPageTable, showCounters, showPlot, showMemory].forEach((panel) => panel(step));
  }

  // Browsers limit how often the address may change, and a held key would pass that limit.
  function go(target) {
    show(target);
    clearTimeout(addressTimer);
    addressTimer = setTimeout(() => history.replaceState(null, "", `#step=${step}`), 150);
  }

  function followAddress() {
    show(Math.min(Number(/^#step=(\d+)$/.exec(location.hash)?.[1] ?? 0), lastStep));
  }

  const { pageSize, frames, pages } = run.machine;
  document.title = `${run.name}, part ${run.part} · PagingSim`;
  byId("name").textContent = run.name;
  byId("facts").textContent = [
    `Part ${run.part}, ${isTwoLevel ? "two-level tables" : "flat tables"}`,
    counted(run.processes.length, "process", "processes"),
    `${counted(frames, "frame")} of ${pageSize} bytes`,
    counted(pages, "virtual page"),
  ].join(" · ");
  byId("report").textContent = run.report;
  byId("slider").max = lastStep;

  moves.forEach((move) => byId(move.button).addEventListener("click", () => go(move.target())));
  byId("slider").addEventListener("input", (event) => go(Number(event.target.value)));
  addEventListener("hashchange", followAddress);
  addEventListener("keydown", (event) => {
    const move = moves.find(({ key }) => key === event.key.toLowerCase());
    if (move && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      go(move.target());
    }
  });
  followAddress();
})();
