// Between a file's bytes and its text. OCaml's strings are bytes, so the verifier must see those of the file.

import type { Program } from "./project.ts";
import type { Files } from "./protocol.ts";

type Bytes = Uint8Array<ArrayBuffer>;

export const latin1Text = (bytes: Uint8Array) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
export const latin1Bytes = (text: string): Bytes => Uint8Array.from(text, (char) => char.charCodeAt(0));

function utf16Order([a, b]: Uint8Array): string | undefined {
  if (a === undefined || b === undefined) return undefined;
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0)) return "utf-16be";
  return undefined;
}

/** Decodes as the command line does: UTF-16, else UTF-8, else Latin-1. It returns undefined for what is not text. */
export function decode(bytes: Uint8Array): { text: string; isLatin1: boolean } | undefined {
  const utf16 = utf16Order(bytes);
  const checked = (text: string, isLatin1: boolean) => (text.includes("\0") ? undefined : { text, isLatin1 });
  try {
    return checked(new TextDecoder(utf16 ?? "utf-8", { fatal: true }).decode(bytes), false);
  } catch {
    // TextDecoder's "latin1" is Windows-1252, which would not give the bytes back.
    return utf16 ? undefined : checked(latin1Text(bytes).replace(/^\xef\xbb\xbf/, ""), true);
  }
}

/** A file stays in Latin-1 for as long as that can hold its text. */
export function isLatin1({ files, latin1 }: Program, name: string): boolean {
  return latin1?.includes(name) === true && !/[\u0100-\uffff]/.test(files[name] ?? "");
}

export function bytesOf(program: Program, name: string): Bytes {
  const text = program.files[name] ?? "";
  return isLatin1(program, name) ? latin1Bytes(text) : new TextEncoder().encode(text);
}

/** Returns the files as a request holds them. */
export function forRequest(program: Program): { files: Files; encoded: Files } {
  const files: Files = {};
  const encoded: Files = {};
  for (const [name, text] of Object.entries(program.files)) {
    if (isLatin1(program, name)) encoded[name] = btoa(text);
    else files[name] = text;
  }
  return { files, encoded };
}
