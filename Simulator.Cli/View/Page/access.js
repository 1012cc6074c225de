"use strict";
// The current access: how its page number splits, and what the walk found.

const showAccess = (() => {
  const endings = {
    "fits": "All references are done, with frames to spare.",
    "exact": "All references are done, and the last frame is taken. Full memory alone is no error.",
    "page": "Out of memory: no frame is left for the page.",
    "table": "Out of memory: no frame is left for a second-level table.",
    "mid-walk": "Out of memory: the new second-level table took the last frame, and none is left for its page.",
    "load": "Out of memory: the root tables do not all fit, so no access runs.",
  };

  function split({ page }) {
    const perFrame = run.machine.entriesPerFrame;
    const high = element("b", "high", Math.floor(page / perFrame));
    const low = element("b", "low", page % perFrame);
    return isTwoLevel
      ? [`Page ${page} = `, high, ` × ${perFrame} + `, low, ": root entry ", high.cloneNode(true), ", then second-level entry ", low.cloneNode(true), "."]
      : [`Page ${page} is not split: it is entry `, element("b", "low", page), ` of the table, which holds ${perFrame} entries in a frame.`];
  }

  function describe(entry, level) {
    const findsTable = isTwoLevel && level === 0;
    const target = findsTable ? "table" : "page";
    const [badge, result] = {
      hit: ["Hit", `the ${target} is in frame ${entry.frame}`],
      fault: ["Fault", `the ${target} gets frame ${entry.frame}`],
      failed: ["No free frame", `for the ${target}`],
    }[entry.outcome];
    const table = !isTwoLevel ? "Page table" : findsTable ? "Root table" : "Second-level table";
    return element("li", entry.outcome,
      element("div", "", `${table}, entry `, element("b", findsTable ? "high" : "low", entry.index), element("span", "quiet", ` in frame ${entry.entryFrame}`)),
      element("div", "", element("span", "badge", badge), ` ${result}`));
  }

  return (step) => {
    const access = accessAt(step);
    byId("access-title").textContent = access
      ? `Process ${access.pid} accesses page ${access.page} (its reference ${access.position})`
      : "Before the first access";
    byId("split").replaceChildren(...(access ? split(access) : [`The root tables take ${counted(run.start.frames, "frame")}, handed out in PID order.`]));
    byId("walk").replaceChildren(...(access?.walk ?? []).map(describe));
    byId("trace-line").textContent = access?.line ?? "Start() start";
    byId("ending").textContent = step === lastStep ? endings[run.ending] : "";
    byId("ending").className = run.curves[0].isOutOfMemory ? "failed" : "hit";
  };
})();
