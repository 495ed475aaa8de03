// The open project and what is known about it: edits go in, and runs of the verifier redraw the page.

import type { Extension } from "@codemirror/state";
import { byId, toast } from "./dom.ts";
import { Editor } from "./editor.ts";
import { forRequest } from "./encoding.ts";
import { askAboutFile, showEncoding, showTabs } from "./files.ts";
import { GoalPanel } from "./panel.ts";
import { newProject, type Project } from "./project.ts";
import type { Files, Reference, Reply, Request, Span } from "./protocol.ts";
import { type GoalKey, isRejected, openLeaf, Results } from "./results.ts";
import { type Run, showAssumptions, showInferred, showProblems, showSummary } from "./summary.ts";
import { GoalTree } from "./tree.ts";
import { Verifier } from "./verifier.ts";

/** How long, in milliseconds, typing must pause before a run starts. Starting and cancelling one are cheap. */
const typingPause = 40;

/**
 * How long after an edit the page stays as it was, if there are no new verdicts. Then old messages go, and
 * syntax errors come. Sooner, they would flicker with each key.
 */
const calm = 350;

/** The budgets that "Try harder" goes through, one for each press. */
const harderBudgets = [5_000_000, 25_000_000];

const sleep = (millis: number) => new Promise((resolve) => setTimeout(resolve, millis));

/** Whoever opened the project: the playground, or an exercise. */
export interface Owner {
  /** Keeps an edit, and reports whether there was room for it. */
  store(project: Project): boolean;
  /** Another file is in the editor. */
  shown?(project: Project): void;
  /** A run starts. */
  started?(): void;
  /** It has ended. The signal is aborted when the files change again. */
  verified?(signal: AbortSignal): void;
  /** It was stopped, or it failed. */
  stopped?(): void;
  editorExtras?(path: string): Extension;
}

export class Workspace {
  project = newProject({ files: {} });
  /** The sessions that hold the proofs of the last finished run. */
  sessions: Files = {};
  readonly verifier = new Verifier();

