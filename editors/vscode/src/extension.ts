import * as vscode from "vscode";
import { LanguageClient, type Middleware } from "vscode-languageclient/node";
import { binaryPath, problemWith } from "./binary.ts";
import { Gutter } from "./gutter.ts";
import { GoalPanel } from "./panel.ts";
import { goalsRequest, initializationOptions, type Verdicts, verdictsNotification } from "./protocol.ts";

let client: LanguageClient | undefined;

const middleware: Middleware = {
  // The server records a tactic only for text that is on disk.
  async executeCommand(command, values, next) {
    const target = vscode.Uri.parse(values[0].uri).toString();
    const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === target);
    if (document?.isDirty) {
      await document.save();
    }
    return next(command, values);
  },
};

async function explain(problem: string): Promise<void> {
  if (await vscode.window.showErrorMessage(problem, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "drover.path");
  }
}

async function start(onVerdicts: (verdicts: Verdicts) => void): Promise<void> {
  const settings = vscode.workspace.getConfiguration("drover");
  const command = binaryPath(settings.get("path", ""), vscode.workspace.workspaceFolders?.[0]?.uri.fsPath);
  const flags = settings.get<string[]>("arguments", []);
  const problem = await problemWith(command, flags);
  if (problem) {
    void explain(problem);
    return;
  }
  const documentSelector = [{ scheme: "file", pattern: "**/*.{ml,mli}" }];
  const server = { command, args: ["lsp", ...flags] };
  client = new LanguageClient("drover", "Drover", server, { documentSelector, initializationOptions, middleware });
  client.onNotification(verdictsNotification, onVerdicts);
  await client.start();
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const gutter = new Gutter(context.extensionUri);
  const panel = new GoalPanel(async (document, at) => {
    const place = client?.code2ProtocolConverter.asTextDocumentPositionParams(document, at);
    return client && place ? client.sendRequest(goalsRequest, place) : [];
  });
  let restarting = Promise.resolve();
  const restart = () => {
    const again = async () => {
      await deactivate();
      gutter.forget();
      await start((verdicts) => {
        gutter.update(verdicts);
        panel.refresh();
      });
    };
    restarting = restarting.then(again, again); // one at a time, so that no server is left behind
    return restarting;
  };
  context.subscriptions.push(
    gutter,
    panel,
    vscode.commands.registerCommand("drover.showGoals", () => panel.show()),
    vscode.commands.registerCommand("drover.restart", restart),
    vscode.window.onDidChangeVisibleTextEditors(() => gutter.draw()),
    vscode.window.onDidChangeActiveTextEditor((editor) => panel.follow(editor)),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => panel.follow(textEditor)),
    vscode.workspace.onDidCloseTextDocument((document) => gutter.forget(document)),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("drover") && restart()),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.dispose();
  }
}
