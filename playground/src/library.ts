// The dialog that lists what can be opened: earlier work, the tour and the corpus.

import { button, byId, type Child, fill, h, icon, messageOf } from "./dom.ts";
import { fileNames, forget, newProject, type Project, stem, storedProjects } from "./project.ts";
import type { Files } from "./protocol.ts";
import { tour, tourProject } from "./tour.ts";

export interface Example {
  name: string;
  summary: string;
  files: Files;
}

async function fetchExamples(): Promise<Example[]> {
  const response = await fetch("examples.json");
  if (!response.ok) throw new Error(`examples.json: ${response.status} ${response.statusText}`);
  return (await response.json()) as Example[];
}

export async function showLibrary(open: (project: Project) => void): Promise<void> {
  const dialog = byId("library", HTMLDialogElement);
  const card = (title: string, text: string, project: () => Project, extra?: Child) => {
    const pick = () => {
      dialog.close();
      open(project());
    };
    return h("li", {}, button({ class: "card" }, pick, h("strong", {}, title), h("span", {}, text)), extra);
  };

  const showWork = () => {
    const cards = storedProjects().map((project) => {
      const name = stem(fileNames(project.files)[0] ?? "");
      const when = new Date(project.edited).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
      const remove = () => {
        if (!confirm(`Delete your work on ${name}, edited ${when}?`)) return;
        forget(project);
        showWork();
      };
      const bin = button({ class: "quiet", "aria-label": `Delete ${name}` }, remove, icon("close"));
      return card(name, `Edited ${when}`, () => project, bin);
    });
    const blank = card("New file", "Start from an empty page", () => newProject({ "main.ml": "" }));
    fill(byId("library-work", HTMLElement), blank, ...cards);
  };
  showWork();
  const steps = tour.map((step, index) => card(`${index + 1}. ${step.title}`, "", () => tourProject(index)));
  fill(byId("library-tour", HTMLElement), ...steps);
  dialog.showModal();

  const examples = await fetchExamples().then(
    (list) =>
      list.map(({ name, summary, files }) =>
        card(name, summary, () => ({ ...newProject(files), shown: `${name}.ml` })),
      ),
    (error) => [h("li", {}, `The examples could not be loaded: ${messageOf(error)}`)],
  );
  fill(byId("library-examples", HTMLElement), ...examples);
}
