// One open exercise: its task and hints above the editor, and the grader's verdict below it.

import type { Extension } from "@codemirror/state";
import { button, byId, type Child, fill, h, icon, toast } from "../dom.ts";
import { listing } from "../language.ts";
import { markdown } from "../markdown.ts";
import { newProject, type Project, storeAside } from "../project.ts";
import type { Status } from "../protocol.ts";
import { lineBreak } from "../spans.ts";
import type { Owner, Workspace } from "../workspace.ts";
import { fixedParts, gapsIn } from "./fixed.ts";
import { linkTo } from "./list.ts";
import { isSolved, progressOf, record, startOf } from "./progress.ts";
import type { Course, Exercise, Grade, Refusal } from "./protocol.ts";

const maxReasons = 3;

const headlines: Record<Refusal["code"], string> = {
  error: "Not solved: there is an error",
  fixed: "Not accepted: a fixed part has changed",
  forbidden: "Not accepted: that is not allowed here",
  assumed: "Not accepted: something is assumed",
  vacuous: "Not accepted: it rests on a contradiction",
  unproved: "Not solved yet: goals are open",
  weak: "Not solved yet: the contract is too weak",
};

/** Errors and open goals are spelt out beside the editor already, so the gist of the first will do. */
const isDetailedBeside = (code: Refusal["code"]) => code === "unproved" || code === "error";

/** Leaves out indented lines, such as the values of a counterexample, with the lines that introduce them. */
const gist = (message: string) => message.replace(/\n.*:(?=\n\s)|\n\s.*/g, "").replaceAll("\n", " ");

export class Lesson implements Owner {
  readonly exercise: Exercise;
  readonly #course: Course;
  readonly #workspace: Workspace;
  /** The stored answer as this tab last saw it. */
  #known: string | undefined;

  constructor(course: Course, exercise: Exercise, workspace: Workspace) {
    this.#course = course;
    this.exercise = exercise;
    this.#workspace = workspace;
  }

  open(): void {
    const { exercise } = this;
    this.#known = progressOf(exercise).answer;
    const text = this.#known ?? startOf(exercise);
    this.#workspace.open(newProject({ files: { [exercise.file]: text } }), this);
    this.#showHeader();
    fill(byId("lesson-task", HTMLElement), markdown(exercise.task));
    this.#showHints();
    byId("lesson-body", HTMLElement).scrollTop = 0;
    this.#goToFirstGap(text.split(lineBreak).join("\n"));
  }

  /** Takes up what another tab has written meanwhile. */
  catchUp(): void {
    if (progressOf(this.exercise).answer !== this.#known) this.open();
  }

  store({ files }: Project): boolean {
    const { file } = this.exercise;
    const { answer } = progressOf(this.exercise);
    if (answer !== undefined && answer !== this.#known) {
      storeAside({ files: { [file]: answer } });
      toast("Another tab had changed this answer. Its version is in the playground, under Examples.");
    }
    this.#known = files[file];
    return record(this.exercise, { answer: this.#known });
  }

  editorExtras(): Extension {
    return fixedParts(this.exercise.parts);
  }

  started(): void {
    this.#showVerdict("pending", "Checking your answer…");
  }

  stopped(): void {
    this.#showVerdict("checked", "Not checked");
  }

  async verified(signal: AbortSignal): Promise<void> {
    const { exercise } = this;
    const answer = this.#answer();
    const request = { op: "grade", exercise, files: { [exercise.file]: answer } } as const;
    const { grade, error } = await this.#workspace.verifier.call(request, signal);
    if (signal.aborted) return;
    if (grade?.solved) record(exercise, { solution: answer });
    this.#showHeader();
    if (grade) this.#showGrade(grade);
    else this.#showVerdict("error", "The grader failed", [h("li", {}, error?.message)]);
  }

  #answer(): string {
    return this.#workspace.project.files[this.exercise.file] ?? "";
  }

  #replace(text: string): void {
    this.#workspace.change({ [this.exercise.file]: text });
  }

  #reset(): void {
    const isKept = [startOf(this.exercise), progressOf(this.exercise).solution].includes(this.#answer());
    if (isKept || confirm("Replace your answer with the starting point?")) this.#replace(startOf(this.exercise));
  }

  #goToFirstGap(text: string): void {
    const [gap] = gapsIn(text, this.exercise.parts) ?? [];
    const line = text.slice(0, gap?.from ?? 0).split("\n").length + 1;
    this.#workspace.placeCursor({ path: this.exercise.file, line, column: 1, endLine: line, endColumn: 1 });
  }

