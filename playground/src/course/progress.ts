// What the learner has done, kept in the browser. Sites in different folders of one host keep it apart.

import { load, save } from "../storage.ts";
import type { Exercise } from "./protocol.ts";

export interface Progress {
  /** The text in the editor, once it was edited. */
  answer?: string;
  /** The last answer that the grader accepted. Later edits do not take it away. */
  solution?: string;
  /** How many hints were asked for. */
  hints?: number;
}

const keyOf = ({ id }: Exercise) => `drover/course${new URL(".", location.href).pathname}${id}`;

/** Holds what the storage would not take, so that it at least lasts until a reload. */
const unsaved = new Map<string, Progress>();

export function progressOf(exercise: Exercise): Progress {
  const { answer, solution, hints } = unsaved.get(exercise.id) ?? ((load(keyOf(exercise)) ?? {}) as Progress);
  const text = (value: unknown) => (typeof value === "string" ? value : undefined);
  return { answer: text(answer), solution: text(solution), hints: Number(hints) || 0 };
}

/** Changes only the given fields, since another tab may have changed the rest. It reports whether there was room. */
export function record(exercise: Exercise, change: Progress): boolean {
  const progress = { ...progressOf(exercise), ...change };
  const isSaved = save(keyOf(exercise), progress);
  if (isSaved) unsaved.delete(exercise.id);
  else unsaved.set(exercise.id, progress);
  return isSaved;
}

export function forgetProgress(exercise: Exercise): void {
  unsaved.delete(exercise.id);
  save(keyOf(exercise), undefined);
}

export const isSolved = (exercise: Exercise) => progressOf(exercise).solution !== undefined;
export const startOf = ({ parts }: Exercise) => parts.map(({ text }) => text).join("");
