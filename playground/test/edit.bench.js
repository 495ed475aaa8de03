// Opens each one-file example that an earlier site shares with ours, and types into one body, in both in turn.
// For each site it prints the milliseconds from a key to the verdict, and those of the run alone: medians,
// summed over the files.

import { allProved, launch, type, upload, url, verdict } from "./page.js";

const sites = [url, process.argv[2]];
const [ours, theirs] = await Promise.all(sites.map(async (site) => (await fetch(`${site}/examples.json`)).json()));
const sourcesOf = ({ files }) => Object.keys(files).filter((name) => !name.endsWith(".yaml"));
const bodiesOf = (text) => [...text.matchAll(/^ *let (rec )?\w+ [^=\n]+ =\n(?! *function)/gm)];

/** Gives the middle function a first step, with the cursor in its number. A digit there changes all its goals. */
async function prepare(page, { files }, name) {
  const bodies = bodiesOf(files[name]);
  const body = bodies[bodies.length >> 1];
  const at = body.index + body[0].length;
  await upload(page, files);
  await type(page, ` + 1 in\n${files[name].slice(at)}`);
  await page.keyboard.press("ControlOrMeta+Home");
  await timed(page, () => page.keyboard.insertText(`${files[name].slice(0, at)}let unused = 1`));
}

/** Resolves, in the page, once the next edit has its verdict. */
function watchNextEdit() {
  const summary = document.querySelector("#summary");
  let start;
  document.addEventListener("beforeinput", () => (start = performance.now()), { once: true, capture: true });
  window.timing = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (start === undefined || summary.getAttribute("aria-busy") !== "false") return;
      observer.disconnect();
      const [, amount, unit] = summary.textContent.match(/([\d.]+) (ms|s)$/);
      resolve([performance.now() - start, unit === "s" ? 1000 * amount : Number(amount)]);
    });
    observer.observe(summary, { attributeFilter: ["aria-busy"] });
  });
}

async function timed(page, edit) {
  await page.evaluate(watchNextEdit);
  await edit();
  const [whole, run] = await page.evaluate(() => window.timing);
  await verdict(page, allProved);
  return { whole, run };
}

const median = (list) => list.sort((a, b) => a - b)[list.length >> 1];

const browser = await launch();
const pages = [];
for (const site of sites) {
  const page = await browser.newPage();
  await page.goto(site);
  await verdict(page, /./);
  pages.push(page);
}
const totals = [0, 0, 0, 0];
for (const earlier of theirs) {
  const [name, ...others] = sourcesOf(earlier);
  const examples = [ours.find((example) => sourcesOf(example).join() === name), earlier];
  if (others.length > 0 || !examples[0] || bodiesOf(earlier.files[name]).length === 0) continue;
  for (const [i, page] of pages.entries()) await prepare(page, examples[i], name);
  const runs = pages.map(() => []);
  for (const digit of "12345") {
    for (const [i, page] of pages.entries()) runs[i].push(await timed(page, () => page.keyboard.press(digit)));
  }
  for (const [i, timings] of runs.entries()) {
    totals[2 * i] += median(timings.map(({ whole }) => whole));
    totals[2 * i + 1] += median(timings.map(({ run }) => run));
  }
}
console.log(...totals);
await browser.close();
