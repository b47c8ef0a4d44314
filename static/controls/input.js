// The text area, and the other ways in: paste, open and drop.
import { byId, onClick, setText } from "../lib/dom.js";
import { MAX_TEXT_LENGTH, sourceOf } from "../state/state.js";
import { showOutcome } from "./answer.js";

/**
 * What stands in for a source that is too long to show.
 * @param {PageState} state
 * @param {Say} say
 */
function summaryOf({ source: { text, blob, name, recipe }, opening }, say) {
  if (blob && blob.size <= MAX_TEXT_LENGTH) return name ?? "";
  if (blob) {
    const megabytes = (blob.size / 1e6).toFixed(1);
    return say("input.large", { name: name ?? say("input.pasted"), megabytes });
  }
  if (!recipe || text) return "";
  const family = opening.families.includes(recipe.family) ? say(`family.${recipe.family}`) : "";
  return say("input.generated", { family, toys: recipe.toys, seed: `${recipe.seed}` });
}

/** @param {Page} page */
export function startInput(page) {
  const { store, say } = page;
  const area = byId("input", HTMLTextAreaElement);
  const picker = byId("file", HTMLInputElement);

  /** @param {PageState} state */
  function render(state) {
    const { text = "" } = state.source;
    if (area.value !== text) area.value = text;
    const summary = summaryOf(state, say);
    setText(byId("large-input"), summary);
    byId("large-input").hidden = !summary;
    area.placeholder = say("input.placeholder");
  }

  function takeTyped() {
    if (area.value.length > MAX_TEXT_LENGTH) store.act.open(sourceOf(area.value));
    else store.act.type(area.value);
  }

  function solve() {
    const { text } = store.state.source;
    if (text !== undefined && text !== area.value) takeTyped();
    store.act.solveAgain();
    showOutcome(page);
  }

  /**
   * Keep megabytes out of the text area, which would freeze on them.
   * @param {Event} event
   * @param {string | null | undefined} inserted
   */
  function divertIfLong(event, inserted) {
    if (!inserted || inserted.length <= MAX_TEXT_LENGTH) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = area;
    const parts = [value.slice(0, selectionStart), inserted, value.slice(selectionEnd)];
    store.act.open({ blob: new Blob(parts) });
  }

  /** @param {File | undefined} file */
  function openFile(file) {
    if (!file) return;
    store.act.open({ blob: file, name: file.name });
    showOutcome(page);
  }

  area.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (text) divertIfLong(event, text);
    else openFile(event.clipboardData?.files[0]);
  });
  area.addEventListener("beforeinput", (event) => divertIfLong(event, event.data));
  area.addEventListener("input", (event) => {
    takeTyped();
    const isPaste = event instanceof InputEvent && event.inputType === "insertFromPaste";
    if (isPaste && store.state.status === "stale") solve();
  });
  area.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) solve();
  });

  onClick("solve", solve);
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
  store.render(({ source }) => [source], render);
}
