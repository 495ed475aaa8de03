// The text editor. Each file keeps its own cursor and undo history while its project is open.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics, type Diagnostic as Underline } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import { hover } from "./hover.ts";
import { highlighter, ocaml } from "./language.ts";
import { marks, showGoal, showVerdicts } from "./marks.ts";
import { isSession, stem } from "./project.ts";
import type { FileReport, Goal, Reference, Span } from "./protocol.ts";
import { groups, type Results } from "./results.ts";
import { lineBreak, range } from "./spans.ts";

export interface EditorListener {
  edited(path: string, text: string): void;
  pickDefinition(name: string): void;
  references(): Promise<Reference[]>;
}

export class Editor {
  readonly #view: EditorView;
  readonly #listener: EditorListener;
  readonly #hidden = new Map<string, EditorState>();
  #path = "";
  #underlined = "";
  #extras: (path: string) => Extension = () => [];

  constructor(parent: HTMLElement, listener: EditorListener) {
    this.#listener = listener;
    this.#view = new EditorView({ parent });
  }

  /** Forgets the open files. Those to come get the extra extensions. */
  closeAll(extras: (path: string) => Extension = () => []): void {
    this.#extras = extras;
    this.#hidden.clear();
    this.#path = "";
  }

  /** Forgets the files that are gone, so that a new one of the same name starts afresh. */
  keepOnly(paths: string[]): void {
    for (const path of this.#hidden.keys()) if (!paths.includes(path)) this.#hidden.delete(path);
    if (!paths.includes(this.#path)) this.#path = "";
  }

  show(path: string, text: string): void {
    if (path !== this.#path) {
      this.#hidden.set(this.#path, this.#view.state);
      this.#view.setState(this.#hidden.get(path) ?? this.#newState(path, text));
      this.#scrollTo(this.#view.state.selection.main.head);
      this.#path = path;
      this.#underlined = "";
    }
    const { doc } = this.#view.state;
    if (!this.#holds(text)) {
      const changes = { from: 0, to: doc.length, insert: text };
      this.#view.dispatch({ changes, annotations: Transaction.remote.of(true), filter: false });
    }
  }

  #holds(text: string | undefined): boolean {
    return this.#view.state.doc.toString() === text?.split(lineBreak).join("\n");
  }

  #newState(path: string, doc: string): EditorState {
    // A line's ending is part of a string that spans it, so a file keeps its own.
    const ending = doc.includes("\r\n") ? "\r\n" : "\n";
    const extensions = [
      this.#extras(path),
      marks((name) => this.#listener.pickDefinition(name)),
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSelectionMatches({ minSelectionLength: 2 }),
      EditorView.lineWrapping,
      history(),
      bracketMatching(),
      isSession(path) ? [] : [ocaml, syntaxHighlighting(highlighter), hover(path, () => this.#listener.references())],
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      EditorView.contentAttributes.of({ "aria-label": `${path}. Press Escape, then Tab, to leave the editor.` }),
      EditorView.updateListener.of((update) => {
        const byUser = update.transactions.some(
          (change) => change.docChanged && !change.annotation(Transaction.remote),
        );
        if (update.docChanged) this.#underlined = "";
        if (byUser) this.#listener.edited(path, update.state.doc.toJSON().join(ending));
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  /** Draws results, unless they are about another text: then the marks that are there go on following the edits. */
  annotate(results: Results, picked: Goal | undefined, isOutdated: boolean): void {
    const { doc } = this.#view.state;
    const isCurrent = !isOutdated && this.#holds(results.sources[this.#path]);
    const fresh = results.files.filter(({ stale }) => !stale);
    const isStale = isOutdated || results.files.some(({ path, stale }) => stale && stem(path) === stem(this.#path));
    this.#view.scrollDOM.classList.toggle("stale-marks", isStale);
    if (isStale) {
      this.#view.dispatch({ effects: showGoal(doc, this.#path, undefined) });
    } else if (isCurrent) {
      const verdicts = showVerdicts(doc, this.#path, fresh.flatMap(groups));
      this.#view.dispatch({ effects: [verdicts, showGoal(doc, this.#path, picked)] });
    }

    if (isOutdated) this.#underline([]);
    if (!isCurrent) return;
    const errors = results.files.flatMap((file) => this.#errors(file));
    this.#underline([...errors, ...fresh.flatMap((file) => this.#openGoals(file))]);
  }

  #underline(underlines: Underline[]): void {
    // Setting them anew would close the tooltip that someone is reading.
    if (JSON.stringify(underlines) === this.#underlined) return;
    this.#underlined = JSON.stringify(underlines);
    this.#view.dispatch(setDiagnostics(this.#view.state, underlines));
  }

  #under(span: Span | undefined, severity: Underline["severity"], message: string): Underline[] {
    return span?.path === this.#path ? [{ ...range(this.#view.state.doc, span), severity, message }] : [];
  }

  #errors(file: FileReport): Underline[] {
    return file.diagnostics.flatMap(({ span, severity, message }) => this.#under(span, severity, message));
  }

  #openGoals(file: FileReport): Underline[] {
    return file.goals.flatMap((goal) => {
      const span = goal.span?.path === this.#path ? goal.span : goal.site;
      if (goal.status === "refuted") return this.#under(span, "error", `A real run breaks this (${goal.id})`);
      return goal.status === "unproved" ? this.#under(span, "warning", `Not proved (${goal.id})`) : [];
    });
  }

  reveal(span: Span): void {
    this.#scrollTo(range(this.#view.state.doc, span).from);
  }

  /** Scrolls the editor, and never the page around it. */
  #scrollTo(from: number): void {
    // Only after a measure are the heights of a new file's lines known.
    this.#view.requestMeasure({
      read: (view) => view.lineBlockAt(Math.min(from, view.state.doc.length)),
      write(line, { scrollDOM }) {
        const margin = 2 * line.height;
        if (line.top < scrollDOM.scrollTop || line.bottom + margin > scrollDOM.scrollTop + scrollDOM.clientHeight) {
          scrollDOM.scrollTop = line.top - scrollDOM.clientHeight / 2;
        }
      },
    });
  }

  placeCursor(span: Span): void {
    this.#view.dispatch({ selection: { anchor: range(this.#view.state.doc, span).from } });
  }

  focus(): void {
    this.#view.focus();
  }
}
