import * as vscode from "vscode";
import { type Status, statuses, type Verdicts } from "./protocol.ts";

/** Draws the verdict of each line in the gutter. */
export class Gutter implements vscode.Disposable {
  private readonly icons = new Map<Status, vscode.TextEditorDecorationType>();
  private readonly byDocument = new Map<string, Verdicts>();

  constructor(extension: vscode.Uri) {
    for (const status of statuses) {
      const gutterIconPath = vscode.Uri.joinPath(extension, "icons", `${status}.svg`);
      this.icons.set(
        status,
        vscode.window.createTextEditorDecorationType({ gutterIconPath, gutterIconSize: "contain" }),
      );
    }
  }

  update(verdicts: Verdicts): void {
    this.byDocument.set(vscode.Uri.parse(verdicts.uri).toString(), verdicts);
    this.draw();
  }

  forget(document?: vscode.TextDocument): void {
    if (document) {
      this.byDocument.delete(document.uri.toString());
    } else {
      this.byDocument.clear();
    }
    this.draw();
  }

  draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const known = this.byDocument.get(editor.document.uri.toString());
      if (known && known.version !== editor.document.version) {
        continue; // the icons that are up have moved with the text, and these lines have not
      }
      for (const [status, icon] of this.icons) {
        const lines = known?.verdicts.filter((verdict) => verdict.status === status) ?? [];
        editor.setDecorations(
          icon,
          lines.map(({ line }) => new vscode.Range(line, 0, line, 0)),
        );
      }
    }
  }

  dispose(): void {
    for (const icon of this.icons.values()) {
      icon.dispose();
    }
  }
}
