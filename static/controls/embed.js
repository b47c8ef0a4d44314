// An embedded page shows the plot, the sentence and playback alone, and leads to the full one.
import { byId } from "../lib/dom.js";

/** @param {Page} page */
export function startEmbed({ isEmbedded }) {
  document.documentElement.classList.toggle("embedded", isEmbedded);
  const fullPage = new URL(location.href);
  fullPage.searchParams.delete("embed");
  byId("full-page", HTMLAnchorElement).href = fullPage.href;
}
