// The corner's count, and the two ways to move the corner.
import { byId, onClick, setText } from "../dom.js";
import { ask } from "../engine.js";
import { numberIn, setNumber } from "../numbers.js";
import { coalesced } from "../queues.js";
import { change, look } from "../stage.js";
import { app } from "../store.js";

const fields = ["weight", "size"].map((axis) => byId(`corner-${axis}`, HTMLInputElement));
/** @type {Point} */
let wanted = [0, 0];

/** @param {ProofPanel} panel */
export function renderProof(panel) {
  setText(byId("corner-toys"), panel.toys);
  setText(byId("corner-robots"), panel.robots);
  setText(byId("formula"), panel.formula);
  setText(byId("proof-verdict"), panel.verdict);
  byId("proof-verdict").dataset.tone = panel.tone;
  for (const [axis, field] of fields.entries()) {
    if (field !== document.activeElement || !app.state.corner) setNumber(field, panel.corner[axis]);
  }
}

const follow = coalesced(async () => {
  const { generation } = app;
  const { weight, size } = await ask("values_at", { look: look(), at: wanted });
  if (generation === app.generation) await change({ corner: [weight, size], step: 0 });
});

/** @type {Tool} */
export const proofTool = {
  grab({ what }) {
    if (what !== "handle") return null;
    return {
      move({ at }) {
        wanted = at;
        follow();
      },
      end() {},
    };
  },
};

for (const field of fields) {
  field.addEventListener("input", () => {
    if (!fields.every((each) => each.validity.valid)) return;
    change({ corner: [numberIn(fields[0]), numberIn(fields[1])], step: 0 });
  });
  field.addEventListener("change", () => field.reportValidity());
}
onClick("worst", () => change({ corner: null, step: 0 }));
