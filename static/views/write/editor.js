// CodeMirror, as PyScript ships it. In a shadow root it needs no inline styles, which are forbidden.
import { make } from "../../lib/dom.js";

/** The page's colours, for those of CodeMirror's own highlighting. */
const COLOURS = /** @type {Record<string, string>} */ ({
  "#708": "var(--corner)", // keywords
  "#219": "var(--small)", // True and None
  "#164": "var(--small)", // numbers
  "#a11": "var(--good)", // strings
  "#00f": "var(--weak)", // definitions
  "#940": "var(--muted)", // comments
});

/** @type {(colour: string, percent: number) => { backgroundColor: string }} */
const tint = (colour, percent) => ({
  backgroundColor: `color-mix(in srgb, var(--${colour}) ${percent}%, transparent) !important`,
});
const SURFACE = { backgroundColor: "var(--card)", color: "var(--ink)", borderColor: "var(--line)" };
const THEME = {
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.35" },
  ".cm-line": { paddingLeft: "calc(6px + 6ch)", textIndent: "-6ch" }, // a wrapped line hangs
  ".cm-gutters": { ...SURFACE, color: "var(--muted)" },
  ".cm-panels, .cm-tooltip, .cm-textfield, .cm-foldPlaceholder": SURFACE,
  ".cm-button": { ...SURFACE, backgroundImage: "none" },
  ".cm-cursor": { borderLeftColor: "var(--ink)" },
  ".cm-activeLine, .cm-activeLineGutter": tint("weak", 0),
  "&.cm-focused .cm-activeLine": tint("weak", 5),
  ".cm-selectionBackground": tint("weak", 25),
  "&.cm-editor .cm-line.at-fault": { ...tint("bad", 10), boxShadow: "inset 3px 0 var(--bad)" },
};

/** @param {Site} site */
export async function createEditor(site) {
  const { codemirror } = await import(
    new URL(`${site.runtime}/pyscript/core.js`, location.href).href
  );
  const [{ EditorView, basicSetup }, { EditorState, StateEffect, StateField, Prec }, ...rest] =
    await Promise.all(
      ["core", "state", "view", "language", "commands", "python"].map((name) => codemirror[name]),
    );
  const [{ Decoration, keymap }, language, { indentWithTab }, { python }] = rest;

  const marking = StateEffect.define();
  const faultyLine = StateField.define({
    create: () => Decoration.none,
    /** @type {(marks: unknown, change: any) => unknown} It goes with the next edit. */
    update: (marks, { docChanged, effects: [effect] }) =>
      effect?.is(marking) ? effect.value : docChanged ? Decoration.none : marks,
    provide: (/** @type {unknown} */ field) => EditorView.decorations.from(field),
  });
  const highlighting = language.HighlightStyle.define(
    language.defaultHighlightStyle.specs.map((/** @type {{ color: string }} */ spec) => ({
      ...spec,
      color: COLOURS[spec.color] ?? "inherit",
    })),
  );
  const extensions = [
    basicSetup,
    python(),
    EditorView.lineWrapping,
    language.indentUnit.of("    "),
    language.syntaxHighlighting(highlighting),
    keymap.of([indentWithTab]), // after Escape, CodeMirror lets Tab move on
    EditorView.theme(THEME),
    EditorView.contentAttributes.of({ tabindex: 0 }),
    faultyLine,
  ];
  const host = make("div", { id: "program", dir: "ltr" });
  const root = host.attachShadow({ mode: "open" });
  const view = new EditorView({ root, parent: root });
  /** @type {unknown} The student's own state, with its undo history, while another text is on show. */
  let putAside = null;

  return {
    host,

    /**
     * @param {string} doc
     * @param {{ run(): unknown, changed(text: string): void }} listener
     */
    start(doc, { run, changed }) {
      const runKey = { key: "Mod-Enter", run: () => Boolean(run()) };
      extensions.push(Prec.highest(keymap.of([runKey])));
      const onChange = EditorView.updateListener.of(
        (/** @type {{ docChanged: boolean }} */ update) =>
          update.docChanged && changed(this.text()),
      );
      view.setState(EditorState.create({ doc, extensions: [extensions, onChange] }));
      // The page has its own use for keys, and takes the host for no text field.
      host.addEventListener("keydown", (event) => event.stopPropagation());
    },

    text: () => `${view.state.doc}`,

    /** @param {string} label */
    setLabel(label) {
      view.contentDOM.ariaLabel = label;
    },

    /** @param {string} insert Undo brings the old text back. */
    replace(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },

    /** @param {string | null} doc Shown read-only. Null brings the student's own back. */
    showInstead(doc) {
      const fixed = [extensions, EditorState.readOnly.of(true), EditorView.editable.of(false)];
      const next = doc === null ? putAside : EditorState.create({ doc, extensions: fixed });
      putAside = view.state;
      view.setState(next);
    },

    /** @param {number | null} number */
    markLine(number) {
      const { doc } = view.state;
      if (!number) return view.dispatch({ effects: marking.of(Decoration.none) });
      const { from } = doc.line(Math.min(number, doc.lines));
      const mark = Decoration.set(Decoration.line({ class: "at-fault" }).range(from));
      view.dispatch({ effects: marking.of(mark) });
      view.scrollDOM.scrollTop = view.lineBlockAt(from).top - view.scrollDOM.clientHeight / 2;
    },
  };
}
