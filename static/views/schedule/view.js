// Schedule: a window on the robots × minutes table, under a chart of the whole if it is larger.
import { all, byId, make, onClick, setIdle, setText } from "../../lib/dom.js";
import { renderPanel } from "../panel.js";
import { startWorkload } from "./workload.js";

/** @param {PageState} state */
function markChosenRows({ group }) {
  const [start, stop] = group?.rows ?? [0, 0];
  for (const line of all("#table [data-row]")) {
    const row = Number(line.dataset.row);
    line.classList.toggle("is-chosen", start <= row && row < stop);
  }
}

/** @param {Page} page */
export function startSchedule(page) {
  const { store, say } = page;

  /**
   * @param {ScheduleTable} panel
   * @param {PageState} state
   */
  function render({ minutes, rows, paging }, state) {
    const step = state.step?.index ?? 0;
    /** @param {number} minute */
    const when = (minute) => ({ class: minute < step ? "past" : minute === step ? "now" : "" });
    const heads = minutes.map((minute) =>
      make("th", { scope: "col", ...when(minute) }, `${minute}`),
    );
    const body = rows.map(({ row, robot, kind, toys }) =>
      make(
        "tr",
        { class: kind, "data-row": row },
        make("th", { scope: "row" }, make("span", { class: "robot" }, robot)),
        ...toys.map((toy, column) =>
          make("td", when(minutes[column]), toy && make("span", { class: "toy" }, toy)),
        ),
      ),
    );
    const table = byId("table");
    const hasChart = Boolean(state.scene && "charts" in state.scene.panel);
    table.classList.toggle("dense", hasChart || rows.length > 7);
    table.replaceChildren(
      make(
        "caption",
        { class: hasChart ? "unseen" : "caption" },
        say(minutes.length ? "schedule.caption" : "schedule.none"),
      ),
    );
    if (minutes.length) {
      const corner = make("th", { scope: "col", class: "caption" }, say("schedule.minute"));
      table.append(make("thead", {}, make("tr", {}, corner, ...heads)), make("tbody", {}, ...body));
    }
    markChosenRows(state);
    byId("paging").hidden = !paging || !minutes.length;
    setText(byId("rows-label"), paging?.label ?? "");
    setIdle("rows-previous", paging?.previous === null);
    setIdle("rows-next", paging?.next === null);
  }

  for (const way of /** @type {const} */ (["previous", "next"])) {
    onClick(`rows-${way}`, () => {
      const panel = store.state.step?.panel;
      const row = panel && "paging" in panel ? panel.paging?.[way] : null;
      if (typeof row === "number") store.act.showRow(row);
    });
  }
  renderPanel(page, "schedule", { step: render });
  store.watch(({ group }) => [group], markChosenRows);
  startWorkload(page);
}
