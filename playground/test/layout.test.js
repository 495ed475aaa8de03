// Panes, the reference and the manual.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { allProved, gone, see, url, verdict } from "./page.js";
import { visit } from "./visit.js";

visit("panes follow the mouse and the keyboard, and keep their size", async (page) => {
  const box = (selector) => page.locator(selector).boundingBox();
  await verdict(page, allProved);
  await page.click(".row[data-goal]");
  await see(page, ".wanted");
  const before = await box(".goals");
  await page.press("#split-goals", "ArrowDown");
  assert.ok((await box(".goals")).height > before.height + 10);

  await page.mouse.move((await box("#split-columns")).x, 600);
  await page.mouse.down();
  await page.mouse.move(500, 600);
  await page.mouse.up();
  await page.reload();
  await see(page, ".cm-content");
  assert.equal(Math.round((await box(".source")).width), 500);
  await page.press("#split-columns", "Enter");
  assert.ok((await box(".source")).width > 700);

  await page.click("#show-reference");
  await see(page, "#reference td", "induction x");
  await page.keyboard.press("Escape");
  await gone(page, "#reference");
});

visit(
  "the manual has every page, and every link in it leads somewhere",
  async (page) => {
    const names = readdirSync("../docs").flatMap((file) => /^(.*)\.md$/.exec(file)?.[1] ?? []);
    const targets = new Set(["#examples"]);
    const links = new Set();
    for (const name of names) {
      await page.click(`#manual-contents a[href="#manual/${name}"]`);
      await see(page, `#manual-contents [aria-current][href="#manual/${name}"]`);
      const all = (selector, attribute) =>
        page.locator(selector).evaluateAll((list, key) => list.map((item) => item.getAttribute(key)), attribute);
      targets.add(`#manual/${name}`);
      for (const anchor of await all("#manual [data-anchor]", "data-anchor")) targets.add(`#manual/${name}/${anchor}`);
      for (const href of await all("#manual a[href^='#']", "href")) links.add(href);
    }
    for (const file of readdirSync("../corpus")) targets.add(`#examples/${file}`);
    assert.deepEqual(
      [...links].filter((link) => !targets.has(link)),
      [],
    );

    await page.goto(`${url}/#manual/language/iterators`);
    await page.waitForFunction(
      () => Math.abs(document.querySelector("[data-anchor=iterators]")?.getBoundingClientRect().top) < 100,
    );
    await page.click('#manual a[href="#examples/tree.mli"]');
    await see(page, "#tabs [aria-current=true]", "tree.mli");
    await page.goBack();
    await see(page, "#manual h1", "Language");
  },
  { at: "#manual" },
);

visit(
  "a phone shows it all, and the keyboard reaches the goals",
  async (page) => {
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    await verdict(page, allProved);
    await see(page, ".row[data-status=proved]");
    await page.click(".cm-content");
    await page.keyboard.press("F6");
    await page.keyboard.press("ArrowDown");
    await see(page, ".wanted", "lo <= r");
    assert.equal(await width(), 360);
    for (const [address, content] of Object.entries({
      course: "#exercises a",
      "course/larger": "#lesson p",
      "manual/language": "#manual td",
    })) {
      await page.goto(`${url}/#${address}`);
      await see(page, content);
      assert.equal(await width(), 360, address);
    }
  },
  { viewport: { width: 360, height: 720 }, colorScheme: "dark" },
);
