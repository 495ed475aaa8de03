// What the verifier draws in the editor: verdicts in the gutter, and the places of the picked goal.

import { type Extension, RangeSet, type RangeValue, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { h, icon } from "./dom.ts";
import type { Goal, Span } from "./protocol.ts";
import { type Group, statusNames } from "./results.ts";
import { range } from "./spans.ts";

/** A field that is set whole by an effect, and follows the text in between. */
function ranges<Value extends RangeValue>() {
  const set = StateEffect.define<RangeSet<Value>>();
  const field = StateField.define<RangeSet<Value>>({
    create: () => RangeSet.empty,
    update: (value, change) => change.effects.find((effect) => effect.is(set))?.value ?? value.map(change.changes),
  });
  return { set, field };
}

class Verdict extends GutterMarker {
  constructor(readonly group: Group) {
    super();
  }

  override eq(other: Verdict): boolean {
    return this.group.name === other.group.name && this.group.status === other.group.status;
  }

  override toDOM(): Node {
    const { name, status } = this.group;
    return h("span", { title: `${name}: ${statusNames[status]}` }, icon(status));
  }
}

const verdicts = ranges<Verdict>();
const places = ranges<Decoration>();

export function marks(pickDefinition: (name: string) => void): Extension {
  return [
    verdicts.field,
    places.field,
    EditorView.decorations.from(places.field),
    gutter({
      class: "cm-verdicts",
      markers: (view) => view.state.field(verdicts.field),
      domEventHandlers: {
        click(view, line) {
          view.state.field(verdicts.field).between(line.from, line.to, (_from, _to, verdict) => {
            pickDefinition(verdict.group.name);
            return false;
          });
          return true;
        },
      },
    }),
  ];
}

export function showVerdicts(doc: Text, path: string, groups: Group[]): StateEffect<unknown> {
  const byLine = new Map<number, Group>();
  for (const group of groups) {
    if (group.span?.path !== path) continue;
    const start = doc.lineAt(range(doc, group.span).from).from;
    if ((byLine.get(start)?.status ?? "proved") === "proved") byLine.set(start, group);
  }
  const markers = [...byLine].map(([start, group]) => new Verdict(group).range(start));
  return verdicts.set.of(RangeSet.of(markers, true));
}

function decorate(doc: Text, path: string, style: string, spans: (Span | undefined)[]) {
  return spans
    .flatMap((span) => (span?.path === path ? range(doc, span) : []))
    .filter(({ from, to }) => from < to)
    .map(({ from, to }) => Decoration.mark({ class: style }).range(from, to));
}

/** Of a long place, such as a whole loop or function body, only the first line is worth marking. */
function firstLine(span: Span | undefined): Span | undefined {
  return span && span.endLine > span.line ? { ...span, endLine: span.line, endColumn: 10_000 } : span;
}

export function showGoal(doc: Text, path: string, goal: Goal | undefined): StateEffect<DecorationSet> {
  const isClause = (span: Span | undefined) => JSON.stringify(span) === JSON.stringify(goal?.span);
  const decorations = [
    ...decorate(doc, path, "mark-path", goal?.path ?? []),
    ...decorate(doc, path, "mark-site", isClause(goal?.site) ? [] : [firstLine(goal?.site)]),
    ...decorate(doc, path, "mark-clause", [goal?.span]),
  ];
  return places.set.of(Decoration.set(decorations, true));
}
