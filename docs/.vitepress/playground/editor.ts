import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

export interface Listeners {
  onChange(path: string, text: string): void;
  onRun(): void;
}

// The colours are variables, so they follow the site's light and dark themes.
const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.operator], color: "var(--code-keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--code-string)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--code-constant)" },
  { tag: tags.comment, color: "var(--code-comment)" },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.typeName,
    ],
    color: "var(--code-function)",
  },
]);

/** One view of many files. Each file keeps its own cursor and its own undo history. */
export class Editor {
  readonly #view: EditorView;
  readonly #listeners: Listeners;
  readonly #states = new Map<string, EditorState>();
  #path?: string;

  constructor(parent: HTMLElement, listeners: Listeners) {
    this.#view = new EditorView({ parent });
    this.#listeners = listeners;
  }

  show(path: string, text: string): void {
    const view = this.#view;
    if (path !== this.#path) {
      if (this.#path) this.#states.set(this.#path, view.state);
      this.#path = path;
      view.setState(this.#states.get(path) ?? this.#createState(path, text));
      view.dispatch({ scrollIntoView: true });
    }
    // As a change, so that a reset can be undone.
    if (view.state.doc.toString() !== text)
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
  }

  goTo(line: number, column: number): void {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    const anchor = Math.min(from + column - 1, to);
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }

  #createState(path: string, doc: string): EditorState {
    const { onChange, onRun } = this.#listeners;
    const run = { key: "Mod-Enter", run: () => (onRun(), true) };
    return EditorState.create({
      doc,
      extensions: [
        [lineNumbers(), highlightActiveLine(), history(), search({ top: true })],
        [
          indentOnInput(),
          bracketMatching(),
          closeBrackets(),
          syntaxHighlighting(colours),
        ],
        /\.([jt]s|json|snap)$/.test(path) ? javascript({ typescript: true }) : [],
        // Tab is left alone, so that it moves the focus on as it does everywhere else.
        keymap.of([
          run,
          ...closeBracketsKeymap,
          ...defaultKeymap,
          ...historyKeymap,
          ...searchKeymap,
        ]),
        EditorView.contentAttributes.of({ "aria-label": `Source of ${path}` }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) onChange(path, state.doc.toString());
        }),
      ],
    });
  }
}
