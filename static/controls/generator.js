// The form that makes an input from a recipe.
import { byId, make, onClick } from "../lib/dom.js";
import { numberIn, setNumber } from "../lib/numbers.js";
import { showOutcome } from "./answer.js";

const COUNTS = /** @type {const} */ (["weak", "small", "toys"]);

/** @param {string} name */
const field = (name) => byId(`recipe-${name}`, HTMLInputElement);

/** @param {Page} page */
export function startGenerator(page) {
  const { store, say } = page;
  const family = byId("family", HTMLSelectElement);
  const subtask = byId("subtask", HTMLSelectElement);

  /** @param {PageState} state */
  function render({ opening }) {
    family.replaceChildren(
      ...opening.families.map((value) => make("option", { value }, say(`family.${value}`))),
    );
    subtask.replaceChildren(
      ...Object.keys(opening.subtasks).map((value) =>
        make("option", { value }, say("generate.subtask_option", { number: value })),
      ),
      make("option", { value: "" }, say("generate.custom")),
    );
    for (const [name, most] of Object.entries(opening.most)) field(name).ariaValueMax = `${most}`;
    family.value = "puzzle";
    subtask.value = "3";
    showFields();
    fillCounts();
  }

  /** A puzzle chooses its own counts. */
  function showFields() {
    for (const control of [subtask, ...COUNTS.map(field)]) {
      control.disabled = family.value === "puzzle";
      control.parentElement?.toggleAttribute("hidden", control.disabled);
    }
  }

  function fillCounts() {
    const counts = store.state.opening.subtasks[subtask.value];
    for (const name of counts ? COUNTS : []) setNumber(field(name), counts[name]);
  }

  family.addEventListener("change", showFields);
  subtask.addEventListener("change", fillCounts);
  for (const name of COUNTS) {
    field(name).addEventListener("input", () => {
      subtask.value = "";
    });
  }
  byId("recipe", HTMLFormElement).addEventListener("submit", (event) => {
    if (event.submitter !== byId("recipe-submit")) return;
    const [weak, small, toys, seed] = [...COUNTS, "seed"].map((name) =>
      field(name).disabled ? 0 : numberIn(field(name)),
    );
    store.act.open({ recipe: { family: family.value, weak, small, toys, seed } });
    showOutcome(page);
  });
  onClick("generate", () => byId("generate-dialog", HTMLDialogElement).showModal());
  setNumber(field("seed"), 1);
  store.render(() => [], render);
}
