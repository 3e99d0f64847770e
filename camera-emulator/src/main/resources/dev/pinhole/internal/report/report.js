// Every value of the run reaches the page through textContent or an attribute, never as markup.
"use strict";

const $ = id => document.getElementById(id);
const run = JSON.parse($("run").textContent);
const seconds = micros => (micros / 1e6).toFixed(3) + " s";
const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

function add(parent, tag, attributes = {}, text = "") {
  const element = document.createElementNS(parent.namespaceURI, tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.textContent = text;
  return parent.appendChild(element);
}

function showHeader() {
  document.title = $("title").textContent = run.title;
  $("subtitle").textContent = `Phone: ${run.phone} · Scene: ${run.scene}`;
  $("failure").hidden = run.failure === null;
  $("failure").textContent = run.failure;
  $("queued").textContent = run.queued.join("\n") || "Nothing.";
  $("dump").textContent = run.dump;
}

// The film

let playing = null;

function showFrame(index) {
  const frame = run.film[index];
  $("scrubber").value = index;
  $("screen").hidden = !frame.image;
  $("frame").src = frame.image ?? "data:,";
  $("screen").querySelectorAll(".box").forEach(box => box.remove());
  for (const kind of ["faces", "tracked"]) {
    for (const [left, top, right, bottom] of frame[kind]) {
      add($("screen"), "div", {class: "box " + kind}).style.cssText =
          `left:${left / 10}%;top:${top / 10}%;width:${(right - left) / 10}%;height:${(bottom - top) / 10}%`;
    }
  }
  $("frame-caption").textContent = [
    seconds(frame.micros), frame.size, count(frame.faces.length, "face"),
    frame.tracked.length > 0 && "a tracked object", frame.problem,
  ].filter(Boolean).join(" · ");
}

function showFrameAt(micros) {
  if (run.film.length > 0) {
    pause();
    showFrame(Math.max(0, run.film.findLastIndex(frame => frame.micros <= micros)));
  }
}

function pause() {
  clearInterval(playing);
  playing = null;
  $("play").textContent = "Play";
}

function play() {
  $("play").textContent = "Pause";
  playing = setInterval(() => showFrame(($("scrubber").valueAsNumber + 1) % run.film.length), 66);
}

function showFilm() {
  if (run.film.length === 0) {
    $("screen").hidden = $("controls").hidden = true;
    $("film-note").textContent = "No frame reached a surface.";
    return;
  }
  $("scrubber").max = run.film.length - 1;
  $("scrubber").oninput = () => { pause(); showFrame($("scrubber").valueAsNumber); };
  $("play").onclick = () => playing ? pause() : play();
  $("film-note").textContent = run.film.length === run.frameCount
      ? `All of ${count(run.frameCount, "frame")}, with the boxes that the app was given.`
      : `${run.film.length} of ${count(run.frameCount, "frame")}, of which only the last are consecutive.`;
  showFrame(run.film.length - 1);
}

function showPhoto() {
  const photo = run.photo ?? {problem: "No photo was taken."};
  $("picture").hidden = !photo.image;
  $("picture").src = photo.image ?? "data:,";
  for (const [name, value] of photo.exif ?? []) {
    const row = add($("exif"), "tr");
    add(row, "th", {}, name);
    add(row, "td", {}, value);
  }
  $("photo-caption").textContent = photo.problem ?? `${photo.size}, ${count(photo.bytes, "byte")}, shown upright`;
}

// Events, and their way through the layers

const hops = new Map(run.trace.hops.map(([id, cause, micros, up, queued, ...texts]) => {
  const [layer, method, detail, queue, place] = texts.map(index => run.trace.texts[index]);
  const [owner, name] = method.split(".");
  return [id, {id, cause, micros, up, queued, layer, method, owner, name, detail, queue, place}];
}));
const events = run.trace.events.map(([id, ...journey]) => ({hop: hops.get(id), journey}));
const kindOf = ({hop}) => `${hop.up ? "↑" : "↓"} ${hop.owner === "Fault" ? hop.method : hop.name}`;

const COLUMN = 84;
const HEAD = 92;
const ROW = 30;

/** Draws a lifeline for each class, in bands by layer. Returns each one's x, and the width. */
function drawLifelines(svg, journey, height) {
  const xs = new Map();
  const downwards = journey.at(-1).up ? [...journey].reverse() : journey;
  let x = 0;
  ["App", ...run.trace.layers].forEach((layer, index) => {
    const owners = new Set(index === 0 ? ["App"] : downwards.filter(hop => hop.layer === layer).map(hop => hop.owner));
    if (owners.size > 0 && index > 0) {
      add(svg, "rect", {class: "band", x: x + 2, y: 0, width: owners.size * COLUMN - 4, height, rx: 4});
      add(svg, "text", {class: "layer", x: x + 8, y: 14}, layer);
    }
    for (const owner of owners) {
      const middle = x + COLUMN / 2;
      const words = owner.split(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z])/);
      words.forEach((word, line) => add(
          svg, "text", {class: "class", x: middle, y: HEAD - 18 - 13 * (words.length - 1 - line), "text-anchor": "middle"}, word));
      add(svg, "line", {class: "life", x1: middle, x2: middle, y1: HEAD - 12, y2: height});
      xs.set(index === 0 ? "App" : layer + owner, middle);
      x += COLUMN;
    }
  });
  return [xs, x];
}

