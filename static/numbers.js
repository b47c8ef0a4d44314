// Fields for whole numbers. A browser's own number field refuses Persian digits.
import { all } from "./dom.js";
import { say } from "./words.js";

const DIGIT = /\p{Nd}/u;

/** @param {string} digit Unicode keeps each script's digits in a run of ten, from zero. */
function valueOf(digit) {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

/** @param {string} text Gives NaN unless it is a whole number, in the digits of any script. */
export function wholeNumber(text) {
  const digits = text.replace(/\p{Cf}/gu, "").trim();
  return /^\p{Nd}+$/u.test(digits) ? Number([...digits].map(valueOf).join("")) : Number.NaN;
}

/** @param {HTMLInputElement} field */
const rangeOf = (field) => [Number(field.ariaValueMin), Number(field.ariaValueMax)];

/** @param {HTMLInputElement} field Gives its number, and marks it if it is out of range. */
export function numberIn(field) {
  const [value, [least, most]] = [wholeNumber(field.value), rangeOf(field)];
  const isValid = least <= value && value <= most;
  field.setCustomValidity(isValid ? "" : say("whole_number", { least, most }));
  field.ariaValueNow = isValid ? `${value}` : null;
  return value;
}

/**
 * @param {HTMLInputElement} field
 * @param {number | undefined} value
 */
export function setNumber(field, value) {
  field.value = `${value ?? ""}`;
  numberIn(field);
}

export function upgradeNumberFields() {
  for (const field of /** @type {HTMLInputElement[]} */ (all("[role=spinbutton]"))) {
    Object.assign(field, { inputMode: "numeric", autocomplete: "off", dir: "ltr" });
    field.addEventListener("input", () => numberIn(field), true);
    field.addEventListener("keydown", (event) => {
      const change = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!change) return;
      const [least, most] = rangeOf(field);
      event.preventDefault();
      setNumber(field, Math.max(least, Math.min((numberIn(field) || 0) + change, most)));
      for (const type of ["input", "change"]) field.dispatchEvent(new Event(type));
    });
  }
}
