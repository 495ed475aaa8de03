import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { applyTactic, drover, edit, launch, openExample, source, type, url, verdict } from "./page.js";

const browser = await launch();
after(() => browser.close());

const allProved = /^All \d+ goals proved$/;
const hint = "assert forall m acc. m >= 0 -> count m acc = acc + 2 * m";

/** Runs a test on a fresh profile, and fails it on any script error or request to another origin. */
function visit(name, body, options = {}) {
  test(name, async (t) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ viewport: { width: 1280, height: 1000 }, permissions, ...options });
    context.setDefaultTimeout(40_000);
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error()));
    context.on("request", (request) => request.url().includes(url) || faults.push(request.url()));
    const page = await context.newPage();
    await page.goto(url);
    await verdict(page, allProved);
    await body(page, t);
    await context.close();
    assert.deepEqual(faults, []);
  });
}

visit("mjrty is proved", async (page) => {
  await openExample(page, "mjrty");
  await page.locator(".row.definition", { hasText: "tally" }).waitFor();
  await verdict(page, allProved);
  assert.equal(await page.locator("#tour-card:visible, #goal:visible").count(), 0);
  assert.ok((await page.locator(".cm-verdicts .proved").count()) >= 2);
  assert.equal(await page.locator(".row:not([data-status=proved])").count(), 0);
});

visit("a broken invariant is marked where it stands", async (page) => {
  await openExample(page, "find");
  await edit(page, "0 <= k < i ->", "0 <= k <= i ->");
  await verdict(page, "2 goals refuted");
  const marked = async (style) => (await page.locator(`.cm-content .${style}`).allTextContents()).join("");
  const open = await page
    .locator(".row[data-goal][data-status=refuted]")
    .evaluateAll((rows) => rows.map((row) => row.dataset.goal));
  assert.deepEqual(open, ["Search.find/invariant-init/1", "Search.find/invariant-preservation/1"]);
  assert.equal(await marked("mark-clause"), "forall k. 0 <= k <= i -> items.(k) <> wanted");
  assert.match(await page.textContent(".example.confirmed"), /items = \[\|0\|\]/);
  await page.locator(".wanted", { hasText: "items.(k) <> wanted" }).waitFor();

  await page.click('[data-goal="Search.find/invariant-preservation/1"]');
  await page.locator("#goal-title", { hasText: "preserved" }).waitFor();
  assert.match(await marked("mark-path"), /Element\.equal items\.\(i\) wanted/);
});

visit("a tactic closes a goal, and its session replays", async (page, t) => {
  await openExample(page, "5. Induction");
  await verdict(page, "1 goal not proved");
  await page.click("#harder");
  await page.locator("#misuse", { hasText: "Still open" }).waitFor();
  await applyTactic(page, "unfold cuont");
  await page.locator("#misuse", { hasText: "count" }).waitFor();
  await applyTactic(page, hint);
  await verdict(page, allProved);
  await page.click("#undo");
  await verdict(page, "1 goal not proved");
  await applyTactic(page, hint);
  await verdict(page, allProved);

  const folder = mkdtempSync(join(tmpdir(), "drover-"));
  t.after(() => rmSync(folder, { recursive: true }));
  await page.click("#save");
  const names = ["induction.ml", "induction.proof.yaml"];
  for (const name of names) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#downloads :text-is("${name}")`)]);
    await download.saveAs(join(folder, download.suggestedFilename()));
  }
  assert.match(execFileSync(drover, ["replay", folder], { encoding: "utf8" }), /proved/);

  await page.keyboard.press("Escape");
  await openExample(page, "New file");
  await verdict(page, /Nothing to prove/);
  await page.setInputFiles(
    "#picker",
    names.map((name) => join(folder, name)),
  );
  await verdict(page, allProved);
});

visit("a link carries the text, and destroys no work", async (page) => {
  const shared = 'let tag = "<img src=x onerror=alert(1)> é𝛼" + 1';
  await type(page, shared);
  await verdict(page, "1 error");
  assert.equal(await page.locator("main img[src=x]").count(), 0);
  await page.click("#share");
  await page.locator("#toast", { hasText: "copied" }).waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await type(page, "let mine = 1");
  await page.reload();
  await verdict(page, "Nothing to prove");
  assert.equal(await source(page), "let mine = 1");

  await page.goto(link);
  await verdict(page, "1 error");
  assert.equal(await source(page), shared);
  assert.equal((await page.locator(".cm-lintRange-error").allTextContents()).join(""), shared.slice(10, -4));
  await openExample(page, "contract");
  assert.equal(await source(page), "let mine = 1");

  await page.goto(link.slice(0, -9));
  await page.locator("#toast", { hasText: "damaged" }).waitFor();
  assert.equal(await source(page), "let mine = 1");
});

visit("each exercise of the tour does what it says", async (page) => {
  const exercises = [
    [allProved, "then hi", "then x", "1 goal refuted"],
    [allProved, /invariant forall.*a\.\(j\) \*\)/, "*)", "1 goal not proved"],
    ["2 goals refuted", "j <= i", "j < i", allProved],
    ["1 goal not proved", "(* lemma", "(*@ lemma", allProved],
  ];
  for (const [before, from, to, then] of exercises) {
    await verdict(page, before);
    await edit(page, from, to);
    await verdict(page, then);
    await page.click("#tour-card .primary");
  }
  assert.ok((await page.textContent("#tour-card")).includes(hint));
});

visit(
  "a phone shows it all, and the keyboard reaches the goals",
  async (page) => {
    await page.click(".cm-content");
    await page.keyboard.press("F6");
    await page.keyboard.press("ArrowDown");
    await page.locator(".wanted", { hasText: "lo <= r" }).waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  },
  { viewport: { width: 360, height: 720 }, colorScheme: "dark" },
);