  readonly #editor = new Editor(byId("editor", HTMLElement), {
    edited: (path, text) => this.#edit(path, text),
    pickDefinition: (name) => this.#pickDefinition(name),
    references: () => this.#index(),
  });
  readonly #tree = new GoalTree(byId("tree", HTMLElement), {
    pick: (goal) => this.#pick(goal),
    reveal: (span) => this.#reveal(span),
  });
  readonly #panel = new GoalPanel({
    apply: (tactic) => this.#amend({ op: "apply", tactic }, this.#picked?.id),
    undo: () => this.#amend({ op: "undo" }, this.#lineage().findLast(({ manual }) => manual)?.id),
    tryHarder: () => this.#tryHarder(),
  });

  #owner: Owner | undefined;
  #results = new Results();
  /** The results are about an earlier text, and have been for a while. */
  #isOutdated = false;
  #run: Run = { phase: "loading" };
  #picked: GoalKey | undefined;
  #references: Promise<Reference[]> | undefined;
  /** Aborted when the files change: whatever was asked about the old ones is void. */
  #version = new AbortController();
  #inspection = new AbortController();
  #amendment: AbortController | undefined;
  #attempts = new Map<string, number>();
  #frame = 0;

  constructor() {
    const overflow = byId("overflow", HTMLInputElement);
    overflow.addEventListener("change", () => {
      this.project.overflow = overflow.checked;
      this.change({});
    });
    const actions = {
      stop: () => this.#stop(),
      again: () => this.#verify(0),
      "add-file": () => this.#askAboutFile(undefined),
      "rename-file": () => this.#askAboutFile(this.project.shown),
    };
    for (const [id, action] of Object.entries(actions)) byId(id, HTMLButtonElement).addEventListener("click", action);
  }

  open(project: Project, owner: Owner): void {
    this.project = project;
    this.#owner = owner;
    this.#results = new Results();
    this.#isOutdated = false;
    this.#picked = undefined;
    this.#editor.closeAll(owner.editorExtras?.bind(owner));
    this.#tree.reset();
    this.#panel.showTask(undefined);
    this.#panel.clearTactic();
    byId("overflow", HTMLInputElement).checked = project.overflow === true;
    this.#showFile(project.shown);
    this.#verify(0);
  }

  /** Adds or replaces files of the open project. */
  change(files: Files): void {
    Object.assign(this.project.files, files);
    this.#store();
    this.#showFile(this.project.shown);
    this.#verify(0);
  }

  #edit(path: string, text: string): void {
    this.project.files[path] = text;
    this.#verify(typingPause);
    this.#store();
    showEncoding(this.project);
  }

  #store(): void {
    if (!this.#owner?.store(this.project)) toast("This browser cannot keep your work. Save it before you leave.");
  }

  #askAboutFile(name: string | undefined): void {
    askAboutFile(this.project, name, () => {
      this.#editor.keepOnly(Object.keys(this.project.files));
      this.change({});
      this.#editor.focus();
    });
  }

  focusGoals(): void {
    this.#tree.focus();
  }

  focusEditor(): void {
    this.#editor.focus();
  }

  placeCursor(span: Span): void {
    this.#reveal(span);
    if (span.path === this.project.shown) this.#editor.placeCursor(span);
  }

  goTo(span: Span): void {
    this.placeCursor(span);
    this.#editor.focus();
  }

  #showFile(path: string): void {
    this.project.shown = path;
    this.#editor.show(path, this.project.files[path] ?? "");
    showTabs(this.project, (name) => this.#showFile(name));
    this.#owner?.shown?.(this.project);
    this.#redraw();
  }

  #call(request: Omit<Request, "files">, signal: AbortSignal, progress?: (reply: Reply) => void): Promise<Reply> {
    const { overflow } = this.project;
    return this.verifier.call({ ...request, ...forRequest(this.project), overflow }, signal, progress);
  }

  /** Names are indexed only once someone points at one, so that runs do not pay for it. */
  #index(): Promise<Reference[]> {
    this.#references ??= this.#call({ op: "check", index: true }, this.#version.signal).then(
      ({ report }) => report?.files.flatMap((file) => file.references ?? []) ?? [],
    );
    return this.#references;
  }

  #newVersion(): AbortSignal {
    this.#version.abort();
    this.#version = new AbortController();
    this.#references = undefined;
    return this.#version.signal;
  }

  async #verify(delay: number): Promise<void> {
    const signal = this.#newVersion();
    const results = new Results(this.project.files, this.#results);
    this.sessions = {};
    this.#attempts.clear();
    this.#panel.awaitTask();
    this.#panel.clearMisuse();
    this.#owner?.started?.();
    this.#run = { phase: this.verifier.loaded ? "running" : "loading" };
    showSummary(this.#results.files, this.#run);
    const calmed = sleep(calm).then(() => {
      if (signal.aborted || this.#results === results) return;
      this.#isOutdated = true;
      this.#redraw();
    });
    if (delay > 0) await sleep(delay);

    let start = performance.now();
    const take = (reply: Reply) => {
      if (this.#run.phase === "loading") start = performance.now();
      this.#run = { phase: "running" };
      if (reply.file && isRejected(reply.file)) return;
      results.update(reply);
      this.#results = results;
      this.#isOutdated = false;
      this.#redraw();
    };
    const last = await this.#call({ op: "prove" }, signal, take);
    const millis = performance.now() - start;
    if (delay > 0 && last.report?.files.some(isRejected)) await calmed;
    if (signal.aborted) return;
    take(last);
    this.sessions = last.sessions ?? {};
    this.#run = last.error ? { phase: "failed", why: last.error.message } : { phase: "done", millis };
    this.#keepAttention();
    if (last.error) this.#owner?.stopped?.();
    else this.#owner?.verified?.(signal);
  }

  /** Ends the tactic or the run that is under way. The verdicts that it has reached stay. */
  #stop(): void {
    if (this.#amendment) {
      this.#amendment.abort();
      return;
    }
    this.#newVersion();
    this.#isOutdated ||= JSON.stringify(this.#results.sources) !== JSON.stringify(this.project.files);
    this.#run = { phase: "stopped" };
    this.#owner?.stopped?.();
    this.#redraw();
  }

  /** After a run, stays on the picked goal unless it is settled and another is not. */
  #keepAttention(): void {
    const goal = this.#lineage().at(-1);
    const stay = goal && this.#picked && { path: this.#picked.path, id: openLeaf(goal).id };
    if (this.#results.isStale(this.#picked)) {
      this.#redraw();
      return;
    }
    this.#picked = goal && goal.status !== "proved" ? stay : (this.#results.firstOpen() ?? stay);
    this.#inspect();
  }

  #lineage() {
    return this.#results.lineage(this.#picked);
  }

  #pick(key: GoalKey): void {
    this.#picked = key;
    this.#panel.clearTactic();
    this.#panel.awaitTask();
    if (this.#results.isStale(key)) this.#panel.showTask(undefined);
    const goal = this.#lineage().at(-1);
    const span = [goal?.span, goal?.site].find(
      (place) => place?.path !== undefined && place.path in this.project.files,
    );
    if (span) this.#reveal(span);
    this.#inspect();
  }

  #pickDefinition(name: string): void {
    for (const { path, goals } of this.#results.files) {
      const own = goals.filter(({ definition }) => definition === name);
      const goal = own.find(({ status }) => status !== "proved") ?? own[0];
      if (goal && this.project.shown.startsWith(path)) this.#pick({ path, id: goal.id });
    }
  }

  #reveal(span: Span): void {
    if (span.path === undefined || !(span.path in this.project.files)) return;
    if (span.path !== this.project.shown) this.#showFile(span.path);
    this.#editor.reveal(span);
  }

  async #inspect(): Promise<void> {
    this.#redraw();
    this.#inspection.abort();
    this.#inspection = new AbortController();
    if (!this.#picked || this.#results.isStale(this.#picked)) return;
    const signal = AbortSignal.any([this.#inspection.signal, this.#version.signal]);
    const { task, error } = await this.#call({ op: "inspect", path: this.#picked.path, goal: this.#picked.id }, signal);
    if (!signal.aborted) this.#panel.showTask(task, error);
  }

  /** Changes the proof of a goal in the session, and verifies again with that. */
  async #amend(request: Omit<Request, "files">, goal: string | undefined): Promise<Reply | undefined> {
    if (!this.#picked || !goal || this.#amendment) return undefined;
    this.#amendment = new AbortController();
    const signal = AbortSignal.any([this.#amendment.signal, this.#version.signal]);
    this.#panel.clearMisuse();
    this.#redraw();
    const reply = await this.#call({ ...request, path: this.#picked.path, goal }, signal);
    this.#amendment = undefined;
    this.#redraw();
    if (reply.error) {
      if (!reply.error.cancelled) this.#panel.showMisuse(reply.error);
      return undefined;
    }
    const isNoGain =
      request.op === "prove" &&
      reply.report?.files.some(({ goals }) => goals.some(({ status }) => status !== "proved"));
    if (isNoGain) return reply;
    this.#panel.clearTactic();
    this.change(reply.sessions ?? {});
    return undefined;
  }

  async #tryHarder(): Promise<void> {
    const id = this.#lineage()[0]?.id ?? "";
    const attempt = Math.min(this.#attempts.get(id) ?? 0, harderBudgets.length - 1);
    const steps = harderBudgets[attempt] ?? 0;
    if (await this.#amend({ op: "prove", steps }, id)) {
      this.#attempts.set(id, attempt + 1);
      this.#panel.showMisuse({ message: `Still open with a budget of ${steps.toLocaleString("en")} steps.` });
    }
  }

  #redraw(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      const { files } = this.#results;
      const lineage = this.#lineage();
      const messages = this.#isOutdated ? [] : files;
      const goTo = (span: Span) => this.goTo(span);
      const isStale = this.#isOutdated || this.#results.isStale(this.#picked);
      showSummary(files, this.#amendment ? { phase: "running" } : this.#run);
      showProblems(messages, goTo);
      showInferred(messages, goTo);
      showAssumptions(messages);
      this.#panel.show(lineage, isStale ? "stale" : this.#amendment ? "busy" : "ready");
      byId("tree", HTMLElement).classList.toggle("stale", this.#isOutdated);
      this.#tree.show(files, this.#picked);
      this.#editor.annotate(this.#results, lineage.at(-1), this.#isOutdated);
    });
  }
}
