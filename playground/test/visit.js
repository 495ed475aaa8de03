// The frame of each browser test.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch, url } from "./page.js";

const browser = await launch();
after(() => browser.close());

/** Runs a test on a fresh profile, and fails it on any script error or request to another origin. */
export function visit(name, body, { at = "", ...options } = {}) {
  test(name, async (t) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, permissions, ...options });
    t.after(() => context.close());
    context.setDefaultTimeout(Number(process.env.PLAYGROUND_PATIENCE ?? 60_000));
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error()));
    context.on("request", (request) => request.url().includes(url) || faults.push(request.url()));
    const page = await context.newPage();
    page.on("dialog", (dialog) => dialog.accept());
    await page.goto(`${url}/${at}`);
    await body(page, t);
    assert.deepEqual(faults, []);
  });
}

export function temporaryFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "drover-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Clicks what starts a download, and returns the path of the file. */
export async function download(page, selector, folder) {
  const [started] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  const path = join(folder, started.suggestedFilename());
  await started.saveAs(path);
  return path;
}
