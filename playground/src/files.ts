// The tabs of a project's files, and the dialog that adds, renames and deletes them.

import { button, byId, fill } from "./dom.ts";
import { isLatin1 } from "./encoding.ts";
import { fileNames, isFiles, isSession, type Project, stem } from "./project.ts";

export function showTabs(project: Project, show: (name: string) => void): void {
  const tabs = byId("tabs", HTMLElement);
  const hadFocus = tabs.contains(document.activeElement);
  const tab = (name: string) => button({ "aria-current": String(name === project.shown) }, () => show(name), name);
  fill(tabs, ...fileNames(project.files).map(tab));
  if (hadFocus) tabs.querySelector<HTMLElement>("[aria-current=true]")?.focus();
  showEncoding(project);
}

export function showEncoding(project: Project): void {
  byId("encoding", HTMLElement).hidden = !isLatin1(project, project.shown);
}

/** Returns the old and new names. A module's interface and session follow its implementation. */
function moves({ files }: Project, from: string, to: string): [string, string][] {
  if (!from.endsWith(".ml") || !to.endsWith(".ml")) return [[from, to]];
  const family = Object.keys(files).filter((name) => stem(name) === stem(from));
  return family.map((name) => [name, stem(to) + name.slice(stem(from).length)]);
}

/** Says what is wrong with a new name, if anything. */
function objection(project: Project, from: string | undefined, to: string): string | undefined {
  if (!/^[A-Za-z][\w']*\.(mli?|proof\.yaml)$/.test(to)) {
    return "A name starts with a letter, goes on with letters, digits or _, and ends in .ml or .mli.";
  }
  if (isSession(to) !== isSession(from ?? "")) return "Only a session's name ends in .proof.yaml.";
  const planned = new Map(from === undefined ? [["", to]] : moves(project, from, to));
  const wanted = [...planned.values()].map((name) => name.toLowerCase());
  const taken = Object.keys(project.files).find((name) => !planned.has(name) && wanted.includes(name.toLowerCase()));
  return taken && `There is already a file ${taken}.`;
}

function rename(project: Project, from: string, to: string): void {
  const renamed = new Map(moves(project, from, to));
  const newName = (name: string) => renamed.get(name) ?? name;
  project.files = Object.fromEntries(Object.entries(project.files).map(([name, text]) => [newName(name), text]));
  project.latin1 = project.latin1?.map(newName);
}

const without = ({ files }: Project, name: string) =>
  Object.fromEntries(Object.entries(files).filter(([other]) => other !== name));

/** Asks for the name of a new file, or what to do with the file `from`. It calls done if it changed the project. */
export function askAboutFile(project: Project, from: string | undefined, done: () => void): void {
  const dialog = byId("file-dialog", HTMLDialogElement);
  const input = byId("file-name", HTMLInputElement);
  const complaint = byId("file-complaint", HTMLElement);
  const remove = byId("file-delete", HTMLButtonElement);
  const finish = (shown: string) => {
    project.shown = shown;
    dialog.close();
    done();
  };

  fill(byId("file-title", HTMLElement), from ? `Rename ${from}` : "Add a file");
  fill(byId("file-submit", HTMLElement), from ? "Rename" : "Add");
  fill(complaint);
  input.value = from ?? "";
  remove.hidden = from === undefined || !isFiles(without(project, from));
  remove.onclick = () => {
    if (from === undefined || !confirm(`Delete ${from}?`)) return;
    project.files = without(project, from);
    project.latin1 = project.latin1?.filter((name) => name !== from);
    finish(fileNames(project.files)[0] ?? "");
  };
  byId("file-form", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    const typed = input.value.trim();
    const to = typed.includes(".") ? typed : `${typed}.ml`;
    const wrong = objection(project, from, to);
    fill(complaint, wrong);
    if (wrong) return;
    if (from === undefined) project.files[to] = "";
    else rename(project, from, to);
    finish(to);
  };
  dialog.showModal();
  input.focus();
  input.setSelectionRange(0, stem(input.value).length);
}
