// The goal tree: definitions, their goals, and the subgoals that tactics made.

import { count, fill, h, icon } from "./dom.ts";
import type { Goal, Span, Status } from "./protocol.ts";
import { type FileResult, type GoalKey, type Group, groups, kindName, statusNames } from "./results.ts";
import { excerpts } from "./spans.ts";

/** Up to this many goals, proved definitions start open too. */
const fewGoals = 12;

interface Row {
  key: string;
  status: Status;
  title: string;
  detail: string;
  note: string;
  goal?: GoalKey;
  span?: Span | undefined;
  startsOpen: boolean;
  stale?: boolean;
  children: Row[];
}

export interface TreeListener {
  pick(goal: GoalKey): void;
  reveal(span: Span): void;
}

const rowKey = ({ path, id }: GoalKey) => `${path}:${id}`;

function effort(goal: Goal): string {
  if (goal.status === "pending") return "";
  if (goal.status !== "proved") return statusNames[goal.status].toLowerCase();
  return goal.steps > 0 ? count(goal.steps, "step") : "";
}

function goalRow(path: string, goal: Goal, title: string, detail: string): Row {
  return {
    key: rowKey({ path, id: goal.id }),
    status: goal.status,
    title,
    detail: goal.tactic ? `by ${goal.tactic}` : detail,
    note: effort(goal),
    goal: { path, id: goal.id },
    startsOpen: goal.manual === true,
    children: (goal.subgoals ?? []).map((subgoal, index) => goalRow(path, subgoal, `Subgoal ${index + 1}`, "")),
  };
}

export class GoalTree {
  readonly #element: HTMLElement;
  readonly #listener: TreeListener;
  readonly #toggled = new Map<string, boolean>();
  #roots: Row[] = [];
  #visible: { row: Row; parent: Row | undefined; element: HTMLElement }[] = [];
  #picked = "";
  #cursor = "";

  constructor(element: HTMLElement, listener: TreeListener) {
    this.#element = element;
    this.#listener = listener;
    element.addEventListener("keydown", (event) => this.#press(event));
  }

  reset(): void {
    this.#toggled.clear();
  }

  show(files: FileResult[], picked: GoalKey | undefined): void {
    const isSmall = files.flatMap((file) => file.goals).length <= fewGoals;
    const groupRow = (
      path: string,
      excerpt: ReturnType<typeof excerpts>,
      { name, status, span, goals }: Group,
    ): Row => ({
      key: rowKey({ path, id: name }),
      status,
      title: name,
      detail: files.length > 1 ? path : "",
      note: goals.length ? `${goals.filter((goal) => goal.status === "proved").length}/${goals.length}` : "",
      span,
      startsOpen: isSmall || status === "unproved" || status === "refuted",
      children: goals.map((goal) => goalRow(path, goal, kindName(goal), excerpt(goal.span) || excerpt(goal.site))),
    });
    this.#roots = files.flatMap((file) => {
      const excerpt = excerpts(file.sources);
      return groups(file).map((group) => ({ ...groupRow(file.path, excerpt, group), stale: file.stale }));
    });

    const key = picked ? rowKey(picked) : "";
    const moved = key !== this.#picked;
    if (moved) {
      this.#picked = this.#cursor = key;
      this.#openAbove(this.#roots, key);
    }
    this.#render();
    if (moved) this.#scrollToCursor();
  }

  focus(): void {
    this.#atCursor()?.element.focus();
  }

  #openAbove(rows: Row[], key: string): boolean {
    return rows.some((row) => {
      if (row.key === key) return true;
      const isAbove = this.#openAbove(row.children, key);
      if (isAbove) this.#toggled.set(row.key, true);
      return isAbove;
    });
  }

  #isOpen(row: Row): boolean {
    return row.children.length > 0 && (this.#toggled.get(row.key) ?? row.startsOpen);
  }

  #atCursor() {
    return this.#visible.find(({ row }) => row.key === this.#cursor) ?? this.#visible[0];
  }

  #render(): void {
    const hadFocus = this.#element.contains(document.activeElement);
    this.#visible = [];
    const add = (rows: Row[], parent: Row | undefined, level: number, stale: boolean) => {
      for (const row of rows) {
        const element = this.#rowElement(row, level);
        element.classList.toggle("stale", stale);
        this.#visible.push({ row, parent, element });
        if (this.#isOpen(row)) add(row.children, row, level + 1, stale);
      }
    };
    for (const root of this.#roots) add([root], undefined, 1, root.stale === true);
    fill(this.#element, ...this.#visible.map(({ element }) => element));
    const current = this.#atCursor()?.element;
    current?.setAttribute("tabindex", "0");
    if (hadFocus) current?.focus({ preventScroll: true });
  }

  #rowElement(row: Row, level: number): HTMLElement {
    const twisty = h("span", { class: "twisty" }, row.children.length > 0 && icon("chevron"));
    const element = h(
      "div",
      {
        role: "treeitem",
        tabindex: "-1",
        class: row.goal ? "row" : "row definition",
        "aria-level": String(level),
        "aria-selected": String(row.key === this.#picked),
        "aria-expanded": row.children.length > 0 && String(this.#isOpen(row)),
        "data-goal": row.goal?.id,
        "data-status": row.status,
      },
      twisty,
      icon(row.status, statusNames[row.status]),
      h("span", { class: "title" }, row.title),
      h("code", { class: "detail" }, row.detail),
      h("span", { class: "note" }, row.note),
    );
    element.style.setProperty("--level", String(level));
    // Rows are rebuilt as results arrive, so a press and its release may not meet the same element.
    element.addEventListener("mousedown", (event) => {
      event.preventDefault();
      element.focus({ preventScroll: true });
      if (!row.goal || twisty.contains(event.target as Node)) this.#toggle(row);
      this.#moveTo(row);
    });
    return element;
  }

  #toggle(row: Row): void {
    this.#toggled.set(row.key, !this.#isOpen(row));
    this.#render();
  }

  #moveTo(row: Row | undefined): void {
    if (!row) return;
    this.#cursor = row.key;
    this.#render();
    this.#scrollToCursor();
    if (row.goal) this.#listener.pick(row.goal);
    else if (row.span) this.#listener.reveal(row.span);
  }

  #scrollToCursor(): void {
    const scroller = this.#element.parentElement;
    const row = this.#atCursor()?.element.getBoundingClientRect();
    if (!scroller || !row) return;
    const { top, bottom } = scroller.getBoundingClientRect();
    scroller.scrollTop += Math.min(0, row.top - top) + Math.max(0, row.bottom + row.height - bottom);
  }

  #press(event: KeyboardEvent): void {
    const current = this.#atCursor();
    if (!current || event.altKey || event.ctrlKey || event.metaKey) return;
    const { row, parent } = current;
    const index = this.#visible.indexOf(current);
    const actions: Record<string, () => void> = {
      ArrowDown: () => this.#moveTo(this.#visible[index + 1]?.row),
      ArrowUp: () => this.#moveTo(this.#visible[index - 1]?.row),
      Home: () => this.#moveTo(this.#visible[0]?.row),
      End: () => this.#moveTo(this.#visible.at(-1)?.row),
      ArrowRight: () => (this.#isOpen(row) ? this.#moveTo(row.children[0]) : this.#toggle(row)),
      ArrowLeft: () => (this.#isOpen(row) ? this.#toggle(row) : this.#moveTo(parent)),
      Enter: () => (row.goal ? this.#moveTo(row) : this.#toggle(row)),
      " ": () => this.#toggle(row),
    };
    const action = actions[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }
}
