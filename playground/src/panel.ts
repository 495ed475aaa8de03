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

function counterexample({ confirmed, inputs, state, outcome }: Counterexample): HTMLElement {
  const locals = bindings(state);
  return h(
    "div",
    { class: confirmed ? "example confirmed" : "example" },
    h("strong", {}, confirmed ? "A real run breaks it" : "A state that breaks it, which no run reached"),
    h("ul", {}, ...bindings(inputs)),
    locals.length > 0 && h("ul", {}, h("li", {}, "At that point:"), ...locals),
    outcome && h("p", {}, `The run ${outcome}.`),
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

  constructor(listener: PanelListener) {
    this.#listener = listener;
    byId("tactics", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.#input.value.trim()) listener.apply(this.#input.value);
    });
    byId("undo", HTMLButtonElement).addEventListener("click", () => listener.undo());
    byId("harder", HTMLButtonElement).addEventListener("click", () => listener.tryHarder());
  }

  show(lineage: Lineage, busy: boolean): void {
    const goal = lineage.at(-1);
    byId("goal", HTMLElement).hidden = !goal;
    if (!goal) return;
    fill(
      byId("goal-title", HTMLElement),
      icon(busy ? "pending" : goal.status, statusNames[goal.status]),
      h("h2", {}, kindName(goal)),
      h("code", {}, goal.id),
      h(
        "span",
        { class: "legend" },
        h("span", { class: "mark-clause" }, "to prove"),
        h("span", { class: "mark-path" }, "known"),
      ),
    );
    fill(byId("goal-verdict", HTMLElement), ...verdict(goal));
    byId("tactics", HTMLElement).setAttribute("data-status", goal.status);
    byId("apply", HTMLButtonElement).disabled = busy;
    byId("undo", HTMLButtonElement).disabled = busy || !lineage.some(({ manual }) => manual);
    byId("harder", HTMLButtonElement).disabled = busy || goal.status !== "unproved";
  }

  showTask(task: Task | undefined, failure?: Failure): void {
    const [known = "", wanted = ""] = (task?.text ?? "").split(/^[-─]{4,}\n/m);
    fill(
      byId("task", HTMLElement),
      failure && h("p", {}, failure.message),
      task && h("pre", { class: "known" }, formula(known.trimEnd())),
      task && h("pre", { class: "wanted" }, formula(wanted.trimEnd())),
    );
    const suggest = (tactic: string) => button({ class: "chip" }, () => this.#choose(tactic), tactic);
    fill(byId("suggestions", HTMLElement), ...(task?.suggestions ?? []).slice(0, maxSuggestions).map(suggest));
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
    fill(byId("misuse", HTMLElement));
  }
}
