// Says why the page cannot start, where it cannot. The build writes this into index.html, so it
// runs whatever else is blocked. It uses nothing that a browser too old for the rest lacks.
(() => {
  const root = document.documentElement;
  /** @type {Site | null} */
  const site = JSON.parse(/** @type {HTMLScriptElement} */ (document.getElementById("site")).text);
  if (!site || location.protocol === "file:") return root.classList.add("not-served");

  const wishes = [new URLSearchParams(location.search).get("lang") || ""]
    .concat(navigator.languages)
    .map((wish) => [wish, wish.toLowerCase().split("-")[0]]);
  const known = Object.keys(site.languages);
  const language = wishes.map((codes) => codes.find((code) => known.includes(code))).find(Boolean);
  root.lang = language || "en";
  const { direction, failures } = site.languages[root.lang];
  root.dir = direction;

  // Neither need wait for main.js.
  const words = {
    rel: "preload",
    as: "fetch",
    crossOrigin: "anonymous",
    href: `${site.app}/opening/${root.lang}.json`,
  };
  const scripts = location.hash
    ? site.forLinks.map((href) => ({ rel: "modulepreload", href }))
    : [];
  for (const hint of [words, ...scripts]) {
    document.head.append(Object.assign(document.createElement("link"), hint));
  }

  /**
   * @param {string} path
   * @returns {Promise<Failure | null>}
   */
  function faultOf(path) {
    const file = path.slice(path.lastIndexOf("/") + 1);
    const stop = new AbortController();
    setTimeout(() => stop.abort(), 4000);
    return fetch(path, { cache: "no-store", signal: stop.signal }).then(
      ({ ok, status, headers }) => {
        const type = headers.get("Content-Type") || "application/octet-stream";
        stop.abort(); // the headers are enough
        if (!ok) return { cause: "missing", file, detail: `${status}` };
        const isWrong = file.endsWith(".js") && !/(java|ecma)script/i.test(type);
        return isWrong ? { cause: "type", file, detail: type } : null;
      },
      () => ({ cause: "network" }),
    );
  }

  /** @type {Window["diagnose"]} */
  window.diagnose = (paths, suspected) => {
    if (!("popover" in root)) return Promise.resolve({ cause: "old" });
    if (window.origin === "null") return Promise.resolve({ cause: "sandbox" });
    if (suspected === "old" || suspected === "memory") return Promise.resolve({ cause: suspected });
    return Promise.all(paths.map(faultOf)).then(
      (faults) => faults.find(Boolean) || { cause: suspected },
    );
  };

  /** @param {Failure} failure */
  function show({ cause, file, detail }) {
    const [section, reason] = document.querySelectorAll("#failure, #failure p");
    const link = /** @type {HTMLAnchorElement} */ (section.querySelector("a"));
    reason.textContent = `${failures.page} ${failures[cause]}`
      .replace("{file}", () => file || "")
      .replace("{detail}", () => detail || "");
    Object.assign(link, { href: location.href, textContent: failures.open, hidden: top === self });
    root.classList.add("failed");
    root.dataset.engine = "failed";
  }

  const parsed = new Promise((resolve) => document.addEventListener("readystatechange", resolve));
  /** @type {Window["giveUp"]} */
  window.giveUp = (path) => parsed.then(() => window.diagnose([path], "unknown")).then(show);
  if (!("popover" in root)) window.giveUp("");
  /** @param {Event} event */
  const onError = ({ target }) => target instanceof HTMLScriptElement && window.giveUp(target.src);
  addEventListener("error", onError, true);
})();
