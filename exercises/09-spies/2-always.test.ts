import { check } from "../../checks/support/check.ts";
import { breaks, holds } from "../../checks/support/claims.ts";
import { runlet } from "../../checks/support/runner.ts";

check("toHaveAlwaysBeenCalledWith looks at every call, and needs at least one", () => {
  const spy = runlet.vi.fn();
  breaks(spy, (it) => it.toHaveAlwaysBeenCalledWith({ id: 1 }));
  spy({ id: 1 });
  spy({ id: 1 });
  holds(spy, (it) => it.toHaveAlwaysBeenCalledWith({ id: 1 }));
  spy({ id: 2 });
  breaks(spy, (it) => it.toHaveAlwaysBeenCalledWith({ id: 1 }));
});
