// From chapter to chapter: the dots, Back and Next, and a presenter's clicker.
import { byId, make, onClick, setIdle } from "../../lib/dom.js";
import { freshSeed } from "../../lib/numbers.js";
import { canStep, currentStep, lastStep } from "../../state/state.js";
import { promptOf } from "./options.js";

/** @param {PageState} state */
const numberOf = ({ opening, choices }) =>
  opening.chapters.findIndex(({ name }) => name === choices.chapter);

/**
 * @param {Page} page
 * @param {() => unknown} takeSuggested
 */
export function startNavigation({ store, say }, takeSuggested) {
  /** @param {number} number */
  function open(number) {
    const chapter = store.state.opening.chapters[number];
    if (!chapter) return;
    store.act.openChapter(chapter.name, freshSeed());
    scrollTo(0, 0);
  }

  /** @param {PageState} state */
  function render(state) {
    const [number, { chapters }] = [numberOf(state), state.opening];
    if (number < 0) return;
    const dots = chapters.map(({ title }, index) => {
      const name = say("lesson.chapter", { number: index + 1, title });
      const dot = make("button", {
        title: name,
        "aria-label": name,
        class: index < number ? "past" : "",
      });
      dot.ariaCurrent = index === number ? "step" : null;
      dot.addEventListener("click", () => open(index));
      return dot;
    });
    const hadFocus = byId("chapters").contains(document.activeElement);
    byId("chapters").replaceChildren(...dots);
    if (hadFocus) dots[number].focus();
    setIdle("lesson-back", number === 0);
    byId("lesson-next").hidden = number === chapters.length - 1;
  }

  /** @param {KeyboardEvent} event One key goes through it all: the steps, the task, the next chapter. */
  function onClicker(event) {
    const { state } = store;
    const way = { PageDown: 1, PageUp: -1 }[event.key];
    if (!way || numberOf(state) < 0 || event.ctrlKey) return;
    if (canStep(state) && currentStep(state) !== (way > 0 ? lastStep(state) : 0)) return;
    event.preventDefault();
    if (way > 0 && promptOf(state)?.suggested) takeSuggested();
    else open(numberOf(state) + way);
  }

  onClick("lesson-leave", () => store.act.leaveLesson(false));
  onClick("lesson-back", () => open(numberOf(store.state) - 1));
  onClick("lesson-next", () => open(numberOf(store.state) + 1));
  addEventListener("keydown", onClicker, true);
  store.render(({ choices }) => [choices.chapter], render);
}
