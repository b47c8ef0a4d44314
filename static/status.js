// The one place that shows progress, and news that belongs to no other part of the page.
import { byId, onClick, setText } from "./dom.js";

const box = byId("status");
const bar = byId("progress", HTMLProgressElement);
let news = "";
/** @type {{ text: string, fraction?: number, button?: string } | null} */
let work = null;

/**
 * @param {string} text
 * @param {{ fraction?: number, button?: "cancel" | "retry" }} [details]
 */
export function showWork(text, details) {
  work = { text, ...details };
  render();
}

export function endWork() {
  work = null;
  render();
}

/** @param {string} text It stays until it is closed or replaced. */
export function tell(text) {
  news = text;
  render();
}

function render() {
  box.hidden = !(work || news);
  box.classList.toggle("maybe-brief", work?.button === "cancel" && !news);
  setText(byId("status-text"), [news, work?.text].filter(Boolean).join(" "));
  bar.hidden = !work || work.button === "retry";
  // Never indeterminate: animating that bar takes time from Python on a small machine.
  bar.value = work?.fraction ?? 0;
  for (const button of ["cancel", "retry"]) byId(button).hidden = work?.button !== button;
  byId("dismiss").hidden = Boolean(work);
}

onClick("dismiss", () => tell(""));
