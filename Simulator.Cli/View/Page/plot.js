"use strict";
// Frames in use over the whole run. The first curve is the part on show, and the second the other part.

const showPlot = (() => {
  const width = Math.max(1, ...run.curves.map((curve) => curve.frames.length - 1));
  const height = Math.max(1, ...run.curves.map((curve) => curve.frames.at(-1)));
  const styles = ["shown", "other"];

  byId("plot").setAttribute("viewBox", `0 0 ${width} ${height}`);
  byId("cursor").setAttribute("y2", height);
  byId("plot-top").textContent = height;
  byId("plot-right").textContent = say("view.accesses", width);
  run.curves.forEach((curve, index) => byId("plot").querySelector(`.${styles[index]}`)
    .setAttribute("points", curve.frames.map((frames, step) => `${step},${height - frames}`).join(" ")));

  function legend(curve, index, step) {
    const end = curve.frames.length - 1;
    const outcome = curve.isOutOfMemory ? say("view.stops-at", end) : say("view.at-the-end", curve.frames[end]);
    return element("li", "", element("span", `key ${styles[index]}`),
      element("b", "", say(`view.curve.${curve.part}`)),
      element("span", "quiet", say("view.now", curve.frames[Math.min(step, end)], outcome)));
  }

  return (step) => {
    byId("cursor").setAttribute("x1", step);
    byId("cursor").setAttribute("x2", step);
    byId("curves").replaceChildren(
      ...run.curves.map((curve, index) => legend(curve, index, step)),
      ...(run.curves.length === 1 ? [element("li", "quiet", say("view.too-many-pages"))] : []));
  };
})();
