// Sets the learner's lines apart, and keeps edits out of the rest. This is a courtesy: the grader decides.

import { EditorState, type Extension, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { toast } from "../dom.ts";
import { lineBreak } from "../spans.ts";
import type { Part } from "./protocol.ts";

interface Gap {
  from: number;
  to: number;
}

/** Returns the stretches of a text between the fixed parts, or undefined if one of those is not intact. */
export function gapsIn(text: string, parts: Part[]): Gap[] | undefined {
  const fixed = parts.filter(({ kind }) => !kind).map((part) => part.text.split(lineBreak).join("\n").trim());
  const gaps: Gap[] = [];
  let from = 0;
  for (const [index, part] of fixed.entries()) {
    const to = index > 0 && index === fixed.length - 1 ? text.lastIndexOf(part) : text.indexOf(part, from);
    if (to < from) return undefined;
    gaps.push({ from, to });
    from = to + part.length;
  }
  const outside = text.slice(0, gaps[0]?.to) + text.slice(from);
  return outside.trim() === "" ? gaps.slice(1) : undefined;
}

const fixedLine = Decoration.line({ class: "line-fixed" });
const ownLine = Decoration.line({ class: "line-own" });
const ownText = Decoration.mark({ class: "text-own" });

function shade(doc: Text, gaps: Gap[] | undefined): DecorationSet {
  if (!gaps) return Decoration.none;
  const lines = Array.from({ length: doc.lines }, (_, index) => {
    const line = doc.line(index + 1);
    const isOwn = gaps.some(({ from, to }) => from <= line.from && line.to <= to);
    return (isOwn ? ownLine : fixedLine).range(line.from);
  });
  const withinLines = gaps.filter(({ from, to }) => from < to && to <= doc.lineAt(from).to);
  return Decoration.set([...lines, ...withinLines.map(({ from, to }) => ownText.range(from, to))], true);
}

export function fixedParts(parts: Part[]): Extension {
  const gaps = StateField.define<Gap[] | undefined>({
    create: ({ doc }) => gapsIn(doc.toString(), parts),
    update: (value, change) => (change.docChanged ? gapsIn(change.newDoc.toString(), parts) : value),
  });
  // It is the outcome that is judged, so a whole answer may be pasted over another.
  const guard = EditorState.changeFilter.of((change) => {
    if (!change.docChanged || !change.startState.field(gaps) || gapsIn(change.newDoc.toString(), parts)) return true;
    toast("That part is fixed. Write between BEGIN and END.");
    return false;
  });
  return [gaps, guard, EditorView.decorations.compute([gaps], (state) => shade(state.doc, state.field(gaps)))];
}
