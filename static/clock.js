// The playback clock. Its position runs from step to step, and is fractional while toys travel.
import { emit } from "./store.js";

const TRAVEL_SECONDS = 0.8;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export const clock = { position: 0, last: 0, pace: 1, speed: 1, isPlaying: false };
let target = 0;
let frame = 0;
let before = 0;

/** The step that the narration and the panel show. */
export function currentStep() {
  return clock.isPlaying ? Math.ceil(clock.position) : target;
}

/** The time to paint, and how many steps a trip takes so that it can be seen. */
export function paintedTime() {
  const { position, pace, last, isPlaying } = clock;
  if (reducedMotion.matches) return { time: currentStep(), travel: 1 };
  if (!isPlaying) return { time: position, travel: 1 };
  // In a slow step the toys arrive early, which leaves time to read.
  const whole = Math.floor(position);
  const time = whole + Math.min((position - whole) * Math.max(pace / TRAVEL_SECONDS, 1), 1);
  return { time, travel: Math.max(Math.min(0.4 / pace, position, last - position), 1) };
}

/** @param {number} step */
export function jumpTo(step) {
  clock.position = Math.max(0, Math.min(step, clock.last));
  glideTo(step);
}

/** @param {number} step */
export function glideTo(step) {
  clock.isPlaying = false;
  target = Math.max(0, Math.min(step, clock.last));
  const slack = reducedMotion.matches ? 0 : 1;
  clock.position = Math.max(target - slack, Math.min(clock.position, target + slack));
  run();
}

export function play() {
  if (!clock.last) return;
  if (currentStep() === clock.last) clock.position = 0;
  clock.isPlaying = true;
  target = clock.last;
  run();
}

export function pause() {
  if (!clock.isPlaying) return;
  clock.position = paintedTime().time;
  glideTo(Math.ceil(clock.position));
}

function run() {
  before = performance.now();
  cancelAnimationFrame(frame);
  if (clock.position !== target) frame = requestAnimationFrame(advance);
  emit("tick");
}

function advance() {
  // A hidden tab gets no frames, and should not leap ahead when it comes back.
  const seconds = Math.min((performance.now() - before) / 1000, 0.25);
  const stride = (seconds * clock.speed) / (clock.isPlaying ? clock.pace : TRAVEL_SECONDS);
  const gap = target - clock.position;
  if (Math.abs(gap) <= stride) Object.assign(clock, { position: target, isPlaying: false });
  else clock.position += Math.sign(gap) * stride;
  run();
}
