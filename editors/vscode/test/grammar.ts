import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const { grammars } = JSON.parse(readFileSync("package.json", "utf8")).contributes;
const [injection] = grammars;

// A host that takes every (* for a comment, as a grammar of OCaml does.
const comment = { name: "comment.block.ocaml", begin: "\\(\\*", end: "\\*\\)" };
const host = [comment, { name: "string.quoted.ocaml", begin: '"', end: '"' }];

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  getInjections: (scope) => (injection.injectTo.includes(scope) ? [injection.scopeName] : []),
  async loadGrammar(scopeName) {
    const own = scopeName === injection.scopeName;
    const text = own ? readFileSync(injection.path, "utf8") : JSON.stringify({ scopeName, patterns: host });
    return parseRawGrammar(text, "grammar.json");
  },
});

/** Returns the innermost scope at the § of a text. */
async function scopeAt(marked: string, language: string): Promise<string | undefined> {
  const grammar = await registry.loadGrammar(language);
  assert(grammar);
  let state = INITIAL;
  for (const line of marked.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line.replace("§", ""), state);
    if (line.includes("§")) {
      return tokens.find((token) => token.endIndex > line.indexOf("§"))?.scopes.at(-1);
    }
    state = ruleStack;
  }
  return undefined;
}

for (const language of ["source.ocaml", "source.ocaml.interface"]) {
  test(`GOSPEL is highlighted in ${language}`, async () => {
    for (const [text, scope] of Object.entries({
      "(*@ r = f x\n  §requires x > 0 *)": "keyword.control.clause.gospel",
      "(*@ ensures §forall i. p i *)": "keyword.other.gospel",
      "(*@ ensures a §/\\ b *)": "keyword.operator.gospel",
      "(*@ predicate rec §sorted (l: 'a list) *)": "entity.name.function.gospel",
      "(*@ mutable §model view : int *)": "keyword.control.clause.gospel",
      "(*@ ensures §model = 1 *)": "meta.embedded.gospel",
      "(*@ ensures §old' = x_old *)": "meta.embedded.gospel",
      "(*@ ensures x_§old *)": "meta.embedded.gospel",
      "(*@ (* §requires *) *)": "comment.block.gospel",
      '(*@ (* a *) ensures s = "*)" §ensures c *)': "keyword.control.clause.gospel",
      "(*@ ensures c = '\"' *) §requires": language,
      "(*@ ensures a=b**) §requires": language,
      "(* (*@ §requires *)": "comment.block.ocaml",
      '"(*@ §requires"': "string.quoted.ocaml",
    })) {
      assert.equal(await scopeAt(text, language), scope, text);
    }
  });
}
