// The worker that runs Clang. Its first request brings the toolchain, which the later ones use.

import { Toolchain } from "./toolchain.js";
import { serve } from "./worker-server.js";

serve(async (/** @type {{ clang: WebAssembly.Module, files: Blob }} */ { clang, files }) => {
  const toolchain = new Toolchain(clang, new Uint8Array(await files.arrayBuffer()));
  serve((/** @type {{ call?: ToolCall, executable: string }} */ { call, executable }) =>
    call ? toolchain.run(call) : toolchain.takeExecutable(executable),
  );
});
