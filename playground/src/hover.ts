// The type and the contract of the name under the pointer.

import type { Extension } from "@codemirror/state";
import { activateHover, closeHoverTooltips, type EditorView, hoverTooltip, keymap } from "@codemirror/view";
import { h } from "./dom.ts";
import { listing } from "./language.ts";
import type { Reference } from "./protocol.ts";
import { range } from "./spans.ts";

function card({ signature, contract }: Reference): HTMLElement {
  return h("pre", { class: "hover" }, listing(contract ? `${signature}\n(*@ ${contract} *)` : signature));
}

export function hover(path: string, references: () => Promise<Reference[]>): Extension {
  const describe = async (view: EditorView, position: number) => {
    const { doc } = view.state;
    const line = doc.lineAt(position).number;
    const [narrowest] = (await references())
      .filter(({ span }) => span.path === path && span.line <= line && line <= span.endLine)
      .map((reference) => ({ reference, ...range(doc, reference.span) }))
      .filter(({ from, to }) => from <= position && position <= to)
      .sort((a, b) => a.to - a.from - (b.to - b.from));
    if (!narrowest || view.state.doc !== doc) return null;
    return { pos: narrowest.from, end: narrowest.to, create: () => ({ dom: card(narrowest.reference) }) };
  };
  const atCursor = (view: EditorView) => {
    activateHover(view, view.state.selection.main.head, 1, {
      until: (change) => change.docChanged || !!change.selection,
    });
    return true;
  };
  const close = (view: EditorView) => {
    view.dispatch({ effects: closeHoverTooltips });
    return false;
  };
  return [
    hoverTooltip(describe, { hideOnChange: true }),
    keymap.of([
      { key: "F1", run: atCursor },
      { key: "Escape", run: close },
    ]),
  ];
}
