// The answer in words, or the reason that there is none.
import { byId, make, onClick, setText } from "./dom.js";
import { app, emit, on } from "./store.js";
import { say } from "./words.js";

const PLACEHOLDERS = { solved: "hidden", waiting: "waiting", stale: "none", refused: "none" };
const element = byId("answer");

export function reveal() {
  if (!app.isExercise) return;
  app.isExercise = false;
  emit("status");
}

function render() {
  const { answer, refusal, isExercise } = app;
  byId("error").hidden = !refusal;
  setText(byId("error"), refusal?.message ?? "");
  byId("reveal").hidden = !(answer && isExercise);
  const example = !isExercise && answer?.example;
  setText(byId("example-title"), example ? say(`example.${example}.title`) : "");
  if (!answer || isExercise) {
    delete element.dataset.minutes;
    setText(element, say(`answer.${PLACEHOLDERS[app.status]}`));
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
  if (answer.example) {
    const [title, note] = ["title", "note"].map((part) => say(`example.${answer.example}.${part}`));
    facts.push(make("p", { id: "note" }, make("b", {}, title), ` ${note}`));
  }
  byId("facts").replaceChildren(...facts);
}

onClick("reveal", () => {
  reveal();
  byId("plot").focus({ preventScroll: true });
});
on("status", render);
