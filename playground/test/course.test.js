// The course, with the exercises that Drover ships.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { edit, openExample, see, source, type, upload, url } from "./page.js";
import { download, temporaryFolder, visit } from "./visit.js";

const solution = (folder) => readFileSync(`../exercises/${folder}/solution.ml`, "utf8");
const solved = (page) => see(page, "#grade[data-status=proved]", "Solved");
const refused = (page, code, text) => see(page, `#grade [data-code=${code}]`, text);

visit(
  "three exercises are solved, stay solved, and are handed in",
  async (page, t) => {
    const folders = ["01-larger", "02-share", "03-middle"];
    await page.click("#course-progress :text('Start')");
    await see(page, "#grade", "Not solved yet");
    assert.equal(await page.locator("#hints li").count(), 0);
    await page.click("#hint");
    assert.equal(await page.locator("#hints > li").count(), 1);
    for (const folder of folders) {
      await see(page, "#tabs", folder.slice(3));
      await type(page, solution(folder));
      await solved(page);
      await page.click("#grade :text('Next exercise')");
    }

    await see(page, "#lesson-title", "4/");
    for (const [direction, folder] of [
      ["#back", "03-middle"],
      ["#back", "02-share"],
      ["#next", "03-middle"],
    ]) {
      await page.click(direction);
      await see(page, "#tabs", folder.slice(3));
      await solved(page);
      assert.equal(await source(page), solution(folder));
    }
    await page.click("#reset");
    await see(page, "#grade", "Not solved yet");
    await page.click("#restore");
    await solved(page);

    await page.click("#views :text('Course')");
    await page.reload();
    await see(page, "#course-progress", /^3 of/);
    assert.equal(await page.locator("#exercises a[data-status=proved]").count(), 3);
    const answers = unzipSync(readFileSync(await download(page, "#hand-in", temporaryFolder(t))));
    assert.deepEqual(
      Object.entries(answers).map(([name, bytes]) => [name, strFromU8(bytes)]),
      folders.map((folder) => [`${folder.slice(3)}.ml`, solution(folder)]),
    );
    await page.click("#exercises a");
    await see(page, "#hints", "Hint 1");
    assert.equal(await page.locator("#hints > li").count(), 1);
  },
  { at: "#course" },
);

visit(
  "short cuts are refused",
  async (page) => {
    const larger = solution("01-larger");
    await type(page, larger.replace("ensures r >= a", "requires false ensures r >= a"));
    await refused(page, "vacuous", "contradiction");
    await type(page, larger.replace("(* END *)", "(*@ axiom anything: false *)\n(* END *)"));
    await refused(page, "assumed", "axiom");
    await type(page, larger.replace("ensures r = a || r = b", ""));
    await refused(page, "weak", "let larger");

    await page.goto(`${url}/#course/middle`);
    await see(page, ".line-fixed", "ensures (m = a");
    await see(page, ".line-own", "if a <= b");
    await edit(page, /if a <= b.*else b\n/s, "let[@trusted] any () : int = 0 in any ()\n");
    await refused(page, "assumed", "[@trusted]");

    const before = await source(page);
    const weakened = solution("03-middle").replace("ensures (m = a", "ensures true || (m = a");
    await type(page, weakened);
    await see(page, "#toast", "fixed");
    assert.equal(await source(page), before);
    await upload(page, { "middle.ml": weakened });
    await refused(page, "fixed");

    await page.click("#views :text('Course')");
    await see(page, "#course-progress", /^0 of/);
  },
  { at: "#course/larger" },
);

visit(
  "two tabs lose no answer",
  async (a) => {
    await see(a, ".line-own");
    const b = await a.context().newPage();
    await b.goto(a.url());
    await see(b, ".line-own");
    await edit(b, "ensures true", "ensures r >= b");
    await a.click("#hint");
    await a.reload();
    await see(a, ".cm-content", "ensures r >= b");

    // Playwright gives every tab the focus, so these two do not catch up with each other.
    await edit(b, "r >= b", "r >= b + 0");
    await b.close();
    await edit(a, "r >= b", "r >= a");
    await see(a, "#toast", "Another tab");
    await a.click("#views :text('Playground')");
    await openExample(a, "larger");
    await see(a, ".cm-content", "r >= b + 0");
  },
  { at: "#course/larger" },
);
