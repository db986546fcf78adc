import { check, same } from "../../checks/support/check.ts";
import { runlet } from "../../checks/support/runner.ts";

check("mockReturnArgument gives back one of the call's arguments", () => {
  const spy = runlet.vi.fn().mockReturnArgument(0).mockReturnArgumentOnce(1);
  same([spy("a", "b"), spy("c", "d")], ["b", "c"]);
  same(spy.mockReset()("e"), undefined);
});
