// The buttons that start the lesson. The lesson's own code is fetched when it is first opened.
import { all, byId, onClick } from "../../lib/dom.js";
import { freshSeed } from "../../lib/numbers.js";
import { loadWhenChosen } from "../loading.js";

/**
 * @param {Page} page
 * @returns {Tool}
 */
export function startLessonLoader(page) {
  const { store } = page;
  for (const button of all("[data-starts-lesson]")) {
    button.addEventListener("click", () => {
      button.closest("dialog")?.close();
      store.act.openChapter("", freshSeed());
      byId("lesson-title").focus({ preventScroll: true });
    });
  }
  store.watch(
    ({ choices }) => [choices.chapter],
    ({ choices: { chapter } }) => {
      if (chapter) document.documentElement.dataset.chapter = chapter;
      else delete document.documentElement.dataset.chapter;
    },
  );
  /** @type {Tool} It answers no gesture until the lesson has loaded. */
  const tool = {};
  let isLoaded = false;
  async function start() {
    Object.assign(tool, (await import("./view.js")).startLesson(page));
    isLoaded = true;
  }
  onClick("lesson-leave", () => isLoaded || store.act.leaveLesson(false));
  loadWhenChosen(page, "lesson", ({ choices }) => choices.view === "lesson", start);
  return tool;
}
