// A bar between two panes, which the pointer or the arrow keys move. It sets the size of the pane before it.

import { load, save } from "./storage.ts";

/** In percent of the space that the panes share. */
const [smallest, largest, step] = [10, 80, 3];

export function makeSplitter(bar: HTMLElement): void {
  const pane = bar.previousElementSibling;
  const frame = bar.parentElement;
  if (!(pane instanceof HTMLElement) || !frame) throw new Error(`#${bar.id} stands between no panes`);
  const key = `drover/size/${bar.id}`;
  const isUpright = bar.getAttribute("aria-orientation") === "vertical";
  const extent = (element: HTMLElement) => (isUpright ? element.offsetWidth : element.offsetHeight);
  const size = () => (100 * extent(pane)) / Math.max(1, extent(frame));

  /** With undefined, the pane goes back to the size that the style sheet gives it. */
  const resize = (percent: number | undefined) => {
    const bounded = percent === undefined ? undefined : Math.min(largest, Math.max(smallest, percent));
    pane.classList.toggle("sized", bounded !== undefined);
    pane.style.setProperty("--size", bounded === undefined ? null : `${bounded}%`);
    save(key, bounded);
  };

  bar.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    bar.setPointerCapture(event.pointerId);
  });
  bar.addEventListener("pointermove", (event) => {
    if (!bar.hasPointerCapture(event.pointerId)) return;
    const { left, top } = pane.getBoundingClientRect();
    resize((100 * (isUpright ? event.clientX - left : event.clientY - top)) / extent(frame));
  });
  bar.addEventListener("dblclick", () => resize(undefined));
  bar.addEventListener("keydown", (event) => {
    const sizes: Record<string, number | undefined> = {
      [isUpright ? "ArrowLeft" : "ArrowUp"]: size() - step,
      [isUpright ? "ArrowRight" : "ArrowDown"]: size() + step,
      Home: smallest,
      End: largest,
      Enter: undefined,
    };
    if (!(event.key in sizes)) return;
    event.preventDefault();
    resize(sizes[event.key]);
  });
  new ResizeObserver(() => bar.setAttribute("aria-valuenow", size().toFixed())).observe(pane);

  const stored = load(key);
  if (typeof stored === "number") resize(stored);
}
