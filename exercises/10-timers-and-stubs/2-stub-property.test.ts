import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";

const { vi } = runlet;

check("stubProperty replaces a value until restoreAllMocks", () => {
  const settings = Object.create(
    { retries: 3 },
    { port: { get: () => 80, configurable: true } },
  );
  vi.stubProperty(settings, "retries", 0).stubProperty(settings, "port", 1);
  same([settings.retries, settings.port], [0, 1]);
  vi.restoreAllMocks();
  same(
    [settings.retries, settings.port, Object.hasOwn(settings, "retries")],
    [3, 80, false],
  );
});
