// The page's half of the catalogue, which the build writes out for each language.
import { all, byId, make, setText } from "./dom.js";
import { emit, site } from "./store.js";

/** @type {Opening} */
export let opening;
export let language = "en";

/**
 * @param {string} key
 * @param {Record<string, string | number>} [fields]
 */
export function say(key, fields = {}) {
  return opening.words[key].replace(/\{(\w+)\}/g, (_, name) => {
    const value = fields[name];
    return typeof value === "number" ? value.toLocaleString("en") : value;
  });
}

/** @param {string} code */
export async function useLanguage(code) {
  opening = await (await fetch(`${site.app}/opening/${code}.json`)).json();
  language = code;
  Object.assign(document.documentElement, { lang: code, dir: site.languages[code].direction });
  document.title = say("title");
  for (const element of all("[data-text]")) setText(element, say(element.dataset.text ?? ""));
  for (const element of all("[data-label]")) {
    element.ariaLabel = say(element.dataset.label ?? "");
    if (element.matches("button, select, #find")) element.title = element.ariaLabel;
  }
  const options = Object.entries(site.languages).map(([value, { name }]) =>
    make("option", { value, lang: value }, name),
  );
  byId("language").replaceChildren(...options);
  byId("language", HTMLSelectElement).value = code;
  emit("words");
}