/** Returns where its label ends. */
function drawArrow(svg, hop, from, to, y, newQueue) {
  const group = add(svg, "g", {class: hop.up ? "up" : "down"});
  const side = hop.up ? -1 : 1; // Where a call to the same class loops, and a label has room.
  const path = from === to ? `M${from},${y - 10}h${22 * side}v10h${-20 * side}` : `M${from},${y}H${to}`;
  const way = from === to ? -side : Math.sign(to - from);
  add(group, "title", {}, `${hop.method}(${hop.detail})\n${hop.queue}, ${seconds(hop.micros)}\nat ${hop.place}`);
  add(group, "path", {class: "arrow" + (hop.queued ? " queued" : ""), d: path});
  add(group, "path", {class: "tip", d: `M${to},${y}l${-8 * way},-4v8z`});
  const detail = hop.detail.length > 36 ? hop.detail.slice(0, 35) + "…" : hop.detail;
  const label = add(group, "text", {y: from === to ? y - 1 : y - 6}, `${hop.name}(${detail})`);
  if (newQueue) {
    add(label, "tspan", {class: "queue", dx: 6}, "on " + hop.queue);
  }
  const length = label.getComputedTextLength();
  const gap = from === to ? 28 : 10;
  const leftwards = Math.max(from, to) - gap - length;
  const x = hop.up && leftwards > 0 ? leftwards : Math.min(from, to) + (hop.up ? 10 : gap);
  label.setAttribute("x", x);
  return x + length;
}

function showJourney(event) {
  const journey = event.journey.map(id => hops.get(id));
  const svg = $("diagram");
  const height = HEAD + ROW * (journey.length + (event.hop.up ? 1 : 0)) + 6;
  svg.replaceChildren();
  let [xs, width] = drawLifelines(svg, journey, height);
  const xOf = hop => xs.get(hop.layer + hop.owner);
  journey.forEach((hop, row) => {
    const cause = journey.find(other => other.id === hop.cause);
    const from = cause ? xOf(cause) : hop.up ? xOf(hop) : xs.get("App");
    width = Math.max(width, drawArrow(svg, hop, from, xOf(hop), HEAD + ROW * row + 12, cause?.queue !== hop.queue));
  });
  if (event.hop.up && event.hop.owner !== "Fault") {
    drawArrow(svg, {...event.hop, queued: 0}, xOf(event.hop), xs.get("App"), HEAD + ROW * journey.length + 12, false);
  }
  svg.setAttribute("width", width + 8);
  svg.setAttribute("height", height);
  $("places").textContent = journey.map(hop => "at " + hop.place).join("\n");
  $("diagram-caption").textContent =
      `${event.hop.method} at ${seconds(event.hop.micros)}: ${journey.length === run.trace.longest ? "the first " : ""}`
      + `${count(journey.length, "hop")}. A dashed arrow waited on a queue.`;
}

function listEvents() {
  const wanted = $("kind").value;
  $("events").replaceChildren();
  events.forEach((event, index) => {
    if (wanted === "" || wanted === kindOf(event)) {
      add($("events"), "option", {value: index}, `${seconds(event.hop.micros)} ${kindOf(event)}`);
    }
  });
}

function choose(index) {
  $("events").value = index;
  showJourney(events[index]);
}

function showEvents() {
  if (events.length === 0) {
    $("chooser").hidden = $("diagram").parentElement.hidden = $("places").parentElement.hidden = true;
    $("diagram-caption").textContent = "The trace holds no call of the app's, and no callback.";
    return;
  }
  const kinds = events.map(kindOf);
  add($("kind"), "option", {value: ""}, `All events (${events.length})`);
  for (const kind of new Set(kinds)) {
    add($("kind"), "option", {value: kind}, `${kind} (${kinds.filter(other => other === kind).length})`);
  }
  $("events").onchange = () => {
    choose($("events").value);
    showFrameAt(events[$("events").value].hop.micros);
  };
  $("kind").onchange = () => {
    listEvents();
    $("events").selectedIndex = 0;
    $("events").onchange();
  };
  $("events-note").textContent = run.trace.whole ? "" : "Only the latest events are kept.";
  listEvents();
  // A failure is best explained by what came last, and a good run by a face or a frame.
  const showpiece = kinds.findIndex(kind => /onFaceDetection|onCaptureCompleted/.test(kind));
  if (run.failure === null && showpiece >= 0) {
    choose(showpiece);
    showFrameAt(events[showpiece].hop.micros);
  } else {
    choose(events.length - 1);
  }
}

showHeader();
showFilm();
showPhoto();
showEvents();
