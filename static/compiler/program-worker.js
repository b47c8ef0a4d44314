// The worker that runs a compiled solution, once for each request.
import { runProgram } from "./program.js";
import { serve } from "./worker-server.js";

serve((/** @type {{ module: WebAssembly.Module, input: ProcessInput }} */ { module, input }) =>
  runProgram(module, input, (news) => self.postMessage({ news })),
);
