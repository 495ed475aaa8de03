// The JSON that drover.wasm reads and writes. The report is the one that the command line prints.

import type { Grade } from "./course/protocol.ts";

/** Sources and sessions, by name. */
export type Files = Record<string, string>;

export type Status = "proved" | "unproved" | "refuted" | "error" | "checked" | "pending";

/** Lines and columns count from 1, columns in code points, and the end is exclusive. */
export interface Span {
  path?: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Counterexample {
  confirmed: boolean;
  inputs: Record<string, string>;
  state?: Record<string, string>;
  outcome?: string;
  part?: string;
}

export interface Goal {
  id: string;
  definition: string;
  kind: string;
  status: Status;
  prover?: string;
  steps: number;
  span?: Span;
  site?: Span;
  path?: Span[];
  tactic?: string;
  manual?: boolean;
  subgoals?: Goal[];
  reason?: string;
  counterexample?: Counterexample;
  leansOn?: string[];
}

export interface Diagnostic {
  severity: "error" | "warning";
  code: string;
  message: string;
  span: Span;
  notes?: { message: string; span?: Span }[];
}

export interface Definition {
  name: string;
  status: Status;
  span?: Span;
}

export interface Inferred {
  clause: string;
  span: Span;
}

export interface Reference {
  span: Span;
  signature: string;
  contract?: string;
}

export interface FileReport {
  path: string;
  status: Status;
  goals: Goal[];
  diagnostics: Diagnostic[];
  assumptions: { kind: string; name: string; span?: Span }[];
  inferred?: Inferred[];
  definitions?: Definition[];
  /** Only if the request has `index`. */
  references?: Reference[];
}

export interface Task {
  goal: Goal;
  text: string;
  suggestions: string[] | null;
}

export interface Request {
  op: "check" | "prove" | "replay" | "inspect" | "apply" | "undo";
  files: Files;
  /** More files, as bytes in base64. */
  encoded?: Files;
  path?: string;
  goal?: string;
  tactic?: string;
  steps?: number;
  overflow?: boolean;
  index?: boolean;
}

export interface Failure {
  message: string;
  cancelled?: boolean;
  range?: [number, number];
}

export interface Reply {
  id: number;
  file?: FileReport;
  path?: string;
  goal?: Goal;
  done?: boolean;
  report?: { files: FileReport[] };
  sessions?: Files;
  task?: Task;
  grade?: Grade;
  error?: Failure;
}

/** To the worker: first the compiled module, then lines for its standard input. */
export type ToWorker = WebAssembly.Module | string;

/** From the worker, after each slice of work. */
export type FromWorker = { replies: Reply[] } | { crash: string };
