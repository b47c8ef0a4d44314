/** All that one picture is painted from. */
interface Frame {
  context: CanvasRenderingContext2D;
  view: import("./viewport.js").Viewport;
  theme: Record<string, string>;
  cache: WeakMap<object, unknown>; // The layers keep here what they have computed from the scene.
  scene: Scene;
  spotlight: Spotlight;
  sweep: SweepEdges | null;
  carried: { name: string; at: Point } | null;
  step: number; // The spotlight belongs to this step.
  time: number; // This is counted in steps.
  travel: number; // A trip takes this many steps.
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
