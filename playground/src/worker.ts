// Runs drover.wasm one slice at a time, taking the page's messages in between.

import { ConsoleStdout, File, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";
import type { FromWorker, Reply, ToWorker } from "./protocol.ts";

type Reactor = { exports: { memory: WebAssembly.Memory; _initialize(): void; poll(): number } };

const input = new OpenFile(new File([]));
let waiting = ""; // requests that the module has not read yet
let replies: Reply[] = [];
let lastWords = "";
let poll: (() => number) | undefined;

// Unlike a timer, a message is not slowed down in a background tab or after a few rounds.
const nextSlice = new MessageChannel();
let scheduled = false;

const send = (message: FromWorker) => postMessage(message);

function crash(error: unknown): void {
  // Chromium and Safari say "call stack size exceeded", and Firefox "too much recursion".
  const isOverflow = /call stack|recursion/i.test(String(error));
  const tooDeep =
    "This program nests too deeply for the browser's stack. Split its longest expression, or use the command line.";
  send({ crash: isOverflow ? tooDeep : `The verifier stopped: ${lastWords.trim() || String(error)}` });
}

async function start(module: WebAssembly.Module): Promise<void> {
  const output = ConsoleStdout.lineBuffered((line) => replies.push(JSON.parse(line) as Reply));
  const errors = ConsoleStdout.lineBuffered((line) => {
    lastWords ||= line;
  });
  const wasi = new WASI(["drover"], [], [input, output, errors], { debug: false });
  const instance = await WebAssembly.instantiate(module, { wasi_snapshot_preview1: wasi.wasiImport });
  const reactor = instance as unknown as Reactor;
  wasi.initialize(reactor);
  poll = reactor.exports.poll;
  schedule();
}

function schedule(): void {
  if (scheduled || !poll) return;
  scheduled = true;
  nextSlice.port2.postMessage(null);
}

nextSlice.port1.onmessage = () => {
  scheduled = false;
  input.file.data = new TextEncoder().encode(waiting);
  input.file_pos = 0n;
  waiting = "";
  try {
    if (poll?.()) schedule();
    send({ replies });
    replies = [];
  } catch (error) {
    poll = undefined;
    crash(error);
  }
};

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (typeof data === "string") {
    waiting += data;
    schedule();
  } else {
    start(data).catch(crash);
  }
};