  #neighbour(distance: number): Exercise | undefined {
    return this.#course[this.#course.indexOf(this.exercise) + distance];
  }

  #showHeader(): void {
    const position = `${this.#course.indexOf(this.exercise) + 1}/${this.#course.length}`;
    const solved = isSolved(this.exercise) && icon("proved", "Solved");
    fill(byId("lesson-title", HTMLElement), h("small", {}, position), this.exercise.title, solved);
    for (const [id, distance] of Object.entries({ back: -1, next: 1 })) {
      const other = this.#neighbour(distance);
      byId(id, HTMLAnchorElement).href = other ? linkTo(other) : "#course";
    }
    byId("reset", HTMLButtonElement).onclick = () => this.#reset();
    byId("hint", HTMLButtonElement).onclick = () => this.#giveHint();
  }

  #showHints(): void {
    const { hints } = this.exercise;
    const given = hints.slice(0, progressOf(this.exercise).hints);
    const item = (hint: string, index: number) =>
      h("li", {}, h("b", {}, `Hint ${index + 1}`), h("div", {}, markdown(hint)));
    fill(byId("hints", HTMLElement), ...given.map(item));
    const ask = byId("hint", HTMLButtonElement);
    ask.disabled = given.length === hints.length;
    ask.hidden = hints.length === 0;
    const offer = given.length === 0 ? "Show a hint" : `Another hint (${hints.length - given.length} left)`;
    fill(ask, ask.disabled ? "No more hints" : offer);
  }

  #giveHint(): void {
    record(this.exercise, { hints: byId("hints", HTMLElement).childElementCount + 1 });
    this.#showHints();
    byId("hints", HTMLElement).lastElementChild?.scrollIntoView({ block: "nearest" });
  }

  #showGrade({ solved, refusals }: Grade): void {
    const [first] = refusals;
    if (solved) {
      const next = this.#neighbour(1);
      const onward = h(
        "a",
        { class: "button primary", href: next ? linkTo(next) : "#course" },
        next ? "Next exercise" : "All exercises",
      );
      this.#showVerdict("proved", "Solved", [], onward);
      return;
    }
    const { solution } = progressOf(this.exercise);
    const restore =
      solution !== undefined && button({ id: "restore" }, () => this.#replace(solution), "Restore my solution");
    const isOnItsWay = first?.code === "unproved" || first?.code === "weak";
    const reasons = refusals.filter(({ code }, index) => index === 0 || !isDetailedBeside(code));
    const items = reasons.slice(0, maxReasons).map((refusal) => this.#reason(refusal));
    this.#showVerdict(isOnItsWay ? "unproved" : "error", first ? headlines[first.code] : "Not solved", items, restore);
  }

  #reason({ code, message, span, wrong }: Refusal): HTMLElement {
    const place = span.line > 0 && button({ class: "link" }, () => this.#workspace.goTo(span), `line ${span.line}`);
    return h(
      "li",
      { "data-code": code },
      h("p", {}, place, " ", isDetailedBeside(code) ? gist(message) : message),
      wrong && h("pre", {}, listing(wrong.trimEnd())),
    );
  }

  #showVerdict(status: Status, headline: string, reasons: HTMLElement[] = [], action?: Child): void {
    const box = byId("grade", HTMLElement);
    box.setAttribute("data-status", status);
    box.setAttribute("aria-busy", String(status === "pending"));
    fill(
      box,
      h("header", {}, icon(status), h("strong", {}, headline), action),
      reasons.length > 0 && h("ul", {}, ...reasons),
    );
  }
}
