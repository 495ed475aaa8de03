import * as vscode from "vscode";
import { page } from "./page.ts";
import { type Goal, tacticCommand } from "./protocol.ts";

/** How long the cursor rests before its goals are asked for, in milliseconds. */
const pause = 150;

type Ask = (document: vscode.TextDocument, at: vscode.Position) => Promise<Goal[]>;

/** Shows the goals under the cursor of the OCaml editor that was used last. */
export class GoalPanel implements vscode.Disposable {
  private view: vscode.WebviewPanel | undefined;
  private editor: vscode.TextEditor | undefined;
  private timer: NodeJS.Timeout | undefined;
  private latest = 0;

  constructor(private readonly ask: Ask) {}

  show(): void {
    if (!this.view) {
      const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      this.view = vscode.window.createWebviewPanel("drover", "Goals", place, { enableCommandUris: [tacticCommand] });
      this.view.webview.html = page([]);
      this.view.onDidDispose(() => {
        this.view = undefined;
      });
    }
    this.view.reveal(undefined, true);
    this.follow(vscode.window.activeTextEditor);
  }

  follow(editor: vscode.TextEditor | undefined): void {
    if (editor?.document.uri.scheme === "file" && /\.mli?$/.test(editor.document.fileName)) {
      this.editor = editor;
    }
    this.refresh();
  }

  refresh(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.draw(), pause);
  }

  private async draw(): Promise<void> {
    if (!this.view || !this.editor) {
      return;
    }
    const turn = ++this.latest;
    // A request fails when the text changes under it, and the new verdicts then bring another.
    const goals = await this.ask(this.editor.document, this.editor.selection.active).catch(() => undefined);
    if (goals && this.view && turn === this.latest) {
      this.view.webview.html = page(goals);
    }
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.view?.dispose();
  }
}
