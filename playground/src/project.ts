// A project is the files that are verified together. Each edited project is kept in the browser
// under a key of its own, so that opening something else never replaces it.

import type { Files } from "./protocol.ts";
import { keysUnder, load, save } from "./storage.ts";

/** Everything that a verdict depends on. It is kept and shared as a whole. */
export interface Program {
  files: Files;
  /** The files that were not UTF-8 when they were opened. */
  latin1?: string[];
  overflow?: boolean;
}

export interface Project extends Program {
  id: string;
  /** The file in the editor. */
  shown: string;
  /** When it was last edited; 0 for an untouched example, which is not worth listing. */
  edited: number;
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

const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** Returns a copy of the program alone. */
export function programOf({ files, latin1 = [], overflow = false }: Program): Required<Program> {
  return { files: { ...files }, latin1: [...latin1], overflow };
}

export function newProject(program: Program): Project {
  return { ...programOf(program), id: newId(), shown: fileNames(program.files)[0] ?? "", edited: 0 };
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

export function isProgram(value: unknown): value is Program {
  const { files, latin1 = [], overflow = false } = (value ?? {}) as Partial<Program>;
  return isFiles(files) && Array.isArray(latin1) && typeof overflow === "boolean";
}

function asProject(value: unknown): Project | undefined {
  const project = value as Project;
  return isProgram(value) && project.shown in project.files ? project : undefined;
}

/** Makes this the project that the tab comes back to. It never touches what other tabs can see. */
export function setCurrent(project: Project): void {
  save(currentKey, project, "sessionStorage");
}

function isOvertaken(project: Project): boolean {
  const stored = asProject(load(keyPrefix + project.id));
  return stored !== undefined && stored.edited !== project.edited;
}

/** Stores an edit, and reports whether there was room. If another tab has changed the project, both versions stay. */
export function storeEdit(project: Project): boolean {
  if (isOvertaken(project)) project.id = newId();
  project.edited = Math.max(Date.now(), project.edited + 1);
  setCurrent(project);
  return save(keyPrefix + project.id, project);
}

/** If another tab has stored its edits over this version, stores this one again beside them. */
export function keepApart(project: Project): void {
  if (!isOvertaken(project)) return;
  project.id = newId();
  setCurrent(project);
  save(keyPrefix + project.id, project);
}

/** Adds a program to the stored work without opening it. */
export function storeAside(program: Program): void {
  const project = { ...newProject(program), edited: Date.now() };
  save(keyPrefix + project.id, project);
}

export function forget(project: Project): void {
  save(keyPrefix + project.id, undefined);
}

/** Returns the edited projects, the latest first. */
export function storedProjects(): Project[] {
  return keysUnder(keyPrefix)
    .flatMap((key) => asProject(load(key)) ?? [])
    .sort((a, b) => b.edited - a.edited);
}

/** Returns what this tab showed before a reload, or else the latest work. */
export function lastProject(): Project | undefined {
  return asProject(load(currentKey, "sessionStorage")) ?? storedProjects()[0];
}
