// Reads files that the user picks or drops, and hands files back as downloads.

import { h } from "./dom.ts";
import { isFileName } from "./project.ts";
import type { Files } from "./protocol.ts";

const maxBytes = 2 << 20;

/** Decodes as the command line does: UTF-16 after its mark, else UTF-8, else Latin-1. */
function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}

export async function readFiles(picked: readonly File[]): Promise<Files> {
  const files: Files = {};
  for (const file of picked) {
    if (!isFileName(file.name)) throw new Error(`${file.name} is not an .ml, .mli or .proof.yaml file.`);
    if (file.size > maxBytes) throw new Error(`${file.name} is larger than 2 MB: use the command line for it.`);
    const text = decode(new Uint8Array(await file.arrayBuffer()));
    if (text.includes("\0")) throw new Error(`${file.name} is not a text file.`);
    files[file.name] = text.replace(/\r\n?/g, "\n");
  }
  return files;
}

export function download(name: string, text: string): void {
  const url = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
