"use strict";
// Frames in use over the whole run. The first curve is the part on show, and the second the other part.

const showPlot = (() => {
  const width = Math.max(1, ...run.curves.map((curve) => curve.frames.length - 1));
  const height = Math.max(1, ...run.curves.map((curve) => curve.frames.at(-1)));
  const styles = ["shown", "other"];

  byId("plot").setAttribute("viewBox", `0 0 ${width} ${height}`);
  byId("cursor").setAttribute("y2", height);
  byId("plot-top").textContent = height;
  byId("plot-right").textContent = counted(width, "access", "accesses");
  run.curves.forEach((curve, index) => byId("plot").querySelector(`.${styles[index]}`)
    .setAttribute("points", curve.frames.map((frames, step) => `${step},${height - frames}`).join(" ")));

  function legend(curve, index, step) {
    const end = curve.frames.length - 1;
    const outcome = curve.isOutOfMemory ? `out of memory at step ${end}` : `${curve.frames[end]} at the end`;
    return element("li", "", element("span", `key ${styles[index]}`),
      element("b", "", curve.part === "3-1" ? "3-1, flat" : "3-2, two levels"),
      element("span", "quiet", `${curve.frames[Math.min(step, end)]} now, ${outcome}`));
  }

  return (step) => {
    byId("cursor").setAttribute("x1", step);
    byId("cursor").setAttribute("x2", step);
    byId("curves").replaceChildren(
      ...run.curves.map((curve, index) => legend(curve, index, step)),
      ...(run.curves.length === 1 ? [element("li", "quiet", "Part 3-2 cannot map this many pages.")] : []));
  };
})();
