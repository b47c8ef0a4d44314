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
