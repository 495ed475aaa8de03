// The verifier counts lines and code points; the editor counts UTF-16 units from the start.

import { Text } from "@codemirror/state";
import type { Files, Span } from "./protocol.ts";

/** What the editor takes for the end of a line. */
export const lineBreak = /\r\n?|\n/;

/** Returns the UTF-16 length of the first code points of text. */
export function unitsIn(text: string, codePoints: number): number {
  return Array.from(text.slice(0, 2 * codePoints))
    .slice(0, codePoints)
    .join("").length;
}

function offset(doc: Text, lineNumber: number, column: number): number {
  if (lineNumber < 1) return 0;
  if (lineNumber > doc.lines) return doc.length;
  const line = doc.line(lineNumber);
  return line.from + unitsIn(line.text, Math.max(0, column - 1));
}

export function range(doc: Text, span: Span): { from: number; to: number } {
  const from = offset(doc, span.line, span.column);
  return { from, to: Math.max(from, offset(doc, span.endLine, span.endColumn)) };
}

/** Returns a function that gives the text under a span, on one line; nothing if it lies in the library. */
export function excerpts(files: Files): (span: Span | undefined) => string {
  const docs = new Map(Object.entries(files).map(([name, text]) => [name, Text.of(text.split(lineBreak))]));
  return (span) => {
    const doc = docs.get(span?.path ?? "");
    if (!span || !doc) return "";
    const { from, to } = range(doc, span);
    return doc.sliceString(from, Math.min(to, from + 400)).replace(/\s+/g, " ");
  };
}
