// Verdicts, tasks and tactics.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { allProved, applyTactic, drover, edit, gone, marked, openExample, see, type, upload, verdict } from "./page.js";
import { download, temporaryFolder, visit } from "./visit.js";

const counting = `(*@ function rec count (n acc: integer) : integer =
      if n <= 0 then acc else count (n - 1) (acc + 2) *)
(*@ variant n *)
`;
const twice = `${counting}(*@ lemma twice: forall n. n >= 0 -> count n 0 = 2 * n *)`;

const loop = `let sum n a b c d =
  let s = ref 0 in
  for i = 1 to n do
    (*@ invariant !s >= 0 *)
    s := !s + 1
  done;
  !s
(*@ r = sum n a b c d
      requires n >= 0 requires a > 0 requires b > a requires c > b requires d > c
      requires a < 10 requires b < 20 requires c < 30 requires d < 40
      requires a <> 3 requires b <> 5 requires c <> 7 requires d <> 9
      ensures r >= 0 ensures r > -1 ensures r > -2 ensures r > -3 ensures r > -4
      ensures r = n *)`;

/** Returns the lines of the task that can be seen whole. */
const linesInSight = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("#task pre")].flatMap((pre) => {
      const { left, top } = pre.firstChild.getClientRects()[0];
      const height = Number.parseFloat(getComputedStyle(pre).lineHeight);
      const isAt = (y) => pre.contains(document.elementFromPoint(left + 2, y));
      return pre.textContent.split("\n").filter((_, n) => isAt(top + n * height + 2) && isAt(top + n * height + 12));
    }),
  );

visit("an example is proved, and a broken invariant is marked where it stands", async (page) => {
  await openExample(page, "mjrty");
  await see(page, ".row.definition", "tally");
  await verdict(page, allProved);
  await see(page, ".cm-verdicts .proved");
  assert.equal(await page.locator("#welcome:visible, #goal:visible").count(), 0);
  await page.setViewportSize({ width: 1366, height: 400 });
  await page.locator(".row.definition").last().click();
  await page.locator(".row[data-goal]").last().click();
  await page.waitForFunction(
    () =>
      document.querySelector(".cm-content .mark-clause")?.getBoundingClientRect().top < 400 &&
      document.querySelector(".cm-scroller").scrollTop > 0,
  );
  await page.setViewportSize({ width: 1366, height: 768 });

  await openExample(page, "find");
  await see(page, ".cm-content", "0 <= k < i ->");
  await edit(page, "0 <= k < i ->", "0 <= k <= i ->");
  await verdict(page, "2 goals refuted");
  await see(page, ".wanted", "items.(k) <> wanted");
  const open = await page
    .locator(".row[data-goal][data-status=refuted]")
    .evaluateAll((rows) => rows.map((row) => row.dataset.goal));
  assert.deepEqual(open, ["Search.find/invariant-init/1", "Search.find/invariant-preservation/1"]);
  assert.equal(await marked(page, "mark-clause"), "forall k. 0 <= k <= i -> items.(k) <> wanted");
  assert.match(await page.textContent(".example.confirmed"), /items = \[\|0\|\]/);

  await page.click('[data-goal="Search.find/invariant-preservation/1"]');
  await see(page, "#goal-title", "preserved");
  assert.match(await marked(page, "mark-path"), /Element\.equal items\.\(i\) wanted/);
});

visit("a laptop shows the hypotheses, and the invariant that they come from", async (page) => {
  await type(page, loop);
  await verdict(page, "1 goal not proved");
  await see(page, ".wanted", "r = n");
  assert.match(await marked(page, "mark-path"), /!s >= 0/);
  for (const [width, height] of [
    [1366, 768],
    [1440, 800],
    [1366, 650],
  ]) {
    await page.setViewportSize({ width, height });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const lines = await linesInSight(page);
    assert.ok(lines.length >= 5, `only ${lines} at ${width}x${height}`);
    assert.match(lines.at(-2), /s >= 0/);
    assert.equal(lines.at(-1), "r = n");
  }
  await page.locator("#above", { hasText: "more lines" }).click();
  await gone(page, "#above");
  assert.match((await linesInSight(page))[0], /: integer/);
});

