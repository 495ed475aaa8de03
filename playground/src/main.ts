// Starts the page, and connects its toolbar to the workspace.

import { download, readFiles } from "./disk.ts";
import { button, byId, fill, h, messageOf, toast } from "./dom.ts";
import { showLibrary } from "./library.ts";
import { fileNames, isSession, lastProject, newProject, type Project } from "./project.ts";
import { isShareFragment, sharedFiles, shareFragment } from "./share.ts";
import { restoreTheme, switchTheme } from "./theme.ts";
import { showTourCard, type TourListener, tourProject } from "./tour.ts";
import { Workspace } from "./workspace.ts";

const workspace = new Workspace(lastProject() ?? tourProject(0));

const guide: TourListener = {
  goToStep: (step) => open(tourProject(step)),
  browse: () => showLibrary(open),
  endTour() {
    delete workspace.project.tourStep;
    workspace.store();
    showTourCard(undefined, guide);
  },
};

function open(project: Project): void {
  workspace.open(project);
  showTourCard(project.tourStep, guide);
}

/** Sources make a new project; sessions on their own join the open one. */
async function openFiles(picked: FileList | null | undefined): Promise<void> {
  if (!picked?.length) return;
  try {
    const files = await readFiles([...picked]);
    const sources = Object.keys(files).every(isSession) ? workspace.project.files : {};
    open(newProject({ ...sources, ...files }));
    workspace.store(true);
  } catch (error) {
    toast(messageOf(error));
  }
}

function showDownloads(): void {
  const files = { ...workspace.project.files, ...workspace.sessions };
  const card = (name: string) => {
    const what = isSession(name) ? "The proofs, as a session" : "Source";
    const save = () => download(name, files[name] ?? "");
    return h("li", {}, button({ class: "card" }, save, h("strong", {}, name), h("span", {}, what)));
  };
  fill(byId("downloads-list", HTMLElement), ...fileNames(files).map(card));
  const dialog = byId("downloads", HTMLDialogElement);
  if (!dialog.open) dialog.showModal();
}

async function share(): Promise<void> {
  const link = new URL(await shareFragment(workspace.project.files), location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    toast("Link copied. It holds the files themselves: nothing was uploaded.");
  } catch {
    prompt("Copy this link:", link);
  }
}

/** Opens the link in the address bar, if any, and removes it so that a reload keeps later edits. */
async function followLink(): Promise<boolean> {
  if (!isShareFragment(location.hash)) return false;
  const files = await sharedFiles(location.hash);
  history.replaceState(null, "", location.pathname + location.search);
  if (files) open(newProject(files));
  else toast("This link is damaged or cut short.");
  return files !== undefined;
}

function shortcut(event: KeyboardEvent): (() => void) | undefined {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") return showDownloads;
  if (event.key !== "F6") return undefined;
  const inEditor = byId("editor", HTMLElement).contains(document.activeElement);
  return () => (inEditor ? workspace.focusGoals() : workspace.focusEditor());
}

const picker = byId("picker", HTMLInputElement);
const actions = { browse: guide.browse, open: () => picker.click(), save: showDownloads, share, theme: switchTheme };
for (const [id, action] of Object.entries(actions)) byId(id, HTMLButtonElement).addEventListener("click", action);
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
addEventListener("hashchange", followLink);

restoreTheme();
if (!(await followLink())) open(workspace.project);
