// The dialog that lists what can be opened: earlier work and the corpus.

import { button, byId, type Child, fetchFile, fill, h, icon, messageOf } from "./dom.ts";
import { fileNames, forget, newProject, type Project, stem, storedProjects } from "./project.ts";
import type { Files } from "./protocol.ts";

export interface Example {
  name: string;
  summary: string;
  files: Files;
}

const fetchExamples = async () => (await (await fetchFile("examples.json")).json()) as Example[];

const projectOf = ({ name, files }: Example): Project => ({ ...newProject({ files }), shown: `${name}.ml` });

/** Returns the example that a file of the corpus belongs to, with that file shown. */
export async function exampleWith(file: string): Promise<Project> {
  const example = (await fetchExamples()).find(({ name, files }) => name === stem(file) && Object.hasOwn(files, file));
  if (!example) throw new Error(`There is no example ${file}.`);
  return { ...projectOf(example), shown: file };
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
    const blank = card("New file", "Start from an empty page", () => newProject({ files: { "main.ml": "" } }));
    fill(byId("library-work", HTMLElement), blank, ...cards);
  };
  showWork();
  dialog.showModal();

  const examples = await fetchExamples().then(
    (list) => list.map((example) => card(example.name, example.summary, () => projectOf(example))),
    (error) => [h("li", {}, `The examples could not be loaded: ${messageOf(error)}`)],
  );
  fill(byId("library-examples", HTMLElement), ...examples);
}
