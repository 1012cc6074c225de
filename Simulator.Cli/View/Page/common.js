"use strict";
// What the simulator recorded, and helpers for every panel. Step N is the state after N accesses.

const byId = (id) => document.getElementById(id);
const run = JSON.parse(byId("recording").textContent);
const isTwoLevel = run.part === "3-2";
const lastStep = run.accesses.length;

const accessAt = (step) => run.accesses[step - 1];
const totalAt = (step) => accessAt(step)?.total ?? run.start;

// A sentence of the phrasebook, in pieces, so that a value may be an element. A first value of 1 takes the singular form.
function compose(key, ...values) {
  const sentence = (values[0] === 1 && run.sentences[`${key}.one`]) || run.sentences[key];
  return sentence.split(/\{(\d)\}/).map((piece, index) => (index % 2 === 0 ? piece : values[piece].cloneNode?.(true) ?? values[piece]));
}

const say = (key, ...values) => compose(key, ...values).join("");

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
