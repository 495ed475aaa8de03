// The manual: the pages of docs/, which the site holds as Markdown.

import { byId, fetchFile, fill, h, messageOf } from "./dom.ts";
import { markdown } from "./markdown.ts";

const contents = {
  tutorial: "Tutorial",
  language: "Language",
  library: "Library",
  memory: "Memory",
  sessions: "Tactics and sessions",
  playground: "Playground",
  course: "Course",
  "command-line": "Command line",
  projects: "Projects",
  editors: "Editors",
  trust: "Trust",
  performance: "Performance",
  architecture: "Architecture",
};

/** The page in the article, and the one that was last asked for. */
let shown = "";
let wanted = "";

async function render(name: string): Promise<DocumentFragment> {
  if (!/^[\w-]+$/.test(name)) throw new Error("that is not the name of a page");
  return markdown(await (await fetchFile(`manual/${name}.md`)).text(), name);
}

function showContents(current: string, headings: HTMLElement[]): void {
  const section = ({ dataset, textContent }: HTMLElement) =>
    h("li", {}, h("a", { href: `#manual/${current}/${dataset.anchor}` }, textContent));
  const entry = ([name, title]: [string, string]) =>
    h(
      "li",
      {},
      h("a", { href: `#manual/${name}`, "aria-current": name === current && "page" }, title),
      name === current && h("ul", {}, ...headings.map(section)),
    );
  fill(byId("manual-contents", HTMLElement), ...Object.entries(contents).map(entry));
}

export async function showManual(name = "tutorial", anchor?: string): Promise<void> {
  const article = byId("manual-page", HTMLElement);
  wanted = name;
  if (name !== shown) {
    const page = await render(name).catch((error) => `This page could not be loaded: ${messageOf(error)}`);
    if (name !== wanted) return;
    shown = typeof page === "string" ? "" : name;
    fill(article, page);
    showContents(name, [...article.querySelectorAll("h2")]);
  }
  const heading = article.querySelector(`[data-anchor="${CSS.escape(anchor ?? "")}"]`);
  if (heading) heading.scrollIntoView();
  else for (const scroller of [byId("manual", HTMLElement), window]) scroller.scrollTo({ top: 0 });
}
