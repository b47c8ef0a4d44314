// Folding the input column away, which gives its room to the plot.

/** @type {Action} The edit bar lies in that column, so editing ends. */
export const foldInput = (state) => ({ ...state, isInputFolded: true, isEditing: false });

/** @type {Action} */
export const unfoldInput = (state) =>
  state.isInputFolded ? { ...state, isInputFolded: false } : state;
