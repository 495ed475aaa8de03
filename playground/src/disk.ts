// Reads files that the user picks or drops, and hands files back as downloads.

import { h } from "./dom.ts";
import { decode } from "./encoding.ts";
import { isFileName, type Program } from "./project.ts";
import type { Files } from "./protocol.ts";

const maxBytes = 2 << 20;

export async function readFiles(picked: readonly File[]): Promise<Program> {
  const files: Files = {};
  const latin1: string[] = [];
  for (const file of picked) {
    if (!isFileName(file.name)) throw new Error(`${file.name} is not an .ml, .mli or .proof.yaml file.`);
    if (file.size > maxBytes) throw new Error(`${file.name} is larger than 2 MB: use the command line for it.`);
    const decoded = decode(new Uint8Array(await file.arrayBuffer()));
    if (!decoded) throw new Error(`${file.name} is not a text file.`);
    files[file.name] = decoded.text;
    if (decoded.isLatin1) latin1.push(file.name);
  }
  return { files, latin1 };
}

export function download(name: string, content: BlobPart): void {
  const url = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
