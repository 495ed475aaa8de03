// The goal panel's HTML. It has no script: a button is a link to a command.
import type { Command } from "vscode-languageserver-protocol";
import type { Goal } from "./protocol.ts";

const style = `
  h2 { font-size: 1em; margin: 1.2em 0 0.4em; }
  pre { font-family: var(--vscode-editor-font-family); white-space: pre-wrap; margin: 0.6em 0; }
  .task { padding: 0.6em; background: var(--vscode-textCodeBlock-background); }
  hr { border: 0; border-top: 1px solid; }
  .message { font-family: inherit; }
  .proved { color: var(--vscode-testing-iconPassed); }
  .unproved { color: var(--vscode-editorWarning-foreground); }
  .refuted { color: var(--vscode-errorForeground); }
  a { display: block; margin: 0.3em 0; }`;

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function link({ title, command, arguments: values }: Command): string {
  return `<a href="command:${escaped(command)}?${encodeURIComponent(JSON.stringify(values))}">${escaped(title)}</a>`;
}

function block(kind: string, text: string): string {
  return text && `<pre class="${kind}">${escaped(text.trimEnd()).replace(/^-{10,}\n/m, "<hr>")}</pre>`;
}

function section({ id, status, message, task, commands }: Goal): string {
  const heading = `<h2>${escaped(id)} <span class="${status}">${status}</span></h2>`;
  return heading + block("message", message) + block("task", task) + commands.map(link).join("");
}

export function page(goals: Goal[]): string {
  const body = goals.map(section).join("") || "<p>Put the cursor on a clause, or on code that has a goal.</p>";
  return `<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>${style}</style></head><body>${body}</body></html>`;
}
