// The run's progress, the score, and the failure in words.
import { byId, make, onClick, setText } from "../../lib/dom.js";
import { codeBlock } from "./markup.js";

const MAX_INPUT_LINES = 40;

/** @param {PageState} state */
const resultOf = ({ results, opening }) => results?.[opening.language];

/** @param {PageState} state */
function isFailureOnPlot(state) {
  const input = resultOf(state)?.failure?.input;
  const { text, recipe } = state.source;
  return input?.recipe
    ? JSON.stringify(input.recipe) === JSON.stringify(recipe)
    : input?.text === text;
}

/**
 * @param {ToldFailure} failure
 * @param {Say} say
 */
function detailsOf({ input, answers, hint, likeness, reason, shrinking, traceback, printed }, say) {
  /** @type {(sentences: (string | null)[], kind?: string) => HTMLElement[]} */
  const paragraph = (sentences, kind = "") =>
    sentences[0] ? [make("p", { class: kind }, sentences.join(" "))] : [];
  const words = [
    ...paragraph(answers, "answers"),
    ...paragraph([hint], "notice"),
    ...paragraph([likeness], "notice"),
    ...paragraph(reason),
    ...(traceback ? [codeBlock(traceback)] : []),
    ...(printed ? [...paragraph([say("write.printed")]), codeBlock(printed)] : []),
    ...paragraph(shrinking, "caption"),
  ];
  const text = input?.text ?? "";
  const isShort = text && text.split("\n").length <= MAX_INPUT_LINES;
  const file = make(
    "figure",
    {},
    make("figcaption", { class: "caption", translate: "no" }, "robots.in"),
    codeBlock(text),
  );
  return [make("div", {}, ...words), ...(isShort ? [file] : [])];
}

/**
 * @param {Page} page
 * @param {Say} say
 * @param {(line: number | null) => void} markLine
 */
export function startResult({ store }, say, markLine) {
  const { act } = store;

  /** @param {ToldSubtask} subtask */
  const tile = ({ number, points, most, verdict, word, sentence }) =>
    make(
      "li",
      {
        "data-verdict": verdict,
        "data-tone": verdict === "right" ? "good" : "bad",
        title: sentence,
      },
      make("small", {}, say("write.subtask", { number })),
      make("b", { dir: "ltr" }, `${points} / ${most}`),
      make("small", {}, word),
    );

  /** @param {PageState} state */
  function renderResult(state) {
    const [result, score] = [resultOf(state), byId("score")];
    const failure = result?.failure;
    if (result) score.dataset.score = `${result.score}`;
    else delete score.dataset.score;
    setText(score, result?.headline ?? "");
    byId("subtasks").replaceChildren(...(result?.subtasks.map(tile) ?? []));
    const finding = byId("finding");
    setText(finding, failure?.headline ?? say(result ? "write.passed" : "write.about"));
    finding.dataset.tone = failure ? "bad" : result ? "good" : "";
    byId("finding-details").replaceChildren(...(failure ? detailsOf(failure, say) : []));
    byId("other-languages").hidden = Boolean(failure);
    byId("in-greedy").hidden = !failure?.input;
    markLine(failure?.line ?? null);
  }

  /** @param {PageState} state */
  function renderProgress(state) {
    const { judging } = state;
    byId("judging").hidden = !judging;
    byId("judging-bar", HTMLProgressElement).value = judging?.fraction ?? 0;
    setText(byId("judging-text"), judging?.text ?? resultOf(state)?.notices.join(" ") ?? "");
  }

  store.render(({ results }) => [results], renderResult);
  store.render(({ judging, results }) => [judging, results], renderProgress);
  store.render(
    (state) => [isFailureOnPlot(state), state.results, state.putAside],
    (state) => {
      byId("show-failure").hidden = !resultOf(state)?.failure?.input || isFailureOnPlot(state);
      byId("own-input").hidden = !state.putAside;
    },
  );
  store.watch(
    ({ results }) => [results],
    ({ results, isWriting }) => {
      // On a phone, the result lies below the editor.
      const isStacked = byId("findings").offsetTop > byId("code-panel").offsetTop + 1;
      if (results && isWriting && isStacked) byId("scoring").scrollIntoView();
    },
  );
  onClick("show-failure", act.showFailure);
  onClick("own-input", () => {
    act.takeUpInput();
    byId("findings").focus();
  });
  onClick("in-greedy", () => {
    if (!isFailureOnPlot(store.state)) act.showFailure();
    const rule = resultOf(store.state)?.failure?.input?.rule ?? "largest";
    act.showView("greedy", { rule, k: null });
    byId("views").scrollIntoView({ block: "nearest" });
    byId("plot").focus({ preventScroll: true });
  });
}
