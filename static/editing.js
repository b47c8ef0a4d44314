// Editing on the plot, with undo. Python makes each edit; the history here is of texts.
import { all, byId, onClick, setText } from "./dom.js";
import { ask } from "./engine.js";
import { choose, chosen, isToy } from "./inspecting.js";
import { numberIn, setNumber } from "./numbers.js";
import { coalesced, inOrder } from "./queues.js";
import { solve } from "./solving.js";
import { change, look, stage } from "./stage.js";
import { tell } from "./status.js";
import { app, emit, on, UNTOUCHED } from "./store.js";
import { say } from "./words.js";

const MOST_UNDONE = 200;
const AXES = /** @type {const} */ (["weight", "size"]);
const enqueue = inOrder();

/** @type {Source[]} */
let past = [];
/** @type {Source[]} */
let future = [];
/** @type {Source | null} The source that the two lists lead to. */
let present = null;
let isEditing = false;
/** @type {string | undefined} */
let lastView;

/** @param {string} axis */
const field = (axis) => byId(`edit-${axis}`, HTMLInputElement);

/**
 * @param {object} request
 * @param {boolean} [isNewStep] False for all but the first movement of a drag.
 * @returns {Promise<string | null>} The name of what was added or moved.
 */
async function edit(request, isNewStep = true) {
  if (app.status !== "solved") return null;
  const { generation } = app;
  const { text, answer, name } = await ask("edit", { look: look(), ...request });
  if (generation !== app.generation) return null;
  if (text === app.source.text) return name;
  if (present !== app.source) emit("replacing");
  if (isNewStep) [past, future] = [[...past.slice(1 - MOST_UNDONE), app.source], []];
  present = { text };
  Object.assign(app, { source: present, answer });
  const shown = change(UNTOUCHED);
  emit("source", "status");
  await shown;
  return name;
}

/**
 * @param {Source[]} from
 * @param {Source[]} to
 */
async function travel(from, to) {
  const source = from.pop();
  if (!source) return;
  to.push(app.source);
  present = source;
  await solve(source, { ...app.state, ...UNTOUCHED });
}

const undo = () => enqueue(() => travel(past, future));
const redo = () => enqueue(() => travel(future, past));
const remove = () =>
  enqueue(() => {
    const name = chosen?.name;
    choose(null);
    byId("plot").focus({ preventScroll: true });
    return name && edit({ action: "remove", name });
  });

/** @param {string} kind */
async function add(kind) {
  const [left, right, bottom, top] = app.state.window;
  // Spread out, so that several new things do not hide one another.
  const [x, y] = [0.618, 0.382].map((turn) => 0.3 + 0.4 * (((past.length + 1) * turn) % 1));
  const at = [left + x * (right - left), bottom + y * (top - bottom)];
  const name = await edit({ action: "add", name: kind, at });
  if (name) await choose({ name }, true);
}

/** @type {Tool} */
export const editingTool = {
  tap(hit) {
    if (isEditing) enqueue(() => choose(hit.name ? { name: hit.name } : null, true));
    return isEditing;
  },
  grab({ name, at }) {
    if (!isEditing || !name) return null;
    const [start, { generation }] = [app.source, app];
    const follow = coalesced(() =>
      enqueue(
        () =>
          generation === app.generation && edit({ action: "move", name, at }, app.source === start),
      ),
    );
    return {
      move(hit) {
        if (chosen?.name !== name) choose({ name }, true);
        at = hit.at;
        follow();
      },
      async end() {
        await follow();
        enqueue(() => ask("refit").then(() => change({}, "keep")));
      },
    };
  },
};

function render() {
  if (app.source !== present) [past, future] = [[], []];
  // Try it needs the pointer for its own moves.
  const entersTry = stage.scene?.view === "try" && lastView !== "try";
  lastView = stage.scene?.view;
  if (stage.scene?.edit_refusal || entersTry) isEditing = false;
  byId("edit").ariaPressed = `${isEditing}`;
  byId("edit-bar").hidden = !isEditing;
  byId("edit-undo").ariaDisabled = `${!past.length}`;
  byId("edit-redo").ariaDisabled = `${!future.length}`;
  byId("edit-guide").hidden = Boolean(chosen);
  byId("edit-remove").hidden = !chosen;
  setText(
    byId("edit-name"),
    chosen ? say(isToy(chosen) ? "edit.toy" : "edit.robot", { name: chosen.name }) : "",
  );
  for (const axis of AXES) {
    const value = chosen?.values[axis];
    field(axis).parentElement?.toggleAttribute("hidden", value === undefined);
    if (document.activeElement !== field(axis)) setNumber(field(axis), value);
  }
}

onClick("edit", () => {
  tell(stage.scene?.edit_refusal ?? "");
  isEditing = !isEditing;
  choose(null);
});
onClick("edit-undo", undo);
onClick("edit-redo", redo);
onClick("edit-remove", remove);
for (const button of all("[data-add]")) {
  button.addEventListener("click", () => enqueue(() => add(button.dataset.add ?? "")));
}
for (const axis of AXES) {
  field(axis).addEventListener("change", () => {
    const request = {
      action: "move",
      name: chosen?.name,
      values: { [axis]: numberIn(field(axis)) },
    };
    tell("");
    if (chosen) enqueue(() => edit(request));
  });
}
addEventListener("keydown", (event) => {
  if (!isEditing || /** @type {Element} */ (event.target).matches("input, textarea")) return;
  const isCommand = event.ctrlKey || event.metaKey;
  // The letter on the key; where a layout has no Latin letters, the one at its place in QWERTY.
  const letter = /^[ -~]$/.test(event.key)
    ? event.key.toUpperCase()
    : event.code.replace("Key", "");
  if (isCommand && letter === "Z") (event.shiftKey ? redo : undo)();
  else if (isCommand && letter === "Y") redo();
  else if (event.key === "Delete" || event.key === "Backspace") remove();
  else return;
  event.preventDefault();
});
on("source", render);
on("scene", render);
on("chosen", render);
