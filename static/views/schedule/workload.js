// The schedule as a chart: robots by limit against minutes. Choosing a place chooses its robots.
import { byId, make, setText } from "../../lib/dom.js";
import { clamp } from "../../lib/numbers.js";
import { coalesced } from "../../lib/queues.js";
import { Refusal } from "../../python/requests.js";
import { lastStep, lookOf, paintedTime } from "../../state/state.js";
import { isActive, renderPanel } from "../panel.js";

/** Up to this many rows or minutes have lines between them. */
const MAX_RULED = 30;

/** @param {PageState} state */
const chartsOf = ({ scene }) => (scene && "charts" in scene.panel ? scene.panel.charts : []);

/**
 * Sets the numbers that the style sheet draws from.
 * @param {HTMLElement} element
 * @param {Record<string, number>} values
 */
function withProperties(element, values) {
  for (const [name, value] of Object.entries(values)) {
    element.style.setProperty(`--${name}`, `${value}`);
  }
  return element;
}

/**
 * @param {KindChart} chart
 * @param {number} minutes
 * @param {Say} say
 */
function drawChart({ kind, title, idle, robots, reaching, bars }, minutes, say) {
  /** @type {(name: string, start: number, stop: number) => HTMLElement} */
  const rows = (name, start, stop) =>
    withProperties(make("i", { class: name }), { start: start / robots, stop: stop / robots });
  const area = make(
    "div",
    { class: "area", dir: "ltr" },
    ...bars.map(([start, stop, busy]) =>
      withProperties(rows("work", start, stop), { length: busy / minutes }),
    ),
    ...["future", "rules"].map((name) => make("i", { class: name })),
    reaching ? rows("bottleneck", 0, reaching) : "",
    ...["group", "clock"].map((name) => make("i", { class: name })),
  );
  /** @param {number} count */
  const ruled = (count) => (count <= MAX_RULED ? count : 1);
  withProperties(area, { rows: ruled(robots), columns: ruled(minutes) });
  const axis = ["0", say("schedule.minute"), minutes.toLocaleString("en")];
  return make(
    "div",
    { class: kind },
    make("p", {}, make("b", {}, title), idle),
    area,
    make("p", { class: "axis", dir: "ltr" }, ...axis.map((text) => make("span", {}, text))),
  );
}

/** @param {Page} page */
export function startWorkload(page) {
  const { store, python, say } = page;
  const element = byId("workload");
  const areas = () =>
    [...element.querySelectorAll(".area")].filter((each) => each instanceof HTMLElement);
  /** @type {string | undefined} A zoom brings a new scene, but the same chart. */
  let drawn;

  /** @param {WorkloadPanel | NoPanel} panel */
  function render(panel) {
    const key = JSON.stringify(panel);
    byId("workload-figure").hidden = !("charts" in panel);
    if (key === drawn || !("charts" in panel)) return;
    drawn = key;
    element.replaceChildren(...panel.charts.map((chart) => drawChart(chart, panel.minutes, say)));
    byId("workload-reach").hidden = !panel.bottleneck;
    setText(byId("workload-reach"), panel.bottleneck ?? "");
    const titles = panel.charts.map(({ title, idle }) => `${title}: ${idle}.`);
    setText(byId("workload-words"), titles.join(" "));
    renderGroup(store.state);
  }

  /** @param {PageState} state */
  function renderGroup(state) {
    const [charts, { groupRow, group }] = [chartsOf(state), state];
    /** @param {Point} rows */
    const isChosen = ([start, stop]) => groupRow !== null && start <= groupRow && groupRow < stop;
    for (const [index, area] of areas().entries()) {
      const rows = charts[index]?.groups.find(isChosen);
      area.classList.toggle("has-group", Boolean(rows));
      if (!rows) continue;
      const { groups, robots } = charts[index];
      const [start, stop] = rows.map((row) => (row - groups[0][0]) / robots);
      withProperties(area, { start, stop });
    }
    setText(byId("workload-group"), group?.sentence ?? say("schedule.choose"));
    byId("workload-group").classList.toggle("is-chosen", Boolean(group));
    // To a screen reader the chart is a vertical slider, whose top is the first group.
    const groups = charts.flatMap((chart) => chart.groups);
    element.ariaValueMax = `${groups.length}`;
    element.ariaValueNow = `${groups.length - 1 - groups.findIndex(isChosen)}`;
    element.ariaValueText = group?.sentence ?? say("schedule.no_group");
  }

  /** @param {MouseEvent} event The nearest place counts, so that a thin edge row is easy to hit. */
  function chooseAt({ clientX, clientY }) {
    if (!isActive(store.state, "schedule")) return;
    const boxes = areas().map((area) => area.getBoundingClientRect());
    const gaps = boxes.map(({ left, right }) => Math.abs(clientX - clamp(clientX, left, right)));
    const index = gaps.indexOf(Math.min(...gaps));
    const [box, { robots, groups }] = [boxes[index], chartsOf(store.state)[index]];
    const down = clamp(Math.floor(((clientY - box.top) / box.height) * robots), 0, robots - 1);
    const [row] = groups.find(([, stop]) => groups[0][0] + down < stop) ?? groups[0];
    const minute = Math.ceil(((clientX - box.left) / box.width) * lastStep(store.state));
    store.act.jumpTo(Math.max(minute, 1));
    store.act.chooseGroup(row);
  }

  /** @param {KeyboardEvent} event The player has the left and right arrows, which move the clock. */
  function chooseByKey(event) {
    const starts = chartsOf(store.state).flatMap(({ groups }) => groups.map(([start]) => start));
    const [now, last] = [starts.indexOf(store.state.groupRow ?? -1), starts.length - 1];
    const next = { ArrowUp: now - 1, ArrowDown: now + 1, Enter: now, Home: 0, End: last }[
      event.key
    ];
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    store.act.chooseGroup(starts[clamp(next, 0, last)]);
  }

  const fetchGroup = coalesced(async () => {
    const asked = store.state;
    if (asked.groupRow === null || !isActive(asked, "schedule")) return;
    try {
      const group = await python.ask("robot_group", { look: lookOf(asked), row: asked.groupRow });
      store.act.groupArrived(asked, group);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error; // The input was replaced meanwhile.
    }
  }, python.report);

  // A finger chooses by a tap, so that it can still scroll the page. A mouse may also drag.
  element.addEventListener("click", chooseAt);
  element.addEventListener("pointerdown", (event) => {
    if (event.pointerType === "mouse" && !event.button) element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    if (event.pointerType === "mouse" && element.hasPointerCapture(event.pointerId))
      chooseAt(event);
  });
  element.addEventListener("keydown", chooseByKey);
  renderPanel(page, "schedule", { scene: render });
  store.render(({ groupRow, group }) => [groupRow, group], renderGroup);
  store.watch(({ groupRow, scene }) => [groupRow, scene], fetchGroup);
  store.watch(
    ({ clock, scene }) => [clock, scene],
    (state) =>
      chartsOf(state).length &&
      withProperties(element, { time: paintedTime(state).time / lastStep(state) }),
  );
}
