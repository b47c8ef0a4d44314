// Stopwatches that run inside the page, on its own clock.
const marks = {};

new MutationObserver((changes) => {
  for (const { target, attributeName, oldValue } of changes) {
    const value = target.getAttribute(attributeName);
    if (value !== null && value !== oldValue) marks[attributeName] = performance.now();
    if (attributeName === "data-preview" && value !== null) {
      // Registered after the page's own, so it runs once that frame is painted.
      requestAnimationFrame(() => Object.assign(marks, { previewed: performance.now() }));
    }
    if (attributeName === "data-drawn") marks.firstDrawn ??= marks[attributeName];
  }
}).observe(document, {
  subtree: true,
  attributeOldValue: true,
  attributeFilter: ["data-engine", "data-minutes", "data-drawn", "data-preview"],
});
for (const type of ["change", "click", "pointermove"]) {
  const note = () => Object.assign(marks, { [type]: performance.now() });
  addEventListener(type, note, true);
}

let frames = [];
let longestTask = 0;
new PerformanceObserver((list) => {
  longestTask = Math.max(longestTask, ...list.getEntries().map((task) => task.duration));
}).observe({ type: "longtask" });

globalThis.probes = {
  marks,
  /** `edited` gives the time from the next pointer movement to the frame that shows its scene. */
  expectEdit() {
    this.edited = new Promise((resolve) => {
      const watcher = new MutationObserver(() => {
        watcher.disconnect();
        requestAnimationFrame(() =>
          setTimeout(() => resolve(performance.now() - marks.pointermove)),
        );
      });
      watcher.observe(document.getElementById("plot-words"), { childList: true });
    });
  },
  startWatching() {
    const times = [];
    [frames, longestTask] = [times, 0];
    requestAnimationFrame(function note(time) {
      times.push(time);
      if (frames === times) requestAnimationFrame(note);
    });
  },
  stopWatching() {
    const gaps = frames.slice(1).map((time, index) => time - frames[index]);
    frames = [];
    return { gaps, longestTask };
  },
};
