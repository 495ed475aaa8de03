// Renders the manual, the reference and the course's texts.

import { Marked } from "marked";
import { h } from "./dom.ts";
import { formula, listing } from "./language.ts";

// HTML in the source stays text.
const parser = new Marked({ renderer: { html: ({ text }) => h("span", {}, text).innerHTML } });

/** Turns a link as the repository has it into one for this page; undefined if the site lacks its target. */
function destination(href: string, page: string | undefined): string | undefined {
  if (/^(https?|mailto):/.test(href)) return href;
  const [path = "", anchor] = href.split("#");
  const name = path === "" ? page : /^(?:\.\/|(?:\.\.\/)*docs\/|manual\/)?([\w-]+)\.md$/.exec(path)?.[1];
  if (name) return anchor ? `#manual/${name}/${anchor}` : `#manual/${name}`;
  const corpus = /^\.\.\/corpus(\/[\w.]+)?\/?$/.exec(path);
  return corpus ? `#examples${corpus[1] ?? ""}` : undefined;
}

function mendLink(link: HTMLAnchorElement, page: string | undefined): void {
  const written = link.getAttribute("href") ?? "";
  const href = destination(written, page);
  if (!href) {
    const title = `${written.replace(/^\.\.\//, "")}, in Drover's sources`;
    link.replaceWith(h("span", { title }, ...link.childNodes));
    return;
  }
  link.setAttribute("href", href);
  if (!href.startsWith("#")) Object.assign(link, { target: "_blank", rel: "noopener" });
}

/** Gives each heading the anchor that GitHub would. */
function nameHeadings(root: DocumentFragment): void {
  const uses = new Map<string, number>();
  for (const heading of root.querySelectorAll<HTMLElement>("h1, h2, h3, h4")) {
    const slug = heading.textContent
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-");
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    heading.dataset.anchor = earlier ? `${slug}-${earlier}` : slug;
  }
}

/** If the text is a page of the manual, `page` is its name. */
export function markdown(text: string, page?: string): DocumentFragment {
  const template = h("template");
  template.innerHTML = parser.parse(text, { async: false });
  const { content } = template;
  for (const image of content.querySelectorAll("img")) image.replaceWith(image.alt);
  for (const link of content.querySelectorAll("a")) mendLink(link, page);
  for (const code of content.querySelectorAll("code.language-ocaml")) code.replaceWith(listing(code.textContent));
  for (const code of content.querySelectorAll("code.language-gospel")) code.replaceWith(formula(code.textContent));
  for (const table of content.querySelectorAll("table")) {
    const frame = h("div", { class: "table" });
    table.replaceWith(frame);
    frame.append(table);
  }
  nameHeadings(content);
  return content;
}
