// The page's half of the catalogue, which the build writes out for each language.
import { all, setText } from "./dom.js";

/**
 * @param {Site} site
 * @param {string} language
 * @returns {Promise<Opening>}
 */
export async function fetchOpening(site, language) {
  return (await fetch(`${site.app}/opening/${language}.json`)).json();
}

/**
 * @param {string} sentence
 * @param {Record<string, string | number>} [fields]
 */
export function fill(sentence, fields = {}) {
  return sentence.replace(/\{(\w+)\}/g, (_, name) => {
    const value = fields[name];
    return typeof value === "number" ? value.toLocaleString("en") : value;
  });
}

/** @param {Say} say Writes the text and labels that the markup names. */
export function translateMarkup(say) {
  for (const element of all("[data-text]")) setText(element, say(element.dataset.text ?? ""));
  for (const element of all("[data-label]")) {
    element.ariaLabel = say(element.dataset.label ?? "");
    if (element.matches("button, select, #find")) element.title = element.ariaLabel;
  }
}
