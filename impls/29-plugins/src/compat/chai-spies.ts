import { runMatcher } from "../expect/run-matcher.ts";
import { spyMatchers } from "../mock/matchers.ts";

type Name = keyof typeof spyMatchers;

const CALLS: Record<string, Name> = {
  callCount: "toHaveBeenCalledTimes",
  calledWith: "toHaveBeenCalledWith",
  calledOnceWith: "toHaveBeenCalledExactlyOnceWith",
  lastCalledWith: "toHaveBeenLastCalledWith",
  nthCalledWith: "toHaveBeenNthCalledWith",
  calledBefore: "toHaveBeenCalledBefore",
  calledAfter: "toHaveBeenCalledAfter",
  returned: "toHaveReturnedWith",
  returnedWith: "toHaveReturnedWith",
  returnedTimes: "toHaveReturnedTimes",
  lastReturnedWith: "toHaveLastReturnedWith",
  nthReturnedWith: "toHaveNthReturnedWith",
};

/** A plugin that gives chai the words for spies, as in `.to.have.been.calledOnce`. */
export const chaiSpyPlugin: Chai.ChaiPlugin = ({ Assertion }, { flag }) => {
  const say = (name: Name, ...fixed: unknown[]) =>
    function (this: object, ...args: unknown[]): void {
      const [received, isNot] = [flag(this, "object"), Boolean(flag(this, "negate"))];
      const subject = {
        received,
        isNot,
        label: flag(this, "message"),
        state: undefined,
      };
      runMatcher(subject, {
        name,
        matcher: spyMatchers[name],
        args: [...fixed, ...args],
      });
    };
  for (const [word, name] of Object.entries(CALLS)) Assertion.addMethod(word, say(name));
  Assertion.addProperty("called", say("toHaveBeenCalled"));
  ["calledOnce", "calledTwice", "calledThrice"].forEach((word, index) => {
    Assertion.addProperty(word, say("toHaveBeenCalledTimes", index + 1));
  });
};
