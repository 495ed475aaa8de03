import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { createProtocolConnection, type InitializeResult } from "vscode-languageserver-protocol/node";
import { binaryPath, problemWith } from "../src/binary.ts";
import { page } from "../src/page.ts";
import * as protocol from "../src/protocol.ts";

const drover = process.env.DROVER ?? "drover";

test("a binary that cannot serve is explained", async () => {
  assert.equal(await problemWith(drover, ["--overflow"]), undefined);
  assert.match((await problemWith(drover, ["--novel"])) ?? "", /drover\.arguments.*--novel/s);
  assert.match((await problemWith("no-such-drover", [])) ?? "", /is not on PATH.*drover\.path/);
  assert.match((await problemWith(resolve("no-such-drover"), [])) ?? "", /does not exist/);
  assert.equal(binaryPath(" ", "/project"), "drover");
  assert.equal(binaryPath("bin/drover", "/project"), resolve("/project/bin/drover"));
});

test("a link of the panel turns the gutter from open to proved", { timeout: 60_000 }, async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "drover-"));
  const server = spawn(drover, ["lsp", "--no-auto"]);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  t.after(async () => {
    connection.dispose();
    server.kill();
    await once(server, "exit");
    rmSync(folder, { recursive: true });
  });
  const lemmaIs = (status: protocol.Status) =>
    new Promise<void>((seen) =>
      connection.onNotification(protocol.verdictsNotification, ({ verdicts }) => {
        if (verdicts.some((verdict) => verdict.line === 1 && verdict.status === status)) {
          seen();
        }
      }),
    );
  connection.listen();
  const { initializationOptions } = protocol;
  const hello = { capabilities: {}, initializationOptions };
  const { capabilities } = await connection.sendRequest<InitializeResult>("initialize", hello);
  assert.deepEqual(capabilities.executeCommandProvider?.commands, [protocol.tacticCommand]);

  const text = `(*@ function rec size (l: int list) : int = match l with [] -> 0 | _ :: r -> 1 + size r *)
(*@ lemma positive: forall l. 0 <= size l *)`;
  const uri = pathToFileURL(join(folder, "a.ml")).href;
  writeFileSync(join(folder, "a.ml"), text);
  const open = lemmaIs("unproved");
  const textDocument = { uri, languageId: "ocaml", version: 1, text };
  await connection.sendNotification("textDocument/didOpen", { textDocument });
  await open;

  const position = { line: 1, character: 32 };
  const html = page(await connection.sendRequest(protocol.goalsRequest, { textDocument: { uri }, position }));
  assert.match(html, /<hr>0 &#60;= size l/);
  const [, command, values] = /href="command:([\w.]+)\?([^"]*)">Apply 'induction l'/.exec(html) ?? [];
  assert(values, html);
  const proved = lemmaIs("proved");
  const step = { command, arguments: JSON.parse(decodeURIComponent(values)) };
  await connection.sendRequest("workspace/executeCommand", step);
  await proved;
  assert(existsSync(join(folder, "a.proof.yaml")));
});

test("every status has its icon", () => {
  for (const status of protocol.statuses) {
    assert(existsSync(`icons/${status}.svg`), status);
  }
});
