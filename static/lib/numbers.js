// Whole numbers, and fields for them. A browser's own number field refuses Persian digits.
import { all } from "./dom.js";

const DIGIT = /\p{Nd}/u;

/** @param {string} digit Unicode keeps each script's digits in a run of ten, from zero. */
function digitValue(digit) {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

/** @param {string} text Gives NaN unless it is a whole number, in the digits of any script. */
export function wholeNumber(text) {
  const digits = text.replace(/\p{Cf}/gu, "").trim();
  return /^\p{Nd}+$/u.test(digits) ? Number([...digits].map(digitValue).join("")) : Number.NaN;
}

/** @param {HTMLInputElement} field */
const rangeOf = (field) => [Number(field.ariaValueMin), Number(field.ariaValueMax)];

/** @param {HTMLInputElement} field */
export const numberIn = (field) => wholeNumber(field.value);

/**
 * @param {HTMLInputElement} field
 * @param {number | undefined} value
 */
export function setNumber(field, value) {
  field.value = `${value ?? ""}`;
  field.ariaValueNow = field.value || null;
  field.setCustomValidity("");
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.max(least, Math.min(value, most));
}

/** @param {Say} say */
export function upgradeNumberFields(say) {
  for (const field of /** @type {HTMLInputElement[]} */ (all("[role=spinbutton]"))) {
    Object.assign(field, { inputMode: "numeric", autocomplete: "off", dir: "ltr" });
    const validate = () => {
      const [value, [least, most]] = [numberIn(field), rangeOf(field)];
      const isValid = least <= value && value <= most;
      field.setCustomValidity(isValid ? "" : say("whole_number", { least, most }));
      field.ariaValueNow = isValid ? `${value}` : null;
    };
    field.addEventListener("input", validate, true);
    field.addEventListener("keydown", (event) => {
      const change = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!change) return;
      const [least, most] = rangeOf(field);
      event.preventDefault();
      setNumber(field, clamp((numberIn(field) || 0) + change, least, most));
      for (const type of ["input", "change"]) field.dispatchEvent(new Event(type));
    });
  }
}

export const freshSeed = () => 1 + Math.floor(Math.random() * 9999);
