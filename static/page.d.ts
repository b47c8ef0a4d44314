type Kind = Badge["kind"];
type Point = [number, number];
/** Left, right, bottom and top, where each whole axis runs from 0 to 1. */
type Span = State["window"];

type Say = (key: string, fields?: Record<string, string | number>) => string;

/** What main.js gives to each part that it starts. */
interface Page {
  site: Site;
  isEmbedded: boolean;
  store: import("./state/store.js").Store;
  python: ReturnType<typeof import("./state/engine.js").createEngine>;
  say: Say;
}

interface Failure {
  cause: string;
  file?: string;
  detail?: string;
}

/** What boot.js lends to the modules. */
interface Window {
  /** Why a start that needs these files failed. What trying them shows beats a suspicion. */
  diagnose(paths: string[], suspected: string): Promise<Failure>;
  /** Put the reason that this file cannot be had in place of the page. */
  giveUp(path: string): Promise<void>;
}
