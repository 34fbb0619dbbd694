// Draws the floor plan, with the front at the top and the left at the left. One unit is one pixel, so that text keeps its size.
"use strict";

const MARGIN = 34;
const EDGE = 14;
const METER_RANGE_DB = 60;
const MOST_LABELLED_SOURCES = 32;
const LONGEST_LABEL = 22;
const LARGE_ZONE = 120;
const LABEL_HEIGHT = 18;
const LABEL_FONT = "13px system-ui, sans-serif";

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
const isLost = (visitor) => visitor.silent || visitor.away;

// A polygon's corners, or those of the square round a circle.
const cornersOf = ({ shape: { corners, centre, radiusMetres } }) =>
  corners?.map(({ x, y }) => [x, y]) ?? [-1, 1].map((s) => [centre.x + s * radiusMetres, centre.y + s * radiusMetres]);

// Fits the points into the plan's width and the window's height.
function projection(points) {
  const range = (axis) => [Math.min(...points.map((p) => p[axis])), Math.max(...points.map((p) => p[axis]))];
  const [[back, front], [right, left]] = [range(0), range(1)];
  const width = byId("plan").clientWidth;
  const tallest = Math.max(300, innerHeight - 130);
  const [along, across] = [Math.max(2, front - back), Math.max(2, left - right)];
  const perMetre = Math.min((width - 2 * MARGIN) / across, (tallest - 2 * MARGIN) / along);
  const height = Math.round(Math.max(260, along * perMetre + 2 * MARGIN));
  const at = (p) => [width / 2 - (p[1] - (left + right) / 2) * perMetre, height / 2 - (p[0] - (front + back) / 2) * perMetre];
  // Whoever is beyond the plan is shown at its edge.
  const held = (p) => at(p).map((pixels, axis) => Math.max(EDGE, Math.min([width, height][axis] - EDGE, pixels)));
  return { width, height, perMetre, at, held };
}

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = LABEL_FONT;

const box = ([x, y], width, height) => ({ x: x - width / 2, y: y - height / 2, width, height });
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

// Where a name may stand: below, above, beside or aslant of its mark, and then the same further and further away.
const DIRECTIONS = [[0, 1], [0, -1], [1, 0], [-1, 0], [1, 1], [-1, 1], [1, -1], [-1, -1]];
const SPOTS = [0, 1, 2, 3, 4, 5].flatMap((ring) => DIRECTIONS.map((direction) => ({ ring, direction })));
let formerSpots = new Map();

