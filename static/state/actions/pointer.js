// What is pointed at, chosen and carried, and what is said about it.

/** @type {Action<[subject: Subject | null]>} */
export const pointAt = (state, pointedAt) => {
  if (JSON.stringify(pointedAt) === JSON.stringify(state.pointedAt)) return state;
  return { ...state, pointedAt, hovered: pointedAt && state.hovered };
};

/** @type {Action<[generation: number, card: Card | null]>} */
export const hoveredCardArrived = (state, generation, hovered) =>
  generation === state.generation && state.pointedAt ? { ...state, hovered } : state;

/** @type {Action} A card is on its way; those of earlier choices no longer count. */
export const beginChoice = (state) => ({ ...state, choice: state.choice + 1, isChoosing: true });

/** @type {Action<[choice: number, card: Card | null, isQuiet: boolean]>} */
export const chose = (state, choice, chosen, isChoiceQuiet) => {
  if (choice !== state.choice) return state;
  const remark = state.remark && { text: state.remark.text, tone: state.remark.tone };
  return {
    ...state,
    chosen,
    isChoiceQuiet,
    isChoosing: false,
    hovered: null,
    pointedAt: null,
    groupRow: null,
    group: null,
    remark,
  };
};

/** @type {Action<[choice: number, card: Card | null]>} */
export const chosenCardRenewed = (state, choice, chosen) =>
  choice === state.choice ? { ...state, chosen } : state;

/** @type {Action} */
export const unchoose = (state) => chose(beginChoice(state), state.choice + 1, null, false);

/** @type {Action<[toy: PageState["carried"]]>} */
export const carry = (state, carried) => ({ ...state, carried });

/** @type {Action<[remark: Remark]>} */
export const remark = (state, remark) => ({ ...state, remark });
