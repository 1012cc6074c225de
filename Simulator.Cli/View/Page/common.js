"use strict";
// What the simulator recorded, and helpers for every panel. Step N is the state after N accesses.

const byId = (id) => document.getElementById(id);
const run = JSON.parse(byId("recording").textContent);
const isTwoLevel = run.part === "3-2";
const lastStep = run.accesses.length;

const accessAt = (step) => run.accesses[step - 1];
const totalAt = (step) => accessAt(step)?.total ?? run.start;
const counted = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

// Strings become text nodes, so nothing recorded is ever read as markup.
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

// Unlike scrollIntoView, this never moves the page itself.
function reveal(box, node) {
  if (node && (node.offsetTop < box.scrollTop || node.offsetTop + node.offsetHeight > box.scrollTop + box.clientHeight)) {
    box.scrollTop = node.offsetTop - box.clientHeight / 2;
  }
}
