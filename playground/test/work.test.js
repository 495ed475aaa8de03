// Files, links and stored work.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { allProved, openExample, see, shareLink, source, type, upload, url, verdict } from "./page.js";
import { download, temporaryFolder, visit } from "./visit.js";

/** Returns the text of each piece of work that the library lists. */
async function storedWork(page) {
  const texts = [];
  for (let n = 1; ; n++) {
    await page.click("#browse");
    const cards = page.locator("#library-work .card");
    if (n === (await cards.count())) break;
    await cards.nth(n).click();
    texts.push(await source(page));
  }
  await page.keyboard.press("Escape");
  return texts.sort();
}

visit("two tabs lose no work", async (a) => {
  await type(a, "let a = 1");
  const b = await a.context().newPage();
  await b.goto(url);
  await see(b, ".cm-content", "let a = 1");
  await type(b, "let b = 2");
  await b.close();
  await a.click("#close-welcome");
  await a.click("#tabs button");
  await a.reload();
  await see(a, ".cm-content", "let a = 1");
  assert.deepEqual(await storedWork(a), ["let a = 1", "let b = 2"]);
});

visit("a link carries the text, and destroys no work", async (page) => {
  const shared = 'let tag = "<img src=x onerror=alert(1)> é𝛼" + 1';
  await type(page, shared);
  await verdict(page, "1 error");
  const link = await shareLink(page);
  assert.equal(await page.locator("main img[src=x]").count(), 0);

  await type(page, "let mine = 1");
  await verdict(page, "Nothing to prove");
  await page.goto(link);
  await see(page, ".cm-lintRange-error");
  assert.equal(await source(page), shared);
  assert.equal((await page.locator(".cm-lintRange-error").allTextContents()).join(""), shared.slice(10, -4));
  await openExample(page, "welcome");
  assert.equal(await source(page), "let mine = 1");

  await page.goto(link.slice(0, -9));
  await see(page, "#toast", "damaged");
  assert.equal(await source(page), "let mine = 1");
});

visit(
  "the first release's links and stored work open",
  async (page) => {
    const files = { "old.ml": "let f x = 1 / x" };
    const project = { id: "1-2", files, shown: "old.ml", edited: 5, tourStep: 2 };
    await page.evaluate((text) => localStorage.setItem("drover/project/1-2", text), JSON.stringify(project));
    await page.reload();
    await page.click("#views :text('Playground')");
    await verdict(page, "1 goal refuted");
    await page.goto(`${url}/#code=${deflateSync('{"a.ml":"let f x = x / 2"}').toString("base64url")}`);
    await see(page, ".cm-content", "x / 2");
  },
  { at: "#manual" },
);

visit("a reload and a link keep the overflow check", async (page) => {
  await type(page, "let next x = x + 1\n(*@ r = next x ensures r > x *)");
  await verdict(page, "The goal is proved");
  await page.check("#overflow");
  await verdict(page, "1 goal refuted");
  await page.reload();
  await verdict(page, "1 goal refuted");
  const link = await shareLink(page);
  await openExample(page, "New file");
  await verdict(page, "Nothing to prove");
  assert.equal(await page.isChecked("#overflow"), false);
  await page.goto(link);
  await verdict(page, "1 goal refuted");
  assert.equal(await page.isChecked("#overflow"), true);
});

visit("a file keeps its bytes: Latin-1, CRLF and UTF-16", async (page, t) => {
  const program = (text, length) => `let f () = String.length "${text}"\n(*@ r = f () ensures r = ${length} *)`;
  const append = async () => {
    await page.click(".cm-content");
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.insertText(" ");
  };
  await upload(page, { "latin.ml": Buffer.from(program("é\x80", 2), "latin1") });
  await verdict(page, "The goal is proved");
  await append();
  const link = await shareLink(page);
  await page.reload();
  await verdict(page, "The goal is proved");
  await page.click("#save");
  const saved = await download(page, '#downloads :text-is("latin.ml")', temporaryFolder(t));
  assert.equal(readFileSync(saved, "latin1"), `${program("é\x80", 2)} `);
  await page.keyboard.press("Escape");

  await upload(page, { "utf8.ml": program("é", 1) });
  await verdict(page, "1 goal refuted");
  await page.goto(link);
  await see(page, "#encoding", "Latin-1");
  await verdict(page, "The goal is proved");
  await upload(page, { "wide.ml": Buffer.from(program("é", 2), "utf16le") });
  await verdict(page, "The goal is proved");
  await upload(page, { "dos.ml": program("a\r\nb", 4) });
  await append();
  await verdict(page, "The goal is proved");
});

visit("files are added, renamed and deleted", async (page) => {
  const name = async (opener, text) => {
    if (opener) await page.click(opener);
    await page.fill("#file-name", text);
    await page.keyboard.press("Enter");
  };
  const tabs = () => page.locator("#tabs button").allTextContents();
  await name("#add-file", "welcome.ml");
  await see(page, "#file-complaint", "already");
  await name(undefined, "../a.ml");
  await see(page, "#file-complaint", "starts with a letter");
  await name(undefined, "client");
  await type(page, "let f x = Bounds.percent x\n(*@ r = f x ensures r <= 100 *)");
  await verdict(page, /error/);
  await name("#add-file", "welcome.mli");
  await type(page, "val percent : int -> int\n(*@ r = percent x ensures r <= 100 *)");
  await page.click('#tabs :text-is("welcome.ml")');
  await name("#rename-file", "bounds.ml");
  assert.deepEqual(await tabs(), ["bounds.ml", "client.ml", "bounds.mli"]);
  await verdict(page, allProved);
  await page.click("#rename-file");
  await page.click("#file-delete");
  await page.reload();
  await see(page, "#tabs", "client.ml");
  assert.deepEqual(await tabs(), ["client.ml", "bounds.mli"]);
});
