"use strict";
// Moves between steps: by button, key, slider and address.

(() => {
  let step = 0;
  let addressTimer = null;
  let playTimer = null;

  // A short run plays slowly enough to follow, and the longest takes about two minutes.
  const millisecondsPerStep = Math.max(50, Math.min(600, 60000 / lastStep));

  function nextFault() {
    const index = run.accesses.findIndex((access, at) => at >= step && access.walk.some((entry) => entry.outcome !== "hit"));
    return index < 0 ? step : index + 1;
  }

  // A key is known by its letter or by its position: a Korean layout sends "ㄹ" for the key F.
  const moves = [
    { button: "first", key: "home", target: () => 0 },
    { button: "back", key: "arrowleft", target: () => Math.max(step - 1, 0) },
    { button: "forward", key: "arrowright", target: () => Math.min(step + 1, lastStep) },
    { button: "next-fault", key: "f", code: "KeyF", target: nextFault },
    { button: "last", key: "end", target: () => lastStep },
  ];

  function show(target) {
    step = target;
    byId("slider").value = step;
    byId("position").textContent = say("view.position", step, lastStep);

    // A button that is really disabled would lose the focus.
    moves.forEach((move) => byId(move.button).setAttribute("aria-disabled", move.target() === step));
    [showAccess, showPageTable, showCounters, showPlot, showMemory].forEach((panel) => panel(step));
  }

  function setPlaying(isOn) {
    clearInterval(playTimer);
    playTimer = isOn ? setInterval(playOneStep, millisecondsPerStep) : null;
    byId("play-label").textContent = isOn ? say("view.pause") : say("view.play");

    // A screen reader could not keep up.
    byId("access-panel").setAttribute("aria-live", isOn ? "off" : "polite");
  }

  function playOneStep() {
    go(Math.min(step + 1, lastStep));
    if (step === lastStep) {
      setPlaying(false);
    }
  }

  function playOrPause() {
    if (playTimer === null && step === lastStep) {
      go(0);
    }
    setPlaying(playTimer === null && lastStep > 0);
  }

  function pauseAt(target) {
    setPlaying(false);
    go(target);
  }

  function onKey(event) {
    // The report scrolls with these keys. On its heading, Space opens it.
    const isForTheReport = event.target === byId("report");
    if (isForTheReport || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }

    const move = moves.find(({ key, code }) => key === event.key.toLowerCase() || code === event.code);
    if (move) {
      event.preventDefault();
      pauseAt(move.target());
    } else if (event.code === "Space" && !event.target.matches("summary")) {
      event.preventDefault();
      if (!event.repeat) {
        playOrPause();
      }
    }
  }

  // Safari allows 100 changes of the address in 30 seconds, which a held key or a playing run would pass.
  function go(target) {
    show(target);
    addressTimer ??= setTimeout(() => {
      addressTimer = null;
      history.replaceState(null, "", `#step=${step}`);
    }, 350);
  }

  function followAddress() {
    setPlaying(false);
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
  byId("play").setAttribute("aria-disabled", lastStep === 0);

  moves.forEach((move) => byId(move.button).addEventListener("click", () => pauseAt(move.target())));
  byId("play").addEventListener("click", playOrPause);
  byId("slider").addEventListener("input", (event) => pauseAt(Number(event.target.value)));
  addEventListener("hashchange", followAddress);
  addEventListener("keydown", onKey);

  // Firefox presses a focused button when Space is released.
  addEventListener("keyup", (event) => event.code === "Space" && event.target.matches("button") && event.preventDefault());
  followAddress();
})();
