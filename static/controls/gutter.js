// The input box's line numbers, which point at the line at fault.
import { byId, make } from "../lib/dom.js";

/** @param {Page} page */
export function startGutter({ store }) {
  const [area, gutter] = [byId("input", HTMLTextAreaElement), byId("gutter")];
  const lineHeight = () => Number.parseFloat(getComputedStyle(area).lineHeight);
  // While the state changes, the box may have a height that is never painted. No resize is reported
  // when it returns from that, so the height is taken only from the observer.
  let areaHeight = 0;

  /** Number only the lines in sight. */
  function render() {
    const height = lineHeight();
    const first = Math.floor(area.scrollTop / height);
    const last = Math.min(first + areaHeight / height + 1, area.value.split("\n").length);
    const numbers = [];
    for (let line = first + 1; line <= last; line++) {
      const isAtFault = area.value && line === store.state.refusal?.line;
      numbers.push(make("div", { class: isAtFault ? "at-fault" : "" }, `${line}`));
    }
    gutter.replaceChildren(...numbers);
    gutter.style.translate = `0 ${first * height - area.scrollTop}px`;
  }

  /** @param {PageState} state */
  function pointAtFault({ refusal }) {
    area.ariaInvalid = `${Boolean(refusal)}`;
    const line = refusal?.line;
    if (line && area.value) {
      // Only the caret moves: a selection would be wiped out by the next key.
      const before = area.value.split("\n").slice(0, line).join("\n").length;
      area.setSelectionRange(before, before);
      area.scrollTop = (line - 0.5) * lineHeight() - area.clientHeight / 2;
    }
    render();
  }

  area.addEventListener("scroll", render);
  new ResizeObserver(() => {
    areaHeight = area.clientHeight;
    render();
  }).observe(area);
  store.render(({ source, refusal }) => [source, refusal], pointAtFault);
}
