"use strict";
// Physical memory, as a grid of frames.

const showMemory = (() => {
  const columns = 16;
  const grid = byId("memory");

  // The largest machine has 65,536 frames, of which a run can take about 3,000.
  const shown = Math.min(run.machine.frames, Math.max(256, Math.ceil((run.frames.length + 1) / columns) * columns));
  if (shown < run.machine.frames) {
    byId("unshown").textContent = say("view.unshown", shown, run.machine.frames - 1);
  }
  grid.classList.toggle("three-digits", run.machine.pages > 100);
  byId("table-legend").hidden = !isTwoLevel;
  byId("process-key").append(
    element("li", "", say("view.process")),
    ...run.processes.map(({ pid }) => element("li", `pid${pid}`, element("span", "swatch", pid))));

  const cells = Array.from({ length: shown }, () => element("div", "frame"));
  grid.append(element("div", "axis"), ...Array.from({ length: columns }, (_, column) => element("div", "axis top", `+${column}`)));
  cells.forEach((cell, frame) => {
    if (frame % columns === 0) {
      grid.append(element("div", "axis", frame));
    }
    grid.append(cell);
    paint(frame, undefined);
  });

  function paint(frame, use) {
    const label = { root: "R", table: `T${use?.number}`, page: use?.number }[use?.kind] ?? "";
    cells[frame].className = use ? `frame ${use.kind} pid${use.pid}` : "frame";
    cells[frame].textContent = label;
    cells[frame].title = say(`view.frame.${use?.kind ?? "free"}`, frame, use?.pid, use?.number);
  }

  let painted = 0;
  let touched = [];
  return (step) => {
    const used = totalAt(step).frames;
    for (let frame = Math.min(used, painted); frame < Math.max(used, painted); frame++) {
      paint(frame, frame < used ? run.frames[frame] : undefined);
    }
    painted = used;

    touched.forEach((cell) => cell.classList.remove("touched"));
    touched = (accessAt(step)?.walk ?? [])
      .flatMap((entry) => [entry.entryFrame, entry.frame])
      .filter((frame) => frame !== null)
      .map((frame) => cells[frame]);
    touched.forEach((cell) => cell.classList.add("touched"));
    reveal(grid, touched.at(-1) ?? cells[0]);
  };
})();
