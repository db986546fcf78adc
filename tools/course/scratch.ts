import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * A new temporary folder, by the path that a program inside it sees. The system's own path
 * goes through a link on macOS, and may hold a short name such as RUNNER~1 on Windows.
 */
export function makeScratch(purpose: string): string {
  return realpathSync.native(mkdtempSync(join(tmpdir(), `runlet-${purpose}-`)));
}

/** Never throws. On Windows, a virus scanner or a dying process may still hold a file. */
export function removeScratch(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3, retryDelay: 50 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    console.warn(`Could not remove the temporary folder ${folder} (${code ?? message}).`);
  }
}
