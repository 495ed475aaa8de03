// A share link holds the files in its fragment, which browsers never send to a server.

import { latin1Bytes, latin1Text } from "./encoding.ts";
import { isFiles, isProgram, type Program, programOf } from "./project.ts";

const prefix = "#code=";
const maxBytes = 8 << 20; // a short link can inflate to any size

export const isShareFragment = (fragment: string) => fragment.startsWith(prefix);

export async function shareFragment(program: Program): Promise<string> {
  const json = JSON.stringify(programOf(program));
  const packed = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(latin1Text(bytes));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Returns the program in a fragment, or undefined if it is damaged. */
export async function sharedProgram(fragment: string): Promise<Program | undefined> {
  try {
    const base64 = fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = latin1Bytes(atob(base64));
    const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded());
    const shared: unknown = await new Response(text).json();
    if (isFiles(shared)) return { files: shared }; // a link of the first release
    return isProgram(shared) ? shared : undefined;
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
