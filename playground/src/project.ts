// A project is the files that are verified together. Each edited project is kept in the browser
// under a key of its own, so that opening something else never replaces it.

import type { Files } from "./protocol.ts";

export interface Project {
  id: string;
  files: Files;
  /** The file in the editor. */
  shown: string;
  /** When it was last edited; 0 for an untouched example, which is not worth listing. */
  edited: number;
  /** The step of the tour that it comes from. */
  tourStep?: number;
}

const keyPrefix = "drover/project/";
const currentKey = "drover/current";

export const isSession = (name: string) => name.endsWith(".proof.yaml");
export const isFileName = (name: string) => /^[^/\\]+\.(mli?|proof\.yaml)$/.test(name);
export const stem = (name: string) => name.replace(/\.(mli?|proof\.yaml)$/, "");

/** Returns the names of files: implementations first, sessions last. */
export function fileNames(files: Files): string[] {
  const rank = (name: string) => (isSession(name) ? 2 : name.endsWith(".mli") ? 1 : 0);
  return Object.keys(files).sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
}

export function newProject(files: Files): Project {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  return { id, files: { ...files }, shown: fileNames(files)[0] ?? "", edited: 0 };
}

/** Reports whether a value from a link or from storage is a set of files with some source in it. */
export function isFiles(value: unknown): value is Files {
  if (typeof value !== "object" || value === null) return false;
  const entries = Object.entries(value);
  return (
    entries.every(([name, text]) => isFileName(name) && typeof text === "string") &&
    entries.some(([name]) => !isSession(name))
  );
}

function parse(stored: string | null): Project | undefined {
  try {
    const project = JSON.parse(stored ?? "") as Project;
    return isFiles(project.files) && project.shown in project.files ? project : undefined;
  } catch {
    return undefined;
  }
}

/** Stores the project as the one to come back to. It throws if the browser has no room. */
export function remember(project: Project): void {
  const text = JSON.stringify(project);
  if (project.edited) localStorage.setItem(keyPrefix + project.id, text);
  sessionStorage.setItem(currentKey, text);
}

export function forget(project: Project): void {
  localStorage.removeItem(keyPrefix + project.id);
}

/** Returns the edited projects, the latest first. */
export function storedProjects(): Project[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(keyPrefix))
      .flatMap((key) => parse(localStorage.getItem(key)) ?? [])
      .sort((a, b) => b.edited - a.edited);
  } catch {
    return []; // storage is switched off
  }
}

/** Returns what this tab showed before a reload, or else the latest work. */
export function lastProject(): Project | undefined {
  try {
    return parse(sessionStorage.getItem(currentKey)) ?? storedProjects()[0];
  } catch {
    return undefined;
  }
}

/** Marks the project as edited. If another tab has changed it meanwhile, both versions are kept. */
export function touch(project: Project): void {
  const stored = parse(localStorage.getItem(keyPrefix + project.id));
  if (stored && stored.edited !== project.edited) project.id = newProject(project.files).id;
  project.edited = Date.now();
}
