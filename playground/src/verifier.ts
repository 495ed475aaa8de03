// The page's side of the worker.

import type { GradeRequest } from "./course/protocol.ts";
import { fetchFile, messageOf } from "./dom.ts";
import type { Failure, FromWorker, Reply, Request, ToWorker } from "./protocol.ts";

/** How long, in milliseconds, a cancelled request may keep the worker before it is replaced. */
const patience = 2000;

interface Call {
  line: string;
  cancelled: boolean;
  progress: ((reply: Reply) => void) | undefined;
  resolve(reply: Reply): void;
}

const cancellation: Failure = { message: "Cancelled", cancelled: true };

/** The module travels gzipped, so that it is small on any host. Some hosts unpack it on the way. */
async function compile(): Promise<WebAssembly.Module> {
  const body = await (await fetchFile("drover.wasm.gz")).blob();
  const isPacked = new Uint8Array(await body.slice(0, 1).arrayBuffer())[0] === 0x1f;
  const stream = isPacked ? body.stream().pipeThrough(new DecompressionStream("gzip")) : body.stream();
  return WebAssembly.compileStreaming(new Response(stream, { headers: { "Content-Type": "application/wasm" } }));
}

export class Verifier {
  /** Whether the module has been downloaded and has started. */
  loaded = false;

  readonly #calls = new Map<number, Call>();
  #module: Promise<WebAssembly.Module> | undefined;
  #worker: Worker | undefined;
  #lastId = 0;
  #watchdog: number | undefined;

  /** Resolves to the request's last reply, which tells of any failure or cancellation. */
  call(request: Request | GradeRequest, signal?: AbortSignal, progress?: (reply: Reply) => void): Promise<Reply> {
    const id = ++this.#lastId;
    if (signal?.aborted) return Promise.resolve({ id, done: true, error: cancellation });
    return new Promise((resolve) => {
      const line = `${JSON.stringify({ id, ...request })}\n`;
      this.#calls.set(id, { line, cancelled: false, progress, resolve });
      this.#post(line);
      signal?.addEventListener("abort", () => this.#cancel(id));
    });
  }

  #post(message: ToWorker): void {
    this.#worker ??= this.#spawn();
    this.#worker.postMessage(message);
  }

  #spawn(): Worker {
    const worker = new Worker("worker.js", { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ("crash" in data) this.#fail(data.crash);
      else this.#receive(data.replies);
    };
    worker.onerror = () => this.#fail("The verifier could not start");
    this.#module ??= compile();
    this.#module.then(
      (module) => worker.postMessage(module),
      (error) => {
        this.#module = undefined;
        this.#fail(`The verifier could not be loaded: ${messageOf(error)}`);
      },
    );
    return worker;
  }

  #receive(replies: Reply[]): void {
    this.loaded = true;
    this.#calmWatchdog();
    for (const reply of replies) {
      const call = this.#calls.get(reply.id);
      if (reply.done) this.#calls.delete(reply.id);
      if (!call || call.cancelled) continue;
      if (reply.done) call.resolve(reply);
      else call.progress?.(reply);
    }
    this.#armWatchdog();
  }

  #cancel(id: number): void {
    const call = this.#calls.get(id);
    if (!call) return;
    call.cancelled = true;
    call.resolve({ id, done: true, error: cancellation });
    this.#post(`${JSON.stringify({ id, op: "cancel" })}\n`);
    this.#armWatchdog();
  }

  #armWatchdog(): void {
    if (this.loaded && [...this.#calls.values()].some((call) => call.cancelled)) {
      this.#watchdog ??= window.setTimeout(() => this.#restart(), patience);
    }
  }

  #calmWatchdog(): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = undefined;
  }

  /** Replaces a worker that is stuck in a cancelled request. Only its cache is lost. */
  #restart(): void {
    this.#stop();
    for (const [id, call] of this.#calls) {
      if (call.cancelled) this.#calls.delete(id);
      else this.#post(call.line);
    }
  }

  #fail(message: string): void {
    this.#stop();
    for (const [id, call] of this.#calls) call.resolve({ id, done: true, error: { message } });
    this.#calls.clear();
  }

  #stop(): void {
    this.#calmWatchdog();
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
