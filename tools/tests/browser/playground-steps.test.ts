import { expect, test } from "bun:test";
import { textOf } from "../../course/blanks.ts";
import { parse } from "../../course/parse.ts";
import { listStages } from "../../course/stages.ts";
import { hasPlayground, playgroundData } from "../../site/playground.ts";
import { chapter, newPage, openPlayground, visit } from "./support.ts";

const lessons = listStages()
  .filter(hasPlayground)
  .map((stage) => playgroundData(stage))
  .filter(({ lesson }) => lesson)
  .map(({ stage, source, lesson }) => ({ number: stage.slice(0, 2), source, ...lesson }));

const PASSED = ".step-playground .playground-passed";

async function openStep(page, number) {
  const root = page.locator(`[aria-label="Playground of step ${number}"]`);
  const button = (name) => root.locator("button", { hasText: name });
  const field = (label) => root.locator(`[aria-label="${label}"]`);
  await button(`Write step ${number} here`).click();
  await root.locator(".cm-content").waitFor();

  async function press(name) {
    await button(name).click();
    const status = root.locator('[role="status"][data-running="false"]');
    const tone = await status.getAttribute("data-tone", { timeout: 110_000 });
    const output = (await field("Output").allTextContents()).join("");
    return { tone, verdict: (await status.textContent()).trim(), output };
  }

  async function write(path, text) {
    await field("File").selectOption(path);
    await field(`Source of ${path}`).press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  }

  return { root, button, field, press, write };
}

for (const { number, steps } of lessons) {
  const name = `each step of ${number} fails blank, passes solved, and stays passed`;
  test(
    name,
    async () => {
      const { page } = await newPage();
      await visit(page, chapter(number));
      for (const step of steps) {
        const { press } = await openStep(page, step.number);
        const blank = await press("Check step");
        expect(blank.verdict).toBe(`Not yet: step ${step.number} still has a blank.`);
        expect(await page.locator(PASSED).count()).toBe(step.number - 1);

        expect((await press("Solve step")).verdict).toBe(
          "The course's answer is in place.",
        );
        const solved = await press("Check step");
        expect(solved.output).not.toContain("✗");
        expect(solved.verdict).toBe(`Step ${step.number} passes.`);
      }

      await visit(page, chapter(number));
      await page.locator(PASSED).first().waitFor();
      expect(await page.locator(PASSED).count()).toBe(steps.length);
      const { press } = await openStep(page, steps.length);
      expect((await press("Check step")).tone).toBe("pass");
    },
    steps.length * 240_000,
  );
}

// What follows is the same in every chapter, so the first that has steps stands for all.
for (const { number, source, steps, blanks } of lessons.slice(0, 1)) {
  const [declaration] = steps[0].declarations;
  const { path } = declaration;

  async function openFirstStep() {
    const { page } = await newPage();
    await visit(page, chapter(number));
    return { page, ...(await openStep(page, 1)) };
  }

  test("solving keeps each attempt, and leaves the finished stage alone", async () => {
    const { page, root, press, write, field } = await openFirstStep();
    const blank = textOf(new Map(Object.entries(blanks)), declaration, parse);
    for (const count of [1, 2]) {
      const attempt = blank.replace(/throw new Error.*/, `console.log("try ${count}");`);
      await write(
        path,
        blanks[path].replace(blank, () => attempt),
      );
      expect((await press("Solve step")).verdict).toContain(`step-1-try-${count}.ts`);
    }
    for (const count of [1, 2]) {
      await field("File").selectOption(`backup/step-1-try-${count}.ts`);
      expect(await root.locator(".cm-content").textContent()).toContain(`"try ${count}"`);
    }
    const finished = await openPlayground(page, number);
    expect(await finished.field("File").textContent()).not.toMatch(/edited|backup/);
  });

  test("a reset or a failure takes a pass back", async () => {
    const { page, press, write, button } = await openFirstStep();
    await press("Solve step");
    await press("Check step");
    expect(await page.locator(PASSED).count()).toBe(1);
    await button("Reset file").click();
    expect(await page.locator(PASSED).count()).toBe(0);

    await press("Solve step");
    expect((await press("Check step")).tone).toBe("pass");
    await write(path, `${source.files[path]}\nthrow new Error("broken");`);
    expect((await press("Check step")).tone).toBe("fail");
    expect(await page.locator(PASSED).count()).toBe(0);
  });

  test("a syntax error stops a check and a solve, and leads to its line", async () => {
    const { root, press, write, button } = await openFirstStep();
    await write(path, "\nconst mine: number = ;\n");
    for (const name of ["Check step", "Solve step"])
      expect((await press(name)).tone).toBe("fail");
    await button(`Syntax error in ${path}, line 2`).click();
    expect(await root.locator(".cm-activeLine").textContent()).toContain("const mine");
  });
}
