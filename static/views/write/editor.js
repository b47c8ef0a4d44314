// The CodeMirror editor. It lives in a shadow root, because there it needs no inline style sheet,
// which the page's security policy forbids.
import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completionKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import { bracketMatching, foldGutter, foldKeymap, indentOnInput } from "@codemirror/language";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorState, Prec, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  drawSelection,
  dropCursor,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  rectangularSelection,
} from "@codemirror/view";
import { make } from "../../lib/dom.js";
import { detectedIndentation } from "./indentation.js";
import { invisibleCharacterFixes, invisibleCharacters } from "./invisible.js";
import { theme } from "./theme.js";

/** @type {import("@codemirror/state").StateEffectType<import("@codemirror/view").DecorationSet>} */
const setFaultyLine = StateEffect.define();

/** The mark on the line that a failure names. The next edit removes it. */
const faultyLine = StateField.define({
  create: () => Decoration.none,
  update(marks, { docChanged, effects }) {
    for (const effect of effects) if (effect.is(setFaultyLine)) return effect.value;
    return docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

const EXTENSIONS = [
  lineNumbers(),
  foldGutter(),
  history(),
  drawSelection(),
  dropCursor(),
  rectangularSelection(),
  EditorState.allowMultipleSelections.of(true),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ tabindex: "0" }),
  highlightActiveLine(),
  highlightSelectionMatches(),
  highlightSpecialChars(),
  bracketMatching(),
  closeBrackets(),
  autocompletion(),
  indentOnInput(),
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...searchKeymap,
    ...historyKeymap,
    ...foldKeymap,
    ...completionKeymap,
    indentWithTab, // After Escape, CodeMirror lets Tab move the focus.
  ]),
  python(),
  detectedIndentation,
  invisibleCharacters,
  faultyLine,
  theme,
];

/** @param {{ run(): unknown, changed(code: string): void }} listener */
export function createEditor({ run, changed }) {
  const extensions = [
    EXTENSIONS,
    Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => Boolean(run()) }])),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(`${state.doc}`)),
  ];
  const host = make("div", { id: "program", dir: "ltr", translate: "no" });
  // The page cannot see that the host holds a text field, and would take its keys for shortcuts.
  host.addEventListener("keydown", (event) => event.stopPropagation());
  const root = host.attachShadow({ mode: "open" });
  const view = new EditorView({ root, parent: root });
  /** @type {EditorState | null} The student's code and undo history, while another text is shown. */
  let ownState = null;

  return {
    host,

    /** @param {string} doc Starts on this code, with no undo history. */
    open(doc) {
      ownState = null;
      view.setState(EditorState.create({ doc, extensions }));
    },

    /** The code on show. */
    text: () => `${view.state.doc}`,

    /** The student's own code, even while another text is shown. */
    ownText: () => `${(ownState ?? view.state).doc}`,

    hasInvisibleCharacters: () => view.state.field(invisibleCharacters).size > 0,

    fixInvisibleCharacters() {
      view.dispatch({ changes: invisibleCharacterFixes(this.text()) });
      view.focus();
    },

    /** @param {string} label */
    setLabel(label) {
      view.contentDOM.ariaLabel = label;
    },

    /** @param {string} insert Undo brings the old text back. */
    replace(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },

    /**
     * @param {number} from
     * @param {string} insert
     */
    insert(from, insert) {
      if (insert) view.dispatch({ changes: { from, insert } });
    },

    /** @param {number} anchor Puts the cursor there, and its line at the top of the editor. */
    scrollTo(anchor) {
      view.dispatch({ selection: { anchor } });
      view.requestMeasure({
        read: () => view.lineBlockAt(anchor).top,
        write: (top) => view.scrollDOM.scrollTo({ top }),
      });
    },

    /** @param {string} doc */
    showReadOnly(doc) {
      ownState ??= view.state;
      const readOnly = [EditorState.readOnly.of(true), EditorView.editable.of(false)];
      view.setState(EditorState.create({ doc, extensions: [extensions, readOnly] }));
    },

    showOwn() {
      if (ownState) view.setState(ownState);
      ownState = null;
    },

    /** @param {number | null} number */
    markLine(number) {
      const { doc } = view.state;
      if (!number) return view.dispatch({ effects: setFaultyLine.of(Decoration.none) });
      const { from } = doc.line(Math.min(number, doc.lines));
      const mark = Decoration.set(Decoration.line({ class: "at-fault" }).range(from));
      view.dispatch({ effects: setFaultyLine.of(mark) });
      view.scrollDOM.scrollTop = view.lineBlockAt(from).top - view.scrollDOM.clientHeight / 2;
    },
  };
}
