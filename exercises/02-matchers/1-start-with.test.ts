import { check } from "../../checks/support/check.ts";
import { breaks, holds, misused } from "../../checks/support/claims.ts";

check("toStartWith looks at the start of a string", () => {
  holds("teapot", (it) => it.toStartWith("tea"));
  breaks("teapot", (it) => it.toStartWith("pot"));
});

check("anything but two strings is misuse", () => {
  holds("12", (it) => it.toStartWith("1"));
  misused(12, (it) => it.toStartWith("1"));
  misused("undefined", (it) => it.toStartWith(undefined));
});
