// The way into the lesson. The rest of its code is fetched when someone takes it.
import { all, byId } from "../../lib/dom.js";
import { freshSeed } from "../../lib/numbers.js";
import { loadedWhen } from "../loading.js";

/**
 * @param {Page} page
 * @returns {Tool}
 */
export function startLessonEntrance(page) {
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
  const start = async () => (await import("./view.js")).startLesson(page);
  return loadedWhen(page, ({ choices }) => choices.view === "lesson", start);
}
