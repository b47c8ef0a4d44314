// The student's code, in browser storage and in files. docs/formats.md gives the stored form.

const KEY = "robots-program";
const MOST_BYTES = 500_000;
// The tab's own copy comes first, so that two tabs do not swap their code at a reload.
const STORES = /** @type {const} */ (["sessionStorage", "localStorage"]);

/** @returns {string | undefined} */
export function keptProgram() {
  for (const name of STORES) {
    try {
      const { version, code } = JSON.parse(window[name].getItem(KEY) ?? "");
      if (version === 1 && typeof code === "string") return code;
    } catch {}
  }
}

/** @param {string} code Gives whether it will outlive a reload. */
export function keepProgram(code) {
  const kept = STORES.filter((name) => {
    try {
      window[name].removeItem(KEY); // an old copy must not win where there is no room for this one
      window[name].setItem(KEY, JSON.stringify({ version: 1, code }));
      return true;
    } catch {
      return false;
    }
  });
  return kept.length > 0;
}

/**
 * @param {File} file
 * @returns {Promise<{ text: string, refusal?: string }>} A refusal is a key of the catalogue.
 */
export async function readProgramFile(file) {
  if (/\.(c|cc|cpp|cxx|h|java|pas|rs|go)$/i.test(file.name)) {
    return { text: "", refusal: "write.not_python" };
  }
  if (file.size > MOST_BYTES) return { text: "", refusal: "write.too_large" };
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[`${bytes.slice(0, 2)}`];
    const text = new TextDecoder(encoding ?? "utf-8").decode(bytes);
    if (!text.includes("\0")) return { text };
  } catch {}
  return { text: "", refusal: "write.unreadable" };
}
