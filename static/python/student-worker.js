// The worker that runs the student's code, one trial for each message. It is no sandbox.
import { loadPyodide } from "./interpreter.js";

const SIGINT = 2;
const LOOKS_AT_THE_CLOCK_EVERY = 200;

/** Python polls this for signals. It is meant to be shared memory, but a clock will do. */
class Alarm {
  deadline = Number.POSITIVE_INFINITY;
  #polls = 0;

  get 0() {
    if (++this.#polls % LOOKS_AT_THE_CLOCK_EVERY || performance.now() < this.deadline) return 0;
    this.deadline = Number.POSITIVE_INFINITY;
    return SIGINT;
  }

  set 0(_) {}
}

async function start() {
  const ignore = () => {};
  const pyodide = await loadPyodide({ stdout: ignore, stderr: ignore, stdin: () => null });
  const attempt = pyodide.pyimport("robots.judge.web.student").attempt;
  const alarm = new Alarm();
  pyodide.setInterruptBuffer(alarm);
  const { port1: port, port2 } = new MessageChannel();
  port.onmessage = ({ data: { code, lists, seconds } }) => {
    /** @param {boolean} isArmed */
    const arm = (isArmed) => {
      alarm.deadline = isArmed ? performance.now() + 1000 * seconds : Number.POSITIVE_INFINITY;
    };
    try {
      port.postMessage({ outcome: JSON.parse(attempt(code, lists, seconds, arm)) });
    } catch (error) {
      const detail = `${error}`.trim().split("\n").at(-1)?.slice(0, 200);
      port.postMessage({ outcome: { fault: "died", detail }, isSpent: true });
    }
  };
  self.postMessage(JSON.stringify({ isReady: true }), [port2]);
}

start().catch((error) => self.postMessage(JSON.stringify({ failed: `${error}` })));
