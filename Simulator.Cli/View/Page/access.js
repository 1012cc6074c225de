"use strict";
// The current access: how its page number splits, and what the walk found.

const showAccess = (() => {
  function split({ page }) {
    const perFrame = run.machine.entriesPerFrame;
    const high = element("b", "high", Math.floor(page / perFrame));
    const low = element("b", "low", page % perFrame);
    return isTwoLevel
      ? compose("view.split", page, high, perFrame, low)
      : compose("view.not-split", page, element("b", "low", page), perFrame);
  }

  function describe(entry, level) {
    const findsTable = isTwoLevel && level === 0;
    const target = findsTable ? "table" : "page";
    const table = say(!isTwoLevel ? "view.flat-table" : findsTable ? "view.root-table" : "view.second-table");
    return element("li", entry.outcome,
      element("div", "", ...compose("view.entry", table, element("b", findsTable ? "high" : "low", entry.index)), element("span", "quiet", ` ${say("view.in-frame", entry.entryFrame)}`)),
      element("div", "", element("span", "badge", say(`view.badge.${entry.outcome}`)), ` ${say(`view.${target}.${entry.outcome}`, entry.frame)}`));
  }

  return (step) => {
    const access = accessAt(step);
    byId("access-title").textContent = access
      ? say("view.access", access.pid, access.page, access.position)
      : say("view.before");
    byId("split").replaceChildren(...(access ? split(access) : [say("view.roots", say("count.frames", run.start.frames))]));
    byId("walk").replaceChildren(...(access?.walk ?? []).map(describe));
    byId("trace-line").textContent = access?.line ?? "Start() start";
    byId("ending").textContent = step === lastStep ? say(`view.ending.${run.ending}`) : "";
    byId("ending").className = run.curves[0].isOutOfMemory ? "failed" : "hit";
  };
})();
