// Making a link, and opening one.
import { all, byId, make, onClick, setText } from "./dom.js";
import { ask, Interruption, Refusal, report } from "./engine.js";
import { keepHere } from "./keeping.js";
import { hold, refuse, solve, sourceOf } from "./solving.js";
import { look } from "./stage.js";
import { tell } from "./status.js";
import { app, emit, newState, on } from "./store.js";
import { say } from "./words.js";

const LONG_LINK = 2000;

/** @param {string} text Gives the link in it, unless it also has the lines of an input. */
function linkIn(text) {
  if (/^\s*\d+[ \t,]+\d+/m.test(text)) return undefined;
  return text.match(/(?:^\s*|#|%23)(v\d+\.[\w\\-]{4}.*)/s)?.[1];
}

/** @param {string} fragment */
export async function openLink(fragment) {
  hold(app.source, newState());
  app.status = "waiting";
  emit("status");
  const mine = app.generation;
  try {
    const { text, recipe, state, notice } = await ask("open_link", { fragment });
    if (mine !== app.generation) return;
    app.isExercise = state.view === "try";
    solve(recipe ? { recipe } : sourceOf(text), newState(state));
    keepHere();
    if (notice) tell(notice);
  } catch (error) {
    if (mine === app.generation) refuse(error, true);
  }
}

async function makeLink() {
  if (app.status !== "solved") await solve(app.source, app.state);
  if (app.refusal) throw new Refusal(app.refusal.message);
  const { text = null, recipe = null } = app.source;
  const link = new URL(location.href);
  const { generation } = app;
  link.hash = await ask("share", { look: look(), text, recipe });
  if (generation !== app.generation || app.status !== "solved") throw new Interruption();
  history.replaceState(history.state, "", link);
  return link;
}

/** @param {URL} link */
function embedMarkup(link) {
  const src = new URL(link);
  src.search = link.search ? `${link.search}&embed` : "embed";
  const attributes = { src: src.href, title: say("title"), width: "100%", height: 620 };
  return make("iframe", attributes).outerHTML;
}

/**
 * Safari lets a page write only during the click, so the clipboard is given a promise.
 * @param {Promise<string>} text
 */
async function copy(text) {
  try {
    if (!window.ClipboardItem) await navigator.clipboard.writeText(await text);
    else {
      const blob = text.then((whole) => new Blob([whole], { type: "text/plain" }));
      blob.catch(() => {}); // the caller hears of it from `text`
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    }
    return true;
  } catch {
    return false;
  }
}

/** @param {HTMLElement} button */
async function copyField(button) {
  const field = byId(button.dataset.copy ?? "", HTMLInputElement);
  field.select();
  // The old command is all that there is on plain HTTP.
  const isCopied = document.execCommand("copy") || (await copy(Promise.resolve(field.value)));
  if (isCopied) setText(button, say("sharing.done"));
}

async function share() {
  /** @type {string[]} */
  let sentences;
  /** @type {URL | undefined} */
  let link;
  for (const button of all("[data-copy]")) setText(button, say("sharing.copy"));
  try {
    const making = makeLink();
    const text = making.then(({ href }) => href);
    const copying = copy(text);
    await text;
    link = await making;
    sentences = [say((await copying) ? "sharing.copied" : "sharing.not_copied")];
    if (app.state.view === "try") sentences.push(say("sharing.exercise"));
    if (link.href.length >= LONG_LINK) sentences.push(say("sharing.long"));
    byId("share-link", HTMLInputElement).value = link.href;
    byId("share-embed", HTMLInputElement).value = embedMarkup(link);
  } catch (error) {
    if (!(error instanceof Refusal)) return report(error);
    sentences = [error.message];
  }
  byId("share-fields").hidden = !link;
  byId("share-save").hidden = Boolean(link && link.href.length < LONG_LINK);
  byId("share-menu").togglePopover(true);
  setText(byId("share-message"), sentences.join(" "));
}

onClick("share", share);
for (const button of all("[data-copy]")) button.addEventListener("click", () => copyField(button));
on("status", () => {
  const fragment = app.refusal && !app.refusal.isOfLink && linkIn(app.source.text ?? "");
  if (fragment) queueMicrotask(() => openLink(fragment));
});
for (const id of ["share-link", "share-embed"]) {
  const field = byId(id, HTMLInputElement);
  field.addEventListener("focus", () => field.select());
}
