// Making a link, and opening one.
import { byId, make, onClick, setText } from "./dom.js";
import { ask, Interruption, Refusal, report } from "./engine.js";
import { keepHere } from "./keeping.js";
import { hold, refuse, solve, sourceOf } from "./solving.js";
import { look } from "./stage.js";
import { app, emit, newState } from "./store.js";
import { say } from "./words.js";

const LONG_LINK = 4000;

/** @param {string} fragment */
export async function openLink(fragment) {
  hold(app.source, newState());
  app.status = "waiting";
  emit("status");
  const mine = app.generation;
  try {
    const { text, recipe, state } = await ask("open_link", { fragment });
    if (mine !== app.generation) return;
    app.isExercise = state.view === "try";
    solve(recipe ? { recipe } : sourceOf(text), newState(state));
    keepHere();
  } catch (error) {
    if (mine === app.generation) refuse(error);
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

async function share() {
  /** @type {string[]} */
  let sentences;
  /** @type {URL | undefined} */
  let link;
  try {
    link = await makeLink();
    const isCopied = await navigator.clipboard?.writeText(link.href).then(
      () => true,
      () => false,
    );
    sentences = [say(isCopied ? "sharing.copied" : "sharing.not_copied")];
    if (app.state.view === "try") sentences.push(say("sharing.exercise"));
    if (link.href.length > LONG_LINK) sentences.push(say("sharing.long"));
    byId("share-link", HTMLInputElement).value = link.href;
    byId("share-embed", HTMLInputElement).value = embedMarkup(link);
  } catch (error) {
    if (!(error instanceof Refusal)) return report(error);
    sentences = [error.message];
  }
  byId("share-fields").hidden = !link;
  byId("share-save").hidden = Boolean(link && link.href.length <= LONG_LINK);
  byId("share-menu").togglePopover(true);
  setText(byId("share-message"), sentences.join(" "));
}

onClick("share", share);
for (const id of ["share-link", "share-embed"]) {
  const field = byId(id, HTMLInputElement);
  field.addEventListener("focus", () => field.select());
}
