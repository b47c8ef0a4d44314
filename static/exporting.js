// Saving the input, the schedule and figures.
import { all, byId, make } from "./dom.js";
import { call, expectDownload, ready, report, withProgress } from "./engine.js";
import { keepFiguresOffline } from "./offline.js";
import { solve } from "./solving.js";
import { look } from "./stage.js";
import { tell } from "./status.js";
import { app, site } from "./store.js";
import { say } from "./words.js";

const DATA = { in: "robots.in", csv: "schedule.csv", json: "schedule.json" };

/**
 * @param {string} ending
 * @returns {Promise<Blob | undefined>}
 */
async function contents(ending) {
  // The visitor's own input is saved as it is, even where it is refused.
  const { text, blob } = app.source;
  if (ending === "in" && (blob || text !== undefined)) return blob ?? new Blob([text ?? ""]);
  if (app.status !== "solved") await solve(app.source, app.state);
  await ready;
  return withProgress("engine.working", async () => {
    if (!(ending in DATA) && app.status === "solved") {
      expectDownload("engine.matplotlib", site.figureBytes);
      if (!(await call("load_matplotlib"))) return tell(say("engine.no_matplotlib"));
      keepFiguresOffline();
    }
    if (app.status === "solved") return call("make_file", ending, JSON.stringify(look()));
  });
}

/** @param {string} ending */
async function save(ending) {
  for (const menu of ["export-menu", "share-menu"]) byId(menu).togglePopover(false);
  tell("");
  const blob = await contents(ending);
  if (!blob) return;
  const href = URL.createObjectURL(new Blob([blob], { type: "application/octet-stream" }));
  const download = /** @type {Record<string, string>} */ (DATA)[ending] ?? `robots.${ending}`;
  make("a", { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

for (const button of all("[data-save]")) {
  button.addEventListener("click", () => save(button.dataset.save ?? "").catch(report));
}
