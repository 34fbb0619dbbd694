// Draws /state.json five times a second. Names come from users, so they only ever enter the page as text.
"use strict";

const MOST_LISTED_SOURCES = 64;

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

const meter = (db) => html("meter", { min: -METER_RANGE_DB, max: 1, low: -6, high: 0, optimum: -20, value: db });

function trackerCell(visitor) {
  if (visitor.away) return html("td", { class: "bad" }, "silent, faded out");
  if (visitor.silent) return html("td", { class: "bad" }, "silent, pose held");
  if (isTracked(visitor)) return html("td", { class: "good" }, `${Math.round(visitor.rateHz)} Hz`);
  if (visitor.simulated) return html("td", { class: "good" }, "simulated");
  return html("td", { class: "faint" }, visitor.loudspeakers ? "loudspeakers" : visitor.port === 0 ? "off" : "none yet");
}

function visitorRow(visitor) {
  const age = visitor.ageSeconds;
  const many = visitor.outputs.length > 2;
  return html(
    "tr",
    {},
    html("td", {}, visitor.name),
    trackerCell(visitor),
    html("td", {}, age === null ? "" : age < 1 ? `${Math.round(1000 * age)} ms` : `${Math.round(age)} s`),
    html("td", {}, placeOf(visitor).map((metres) => metres.toFixed(2)).join(", ")),
    html("td", {}, `${Math.round(yawOf(visitor))}°`),
    html("td", {}, many ? `${visitor.outputs.length} channels` : visitor.outputs.join(" ")),
    html("td", {}, ...(many ? [Math.max(...visitor.levelsDb)] : visitor.levelsDb).map(meter)),
    limiterCell(visitor.limiter),
  );
}

function sourceRow(source) {
  const [kind, words] = source.problem ? ["bad", "file fault"] : source.playing ? ["good", "playing"] : ["faint", "stopped"];
  return html("tr", {}, html("td", {}, source.name), html("td", { class: kind }, words), html("td", {}, meter(source.levelDb)));
}

function zoneRow(zone) {
  const inside = zone.visitors.join(", ");
  return html("tr", {}, html("td", {}, zone.name), html("td", { class: inside ? "good" : "faint" }, inside || "nobody"));
}

function list(id, rows) {
  byId(id).replaceChildren(...rows);
  byId(id).parentElement.hidden = rows.length === 0;
}

function warn(...lines) {
  byId("alert").textContent = [...new Set(lines.filter((line) => line))].join("\n");
  byId("alert").hidden = byId("alert").textContent === "";
}

function draw(state) {
  if (state.visitors === undefined) return warn("Ambulo is loading.");
  warn(state.deviceProblem, state.file.problem, ...[...state.visitors, ...state.sources].map((each) => each.problem));
  byId("restart").textContent = state.file.awaitsRestart;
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
  list("visitors", state.visitors.map(visitorRow));
  list("sources", state.sources.length <= MOST_LISTED_SOURCES ? state.sources.map(sourceRow) : []);
  list("zones", state.zones.map(zoneRow));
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
