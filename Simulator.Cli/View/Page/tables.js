"use strict";
// The page table of the current process, and everyone's counters.

function showPageTable(step) {
  const access = accessAt(step);
  const process = run.processes.find(({ pid }) => pid === access?.pid) ?? run.processes[0];
  const box = byId("page-table");
  byId("table-panel").hidden = !process || process.root === null;
  if (byId("table-panel").hidden) {
    return;
  }

  const frameOf = { root: new Map(), table: new Map(), page: new Map() };
  run.frames.slice(0, totalAt(step).frames).forEach((use, frame) => use.pid === process.pid && frameOf[use.kind].set(use.number, frame));
  const references = new Map(run.accesses.slice(0, step).filter(({ pid }) => pid === process.pid).map((past) => [past.page, past.pageReferences]));

  function entry(page) {
    const cell = frameOf.page.has(page)
      ? element("div", "entry valid", element("span", "", page), element("b", "", `→${frameOf.page.get(page)}`), element("span", "", `×${references.get(page)}`))
      : element("div", "entry", element("span", "", page));
    cell.classList.toggle("touched", page === access?.page);
    return cell;
  }

  // A row is one frame of table: a slice of the flat table, or a second-level table.
  function row(index) {
    const { entriesPerFrame, pages } = run.machine;
    const first = index * entriesPerFrame;
    const count = Math.min(entriesPerFrame, pages - first);
    const frame = (isTwoLevel ? frameOf.table : frameOf.root).get(index);
    const label = isTwoLevel ? `root[${index}]${frame === undefined ? "" : ` →${frame}`}` : say("view.row", frame);
    return element("div", "row", element("div", "label", label), frame === undefined
      ? element("div", `absent${access?.walk[0].index === index ? " touched" : ""}`, say("view.no-table", first, first + count - 1))
      : element("div", "entries", ...Array.from({ length: count }, (_, offset) => entry(first + offset))));
  }

  byId("table-title").textContent = say("view.table-title", process.pid);
  box.className = `scrolls pid${process.pid}`;
  box.replaceChildren(...Array.from({ length: Math.ceil(run.machine.pages / run.machine.entriesPerFrame) }, (_, index) => row(index)));
  reveal(box, box.querySelector(".touched"));
}

function showCounters(step) {
  const latest = new Map(run.accesses.slice(0, step).map((past) => [past.pid, past.process]));
  const row = (className, name, { frames, faults, references }) =>
    element("tr", className, element("th", "", name), ...[frames, faults, references].map((value) => element("td", "", value)));

  byId("counters").replaceChildren(...run.processes.map(({ pid, start }) =>
    row(`pid${pid}${pid === accessAt(step)?.pid ? " current" : ""}`, element("span", "swatch", pid), latest.get(pid) ?? start)));
  byId("totals").replaceChildren(row("", say("view.total"), totalAt(step)));
}
