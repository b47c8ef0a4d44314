// The shapes that cross between Python and the page. robots/lesson/scene/model.py explains them.

type Kind = "weak" | "small";
type Point = [number, number];
/** Left, right, bottom and top, where each whole axis runs from 0 to 1. */
type Span = [number, number, number, number];

interface Site {
  app: string;
  runtime: string;
  pyscript: object;
  pyscriptParts: string[];
  startBytes: number;
  figureBytes: number;
  startFiles: string[];
  languages: Record<string, { name: string; direction: string; failures: Record<string, string> }>;
}

interface Failure {
  cause: string;
  file?: string;
  detail?: string;
}

/** What boot.js lends to the modules. */
interface Window {
  /** Why a start that needs these files failed. They are tried only if the cause is "unknown". */
  diagnose(paths: string[], suspected: string): Promise<Failure>;
  /** Put the reason that this file cannot be had in place of the page. */
  giveUp(path: string): Promise<void>;
}

interface Counts {
  weak: number;
  small: number;
  toys: number;
}

interface Recipe extends Counts {
  family: string;
  seed: number;
}

interface Opening {
  words: Record<string, string>;
  examples: Record<string, { text: string; state: Partial<State> }>;
  rules: string[];
  families: string[];
  subtasks: Record<string, Counts>;
  most: Counts & { seed: number };
  answer: Answer;
  scenes: { narrow: Scene; wide: Scene };
}

/** Text that fits the text area, a blob that does not, or a recipe (with its text, if short). */
interface Source {
  text?: string;
  blob?: Blob;
  name?: string;
  recipe?: Recipe;
}

interface State {
  view: string;
  step: number | null;
  k: number | null;
  rule: string | null;
  corner: Point | null;
  moves: [string, string][];
  scale: string;
  window: Span;
}

interface Answer {
  minutes: number;
  headline: string;
  explanation: string;
  facts: string[];
  notices: string[];
  example: string | null;
}

interface Region {
  kind: Kind | "corner" | "dead";
  left: number;
  right: number;
  bottom: number;
  top: number;
}

interface Badge {
  kind: Kind;
  at: number;
  low: number;
  high: number;
  title: string;
  caption: string;
  robot: string | null;
  width: number;
  height: number;
}

interface Dot {
  x: number;
  y: number;
  radius: number;
  toy: string;
  label: string;
  on_lines: Kind[];
  trips: { step: number; kind: Kind | null; to: number; label: string; remains: string | null }[];
  mark: string;
  mark_kind: Kind | null;
}

interface Density {
  columns: number;
  rows: number;
  steps: number[];
  levels: string;
  small_share: string | null;
}

interface Spotlight {
  regions: Region[];
  halos: { x: number; y: number; radius: number; alarm: boolean }[];
  beams: { kind: Kind; low: number; high: number }[];
  handle: Point | null;
}

interface Step {
  index: number;
  sentences: string[];
  tone: string;
  spotlight: Spotlight;
  panel: unknown;
}

interface Scene {
  view: string;
  window: Span;
  closest: number;
  margins: { left: number; right: number; bottom: number; top: number };
  x: { title: string; ticks: [number, string][] };
  y: { title: string; ticks: [number, string][] };
  dead: Region;
  lines: { kind: Kind; at: number; badge_at: number | null; robot: string }[];
  badges: Badge[];
  dots: Dot[];
  density: Density | null;
  legend: [string, string][];
  summary: string[];
  edit_refusal: string | null;
  panel: { refusal?: string };
  last_step: number;
  pace: number;
  step: number;
  steps: Step[];
}

interface Card {
  name: string;
  lines: string[];
  spotlight: Spotlight;
  values: { weight?: number; size?: number };
  at: [number | null, number | null];
  row: number;
  /** When a toy leaves; 0 for a robot, or a toy that stays. */
  step: number;
}

interface SchedulePanel {
  minutes: number[];
  paging: { label: string; previous: number | null; next: number | null } | null;
  rows: { robot: string; kind: Kind; toys: string[] }[];
}

interface GreedyPanel {
  k: number;
  most_k: number;
  trial: string;
  works: boolean;
  code: string[];
  probes: { k: number; enough: boolean; low: number; high: number; label: string }[];
  verdict: string;
  is_worse: boolean;
  mistake: number | null;
  can_break: boolean;
}

interface ProofPanel {
  corner: Point;
  toys: string;
  robots: string;
  formula: string;
  verdict: string;
  tone: string;
}

interface AttemptPanel {
  floor: { toy: string; dot: string; label: string }[];
  robots: { robot: string; kind: Kind; label: string; limit: string; toys: string[] }[];
  time: string;
  won: boolean;
}

/** What lies under the pointer. `at` is the place on the axes. */
interface Hit {
  what: "handle" | "toy" | "robot" | "floor";
  name: string;
  at: Point;
}

interface Drag {
  move(hit: Hit): void;
  end(hit: Hit | null): void;
}

/** A use of the pointer on the plot. The first tool that answers gets the gesture. */
interface Tool {
  grab?(hit: Hit): Drag | null;
  tap?(hit: Hit): boolean;
}
