import type { Locator, Page } from "playwright-core";

type Action = (target: Locator, options: any, value: any) => Promise<unknown>;

/** `{{`, `{Enter}`, `[KeyA]` or `a`. `{a>}` holds a key, `{a>3/}` repeats it, `{/a}` lets go. */
const KEY = /([{[])\1|[{[](\/?)\\?(\w+|.)(?:>(\d*)(\/?))?[}\]]|([^])/gu;
/** These may be written in any case. */
const NAMES =
  "Enter Tab Escape Backspace Delete Shift Control Alt Meta Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight";

/** A page's mouse and keyboard. Playwright waits until an element can take the input. */
export function createInput(page: Page) {
  const held = new Set<string>();
  // A character that no key has, such as é, is put in as text.
  const down = (key: string): Promise<unknown> =>
    page.keyboard.down(key).then(
      () => held.add(key),
      () => page.keyboard.insertText(key),
    );
  const up = async (key: string) => held.delete(key) && page.keyboard.up(key);
  const release = () => Promise.all([...held].map(up));

  async function press(keys: string): Promise<void> {
    for (const [, doubled, isUp, name, times, isBrief, plain] of keys.matchAll(KEY)) {
      if (plain === "{" || plain === "[") throw new Error(`Cannot read the keys ${keys}`);
      const known = NAMES.split(" ").find(
        (each) => each.toLowerCase() === name?.toLowerCase(),
      );
      const key = (known ?? name ?? doubled ?? plain)!;
      await up(key);
      if (key === "selectall") await page.keyboard.press("ControlOrMeta+a");
      else if (!isUp)
        for (let left = Number(times || 1); left > 0; left--) await down(key);
      if (times === undefined || isBrief) await up(key);
    }
  }

  const actions: Record<string, Action> = {
    click: (target, options) => target.click(options),
    dblClick: (target, options) => target.dblclick(options),
    hover: (target, options) => target.hover(options),
    fill: (target, options, text) => target.fill(text, options),
    async selectOptions(target, options, choices: any[]) {
      const find = (choice: any) =>
        choice.selector ? page.locator(choice.selector).elementHandle(options) : choice;
      await target.selectOption(await Promise.all(choices.map(find)), options);
    },
    async type(target, { skipClick, skipAutoClose, timeout }, keys) {
      if (!skipClick) await target.focus({ timeout });
      await press(keys);
      if (!skipAutoClose) await release();
    },
    keyboard: (_target, _options, keys) => press(keys),
    tab: (_, { shift }) => page.keyboard.press(shift ? "Shift+Tab" : "Tab"),
    viewport: (_, size) => page.setViewportSize(size),
    release,
  };
  return async (name: string, selector: string, options: object, value: unknown) =>
    void (await actions[name]!(page.locator(selector || "html"), options, value));
}
