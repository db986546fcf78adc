import { afterAll, expect, onTestFinished } from "bun:test";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium } from "playwright-core";
import { findStage } from "../../course/stages.ts";

// Each file of tests runs in a process of its own, with its own server and browser.

if (!process.env.RUNLET_SITE)
  throw new Error("Run these tests with: npm run test:browser");

export const dist = resolve(process.env.RUNLET_SITE);

/** The sub-path that the site was built for. Nothing is served outside it. */
export const base = /src="(\/[^"]*?)assets\/app\./.exec(
  readFileSync(join(dist, "index.html"), "utf8"),
)[1];

const server = Bun.serve({
  hostname: "127.0.0.1",
  port: 0,
  fetch(request) {
    const { pathname } = new URL(request.url);
    const path = join(
      dist,
      pathname.slice(base.length).replace(/(^|\/)$/, "$1index.html"),
    );
    return pathname.startsWith(base) && existsSync(path) && statSync(path).isFile()
      ? new Response(Bun.file(path), { headers: { "Cache-Control": "max-age=600" } })
      : new Response("Not found", { status: 404 });
  },
});
export const site = `${server.url.origin}${base}`;

const executablePath =
  process.env.RUNLET_BROWSER ??
  ["chromium", "chromium-browser", "google-chrome"]
    .map((name) => Bun.which(name))
    .find(Boolean);
if (!executablePath) throw new Error("Install Chromium, or name it in RUNLET_BROWSER.");
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });

afterAll(async () => {
  await browser.close();
  await server.stop(true);
});

/** A page with storage of its own, which notes all that goes wrong in it. */
export async function watchedPage(options = {}) {
  const page = await browser.newPage({ reducedMotion: "reduce", ...options });
  const [problems, requests] = [[], []];
  page.setDefaultTimeout(45_000);
  page.on("dialog", (dialog) => dialog.accept());
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => {
    if (message.type() === "error") problems.push(message.text());
  });
  page.on("request", (request) => {
    requests.push(request.url());
    if (!request.url().startsWith(site)) problems.push(`Outside: ${request.url()}`);
  });
  page.on("requestfailed", (request) => {
    // Leaving a page cancels what it was still fetching.
    if (request.failure().errorText !== "net::ERR_ABORTED")
      problems.push(`Failed: ${request.url()}`);
  });
  page.on("response", (response) => {
    if (response.status() >= 400)
      problems.push(`${response.status()}: ${response.url()}`);
  });
  return { page, problems, requests };
}

/** The same for one test, which fails if anything does go wrong. */
export async function newPage(options = {}) {
  const watched = await watchedPage(options);
  onTestFinished(async () => {
    await watched.page.close();
    expect(watched.problems).toEqual([]);
  });
  return watched;
}

/** Waits until Vue has taken the page over, since a click before that is lost. */
export async function visit(page, path) {
  await page.goto(site + path);
  await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
}

export const chapter = (number) => `stages/${findStage(number).name}.html`;

/** Opens a chapter's playground, and gives the things that a reader can do in it. */
export async function openPlayground(page, number) {
  await visit(page, chapter(number));
  // By CSS, because a search by role is slow on a page with this much code.
  const root = page.locator(".playground");
  const button = (name) =>
    root.locator("button", { hasText: new RegExp(`^\\s*${name}`) });
  const field = (label) => root.locator(`[aria-label="${label}"]`);
  const editor = root.locator(".cm-content");
  await button("Open the playground").click();
  await editor.waitFor();

  async function result() {
    const status = root.locator('[role="status"][data-running="false"]');
    const tone = await status.getAttribute("data-tone");
    const output = (await field("Output").allTextContents()).join("");
    return { tone, verdict: (await status.textContent()).trim(), output };
  }

  async function press(name) {
    await button(name).click();
    return result();
  }

  async function write(path, text) {
    if ((await field("File").locator(`option[value="${path}"]`).count()) > 0) {
      await field("File").selectOption(path);
    } else {
      await button("New file").click();
      await field("Path of the new file").fill(path);
      await button("Create").click();
    }
    await field(`Source of ${path}`).press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  }

  async function run(command) {
    if (command) await field("Command").fill(command);
    return press("Run");
  }

  return { root, button, field, editor, result, press, write, run };
}
