// Inputs that the page offers: the examples, and the generator's form.
import { byId, make, onClick } from "./dom.js";
import { showOutcome } from "./input.js";
import { numberIn, setNumber } from "./numbers.js";
import { open } from "./solving.js";
import { newState, on } from "./store.js";
import { opening, say } from "./words.js";

const COUNTS = /** @type {const} */ (["weak", "small", "toys"]);
const dialog = byId("generate-dialog", HTMLDialogElement);
const family = byId("family", HTMLSelectElement);
const subtask = byId("subtask", HTMLSelectElement);

/** @param {string} name */
const field = (name) => byId(`recipe-${name}`, HTMLInputElement);

function renderExamples() {
  const items = Object.entries(opening.examples).map(([name, { text, state }]) => {
    const button = make("button", { "data-example": name }, say(`example.${name}.title`));
    button.addEventListener("click", () => {
      byId("examples-menu").hidePopover();
      open({ text }, newState(state));
    });
    return make("li", {}, button);
  });
  byId("example-list").replaceChildren(...items);
}

function renderForm() {
  const numbers = Object.keys(opening.subtasks);
  family.replaceChildren(
    ...opening.families.map((value) => make("option", { value }, say(`family.${value}`))),
  );
  subtask.replaceChildren(
    ...numbers.map((value) =>
      make("option", { value }, say("generate.subtask_option", { number: value })),
    ),
    make("option", { value: "" }, say("generate.custom")),
  );
  for (const [name, most] of Object.entries(opening.most)) field(name).ariaValueMax = `${most}`;
  numberIn(field("seed"));
  subtask.value = "3";
  fillCounts();
}

function fillCounts() {
  const counts = opening.subtasks[subtask.value];
  for (const name of counts ? COUNTS : []) setNumber(field(name), counts[name]);
}

subtask.addEventListener("change", fillCounts);
for (const name of COUNTS) {
  field(name).addEventListener("input", () => {
    subtask.value = "";
  });
}
byId("recipe", HTMLFormElement).addEventListener("submit", (event) => {
  if (event.submitter !== byId("recipe-submit")) return;
  const [weak, small, toys, seed] = [...COUNTS, "seed"].map((name) => numberIn(field(name)));
  open({ recipe: { family: family.value, weak, small, toys, seed } }).then(showOutcome);
});
onClick("generate", () => dialog.showModal());
on("words", renderExamples);
on("words", renderForm);
