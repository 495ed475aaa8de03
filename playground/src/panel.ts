// The picked goal: its verdict, its task, and the box that applies tactics to it.

import { button, byId, type Child, count, fill, h, icon } from "./dom.ts";
import { formula } from "./language.ts";
import type { Counterexample, Failure, Goal, Task } from "./protocol.ts";
import { kindName, type Lineage, statusNames } from "./results.ts";
import { unitsIn } from "./spans.ts";

const maxSuggestions = 6;

export interface PanelListener {
  apply(tactic: string): void;
  undo(): void;
  tryHarder(): void;
}

function bindings(values: Record<string, string> | undefined): Child[] {
  return Object.entries(values ?? {}).map(([name, value]) => h("li", {}, formula(`${name} = ${value}`)));
}

function counterexample({ confirmed, inputs, state, outcome, part }: Counterexample): HTMLElement {
  const locals = bindings(state);
  return h(
    "div",
    { class: confirmed ? "example confirmed" : "example" },
    h("strong", {}, confirmed ? "A real run breaks it" : "A state that breaks it, which no run reached"),
    h("ul", {}, ...bindings(inputs)),
    locals.length > 0 && h("ul", {}, h("li", {}, "At that point:"), ...locals),
    outcome && h("p", {}, `The run ${outcome}.`),
    part && h("p", { class: "part" }, "What is false is ", formula(part), "."),
  );
}

function verdict(goal: Goal): Child[] {
  const effort = goal.steps > 0 ? ` in ${count(goal.steps, "step")}` : "";
  return [
    goal.status === "proved" &&
      h("p", {}, `Proved${effort}`, goal.tactic && ", by ", goal.tactic && formula(goal.tactic), "."),
    goal.leansOn && h("p", {}, `The proof leans on ${goal.leansOn.join(", ")}, still open.`),
    goal.counterexample && counterexample(goal.counterexample),
    goal.reason && h("p", {}, goal.reason),
  ];
}

export class GoalPanel {
  readonly #listener: PanelListener;
  readonly #input = byId("tactic", HTMLInputElement);
  readonly #known = byId("known", HTMLElement);

  constructor(listener: PanelListener) {
    this.#listener = listener;
    byId("tactics", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.#input.value.trim()) listener.apply(this.#input.value);
    });
    byId("undo", HTMLButtonElement).addEventListener("click", () => listener.undo());
    byId("harder", HTMLButtonElement).addEventListener("click", () => listener.tryHarder());
    byId("above", HTMLButtonElement).addEventListener("click", () => this.#known.scrollTo({ top: 0 }));
    this.#known.addEventListener("scroll", () => this.#countHidden());
    new ResizeObserver(() => this.#showLatest()).observe(this.#known);
  }

  /** A stale goal is one of an earlier text: it stays in sight, without its messages, and takes no tactic. */
  show(lineage: Lineage, state: "ready" | "busy" | "stale"): void {
    const goal = lineage.at(-1);
    const busy = state !== "ready";
    byId("goal", HTMLElement).hidden = !goal;
    byId("goal", HTMLElement).classList.toggle("stale", state === "stale");
    if (!goal) return;
    fill(
      byId("goal-title", HTMLElement),
      icon(state === "busy" ? "pending" : goal.status, statusNames[goal.status]),
      h("h2", {}, kindName(goal)),
      h("code", {}, goal.id),
    );
    fill(byId("goal-verdict", HTMLElement), ...(state === "stale" ? [] : verdict(goal)));
    byId("tactics", HTMLElement).setAttribute("data-status", goal.status);
    byId("apply", HTMLButtonElement).disabled = busy;
    byId("undo", HTMLButtonElement).disabled = busy || !lineage.some(({ manual }) => manual);
    byId("harder", HTMLButtonElement).disabled = busy || goal.status !== "unproved";
  }

  /** Dims the task until the next one is shown. */
  awaitTask(): void {
    byId("task", HTMLElement).setAttribute("aria-busy", "true");
  }

  showTask(task: Task | undefined, failure?: Failure): void {
    const [known = "", wanted = ""] = (task?.text ?? "").split(/^[-─]{4,}\n/m);
    byId("task", HTMLElement).hidden = !task;
    byId("task", HTMLElement).removeAttribute("aria-busy");
    fill(this.#known, known.trim() ? formula(known.trimEnd().replaceAll("\n\n", "\n")) : "Nothing");
    fill(byId("wanted", HTMLElement), formula(wanted.trimEnd()));
    this.#showLatest();
    if (failure) this.showMisuse(failure);
    const suggest = (tactic: string) => button({ class: "chip" }, () => this.#choose(tactic), tactic);
    fill(byId("suggestions", HTMLElement), ...(task?.suggestions ?? []).slice(0, maxSuggestions).map(suggest));
  }

  /** The hypotheses next to the line matter most, so it is the first ones that scroll away. */
  #showLatest(): void {
    this.#known.scrollTop = this.#known.scrollHeight;
    this.#countHidden();
  }

  #countHidden(): void {
    const lines = Math.round(this.#known.scrollTop / Number.parseFloat(getComputedStyle(this.#known).lineHeight));
    fill(byId("above", HTMLElement), lines > 0 && `↑ ${count(lines, "more line")}`);
  }

  #choose(tactic: string): void {
    this.#input.value = tactic;
    this.#listener.apply(tactic);
  }

  /** Shows why a tactic did not apply, and selects the part of it that is at fault. */
  showMisuse({ message, range }: Failure): void {
    fill(byId("misuse", HTMLElement), message);
    if (!range) return;
    this.#input.focus();
    this.#input.setSelectionRange(unitsIn(this.#input.value, range[0]), unitsIn(this.#input.value, range[1]));
  }

  clearTactic(): void {
    this.#input.value = "";
    this.clearMisuse();
  }

  clearMisuse(): void {
    fill(byId("misuse", HTMLElement));
  }
}
