// Starts the page: words first, then what to show, and only then Python.
import "./choosing.js";
import "./exporting.js";
import "./input.js";
import "./panels/views.js";
import "./player.js";
import "./plot/legend.js";
import { byId, onClick } from "./dom.js";
import { editingTool } from "./editing.js";
import { call, ready, report, start } from "./engine.js";
import { hover, inspectingTool } from "./inspecting.js";
import { keepHere, restore } from "./keeping.js";
import { upgradeNumberFields } from "./numbers.js";
import { keepOffline } from "./offline.js";
import { attemptTool } from "./panels/attempt.js";
import { proofTool } from "./panels/proof.js";
import { listenToGestures } from "./plot/gestures.js";
import { openLink } from "./sharing.js";
import { hold, solve } from "./solving.js";
import { change } from "./stage.js";
import { app, isEmbedded, newState, site } from "./store.js";
import { opening, useLanguage } from "./words.js";

let switchedTo = "";

/** Show what this history entry stands for: kept work, a link, or the first example. */
async function arrive() {
  if (switchedTo) writeLanguage(switchedTo); // Back does not undo the choice of language
  if (await restore()) return;
  if (location.hash.length > 1) return void openLink(location.hash);
  app.isExercise = false;
  solve({ text: Object.values(opening.examples)[0].text }, newState());
  keepHere();
}

/** @param {string} code */
function writeLanguage(code) {
  const address = new URL(location.href);
  address.searchParams.set("lang", code);
  history.replaceState(history.state, "", address);
}

/** @param {string} code */
async function switchLanguage(code) {
  switchedTo = code;
  writeLanguage(code);
  await useLanguage(code);
  if (app.refusal && !history.state) arrive();
  else (app.status === "stale" ? hold : solve)(app.source, app.state);
}

async function main() {
  document.documentElement.classList.toggle("embedded", isEmbedded);
  const fullPage = new URL(location.href);
  fullPage.searchParams.delete("embed");
  byId("full-page", HTMLAnchorElement).href = fullPage.href;
  const language = byId("language", HTMLSelectElement);
  language.addEventListener("change", () => switchLanguage(language.value));
  onClick("how", () => byId("how-dialog", HTMLDialogElement).showModal());
  upgradeNumberFields();
  listenToGestures([editingTool, proofTool, attemptTool, inspectingTool], hover);

  const { lang } = document.documentElement;
  try {
    await useLanguage(lang);
  } catch {
    return window.giveUp(`${site.app}/opening/${lang}.json`);
  }
  start();
  byId("app").hidden = false;
  await arrive();
  addEventListener("popstate", arrive);
  await ready;
  if (isEmbedded) return;
  await change({}, "keep");
  await call("warm_up").catch(report);
  keepOffline();
}

if (site && !document.documentElement.matches(".failed")) main();
