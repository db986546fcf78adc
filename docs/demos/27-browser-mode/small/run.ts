import { chromium } from "playwright-core";
import { findBrowser } from "../src/browser/find-browser.ts";

const executablePath = findBrowser({ executablePath: process.env.RUNLET_BROWSER });

export async function runInPage(source: string): Promise<void> {
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage();
  const script = `(() => {
    const results = [];
    const test = (name, body) => results.push((body() ? "PASS " : "FAIL ") + name);
    ${source};
    return results.join("\\n");
  })()`;
  console.log(await page.evaluate(script).catch(({ message }) => message.split("\n")[0]));
  await browser.close();
}
