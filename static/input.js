// The text area, with its line numbers, and the other ways in: paste, open and drop.
import { byId, make, onClick, setText } from "./dom.js";
import { hold, LONGEST_TEXT, open, solve, sourceOf } from "./solving.js";
import { tell } from "./status.js";
import { app, emit, on } from "./store.js";
import { opening, say } from "./words.js";

const area = byId("input", HTMLTextAreaElement);
const picker = byId("file", HTMLInputElement);
const gutter = byId("gutter");

const lineHeight = () => Number.parseFloat(getComputedStyle(area).lineHeight);

function renderSource() {
  const { text = "", blob, name, recipe } = app.source;
  if (area.value !== text) area.value = text;
  let summary = "";
  if (blob) {
    const megabytes = (blob.size / 1e6).toFixed(1);
    summary = say("input.large", { name: name ?? say("input.pasted"), megabytes });
    if (blob.size <= LONGEST_TEXT) summary = name ?? "";
  } else if (recipe && !text) {
    const family = opening.families.includes(recipe.family) ? say(`family.${recipe.family}`) : "";
    summary = say("input.generated", { family, toys: recipe.toys, seed: `${recipe.seed}` });
  }
  setText(byId("large-input"), summary);
  byId("large-input").hidden = !summary;
  area.placeholder = say("input.placeholder");
  renderGutter();
}

/** Number only the lines in sight. */
function renderGutter() {
  const height = lineHeight();
  const first = Math.floor(area.scrollTop / height);
  const last = Math.min(first + area.clientHeight / height + 1, area.value.split("\n").length);
  const numbers = [];
  for (let line = first + 1; line <= last; line++) {
    const isAtFault = area.value && line === app.refusal?.line;
    numbers.push(make("div", { class: isAtFault ? "at-fault" : "" }, `${line}`));
  }
  gutter.replaceChildren(...numbers);
  gutter.style.translate = `0 ${first * height - area.scrollTop}px`;
}

function pointAtFault() {
  area.ariaInvalid = `${Boolean(app.refusal)}`;
  const line = app.refusal?.line;
  if (line && area.value) {
    // Only the caret moves: a selection would be wiped out by the next key.
    const before = area.value.split("\n").slice(0, line).join("\n").length;
    area.setSelectionRange(before, before);
    area.scrollTop = (line - 0.5) * lineHeight() - area.clientHeight / 2;
  }
  renderGutter();
}

/** Where the page is stacked, the answer lies far from the text. */
export function showOutcome() {
  const parts = app.refusal ? ["source", "error"] : app.answer ? ["answer"] : [];
  for (const id of parts) byId(id).scrollIntoView({ block: "nearest" });
}

function solveAsIs() {
  tell("");
  if (app.source.text !== undefined && app.source.text !== area.value) takeTyped();
  solve(app.source, app.status === "solved" ? { ...app.state, step: null } : app.state).then(
    showOutcome,
  );
}

function takeTyped() {
  if (area.value.length > LONGEST_TEXT) return void open(sourceOf(area.value));
  // What was solved, a large input, or a link that did not open stays behind in the history.
  if (app.status === "solved" || app.source.text === undefined || !history.state) emit("replacing");
  app.isExercise = false;
  hold({ text: area.value });
}

/**
 * Keep megabytes out of the text area, which would freeze on them.
 * @param {Event} event
 * @param {string | null | undefined} inserted
 */
function divertIfLong(event, inserted) {
  if (!inserted || inserted.length <= LONGEST_TEXT) return;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = area;
  open({ blob: new Blob([value.slice(0, selectionStart), inserted, value.slice(selectionEnd)]) });
}

/** @param {File | undefined} file */
function openFile(file) {
  if (file) open({ blob: file, name: file.name }).then(showOutcome);
}

area.addEventListener("paste", (event) => {
  const file = event.clipboardData?.files[0];
  const text = event.clipboardData?.getData("text/plain");
  if (text) divertIfLong(event, text);
  else openFile(file);
});
area.addEventListener("beforeinput", (event) => divertIfLong(event, event.data));
area.addEventListener("input", (event) => {
  takeTyped();
  const isPaste = event instanceof InputEvent && event.inputType === "insertFromPaste";
  if (isPaste && app.status === "stale") solveAsIs();
});
area.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) solveAsIs();
});
area.addEventListener("scroll", renderGutter);
new ResizeObserver(renderGutter).observe(area);

onClick("solve", solveAsIs);
onClick("open", () => picker.click());
picker.addEventListener("change", () => {
  openFile(picker.files?.[0]);
  picker.value = "";
});

for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    byId("drop").hidden = type !== "dragover";
    if (type === "drop") openFile(event.dataTransfer.files[0]);
  });
}

on("source", renderSource);
on("words", renderSource);
on("status", pointAtFault);
