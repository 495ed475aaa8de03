// The verdict on the whole project, with its errors and what it takes for granted.

import { button, byId, count, fill, h, icon } from "./dom.ts";
import { formula } from "./language.ts";
import type { Diagnostic, FileReport, Inferred, Span, Status } from "./protocol.ts";
import type { FileResult } from "./results.ts";

/** Where a run stands. Only a finished one may say that all is proved. */
export type Run =
  { phase: "loading" | "running" | "stopped" } | { phase: "done"; millis: number } | { phase: "failed"; why: string };

const maxProblems = 50;

const currentGoals = (files: FileResult[]) => files.flatMap((file) => (file.stale ? [] : file.goals));

function headline(files: FileResult[], run: Run): [Status, string] {
  const goals = currentGoals(files);
  const having = (status: Status) => goals.filter((goal) => goal.status === status).length;
  if (run.phase === "failed") return ["error", run.why];
  if (run.phase === "stopped") return ["checked", "Stopped before the end"];
  if (run.phase === "loading") return ["pending", "Loading the verifier…"];
  if (run.phase === "running") {
    const settled = goals.length - having("pending");
    return ["pending", settled < goals.length ? `Verifying… ${settled} of ${goals.length}` : "Verifying…"];
  }
  const errors = files.flatMap((file) => file.diagnostics).filter(({ severity }) => severity === "error").length;
  const faults = [
    errors > 0 && count(errors, "error"),
    having("refuted") > 0 && `${count(having("refuted"), "goal")} refuted`,
    having("unproved") > 0 && `${count(having("unproved"), "goal")} not proved`,
  ].filter(Boolean);
  if (faults.length > 0) return [errors ? "error" : having("refuted") ? "refuted" : "unproved", faults.join(", ")];
  if (files.some((file) => file.status !== "proved")) return ["unproved", "Not proved"];
  if (goals.length === 0) return ["proved", "Nothing to prove"];
  return ["proved", goals.length === 1 ? "The goal is proved" : `All ${goals.length} goals proved`];
}

function duration(millis: number): string {
  return millis < 1000 ? `${Math.max(1, Math.round(millis))} ms` : `${(millis / 1000).toFixed(1)} s`;
}

export function showSummary(files: FileResult[], run: Run): void {
  const [status, text] = headline(files, run);
  const summary = byId("summary", HTMLElement);
  summary.setAttribute("data-status", status);
  summary.setAttribute("aria-busy", String(status === "pending"));
  fill(summary, icon(status), h("strong", {}, text), run.phase === "done" && h("small", {}, duration(run.millis)));
  byId("stop", HTMLElement).hidden = run.phase !== "running";
  byId("again", HTMLElement).hidden = run.phase !== "stopped" && run.phase !== "failed";

  const goals = currentGoals(files);
  for (const part of byId("progress", HTMLElement).children) {
    const share = goals.filter((goal) => goal.status === part.className).length / Math.max(1, goals.length);
    (part as HTMLElement).style.width = `${100 * share}%`;
  }
}

function placeLink(span: Span | undefined, goTo: (span: Span) => void) {
  return (
    span !== undefined && span.line > 0 && button({ class: "link" }, () => goTo(span), `${span.path}:${span.line}`)
  );
}

export function showProblems(files: FileReport[], goTo: (span: Span) => void): void {
  const link = (span: Span | undefined) => placeLink(span, goTo);
  const problem = ({ severity, message, span, notes }: Diagnostic) =>
    h(
      "li",
      { class: severity },
      icon(severity === "error" ? "error" : "unproved", severity),
      h(
        "div",
        {},
        link(span),
        h("p", {}, message),
        ...(notes ?? []).map((note) => h("p", {}, link(note.span), " ", note.message)),
      ),
    );
  const diagnostics = files.flatMap((file) => file.diagnostics);
  fill(byId("problems", HTMLElement), ...diagnostics.slice(0, maxProblems).map(problem));
}

export function showInferred(files: FileResult[], goTo: (span: Span) => void): void {
  const item = ({ clause, span }: Inferred) => h("li", {}, "Inferred at ", placeLink(span, goTo), " ", formula(clause));
  const clauses = files.flatMap((file) => (file.stale ? [] : (file.inferred ?? [])));
  fill(byId("inferred", HTMLElement), ...clauses.map(item));
}

export function showAssumptions(files: FileReport[]): void {
  const phrases = files
    .flatMap((file) => file.assumptions)
    .map(({ kind, name }) => (kind === "unbounded-int" ? "integers never overflow" : `${kind} ${name}`));
  const text = phrases.length > 0 && `Assumed: ${[...new Set(phrases)].join("; ")}.`;
  fill(byId("assumptions", HTMLElement), text);
}
