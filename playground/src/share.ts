// A share link holds the files in its fragment, which browsers never send to a server.

import { isFiles } from "./project.ts";
import type { Files } from "./protocol.ts";

const prefix = "#code=";
const maxBytes = 8 << 20; // a short link can inflate to any size

export const isShareFragment = (fragment: string) => fragment.startsWith(prefix);

export async function shareFragment(files: Files): Promise<string> {
  const packed = new Blob([JSON.stringify(files)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Returns the files in a fragment, or undefined if it is damaged. */
export async function sharedFiles(fragment: string): Promise<Files | undefined> {
  try {
    const base64 = fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
    const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded());
    const files: unknown = await new Response(text).json();
    return isFiles(files) ? files : undefined;
  } catch {
    return undefined;
  }
}

function bounded(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > maxBytes) throw new RangeError("the link holds too much");
      controller.enqueue(chunk);
    },
  });
}
