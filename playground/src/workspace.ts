// The open project and what is known about it: edits go in, and runs of the verifier redraw the page.

import { button, byId, fill, toast } from "./dom.ts";
import { Editor } from "./editor.ts";
import { GoalPanel } from "./panel.ts";
import { fileNames, type Project, remember, touch } from "./project.ts";
import type { Files, Reply, Request, Span } from "./protocol.ts";
import { type GoalKey, openLeaf, Results } from "./results.ts";
import { excerpts } from "./spans.ts";
import { type Run, showAssumptions, showProblems, showSummary } from "./summary.ts";
import { GoalTree } from "./tree.ts";
import { Verifier } from "./verifier.ts";

/** How long, in milliseconds, typing must pause before a run starts. */
const typingPause = 200;

/** The budgets that "Try harder" goes through, one for each press. */
const harderBudgets = [5_000_000, 25_000_000];

export class Workspace {
  project: Project;
  /** The sessions that hold the proofs of the last finished run. */
  sessions: Files = {};

  readonly #verifier = new Verifier();
  readonly #editor = new Editor(byId("editor", HTMLElement), {
    edited: (path, text) => this.change({ [path]: text }, typingPause),
    pickDefinition: (name) => this.#pickDefinition(name),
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

  #results = new Results();
  #run: Run = { phase: "loading" };
  #picked: GoalKey | undefined;
  /** Aborted when the files change: whatever was asked about the old ones is void. */
  #version = new AbortController();
  #inspection = new AbortController();
  #amending = false;
  #attempts = new Map<string, number>();
  #frame = 0;

  constructor(project: Project) {
    this.project = project;
    byId("overflow", HTMLInputElement).addEventListener("change", () => this.#verify(0));
  }

  open(project: Project): void {
    this.project = project;
    this.#results = new Results();
    this.#picked = undefined;
    this.#editor.closeAll();
    this.#tree.reset();
    this.#panel.clearTactic();
    this.#showFile(project.shown);
    this.#verify(0);
  }

  /** Adds or replaces files of the open project. */
  change(files: Files, delay = 0): void {
    const isNew = Object.keys(files).some((name) => !(name in this.project.files));
    Object.assign(this.project.files, files);
    this.store(true);
    if (isNew || delay === 0) this.#showFile(this.project.shown);
    this.#verify(delay);
  }

  store(edited = false): void {
    try {
      if (edited) touch(this.project);
      remember(this.project);
    } catch {
      if (edited) toast("This browser cannot keep your work. Save it before you leave.");
    }
  }

  focusGoals(): void {
    this.#tree.focus();
  }

  focusEditor(): void {
    this.#editor.focus();
  }

  #showFile(path: string): void {
    this.project.shown = path;
    this.#editor.show(path, this.project.files[path] ?? "");
    const tabs = byId("tabs", HTMLElement);
    const hadFocus = tabs.contains(document.activeElement);
    const tab = (name: string) => button({ "aria-current": String(name === path) }, () => this.#showFile(name), name);
    fill(tabs, ...fileNames(this.project.files).map(tab));
    if (hadFocus) tabs.querySelector<HTMLElement>("[aria-current=true]")?.focus();
    this.store();
    this.#redraw();
  }

  #call(request: Omit<Request, "files">, signal: AbortSignal, progress?: (reply: Reply) => void): Promise<Reply> {
    const overflow = byId("overflow", HTMLInputElement).checked;
    return this.#verifier.call({ ...request, files: this.project.files, overflow }, signal, progress);
  }

  async #verify(delay: number): Promise<void> {
    this.#version.abort();
    this.#version = new AbortController();
    const { signal } = this.#version;
    this.sessions = {};
    this.#attempts.clear();
    this.#run = { phase: this.#verifier.loaded ? "running" : "loading" };
    showSummary(this.#results.files, this.#run);
    if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
    if (signal.aborted) return;

    let start = performance.now();
    const results = new Results();
    const take = (reply: Reply) => {
      if (this.#run.phase === "loading") start = performance.now();
      results.update(reply);
      this.#results = results;
      this.#run = { phase: "running" };
      this.#redraw();
    };
    const last = await this.#call({ op: "prove" }, signal, take);
    if (signal.aborted) return;
    take(last);
    this.sessions = last.sessions ?? {};
    this.#run = last.error
      ? { phase: "failed", why: last.error.message }
      : { phase: "done", millis: performance.now() - start };
    this.#keepAttention();
  }

  /** After a run, stays on the picked goal unless it is settled and another is not. */
  #keepAttention(): void {
    const goal = this.#lineage().at(-1);
    const stay = goal && this.#picked && { path: this.#picked.path, id: openLeaf(goal).id };
    this.#picked = goal && goal.status !== "proved" ? stay : (this.#results.firstOpen() ?? stay);
    this.#inspect();
  }

  #lineage() {
    return this.#results.lineage(this.#picked);
  }

  #pick(key: GoalKey): void {
    this.#picked = key;
    this.#panel.clearTactic();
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
    if (!this.#picked) return;
    const signal = AbortSignal.any([this.#inspection.signal, this.#version.signal]);
    const { task, error } = await this.#call({ op: "inspect", path: this.#picked.path, goal: this.#picked.id }, signal);
    if (!signal.aborted) this.#panel.showTask(task, error);
  }

  /** Changes the proof of a goal in the session, and verifies again with that. */
  async #amend(request: Omit<Request, "files">, goal: string | undefined): Promise<Reply | undefined> {
    if (!this.#picked || !goal || this.#amending) return undefined;
    this.#amending = true;
    this.#redraw();
    const reply = await this.#call({ ...request, path: this.#picked.path, goal }, this.#version.signal);
    this.#amending = false;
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
    this.#attempts.set(id, attempt + 1);
    if (await this.#amend({ op: "prove", steps }, id)) {
      this.#panel.showMisuse({ message: `Still open with a budget of ${steps.toLocaleString("en")} steps.` });
    }
  }

  #redraw(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      const { files } = this.#results;
      const lineage = this.#lineage();
      showSummary(files, this.#run);
      showProblems(files, (span) => {
        this.#reveal(span);
        this.#editor.focus(span);
      });
      showAssumptions(files);
      this.#panel.show(lineage, this.#amending);
      this.#tree.show(files, this.#picked, excerpts(this.project.files));
      this.#editor.annotate(files, lineage.at(-1));
    });
  }
}
