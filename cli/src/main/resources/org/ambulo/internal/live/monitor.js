// Draws /state.json five times a second. Names come from users, so they only ever enter the page as text.
"use strict";

const SIZE = 520;
const MARGIN = 50;
const METER_RANGE_DB = 60;
const MOST_LABELLED_SOURCES = 16;

const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS(byId("plan").namespaceURI, tag), attributes, children);

const placeOf = (visitor) => [visitor.pose.x ?? 0, visitor.pose.y ?? 0];
const yawOf = (visitor) => (((visitor.pose.yaw ?? 0) - (visitor.pose["centre-yaw"] ?? 0) + 540) % 360) - 180;
const isTracked = (visitor) => visitor.ageSeconds !== null && !visitor.silent;

// The front is up and the left is left. The grids or walls, and the sources, set the scale, and a visitor beyond them is held at the edge.
function projection(points) {
  const range = (axis) => [Math.min(...points.map((p) => p[axis])), Math.max(...points.map((p) => p[axis]))];
  const [[back, front], [right, left]] = [range(0), range(1)];
  const perMetre = (SIZE - 2 * MARGIN) / Math.max(2, front - back, left - right);
  const held = (pixels) => Math.max(14, Math.min(SIZE - 14, SIZE / 2 - pixels * perMetre));
  return { perMetre, at: (p) => [held(p[1] - (left + right) / 2), held(p[0] - (front + back) / 2)] };
}

function drawGrid(grid, at) {
  const points = (grid?.points ?? []).map(at);
  const edges = (grid?.edges ?? []).map(([a, b]) => `M${points[a]}L${points[b]}`).join("");
  return [
    svg("path", { d: edges, stroke: "var(--line)" }),
    ...points.map(([cx, cy]) => svg("circle", { cx, cy, r: 3, fill: "var(--faint)" })),
  ];
}

function drawSource(source, index, all, at) {
  const [cx, cy] = at(source.position);
  const level = Math.max(0, Math.min(1, 1 + source.levelDb / METER_RANGE_DB));
  const few = all.length <= MOST_LABELLED_SOURCES;
  return svg(
    "g",
    { class: "source", fill: "var(--accent)" },
    svg("circle", { cx, cy, r: (few ? 7 : 3) * (1 + 1.5 * level), opacity: 0.25 }),
    svg("circle", { cx, cy, r: few ? 7 : 3 }),
    few ? svg("text", { x: cx, y: cy - 20 }, `Source ${index + 1}`) : "",
  );
}

function drawVisitor(visitor, at) {
  const [x, y] = at(placeOf(visitor));
  const colour = isTracked(visitor) ? "var(--good)" : visitor.silent ? "var(--bad)" : "var(--faint)";
  return svg(
    "g",
    { class: "visitor", transform: `translate(${x} ${y})` },
    svg("path", { d: "M0-17L7.5-7A10 10 0 1 1-7.5-7Z", fill: colour, transform: `rotate(${-yawOf(visitor)})` }),
    svg("text", { y: y > SIZE - 40 ? -22 : 30 }, visitor.name),
  );
}

function drawPlan(state) {
  // A grid is shown close up, and so without the walls, which would not fit.
  const grids = [state.listenerGrid?.points ?? [[0, 0]], state.sourceGrid?.points ?? []].flat();
  const walls = (grids.length > 0 ? [] : state.walls).map((wall) => [
    [wall.fromX, wall.fromY],
    [wall.toX, wall.toY],
  ]);
  const fixed = [...grids, ...walls.flat()];
  const { perMetre, at } = projection([...fixed, ...state.sources.map((source) => source.position)]);
  const barMetres = 10 ** Math.floor(Math.log10(SIZE / 3 / perMetre));
  byId("plan").replaceChildren(
    svg("path", { class: "walls", d: walls.map(([a, b]) => `M${at(a)}L${at(b)}`).join(""), stroke: "var(--faint)" }),
    ...drawGrid(state.listenerGrid, at),
    ...drawGrid(state.sourceGrid, at),
    svg("path", { d: `M16 26v5h${barMetres * perMetre}v-5`, stroke: "var(--faint)", fill: "none" }),
    svg("text", { x: 16 + (barMetres * perMetre) / 2, y: 22 }, `${barMetres} m`),
    ...state.sources.map((source, index, all) => drawSource(source, index, all, at)),
    ...state.visitors.map((visitor) => drawVisitor(visitor, at)),
  );
}