visit("a syntax error dims the verdicts; inferred clauses, false conjuncts and contracts are shown", async (page) => {
  await verdict(page, allProved);
  await page.locator(".cm-line", { hasText: "clamp 0 100" }).evaluate((line) => line.scrollIntoView());
  const line = await page.locator(".cm-line", { hasText: "clamp 0 100" }).boundingBox();
  await page.mouse.move(line.x + 155, line.y + 10);
  await see(page, ".hover", /clamp : int -> int -> int -> int.*requires lo <= hi/s);

  const rows = await page.locator(".row").allTextContents();
  await page.click(".cm-content");
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.insertText("let (\n");
  await verdict(page, "1 error");
  await see(page, "#problems li");
  assert.deepEqual(await page.locator(".row.stale").allTextContents(), rows);
  assert.ok(
    await page
      .locator(".row")
      .first()
      .evaluate((row) => getComputedStyle(row).opacity < 1),
  );
  assert.equal(await page.locator(".stale-marks .cm-verdicts .proved").count(), 2);
  await page.keyboard.press("ControlOrMeta+z");
  await verdict(page, allProved);
  await gone(page, ".stale, .stale-marks");

  await type(page, "let up n = let i = ref 0 in while !i < n do incr i done\n(*@ up n *)");
  await see(page, "#inferred", /variant n - !i/);
  await page.keyboard.press("ControlOrMeta+Home");
  for (const _ of "let up n = let i") await page.keyboard.press("ArrowRight");
  await page.keyboard.press("F1");
  await see(page, ".hover", "int ref");

  await type(page, "(*@ predicate ok (x: integer) = x >= 0 && x < 5 *)\nlet f () = 7\n(*@ r = f () ensures ok r *)");
  await see(page, ".example .part", "x < 5");
});

visit("a long run clears old messages, and can be stopped", async (page) => {
  await type(page, "let x = 1 + true");
  await verdict(page, "1 error");
  await see(page, "#problems li");
  const lemma = (_, n) => `(*@ lemma l${n}: forall n. n >= 0 -> count n ${n} = 2 * n + ${n} *)`;
  await type(page, counting + Array.from({ length: 300 }, lemma).join("\n"));
  await gone(page, "#problems li, .cm-lintRange-error");
  await see(page, "#summary", /Verifying… \d+ of/);
  await page.click("#stop");
  await verdict(page, "Stopped");
  await page.click("#again");
  await see(page, "#summary", "Verifying");

  await type(page, twice);
  await verdict(page, "1 goal not proved");
  await applyTactic(page, "unfold cuont");
  await see(page, "#misuse", "count");
  // In one turn, so that the attempt cannot end first.
  const message = await page.evaluate(() => {
    document.getElementById("harder").click();
    document.getElementById("stop").click();
    return document.getElementById("misuse").textContent;
  });
  assert.equal(message, "");
  await page.click("#harder");
  await see(page, "#misuse", "Still open with a budget of 5,000,000");
});

visit("a tactic closes a goal, and its session replays", async (page, t) => {
  const hint = "assert forall m acc. m >= 0 -> count m acc = acc + 2 * m";
  await upload(page, { "twice.ml": twice });
  await verdict(page, "1 goal not proved");
  await applyTactic(page, hint);
  await verdict(page, allProved);
  await page.click("#undo");
  await verdict(page, "1 goal not proved");
  await applyTactic(page, hint);
  await verdict(page, allProved);

  const folder = temporaryFolder(t);
  await page.click("#save");
  const paths = [];
  for (const name of ["twice.ml", "twice.proof.yaml"]) {
    paths.push(await download(page, `#downloads :text-is("${name}")`, folder));
  }
  assert.match(execFileSync(drover, ["replay", folder], { encoding: "utf8" }), /proved/);

  await page.keyboard.press("Escape");
  await openExample(page, "New file");
  await verdict(page, /Nothing to prove/);
  await page.setInputFiles("#picker", paths);
  await verdict(page, allProved);
});

visit("a list of 3,000 elements is verified, as is a sum of as many", async (page) => {
  const items = Array.from({ length: 3000 }, (_, n) => n);
  await upload(page, { "long.ml": `let f () = [${items.join("; ")}]\n(*@ r = f () ensures r <> [] *)` });
  await verdict(page, "The goal is proved");
  await upload(page, {
    "sum.ml": `let f x = ${items.map(() => "x").join(" + ")}\n(*@ r = f x ensures r = 3000 * x *)`,
  });
  await verdict(page, "The goal is proved");
});

/** A module with the verifier's exports, whose poll calls itself. */
function bottomless() {
  const sized = (...bytes) => [bytes.length, ...bytes];
  const exported = (name, kind, index) => [...sized(...Buffer.from(name)), kind, index];
  return Buffer.from([
    ...[0, ...Buffer.from("asm"), 1, 0, 0, 0],
    ...[1, ...sized(1, 0x60, 0, 0)],
    ...[3, ...sized(2, 0, 0)],
    ...[5, ...sized(1, 0, 1)],
    ...[7, ...sized(3, ...exported("memory", 2, 0), ...exported("_initialize", 0, 0), ...exported("poll", 0, 1))],
    ...[10, ...sized(2, ...sized(0, 0x0b), ...sized(0, 0x10, 1, 0x0b))],
  ]);
}

visit(
  "an overflow of the stack is explained, and the page goes on",
  async (page) => {
    await page.route("**/drover.wasm.gz", (route) => route.fulfill({ body: gzipSync(bottomless()) }));
    await page.click("#views :text('Playground')");
    await verdict(page, "nests too deeply");
    const [worker] = await Promise.all([page.waitForEvent("worker"), page.click("#again")]);
    assert.match(worker.url(), /worker\.js$/);
  },
  { at: "#manual" },
);
