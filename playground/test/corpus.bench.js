// Prints the milliseconds that the page's worker takes to prove the corpus without its sessions:
// the first time, while the browser still optimises the module, and the median of five more.

import { launch, url } from "./page.js";

const browser = await launch();
const page = await browser.newPage();
await page.goto(`${url}/icon.svg`);
const millis = await page.evaluate(async () => {
  const examples = await (await fetch("examples.json")).json();
  const entries = examples.flatMap(({ files }) => Object.entries(files));
  const files = Object.fromEntries(entries.filter(([name]) => !name.endsWith(".yaml")));
  const packed = (await fetch("drover.wasm.gz")).body.pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(packed).arrayBuffer());

  // A new worker each time, since a worker remembers what it has proved.
  const prove = () => {
    const start = performance.now();
    const worker = new Worker("worker.js", { type: "module" });
    worker.postMessage(module);
    worker.postMessage(`${JSON.stringify({ id: 1, op: "prove", files })}\n`);
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => {
        if (data.crash) reject(new Error(data.crash));
        if (!data.replies?.some(({ report }) => report)) return;
        resolve(performance.now() - start);
        worker.terminate();
      };
    });
  };
  const first = await prove();
  const later = [];
  while (later.length < 5) later.push(await prove());
  return [first, later.sort((a, b) => a - b)[2]];
});
console.log(...millis);
await browser.close();
