// The list of exercises, with the learner's progress, and the answers to hand in.

import { strToU8, zipSync } from "fflate";
import { download } from "../disk.ts";
import { button, byId, count, fetchFile, fill, h, icon } from "../dom.ts";
import { forgetProgress, isSolved, progressOf } from "./progress.ts";
import type { Course, Exercise } from "./protocol.ts";

let loaded: Course | undefined;

export async function fetchCourse(): Promise<Course> {
  loaded ??= ((await (await fetchFile("course.json")).json()) as Course | null) ?? [];
  return loaded;
}

export const linkTo = ({ id }: Exercise) => `#course/${encodeURIComponent(id)}`;

/** The answer to hand in: the accepted one if there is one, else the attempt. */
function bestAnswer(exercise: Exercise): string | undefined {
  const { solution, answer } = progressOf(exercise);
  return solution ?? answer;
}

function downloadAnswers(course: Course): void {
  const entries = course.flatMap((exercise) => {
    const answer = bestAnswer(exercise);
    return answer === undefined ? [] : [[exercise.file, strToU8(answer)]];
  });
  download("answers.zip", new Uint8Array(zipSync(Object.fromEntries(entries))));
}

function entry(exercise: Exercise, index: number): HTMLElement {
  const isBegun = bestAnswer(exercise) !== undefined;
  const [status, word] = isSolved(exercise) ? ["proved", "Solved"] : isBegun ? ["begun", "Begun"] : ["checked", ""];
  const kinds = new Set(exercise.parts.flatMap(({ kind }) => kind ?? []));
  return h(
    "li",
    {},
    h(
      "a",
      { href: linkTo(exercise), "data-status": status },
      h("span", { class: "number" }, String(index + 1)),
      h(
        "span",
        { class: "what" },
        h("strong", {}, exercise.title),
        h("small", {}, `Your part: the ${[...kinds].join(" and the ")}`),
      ),
      word && h("small", {}, word),
      icon(status),
    ),
  );
}

export function showList(course: Course): void {
  const solved = course.filter(isSolved).length;
  const isBegun = course.some((exercise) => bestAnswer(exercise) !== undefined);
  const next = course.find((exercise) => !isSolved(exercise));
  const forget = () => {
    if (!confirm("Delete all your answers and your progress from this browser?")) return;
    for (const exercise of course) forgetProgress(exercise);
    showList(course);
  };
  fill(
    byId("course-progress", HTMLElement),
    h("strong", {}, `${solved} of ${count(course.length, "exercise")} solved`),
    h("progress", { value: String(solved), max: String(course.length), "aria-label": "Exercises solved" }),
    next && h("a", { class: "button primary", href: linkTo(next) }, isBegun ? "Continue" : "Start"),
    button({ id: "hand-in", disabled: !isBegun }, () => downloadAnswers(course), "Download answers"),
    isBegun && button({ id: "forget" }, forget, "Start over"),
  );
  fill(byId("exercises", HTMLElement), ...course.map(entry));
}
