import { check } from "../../checks/support/check.ts";
import { breaks, holds, misused } from "../../checks/support/claims.ts";
import { runlet } from "../../checks/support/runner.ts";

const { expect } = runlet;

check("toHaveSameMembers ignores order, but not how often an item appears", () => {
  holds([{ n: 1 }, { n: 2 }], (it) => it.toHaveSameMembers([{ n: 2 }, { n: 1 }]));
  breaks([1, 1, 2], (it) => it.toHaveSameMembers([1, 2, 2]));
  breaks([1], (it) => it.toHaveSameMembers([1, 1]));
  misused("ab", (it) => it.toHaveSameMembers(["a", "b"]));
});

check("it finds a pairing whenever there is one", () => {
  holds([1, 2], (it) => it.toHaveSameMembers([expect.any(Number), 1]));
});
