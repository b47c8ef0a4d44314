// The greedy's controls: the rule, k, the pseudocode and the binary search.
import { glideTo, play } from "../clock.js";
import { byId, make, onClick, replaceControls, setText } from "../dom.js";
import { ask, report } from "../engine.js";
import { open } from "../solving.js";
import { change } from "../stage.js";
import { app, newState, on } from "../store.js";
import { opening, say } from "../words.js";

const LAST_STEP = 2_000_000_000;
const rule = byId("rule", HTMLSelectElement);
const slider = byId("k", HTMLInputElement);
let mistake = 0;
let searches = 0;

/** @param {GreedyPanel} panel */
export function renderGreedy(panel) {
  rule.value = app.state.rule ?? opening.rules[0];
  // The range holds still under a finger that is sliding.
  if (!slider.matches(":active"))
    Object.assign(slider, { max: panel.most_k, value: app.state.k ?? panel.k });
  setText(byId("k-value"), `k = ${panel.k.toLocaleString("en")}`);
  setText(byId("trial"), panel.trial);
  byId("trial").dataset.tone = panel.works ? "good" : "bad";
  const lines = panel.code.map((line) =>
    make("li", { "data-indent": line.search(/\S/) }, line.trim()),
  );
  byId("code").replaceChildren(...lines);
  replaceControls(
    byId("probes"),
    panel.probes.map((probe) => probeButton(probe, panel.k)),
  );
  setText(byId("verdict"), panel.verdict);
  byId("verdict").dataset.tone = panel.is_worse ? "bad" : "plain";
  mistake = panel.mistake ?? 0;
  byId("mistake").hidden = !mistake;
  byId("break").hidden = !panel.can_break;
}

/**
 * @param {GreedyPanel["probes"][number]} probe
 * @param {number} shown
 */
function probeButton({ k, enough, low, high, label }, shown) {
  const text = `${k} ${enough ? "✓" : "✗"}`;
  const attributes = {
    title: label,
    "aria-label": `${text}: ${label}`,
    "aria-pressed": k === shown,
  };
  const button = make("button", { ...attributes, "data-tone": enough ? "good" : "bad" }, text);
  button.style.setProperty("--low", `${100 * low}%`);
  button.style.setProperty("--high", `${100 * high}%`);
  button.addEventListener("click", () => change({ k, step: 0 }).then(play));
  return button;
}

/** @param {{ line: number }} panel */
export function renderCodeLine({ line }) {
  for (const [index, item] of [...byId("code").children].entries()) {
    item.ariaCurrent = index === line ? "step" : null;
  }
}

async function breakRule() {
  const [name, { generation }] = [rule.value, app];
  const text = await ask("counterexample", { rule: name, seed: searches++ });
  if (generation !== app.generation) return;
  await open({ text }, newState({ view: "greedy", rule: name }));
  byId("mistake").focus({ preventScroll: true });
}

rule.addEventListener("change", () => change({ rule: rule.value, k: null, step: null }));
// Sliding shows how each k ends; the steps that lead there are a press of Play away.
slider.addEventListener("input", () => change({ k: slider.valueAsNumber, step: LAST_STEP }));
onClick("mistake", () => glideTo(mistake));
onClick("break", () => breakRule().catch(report));
on("words", () => {
  rule.replaceChildren(
    ...opening.rules.map((value) => make("option", { value }, say(`greedy.${value}`))),
  );
});
