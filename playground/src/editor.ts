// The text editor. Each file keeps its own cursor and undo history while its project is open.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics, type Diagnostic as Underline } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorState, Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import { highlighter, ocaml } from "./language.ts";
import { marks, showGoal, showVerdicts } from "./marks.ts";
import { isSession } from "./project.ts";
import type { FileReport, Goal, Span } from "./protocol.ts";
import { groups } from "./results.ts";
import { range } from "./spans.ts";

export interface EditorListener {
  edited(path: string, text: string): void;
  pickDefinition(name: string): void;
}

export class Editor {
  readonly #view: EditorView;
  readonly #listener: EditorListener;
  readonly #hidden = new Map<string, EditorState>();
  #path = "";
  #underlined = "";

  constructor(parent: HTMLElement, listener: EditorListener) {
    this.#listener = listener;
    this.#view = new EditorView({ parent });
  }

  closeAll(): void {
    this.#hidden.clear();
    this.#path = "";
  }

  show(path: string, text: string): void {
    if (path !== this.#path) {
      this.#hidden.set(this.#path, this.#view.state);
      this.#view.setState(this.#hidden.get(path) ?? this.#newState(path, text));
      this.#view.dispatch({ effects: EditorView.scrollIntoView(this.#view.state.selection.main) });
      this.#path = path;
      this.#underlined = "";
    }
    const { doc } = this.#view.state;
    if (doc.toString() !== text) {
      const changes = { from: 0, to: doc.length, insert: text };
      this.#view.dispatch({ changes, annotations: Transaction.remote.of(true) });
    }
  }

  #newState(path: string, doc: string): EditorState {
    const extensions = [
      marks((name) => this.#listener.pickDefinition(name)),
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSelectionMatches({ minSelectionLength: 2 }),
      EditorView.lineWrapping,
      history(),
      bracketMatching(),
      isSession(path) ? [] : [ocaml, syntaxHighlighting(highlighter)],
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      EditorView.contentAttributes.of({ "aria-label": `${path}. Press Escape, then Tab, to leave the editor.` }),
      EditorView.updateListener.of((update) => {
        const byUser = update.transactions.some(
          (change) => change.docChanged && !change.annotation(Transaction.remote),
        );
        if (byUser) this.#listener.edited(path, update.state.doc.toString());
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  annotate(files: FileReport[], picked: Goal | undefined): void {
    const { doc } = this.#view.state;
    const effects = [showVerdicts(doc, this.#path, files.flatMap(groups)), showGoal(doc, this.#path, picked)];
    this.#view.dispatch({ effects });

    // Setting them anew would close the tooltip that someone is reading.
    const underlines = files.flatMap((file) => this.#underlines(file));
    if (JSON.stringify(underlines) !== this.#underlined) {
      this.#underlined = JSON.stringify(underlines);
      this.#view.dispatch(setDiagnostics(this.#view.state, underlines));
    }
  }

  #underlines(file: FileReport): Underline[] {
    const underline = (span: Span | undefined, severity: Underline["severity"], message: string) =>
      span?.path === this.#path ? [{ ...range(this.#view.state.doc, span), severity, message }] : [];
    return [
      ...file.diagnostics.flatMap(({ span, severity, message }) => underline(span, severity, message)),
      ...file.goals.flatMap((goal) => {
        const span = goal.span?.path === this.#path ? goal.span : goal.site;
        if (goal.status === "refuted") return underline(span, "error", `A real run breaks this (${goal.id})`);
        return goal.status === "unproved" ? underline(span, "warning", `Not proved (${goal.id})`) : [];
      }),
    ];
  }

  /** Scrolls the editor, and never the page around it, to a place in the shown file. */
  reveal(span: Span): void {
    const { scrollDOM, state } = this.#view;
    const line = this.#view.lineBlockAt(range(state.doc, span).from);
    const margin = 2 * line.height;
    if (line.top < scrollDOM.scrollTop || line.bottom + margin > scrollDOM.scrollTop + scrollDOM.clientHeight) {
      scrollDOM.scrollTop = line.top - scrollDOM.clientHeight / 2;
    }
  }

  focus(at?: Span): void {
    if (at) this.#view.dispatch({ selection: { anchor: range(this.#view.state.doc, at).from }, scrollIntoView: true });
    this.#view.focus();
  }
}
