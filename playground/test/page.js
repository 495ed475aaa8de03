// Drives the page as a user would. The Go tests of cmd/playground serve it, and say where.

import { chromium } from "playwright-core";

export const { PLAYGROUND_URL: url, CHROMIUM: executablePath, DROVER: drover } = process.env;

export const launch = () => chromium.launch({ executablePath });

/** Waits until the verifier has finished with a summary that matches. */
export async function verdict(page, pattern) {
  try {
    await page.locator("#summary[aria-busy=false] strong", { hasText: pattern }).waitFor();
  } catch {
    throw new Error(`the summary says "${await page.textContent("#summary")}", not ${pattern}`);
  }
}

export async function openExample(page, name) {
  await page.click("#browse");
  await page.locator("#library .card strong").getByText(name, { exact: true }).first().click();
}

export const source = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");

export async function type(page, text) {
  await page.click(".cm-content");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export const edit = async (page, from, to) => type(page, (await source(page)).replace(from, to));

export async function applyTactic(page, tactic) {
  await page.fill("#tactic", tactic);
  await page.keyboard.press("Enter");
}

export const allProved = /^All \d+ goals proved$/;

export const see = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

export const gone = (page, selector) => page.locator(selector).first().waitFor({ state: "hidden" });

export const marked = async (page, style) => (await page.locator(`.cm-content .${style}`).allTextContents()).join("");

/** Opens files, given by name as text or bytes, as if from the disk. */
export async function upload(page, files) {
  const file = ([name, content]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await page.setInputFiles("#picker", Object.entries(files).map(file));
  await see(page, "#tabs", Object.keys(files)[0]);
}

export async function shareLink(page) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.click("#share");
  for (;;) {
    const link = await page.evaluate(() => navigator.clipboard.readText());
    if (link) return link;
  }
}
