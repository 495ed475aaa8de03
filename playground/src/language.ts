// Highlighting for OCaml, with GOSPEL inside (*@ ... *) comments.

import { StreamLanguage, type StringStream } from "@codemirror/language";
import { highlightCode, Tag, tagHighlighter, tags } from "@lezer/highlight";
import { h } from "./dom.ts";

const words = (list: string) => new Set(list.split(/\s+/));

const keywords = words(`and as assert begin class constraint do done downto else end exception external
  for fun function functor if in include inherit initializer land lazy let lor lsl lsr lxor asr match method
  mod module mutable new nonrec not object of open private rec sig struct then to try type val virtual when
  while with`);
const clauses = words(`axiom checks coercion consumes diverges ensures ephemeral equivalent folds function
  inductive invariant iters lemma model modifies predicate pure raises requires shared variant`);
const logicKeywords = words("exists forall fresh old");
const definers = words("let rec and val external function predicate lemma axiom inductive");

interface State {
  comments: number; // how many comments are open
  inSpec: boolean;
  stringEnd: string; // what closes the open string, if there is one
  defining: boolean; // the next name is being defined
}

function skipString(stream: StringStream, state: State): void {
  while (!stream.eol()) {
    if (stream.match(state.stringEnd)) {
      state.stringEnd = "";
      return;
    }
    if (stream.next() === "\\" && state.stringEnd === '"') stream.next();
  }
}

function skipComment(stream: StringStream, state: State): void {
  while (state.comments > 0 && !stream.eol()) {
    if (stream.match("(*")) state.comments++;
    else if (stream.match("*)")) state.comments--;
    else if (!stream.match(/^"(\\.|[^"\\])*"/)) stream.next();
  }
}

function wordToken(word: string, state: State, defining: boolean): string | null {
  state.defining = definers.has(word);
  if (state.inSpec && clauses.has(word)) return "clause";
  if (keywords.has(word) || (state.inSpec && logicKeywords.has(word))) return "keyword";
  if (word === "true" || word === "false") return "number";
  if (/^[A-Z]/.test(word)) return "typeName";
  return defining ? "defined" : null;
}

function token(stream: StringStream, state: State): string | null {
  if (state.stringEnd) {
    skipString(stream, state);
    return "string";
  }
  if (state.comments > 0) {
    skipComment(stream, state);
    return "comment";
  }
  if (stream.eatSpace()) return null;
  const defining = state.defining;
  state.defining = false;
  if (stream.match(state.inSpec ? "*)" : "(*@")) {
    state.inSpec = !state.inSpec;
    return "fence";
  }
  if (stream.match("(*")) {
    state.comments = 1;
    return "comment";
  }
  if (stream.match(/^("|\{[a-z_]*\|)/)) {
    const opening = stream.current();
    state.stringEnd = opening === '"' ? opening : `|${opening.slice(1, -1)}}`;
    return "string";
  }
  if (stream.match(/^'(\\(\d{3}|x[\da-fA-F]{2}|.)|[^\\'])'/)) return "string";
  if (stream.match(/^'[a-z_]\w*/)) return "typeName";
  if (stream.match(/^\[@@?@?[\w.]+\]?/)) return "fence";
  if (stream.match(/^\d\w*(\.\d\w*)?/)) return "number";
  if (stream.match(/^[A-Za-z_][\w']*/)) return wordToken(stream.current(), state, defining);
  if (stream.match(/^([!$%&+\-/:<=>?@^|~\\]|\*(?!\)))+/)) return "operator";
  stream.next();
  return null;
}

const ownTags = { clause: Tag.define(), fence: Tag.define(), defined: Tag.define() };

function language(inSpec: boolean): StreamLanguage<State> {
  return StreamLanguage.define<State>({
    name: "ocaml",
    startState: () => ({ comments: 0, inSpec, stringEnd: "", defining: false }),
    token,
    tokenTable: ownTags,
    languageData: { commentTokens: { block: { open: "(*", close: "*)" } } },
  });
}

export const ocaml = language(false);
const gospel = language(true);

export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "tok-keyword" },
  { tag: tags.comment, class: "tok-comment" },
  { tag: tags.string, class: "tok-string" },
  { tag: tags.number, class: "tok-number" },
  { tag: tags.typeName, class: "tok-type" },
  { tag: tags.operator, class: "tok-operator" },
  { tag: ownTags.clause, class: "tok-clause" },
  { tag: ownTags.fence, class: "tok-fence" },
  { tag: ownTags.defined, class: "tok-defined" },
]);

/** Returns a GOSPEL term as a highlighted code element. */
export const formula = (text: string) => highlighted(gospel, text);

/** The same for OCaml code, with its specifications. */
export const listing = (text: string) => highlighted(ocaml, text);

function highlighted({ parser }: StreamLanguage<State>, text: string): HTMLElement {
  const code = h("code", { class: "formula" });
  highlightCode(
    text,
    parser.parse(text),
    highlighter,
    (piece, classes) => code.append(classes ? h("span", { class: classes }, piece) : piece),
    () => code.append("\n"),
  );
  return code;
}
