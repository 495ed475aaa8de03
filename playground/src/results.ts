// What is known so far about the project's files, and the words for it.

import type { Definition, FileReport, Files, Goal, Reply, Status } from "./protocol.ts";

export const statusNames: Record<Status, string> = {
  proved: "Proved",
  unproved: "Not proved",
  refuted: "Refuted",
  error: "Refused",
  checked: "Checked",
  pending: "In progress",
};

const kindNames: Record<string, string> = {
  "exceptional-postcondition": "Postcondition on raising",
  "unexpected-exception": "No other exception",
  "invariant-init": "Invariant holds at first",
  "invariant-preservation": "Invariant is preserved",
  "type-invariant": "Type invariant",
  bounds: "Index within bounds",
  division: "Divisor is not zero",
  match: "Match is exhaustive",
  overflow: "No overflow",
  frame: "Writes only what it lists",
};

export function kindName(goal: Goal): string {
  return kindNames[goal.kind] ?? goal.kind.charAt(0).toUpperCase() + goal.kind.slice(1);
}

/** Names a goal across files, whose goals may have the same id. */
export interface GoalKey {
  path: string;
  id: string;
}

/** A goal, after all those that it comes from. */
export type Lineage = Goal[];

/** A definition with its goals. */
export interface Group extends Definition {
  goals: Goal[];
}

function lineageIn(goals: Goal[], id: string): Lineage {
  const goal = goals.find((candidate) => id === candidate.id || id.startsWith(`${candidate.id}.`));
  return goal ? [goal, ...lineageIn(goal.subgoals ?? [], id)] : [];
}

function verdict(definition: Definition, goals: Goal[]): Status {
  if (definition.status === "error" || goals.length === 0) return definition.status;
  const worstFirst: Status[] = ["refuted", "unproved", "pending"];
  return worstFirst.find((status) => goals.some((goal) => goal.status === status)) ?? "proved";
}

export function groups(file: FileReport): Group[] {
  const byName = new Map<string, Group>();
  for (const definition of file.definitions ?? []) byName.set(definition.name, { ...definition, goals: [] });
  for (const goal of file.goals) {
    const group = byName.get(goal.definition) ?? { name: goal.definition, status: "pending", goals: [] };
    group.goals.push(goal);
    byName.set(group.name, group);
  }
  return [...byName.values()].map((group) => ({ ...group, status: verdict(group, group.goals) }));
}

/** Reports whether a file could not be read as a program at all, as after a syntax error. */
export const isRejected = (file: FileReport) => file.status === "error" && file.goals.length === 0;

export interface FileResult extends FileReport {
  /** The texts that its goals and definitions point into. */
  sources: Files;
  /** The file is rejected, and its goals are those of the last version that was not. */
  stale: boolean;
}

export class Results {
  files: FileResult[] = [];
  /** The texts that were verified. */
  readonly sources: Files;
  readonly #earlier: FileResult[];

  constructor(sources: Files = {}, earlier?: Results) {
    this.sources = { ...sources };
    this.#earlier = earlier?.files ?? [];
  }

  #adopt(file: FileReport): FileResult {
    const last = this.#earlier.find(({ path }) => path === file.path);
    if (!isRejected(file) || !last?.goals.length) return { ...file, sources: this.sources, stale: false };
    return { ...last, status: file.status, diagnostics: file.diagnostics, stale: true };
  }

  isStale(key: GoalKey | undefined): boolean {
    return this.files.some(({ path, stale }) => stale && path === key?.path);
  }

  /** Takes in one reply to a run over the whole project. */
  update(reply: Reply): void {
    if (reply.report) this.files = reply.report.files.map((file) => this.#adopt(file));
    if (reply.file) this.files.push(this.#adopt(reply.file));
    if (reply.goal) {
      const goals = this.#goalsOf(reply.path);
      const index = goals.findIndex((goal) => goal.id === reply.goal?.id);
      if (index >= 0) goals[index] = reply.goal;
    }
  }

  /** Returns the goal, or the nearest of its ancestors if it is gone; empty if they all are. */
  lineage(key: GoalKey | undefined): Lineage {
    return key ? lineageIn(this.#goalsOf(key.path), key.id) : [];
  }

  /** Returns the goal that most needs attention. */
  firstOpen(): GoalKey | undefined {
    for (const status of ["refuted", "unproved"]) {
      for (const { path, goals } of this.files.filter(({ stale }) => !stale)) {
        const goal = goals.find((candidate) => candidate.status === status);
        if (goal) return { path, id: openLeaf(goal).id };
      }
    }
    return undefined;
  }

  #goalsOf(path: string | undefined): Goal[] {
    return this.files.find((file) => file.path === path)?.goals ?? [];
  }
}

/** Follows a person's tactics down to the first subgoal that they left open. */
export function openLeaf(goal: Goal): Goal {
  const open = goal.manual ? goal.subgoals?.find((subgoal) => subgoal.status !== "proved") : undefined;
  return open ? openLeaf(open) : goal;
}
