// The answer in words, or the reason that there is none.
import { byId, make, onClick, setText } from "../lib/dom.js";
import { isSettled } from "../state/state.js";

const PLACEHOLDERS = { solved: "hidden", waiting: "waiting", stale: "none", refused: "none" };

/** @param {Page} page */
export function startAnswer({ store, say }) {
  const element = byId("answer");

  /** @param {PageState} state */
  function render({ answer, refusal, isExercise, status }) {
    byId("error").hidden = !refusal;
    setText(byId("error"), refusal?.message ?? "");
    byId("reveal").hidden = !(answer && isExercise);
    const example = !isExercise && answer?.example;
    setText(byId("example-title"), example ? say(`example.${example}.title`) : "");
    if (!answer || isExercise) {
      delete element.dataset.minutes;
      setText(element, say(`answer.${PLACEHOLDERS[status]}`));
      byId("facts").replaceChildren();
      return;
    }
    element.dataset.minutes = `${answer.minutes}`;
    element.replaceChildren(
      make("strong", {}, answer.headline),
      make("span", {}, ` ${answer.explanation}`),
    );
    const facts = [
      make("p", { class: "caption" }, answer.facts.join(" ")),
      ...answer.notices.map((notice) => make("p", { class: "notice" }, notice)),
    ];
    if (example) {
      const [title, note] = ["title", "note"].map((part) => say(`example.${example}.${part}`));
      facts.push(make("p", { id: "note" }, make("b", {}, title), ` ${note}`));
    }
    byId("facts").replaceChildren(...facts);
  }

  onClick("reveal", () => {
    store.act.reveal();
    byId("plot").focus({ preventScroll: true });
  });
  store.render(
    ({ answer, refusal, isExercise, status }) => [answer, refusal, isExercise, status],
    render,
  );
}

/** @param {Page} page Where the page is stacked, the answer lies far from the text. */
export async function showOutcome({ store }) {
  const { refusal, answer } = await store.until(isSettled);
  const parts = refusal ? ["source", "error"] : answer ? ["answer"] : [];
  for (const id of parts) byId(id).scrollIntoView({ block: "nearest" });
}
