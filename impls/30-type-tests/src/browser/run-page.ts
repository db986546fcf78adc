import { basename, dirname, join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { loadPeer } from "../environments/index.ts";
import type { PageJob } from "../page/call.ts";
import { relativeName } from "../shared/paths.ts";
import type { SnapshotChanges } from "../snapshot/store.ts";
import { resolverFor } from "../worker/load.ts";
import type { Job, Message } from "../worker/protocol.ts";
import { FileSnapshots } from "../worker/snapshots.ts";
import { parseStack } from "../worker/stack.ts";
import { FileAccess } from "./access.ts";
import { createFileServer } from "./files.ts";
import { findBrowser } from "./find-browser.ts";
import { createInput } from "./input.ts";
import { createModuleServer } from "./modules.ts";
import { createPrefetcher } from "./prefetch.ts";
import { PAGE_ENTRY, startServer } from "./server.ts";

let browser: Browser | undefined;
let page: Page | undefined;

// The host has given up on the page. Closing it ends the job.
process.on("SIGTERM", () => void page?.close());

async function launch({
  browser: options,
  root,
  revision,
}: Job["options"]): Promise<Browser> {
  const { chromium } = loadPeer(
    "playwright-core",
    root,
  ) as typeof import("playwright-core");
  const hasScreen =
    process.platform !== "linux" || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const headless = options!.headless ?? (revision === undefined || !hasScreen);
  const executablePath = findBrowser(options!);
  return chromium.launch({ executablePath, headless, handleSIGTERM: false });
}

export async function closeBrowser(): Promise<void> {
  await browser?.close();
}

/** Runs a file in a new page, which has storage and cookies of its own. */
export async function runInPage(
  job: Job,
  send: (message: Message) => void,
): Promise<void> {
  const { path, options } = job;
  const { viewport, workspaceRoot, screenshotFailures } = options.browser!;
  const access = new FileAccess([options.root, workspaceRoot!]);
  for (const named of [path, ...options.setupFiles, ...options.snapshotSerializers])
    access.admit(named);
  const snapshots = new FileSnapshots(path, options.updateMode, options.snapshotPath);
  if (!browser?.isConnected()) browser = await launch(options);
  page = await browser.newPage({ viewport });
  // One of these asks whether to leave the page.
  page.on("dialog", (dialog) => dialog.dismiss().catch(() => {}));

  const env = Object.entries(process.env).filter(([name]) =>
    /^(VITE_|VITEST|NODE_ENV$)/.test(name),
  );
  const given: PageJob = {
    ...job,
    name: relativeName(options.root, path),
    env,
    entries: [...snapshots.store.entries],
  };
  const resolver = resolverFor(options, true);
  const modules = createModuleServer(resolver, access);

  const server = await startServer(createFileServer(resolver, access), {
    ...modules,
    prefetch: createPrefetcher(modules),
    input: createInput(page),
    job: () => given,
    send,
    parseStack,
    readSnapshot(name: string) {
      const found = snapshots.readFile(name);
      access.check(found.path, "write");
      return found;
    },
    saveSnapshots(changes: SnapshotChanges) {
      for (const { target } of changes.writes)
        if (target.kind !== "entry")
          access.check(target.kind === "file" ? target.path : target.file, "write");
      return snapshots.save(changes);
    },
    async screenshot(titles: string[]) {
      if (!screenshotFailures) return;
      const name = `${titles
        .join("-")
        .replace(/[^\p{L}\p{N}]+/gu, "-")
        .slice(0, 60)}.png`;
      const file = join(dirname(path), "__screenshots__", basename(path), name);
      await page!.screenshot({ path: access.check(file, "write"), timeout: 5000 });
      const text = `Screenshot: ${relativeName(workspaceRoot!, file)}\n`;
      send({
        type: "console",
        log: { stream: "stderr", text, path: titles.slice(0, -1) },
      });
    },
  });

  try {
    const { url, token } = server;
    await page
      .context()
      .addCookies([
        { name: "runlet", value: token, url, httpOnly: true, sameSite: "Strict" },
      ]);
    await page.goto(url);
    // This rejects if the page crashes, or is closed.
    const run = await page.evaluateHandle(`import("${PAGE_ENTRY}")`);
    await run.evaluate(
      (module: any, argument) => module.runPage(argument),
      given as unknown,
    );
  } finally {
    send({ type: "heartbeat", timeout: 30_000 });
    await page.close();
    server.close();
  }
}
