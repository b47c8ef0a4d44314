// How far the student has come. localStorage keeps it, so that a later visit can continue.
import { readRecord, writeRecord } from "../../lib/records.js";

const KEY = "robots-lesson";

/** @returns {Progress | null} */
export function readProgress() {
  const { chapter, finished } = readRecord(window, "localStorage", KEY) ?? {};
  return typeof chapter === "string" && Array.isArray(finished) ? { chapter, finished } : null;
}

/** @param {PageState} state Whether the lesson was begun, and has chapters still to do. */
export function canContinue({ progress: { chapter, finished }, opening: { chapters } }) {
  const isBegun = finished.length > 0 || chapters.findIndex(({ name }) => name === chapter) > 0;
  // The second part is optional, so only a chapter of it that was left open is still to do.
  const due = chapters.filter(({ name, part }) => part === 1 || name === chapter);
  return isBegun && due.some(({ name }) => !finished.includes(name));
}

/** @param {Page} page */
export function startProgress({ store, isEmbedded }) {
  if (isEmbedded) return;
  const stored = readProgress();
  if (stored) store.act.noteProgress(stored);
  store.watch(
    ({ choices, step, progress, isDragging }) => [choices.chapter, step, progress, isDragging],
    (state) => {
      const { choices, step, progress, isCurrent, seek } = state;
      const { chapter } = choices;
      if (!chapter) return;
      if (chapter !== progress.chapter) return store.act.noteProgress({ chapter });
      if (state.isDragging) return; // Passing over the right place does not finish a chapter.
      // While a scene is awaited, the step on show is still that of the move before.
      const isDone = isCurrent && !seek && step && "is_done" in step.panel && step.panel.is_done;
      if (isDone && !progress.finished.includes(chapter))
        store.act.noteProgress({ finished: [...progress.finished, chapter] });
    },
  );
  store.watch(
    ({ progress }) => [progress],
    ({ progress }) => writeRecord(window, "localStorage", KEY, progress),
  );
}
