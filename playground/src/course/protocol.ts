// The course: the site's course.json, and the module's grade op. docs/course.md explains them.

import type { FileReport, Files, Span } from "../protocol";

/** course.json: the exercises, in order. It holds no solution. */
export type Course = Exercise[];

export interface Exercise {
  id: string;
  title: string;
  /** Markdown: paragraphs, lists, `code`, *emphasis* and fenced blocks. */
  task: string;
  /** Markdown, to be shown one at a time. */
  hints: string[];
  /** The name of the answer's file. */
  file: string;
  /** Joined, they are the starting point. Fixed and editable parts alternate; the first and last are fixed. */
  parts: Part[];
  /** For the grader. */
  wrong?: { fault: string; code: string }[];
}

/** An editable part lies between `(* BEGIN your KIND *)` and `(* END *)`, which belong to the fixed parts. */
export interface Part {
  text: string;
  /** Absent for a fixed part. */
  kind?: "code" | "contract" | "proof";
}

export interface GradeRequest {
  op: "grade";
  /** As course.json has it. */
  exercise: Exercise;
  /** The answer, under the name `exercise.file`. Other files are ignored. */
  files: Files;
}

/** The only reply, unless it has an `error`. */
export interface GradeReply {
  id: number;
  done: true;
  grade: Grade;
  /** Absent if the answer was refused before any proof. */
  report?: { files: FileReport[] };
}

export interface Grade {
  solved: boolean;
  /** Empty if and only if it is solved. The first is the one to mend first. */
  refusals: Refusal[];
}

export interface Refusal {
  code: "error" | "fixed" | "forbidden" | "assumed" | "vacuous" | "unproved" | "weak";
  /** Plain text, perhaps of several lines. */
  message: string;
  span: Span;
  /** With "unproved", the id of the goal, if one is open. */
  goal?: string;
  /** With "weak", the wrong code that the contract accepts. */
  wrong?: string;
}
