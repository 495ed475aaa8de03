// The page follows the system's theme until someone picks the other one.

const key = "drover/theme";
const root = document.documentElement;

export function restoreTheme(): void {
  try {
    root.style.colorScheme = localStorage.getItem(key) ?? "";
  } catch {
    // storage is switched off
  }
}

export function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (root.style.colorScheme || system) === "dark" ? "light" : "dark";
  root.style.colorScheme = next === system ? "" : next;
  try {
    localStorage.setItem(key, root.style.colorScheme);
  } catch {
    // the choice lasts until a reload
  }
}
