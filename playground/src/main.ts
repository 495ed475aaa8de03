// Starts the page, and connects its toolbar to the workspace.

import { download, readFiles } from "./disk.ts";
import { button, byId, fill, h, messageOf, toast } from "./dom.ts";
import { bytesOf } from "./encoding.ts";
import { markdown } from "./markdown.ts";
import { fileNames, isSession, newProject, storeEdit } from "./project.ts";
import reference from "./reference.md";
import { shareFragment } from "./share.ts";
import { makeSplitter } from "./splitter.ts";
import { restoreTheme, switchTheme } from "./theme.ts";
import { Views } from "./views.ts";
import { Workspace } from "./workspace.ts";

const workspace = new Workspace();
const views = new Views(workspace);

/** Sources make a new project, and sessions on their own join the open one. An exercise takes its answer. */
async function openFiles(picked: FileList | null | undefined): Promise<void> {
  if (!picked?.length) return;
  try {
    const program = await readFiles([...picked]);
    const names = Object.keys(program.files);
    if (names.length === 1 && names[0] === views.answerFile) return workspace.change(program.files);
    const areSessions = names.every(isSession);
    if (areSessions && !views.isEditing) throw new Error("Open a session together with its source.");
    const { project: current } = workspace;
    const project = newProject(areSessions ? { ...current, files: { ...current.files, ...program.files } } : program);
    if (!storeEdit(project)) toast("This browser cannot keep these files.");
    views.open(project);
  } catch (error) {
    toast(messageOf(error));
  }
}

function showDownloads(): void {
  const sessions = views.answerFile ? {} : workspace.sessions;
  const program = { ...workspace.project, files: { ...workspace.project.files, ...sessions } };
  const card = (name: string) => {
    const what = isSession(name) ? "The proofs, as a session" : "Source";
    const save = () => download(name, bytesOf(program, name));
    return h("li", {}, button({ class: "card" }, save, h("strong", {}, name), h("span", {}, what)));
  };
  fill(byId("downloads-list", HTMLElement), ...fileNames(program.files).map(card));
  const dialog = byId("downloads", HTMLDialogElement);
  if (!dialog.open) dialog.showModal();
}

async function share(): Promise<void> {
  const link = new URL(await shareFragment(workspace.project), location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    toast("Link copied. It holds the files themselves: nothing was uploaded.");
  } catch {
    prompt("Copy this link:", link);
  }
}

function toggleReference(): void {
  const drawer = byId("reference", HTMLElement);
  const text = byId("reference-text", HTMLElement);
  const opener = byId("show-reference", HTMLElement);
  if (!text.hasChildNodes()) fill(text, markdown(reference));
  drawer.hidden = !drawer.hidden;
  opener.setAttribute("aria-expanded", String(!drawer.hidden));
  (drawer.hidden ? opener : text).focus();
}

function shortcut(event: KeyboardEvent): (() => void) | undefined {
  const hasFocus = (id: string) => byId(id, HTMLElement).contains(document.activeElement);
  if (!views.isEditing) return undefined;
  if ((event.ctrlKey || event.metaKey) && event.key === "s") return showDownloads;
  if (event.key === "Escape" && hasFocus("reference")) return toggleReference;
  if (event.key !== "F6") return undefined;
  return () => (hasFocus("editor") ? workspace.focusGoals() : workspace.focusEditor());
}

const picker = byId("picker", HTMLInputElement);
const actions = {
  browse: () => views.browse(),
  open: () => picker.click(),
  save: showDownloads,
  share,
  theme: switchTheme,
  experiment: () => views.open(newProject(workspace.project)),
  "show-reference": toggleReference,
  "close-reference": toggleReference,
  "close-welcome": () => byId("welcome", HTMLElement).toggleAttribute("hidden", true),
};
for (const [id, action] of Object.entries(actions)) byId(id, HTMLButtonElement).addEventListener("click", action);
for (const bar of document.querySelectorAll<HTMLElement>("[role=separator]")) makeSplitter(bar);
picker.addEventListener("change", async () => {
  await openFiles(picker.files);
  picker.value = "";
});

addEventListener("keydown", (event) => {
  const action = shortcut(event);
  if (action) event.preventDefault();
  action?.();
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener(
  "drop",
  (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation(); // or the editor would paste the file
    openFiles(event.dataTransfer.files);
  },
  { capture: true },
);

restoreTheme();
await views.follow();
