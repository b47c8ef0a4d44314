// The buttons that start the lesson. The lesson's own code is fetched when it is first opened.
import { byId, onClick, setText } from "../../lib/dom.js";
import { freshSeed } from "../../lib/numbers.js";
import { loadWhenChosen } from "../loading.js";
import { canContinue, startProgress } from "./progress.js";

/**
 * @param {Page} page
 * @returns {Tool}
 */
export function startLessonLoader(page) {
  const { store, say } = page;
  startProgress(page);
  /** @param {boolean} isContinued */
  function enter(isContinued) {
    if (isContinued) store.act.openChapter(store.state.progress.chapter, freshSeed());
    else store.act.restartLesson();
    byId("lesson-title").focus({ preventScroll: true });
  }
  onClick("lesson-start", () => enter(canContinue(store.state)));
  onClick("lesson-restart", () => enter(false));
  onClick("lesson-from-start", () => {
    byId("lesson-from-start").closest("dialog")?.close();
    enter(false);
  });
  store.render(
    ({ progress }) => [progress],
    (state) => {
      setText(byId("lesson-start"), say(canContinue(state) ? "lesson.continue" : "lesson.start"));
    },
  );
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
  onClick("lesson-leave", () => isLoaded || store.act.leaveLesson(store.state.cameFromWriting));
  loadWhenChosen(page, "lesson", ({ choices }) => choices.view === "lesson", start);
  return tool;
}
