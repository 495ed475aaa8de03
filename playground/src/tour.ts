// The guided tour: each step is a small file, with a card above the goals that says what to try.

import contract from "../tour/contract.ml";
import induction from "../tour/induction.ml";
import invariant from "../tour/invariant.ml";
import lemma from "../tour/lemma.ml";
import wrongInvariant from "../tour/wrong_invariant.ml";
import { button, byId, fill, h, icon } from "./dom.ts";
import { newProject, type Project } from "./project.ts";
import type { Files } from "./protocol.ts";

interface Step {
  title: string;
  files: Files;
  /** Code stands between backquotes. */
  text: string;
  exercise: string;
}

export const tour: Step[] = [
  {
    title: "A first contract",
    files: { "contract.ml": contract },
    text: "A comment that opens with `(*@` is a contract: `requires` is what callers owe, and `ensures` is what they get. Drover turns each promise into a goal and proves it for every input, here in your browser.",
    exercise: "Change `then hi` to `then x`. Drover answers with an input that breaks the contract.",
  },
  {
    title: "A loop invariant",
    files: { "invariant.ml": invariant },
    text: "All that Drover knows about a loop is its `invariant`. It must hold before the first round, each round must preserve it, and at the end it must be enough for the postcondition.",
    exercise: "Pick goals to see the lines that they rest on. Then delete the second invariant: which goal needed it?",
  },
  {
    title: "A wrong invariant, and its task",
    files: { "wrong_invariant.ml": wrongInvariant },
    text: "This code is right, but its invariant is not. A task lists what is known above the line and what is wanted below it. Here the loop has not run yet, and still the goal speaks of a cell that nothing above the line mentions.",
    exercise: "Round `i` has yet to write cell `i`. Change `j <= i` to `j < i`.",
  },
  {
    title: "A lemma",
    files: { "lemma.ml": lemma },
    text: "Nothing in the definition of `sum` says what it does to `@`, so the postcondition stays open. A `lemma` states the missing fact. It is proved once, and every later goal may use it.",
    exercise: "Turn the plain comment into a lemma: change its `(*` to `(*@`.",
  },
  {
    title: "Induction",
    files: { "induction.ml": induction },
    text: "Drover tries induction by itself, as on the first lemma: open its goal to see the cases. The second is too weak to be its own induction hypothesis, and needs an idea. A tactic is how you give one.",
    exercise:
      "On the open goal, apply `assert forall m acc. m >= 0 -> count m acc = acc + 2 * m`. Save then offers the proof as a session.",
  },
];

export function tourProject(step: number): Project {
  return { ...newProject(tour[step]?.files ?? {}), tourStep: step };
}

const withCode = (text: string) => text.split("`").map((piece, index) => (index % 2 ? h("code", {}, piece) : piece));

export interface TourListener {
  goToStep(step: number): void;
  browse(): void;
  endTour(): void;
}

export function showTourCard(index: number | undefined, listener: TourListener): void {
  const card = byId("tour-card", HTMLElement);
  const step = tour[index ?? -1];
  card.hidden = !step;
  if (!step || index === undefined) return;
  const hadFocus = card.contains(document.activeElement);
  const next =
    index + 1 < tour.length
      ? button({ class: "primary" }, () => listener.goToStep(index + 1), "Next")
      : button({ class: "primary" }, () => listener.browse(), "Examples");
  fill(
    card,
    h(
      "header",
      {},
      h("h2", {}, h("small", {}, `${index + 1}/${tour.length}`), step.title),
      index > 0 && button({}, () => listener.goToStep(index - 1), "Back"),
      next,
      button({ class: "quiet", "aria-label": "Close the tour" }, () => listener.endTour(), icon("close")),
    ),
    h("p", {}, ...withCode(step.text)),
    h("p", {}, h("strong", {}, "Try it. "), ...withCode(step.exercise)),
  );
  if (hadFocus) next.focus();
}
