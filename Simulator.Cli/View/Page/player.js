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
    byId("position").textContent = say("view.position", step, lastStep);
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
  document.title = `${say("view.title", run.name, run.part)} · PagingSim`;
  byId("name").textContent = run.name;
  byId("facts").textContent = [
    say(`view.part.${run.part}`),
    say("count.processes", run.processes.length),
    say("view.frames-of", say("count.frames", frames), pageSize),
    say("view.pages", pages),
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