function clock(seconds) {
  const days = Math.floor(seconds / 86400);
  return (days > 0 ? `${days} d ` : "") + new Date(1000 * seconds).toISOString().slice(11, 19);
}

function limiterCell(limiter) {
  if (limiter.ceilingDb === null) return html("td", { class: "faint" }, "off");
  return limiter.reductionDb > 0
    ? html("td", { class: "busy" }, `\u2212${limiter.reductionDb.toFixed(1)} dB`)
    : html("td", { class: "faint" }, "idle");
}

const limiterHistory = ({ name, limiter }) =>
  `${name}: held to ${limiter.ceilingDb} dBFS for ${limiter.limitedSeconds.toFixed(1)} s in all, ` +
  `by up to ${limiter.deepestReductionDb.toFixed(1)} dB`;

function row(visitor) {
  const age = visitor.ageSeconds;
  const tracker = isTracked(visitor)
    ? `${Math.round(visitor.rateHz)} Hz`
    : visitor.silent
      ? "silent, pose held"
      : visitor.port === 0
        ? "off"
        : "none yet";
  const meter = (db) => html("meter", { min: -METER_RANGE_DB, max: 1, low: -6, high: 0, optimum: -20, value: db });
  return html(
    "tr",
    {},
    html("td", {}, visitor.name),
    html("td", { class: isTracked(visitor) ? "good" : visitor.silent ? "bad" : "faint" }, tracker),
    html("td", {}, age === null ? "" : age < 1 ? `${Math.round(1000 * age)} ms` : `${Math.round(age)} s`),
    html("td", {}, placeOf(visitor).map((metres) => metres.toFixed(2)).join(", ")),
    html("td", {}, `${Math.round(yawOf(visitor))}°`),
    html("td", {}, visitor.outputs.length > 2 ? `${visitor.outputs.length} channels` : visitor.outputs.join(" ")),
    html("td", {}, ...visitor.levelsDb.map(meter)),
    limiterCell(visitor.limiter),
  );
}

function warn(...lines) {
  byId("alert").textContent = [...new Set(lines.filter((line) => line))].join("\n");
  byId("alert").hidden = byId("alert").textContent === "";
}

function draw(state) {
  if (state.visitors === undefined) return warn("Ambulo is loading.");
  warn(state.deviceProblem, ...state.visitors.map((visitor) => visitor.problem));
  // Every simulated scene is called scene.xml, so its folder names it.
  const scene = state.scene?.replace(/[\\/]scene\.xml$/, "").split(/[\\/]/).pop();
  byId("scene").textContent = [scene, state.scenarios?.[state.scenario]].filter((text) => text).join(", ");
  byId("device").textContent = state.device;
  byId("time").textContent = clock(state.seconds);
  byId("load").textContent = `${(100 * state.load).toFixed(1)}%`;
  for (const count of ["gaps", "overruns", "reconnections"]) {
    byId(count).textContent = state[count];
    byId(count).className = state[count] > 0 ? "bad" : "";
  }
  byId("visitors").replaceChildren(...state.visitors.map(row));
  const limited = state.visitors.filter((visitor) => visitor.limiter.limitedSeconds > 0);
  byId("limited").textContent = limited.map(limiterHistory).join("\n");
  const refusal = state.visitors.find((visitor) => visitor.refusal)?.refusal;
  byId("refusal").textContent = refusal ? `Latest message not followed as sent: ${refusal}` : "";
  drawPlan(state);
}

async function poll() {
  const state = await fetch("state.json").then((answer) => answer.json()).catch(() => null);
  setTimeout(poll, 200);
  if (state === null) warn("Ambulo does not answer; this is its last state.");
  else draw(state);
}

poll();
