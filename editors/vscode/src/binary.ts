import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { basename, resolve } from "node:path";
import { promisify } from "node:util";

/** Reads the setting drover.path. A bare name is left for the system to find on PATH. */
export function binaryPath(setting: string, folder: string | undefined): string {
  const path = (setting.trim() || "drover").replace(/^~(?=[/\\])/, homedir());
  return path === basename(path) ? path : resolve(folder ?? homedir(), path);
}

/** Says what keeps a binary from being the server, if anything does. */
export async function problemWith(binary: string, flags: string[]): Promise<string | undefined> {
  try {
    await promisify(execFile)(binary, ["lsp", ...flags, "--help"], { timeout: 20_000 });
    return undefined;
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code === "ENOENT") {
      const place = binary === basename(binary) ? "is not on PATH" : "does not exist";
      return `Drover cannot start: "${binary}" ${place}. Install Drover, or set drover.path to its binary.`;
    }
    return `Drover cannot start: "${binary} lsp" fails. Check drover.path and drover.arguments. ${stderr || message}`;
  }
}
