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
import { type ChangeSpec, EditorState } from "@codemirror/state";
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

/** Leaves out what is alike at both ends, so that the cursor and the scrolling stay. */
function changeBetween(before: string, after: string): ChangeSpec {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-tail - 1) === after.at(-tail - 1)) tail++;
  const insert = after.slice(head, after.length - tail);
  return { from: head, to: before.length - tail, insert };
}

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
    const shown = view.state.doc.toString();
    if (shown !== text) view.dispatch({ changes: changeBetween(shown, text) });
  }

  goTo(line: number, column: number, takesFocus = true): void {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    const anchor = Math.min(from + column - 1, to);
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true });
    // Near the top, to show the function that starts there. The page itself stays still.
    this.#view.requestMeasure({
      read: (view) => view.lineBlockAt(Math.min(anchor, view.state.doc.length)).top,
      write: (top, view) => void (view.scrollDOM.scrollTop = top - 80),
    });
    if (takesFocus) this.#view.focus();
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