// A mark has a point, and reaches so far from it on each axis. Its name gets the first spot that is clear of all marks and earlier
// names, and keeps a near spot while that is clear, so that names do not flicker. One that finds no room is left to the tables.
function drawLabels(marks, taken, view) {
  const spots = new Map();
  const drawn = marks.flatMap(({ kind, name, point, reach }) => {
    const letters = [...name];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}\u2026` : name;
    const width = ruler.measureText(text).width + 6;
    const centre = ({ ring, direction: [dx, dy] }) => {
      const gap = 1 + ring * LABEL_HEIGHT;
      return [point[0] + dx * (reach[0] + gap + width / 2), point[1] + dy * (reach[1] + gap + LABEL_HEIGHT / 2)];
    };
    const isClear = (spot) => {
      const own = box(centre(spot), width, LABEL_HEIGHT);
      const within = own.x >= 0 && own.y >= 0 && own.x + width <= view.width && own.y + LABEL_HEIGHT <= view.height;
      return within && !taken.some((other) => overlap(own, other));
    };
    const former = formerSpots.get(kind + name);
    const spot = [...(former?.ring === 0 ? [former] : []), ...SPOTS].find(isClear);
    if (spot === undefined) return [];
    spots.set(kind + name, spot);
    const [x, y] = centre(spot);
    taken.push(box([x, y], width, LABEL_HEIGHT));
    const end = [x - (spot.direction[0] * width) / 2, y - (spot.direction[1] * LABEL_HEIGHT) / 2];
    const leader = spot.ring > 0 ? [svg("path", { class: "leader", d: `M${point}L${end}` })] : [];
    return [...leader, svg("text", { class: `name of-${kind}`, x, y }, text)];
  });
  formerSpots = spots;
  return drawn;
}

function drawGrid(grid, at) {
  const points = (grid?.points ?? []).map(at);
  const edges = (grid?.edges ?? []).map(([a, b]) => `M${points[a]}L${points[b]}`).join("");
  return [
    svg("path", { d: edges, stroke: "var(--line)" }),
    ...points.map(([cx, cy]) => svg("circle", { cx, cy, r: 2, fill: "var(--faint)" })),
  ];
}

function drawZone(zone, view) {
  const kind = { class: zone.visitors.length > 0 ? "zone occupied" : "zone" };
  const { corners, centre, radiusMetres } = zone.shape;
  if (corners) return svg("polygon", { ...kind, points: cornersOf(zone).map(view.at).join(" ") });
  const [cx, cy] = view.at([centre.x, centre.y]);
  return svg("circle", { ...kind, cx, cy, r: radiusMetres * view.perMetre });
}

// A zone's name stands beside it, or in its middle if it is large.
function markOfZone(zone, view) {
  const corners = cornersOf(zone).map(view.at);
  const spans = [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...corners.map((corner) => corner[axis]))));
  const reach = spans.map(([least, most]) => (most - least) / 2);
  const point = spans.map(([least, most]) => (most + least) / 2);
  return { kind: "zone", name: zone.name, point, reach: Math.min(...reach) < LARGE_ZONE / 2 ? reach : [0, 0] };
}

function drawSource(source, [cx, cy], r) {
  const level = Math.max(0, Math.min(1, 1 + source.levelDb / METER_RANGE_DB));
  const colour = source.problem ? "var(--bad)" : "var(--accent)";
  return svg(
    "g",
    { class: "source", fill: colour },
    svg("circle", { cx, cy, r: r * (1 + 1.5 * level), opacity: 0.25 }),
    svg("circle", { cx, cy, r, stroke: colour, "stroke-width": 1.5, "fill-opacity": source.playing && !source.problem ? 1 : 0 }),
  );
}

// A ring round a visitor shows that their limiter is at work, and is thicker the more it does.
function drawVisitor(visitor, [x, y]) {
  const moves = isTracked(visitor) || visitor.simulated;
  const colour = isLost(visitor) ? "var(--bad)" : moves ? "var(--good)" : "var(--faint)";
  const outline = visitor.loudspeakers ? "M-9-4h6l8-7v22l-8-7h-6Z" : "M0-15L6.4-6.3A9 9 0 1 1-6.4-6.3Z";
  const reductionDb = visitor.limiter.reductionDb;
  return svg(
    "g",
    { class: "visitor", transform: `translate(${x} ${y})` },
    reductionDb > 0 ? svg("circle", { class: "limiting", r: 13, "stroke-width": Math.min(5, 2 + reductionDb / 6) }) : "",
    svg("path", { d: outline, fill: colour, transform: `rotate(${visitor.loudspeakers ? 0 : -yawOf(visitor)})` }),
  );
}

function drawPlan(state) {
  const walls = (state.walls ?? []).map((wall) => [[wall.fromX, wall.fromY], [wall.toX, wall.toY]]);
  const grids = [state.listenerGrid?.points ?? [[0, 0]], state.sourceGrid?.points ?? []].flat();
  byId("zoom").hidden = walls.length === 0 || grids.length === 0;
  const closeUp = !byId("zoom").hidden && byId("close-up").checked;
  const all = [...grids, ...walls.flat(), ...state.zones.flatMap(cornersOf), ...state.sources.map((s) => s.position)];
  const view = projection(closeUp ? grids : all);

  const few = state.sources.length <= MOST_LABELLED_SOURCES;
  const mark = (kind, name, place, radius) => ({ kind, name, point: view.held(place), reach: [radius, radius] });
  const sources = state.sources.map((source) => mark("source", source.name, source.position, few ? 8 : 4));
  const visitors = state.visitors.map((visitor) => mark("visitor", visitor.name, placeOf(visitor), 16));
  const barMetres = 10 ** Math.floor(Math.log10(view.width / 3 / view.perMetre));
  const bar = barMetres * view.perMetre;
  const taken = [...sources, ...visitors].map(({ point, reach }) => box(point, 2 * reach[0], 2 * reach[1]));
  taken.push({ x: 0, y: 0, width: bar + 70, height: 26 });

  byId("plan").style.height = `${view.height}px`;
  byId("plan").replaceChildren(
    ...state.zones.map((zone) => drawZone(zone, view)),
    svg("path", { class: "walls", d: walls.map(([a, b]) => `M${view.at(a)}L${view.at(b)}`).join("") }),
    ...drawGrid(state.listenerGrid, view.at),
    ...drawGrid(state.sourceGrid, view.at),
    svg("path", { d: `M10 11v5h${bar}v-5`, stroke: "var(--faint)", fill: "none" }),
    svg("text", { class: "scale", x: bar + 16, y: 14 }, `${barMetres} m`),
    ...state.sources.map((source, s) => drawSource(source, sources[s].point, few ? 6 : 3)),
    ...state.visitors.map((visitor, v) => drawVisitor(visitor, visitors[v].point)),
    ...drawLabels([...visitors, ...(few ? sources : []), ...state.zones.map((zone) => markOfZone(zone, view))], taken, view),
  );
}
