// What the page shows: the playground, the course, an exercise or the manual. The address says which.

import { Lesson } from "./course/lesson.ts";
import { fetchCourse, showList } from "./course/list.ts";
import { byId, messageOf, toast } from "./dom.ts";
import { exampleWith, showLibrary } from "./library.ts";
import { showManual } from "./manual.ts";
import { keepApart, lastProject, newProject, type Project, setCurrent, storeEdit } from "./project.ts";
import { isShareFragment, sharedProgram } from "./share.ts";
import welcome from "./welcome.ml";
import type { Owner, Workspace } from "./workspace.ts";

type View = "playground" | "course" | "lesson" | "manual";

const playground: Owner = { store: storeEdit, shown: setCurrent };

function display(view: View, title: string): void {
  document.body.dataset.view = view;
  document.title = `${title} · Drover`;
  for (const link of byId("views", HTMLElement).querySelectorAll("a")) {
    link.setAttribute("aria-current", String(link.hash === (view === "lesson" ? "#course" : `#${view}`)));
  }
}

export class Views {
  readonly #workspace: Workspace;
  /** The playground's project, which stays while an exercise is open. */
  #project = lastProject();
  #lesson: Lesson | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    addEventListener("hashchange", () => this.follow());
    addEventListener("focus", () => this.#lesson?.catchUp());
    addEventListener("storage", () => this.#project && keepApart(this.#project));
    if (this.#project) keepApart(this.#project);
  }

  /** The name of the answer's file, if an exercise is shown. */
  get answerFile(): string | undefined {
    return document.body.dataset.view === "lesson" ? this.#lesson?.exercise.file : undefined;
  }

  get isEditing(): boolean {
    return ["playground", "lesson"].includes(document.body.dataset.view ?? "");
  }

  open(project: Project): void {
    if (!this.#isAtPlayground()) history.pushState(null, "", "#playground");
    this.#project = project;
    this.#lesson = undefined;
    byId("welcome", HTMLElement).hidden = project.edited > 0 || project.files["welcome.ml"] !== welcome;
    display("playground", "Playground");
    this.#workspace.open(project, playground);
  }

  browse(): void {
    showLibrary((project) => this.open(project));
  }

  /** Shows what the address asks for. */
  async follow(): Promise<void> {
    const { hash } = location;
    try {
      await this.#show(hash);
    } catch (error) {
      if (location.hash !== hash && !this.#isAtPlayground()) return;
      toast(messageOf(error));
      this.#leaveAddress();
      this.#showPlayground();
    }
  }

  async #show(hash: string): Promise<void> {
    if (isShareFragment(hash)) {
      const program = await sharedProgram(hash);
      if (!program) throw new Error("This link is damaged or cut short.");
      this.#leaveAddress();
      this.open(newProject(program));
      return;
    }
    const [view, name, anchor] = hash.slice(1).split("/").map(decodeURIComponent);
    if (view === "manual") {
      display("manual", "Manual");
      await showManual(name || undefined, anchor);
    } else if (view === "course") {
      await this.#showCourse(hash, name);
    } else if (view === "examples") {
      const example = name ? await exampleWith(name) : undefined;
      this.#leaveAddress();
      if (example) return this.open(example);
      this.#showPlayground();
      this.browse();
    } else {
      this.#showPlayground();
    }
  }

  #isAtPlayground(): boolean {
    return location.hash === "" || location.hash === "#playground";
  }

  /** Removes an address that opens something, so that a reload keeps later edits. */
  #leaveAddress(): void {
    history.replaceState(null, "", location.pathname + location.search);
  }

  #showPlayground(): void {
    if (this.#workspace.project === this.#project) display("playground", "Playground");
    else this.open(this.#project ?? newProject({ files: { "welcome.ml": welcome } }));
  }

  async #showCourse(hash: string, id: string | undefined): Promise<void> {
    const course = await fetchCourse();
    if (location.hash !== hash) return;
    const exercise = course.find((candidate) => candidate.id === id);
    if (!exercise) {
      if (id) toast(`This course has no exercise ${id}.`);
      display("course", "Course");
      showList(course);
      return;
    }
    display("lesson", exercise.title);
    if (this.#lesson?.exercise === exercise) return this.#lesson.catchUp();
    this.#lesson = new Lesson(course, exercise, this.#workspace);
    this.#lesson.open();
    scrollTo({ top: 0 });
  }
}
