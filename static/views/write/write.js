// Write it: an editor, a button that judges what it holds, and what came of that.
import { byId, download, make, onClick, setIdle, setText } from "../../lib/dom.js";
import { fill } from "../../lib/words.js";
import { keepExtraOffline } from "../../state/offline.js";
import { createEditor } from "./editor.js";
import { createJudge } from "./judge.js";
import { addMarkup } from "./markup.js";
import { keepProgram, keptProgram, readProgramFile } from "./program.js";
import { startResult } from "./result.js";

/** @param {string} href */
function addStyles(href) {
  const link = make("link", { rel: "stylesheet", href });
  document.head.append(link);
  return new Promise((onload, onerror) => Object.assign(link, { onload, onerror }));
}

/** @param {Page} page */
export async function startWrite(page) {
  const { site, store } = page;
  /** @type {[Writing, Awaited<ReturnType<typeof createEditor>>, unknown]} */
  const [writing, editor] = await Promise.all([
    fetch(`${site.app}/write.json`).then((file) => file.json()),
    createEditor(site),
    addStyles(`${site.app}/write.css`),
  ]);
  /** @type {Say} */
  const say = (key, fields) => fill(writing.words[store.state.opening.language][key], fields);
  const judge = createJudge(page, say);
  const showsModel = () => byId("model").ariaPressed === "true";

  /** @type {Promise<unknown>} A file that is being opened, which Run waits for. */
  let opening = Promise.resolve();

  async function run() {
    if (store.state.judging) return;
    store.act.judging({ text: say("write.starting"), fraction: 0 });
    await opening;
    judge.run(editor.text(), byId("fifth", HTMLInputElement).checked);
  }

  /** @param {boolean} isShown */
  function showModel(isShown) {
    if (isShown === showsModel()) return;
    judge.stop(); // a result is of the code on show
    byId("model").ariaPressed = `${isShown}`;
    editor.showInstead(isShown ? writing.model : null);
    renderHint();
  }

  function renderHint() {
    setText(byId("editor-hint"), say(showsModel() ? "write.model_hint" : "write.keys"));
    editor.setLabel(say(showsModel() ? "write.model" : "write.editor"));
  }

  /** @param {File} file */
  function openFile(file) {
    opening = readProgramFile(file).then(({ text, refusal }) => {
      store.act.tell(refusal ? say(refusal, { name: file.name }) : "");
      if (refusal) return;
      showModel(false);
      editor.replace(text);
    });
  }

  const translate = addMarkup(say, editor.host);
  editor.start(keptProgram() ?? writing.stub, {
    run,
    changed: (text) => {
      byId("not-kept").hidden = keepProgram(text);
    },
  });
  onClick("run", run);
  onClick("stop", () => {
    judge.stop();
    setText(byId("judging-text"), say("write.stopped"));
    byId("run").focus();
  });
  // The second half of a double click on Stop lands here, and must not give the solution away.
  byId("model").addEventListener("click", ({ detail }) => {
    if (detail < 2 || showsModel()) showModel(!showsModel());
  });
  onClick("program-save", () => download(new Blob([editor.text()]), "solution.py"));
  const picker = byId("program-file", HTMLInputElement);
  onClick("program-open", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.length) openFile(picker.files[0]);
    picker.value = "";
  });

  /** @param {DragEvent} event Here a dropped file is code, unless it is named as an input. */
  function takeFile(event) {
    const [file] = event.dataTransfer?.files ?? [];
    if (!store.state.isWriting || !event.dataTransfer?.types.includes("Files")) return;
    if (file?.name.endsWith(".in")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop" && file) openFile(file);
  }
  addEventListener("dragover", takeFile, true);
  addEventListener("drop", takeFile, true);

  store.render(() => [], translate);
  store.render(() => [], renderHint);
  store.render(
    ({ isWriting, judging }) => [isWriting, Boolean(judging)],
    ({ isWriting, judging }) => {
      byId("app").classList.toggle("writing", isWriting);
      setIdle("run", Boolean(judging));
    },
  );
  startResult(page, say, editor.markLine);
  judge.prepare().then(
    () => keepExtraOffline(page, "write"),
    () => {}, // Run tries again, and says what went wrong
  );
}
