import { afterAll, afterEach, beforeAll, beforeEach } from "../src/index.ts";
import { describe, runTests, test } from "../src/index.ts";

const say = (text: string) => () => console.log(text);

beforeEach(say("enter the house"));
afterEach(say("leave the house"));

describe("kitchen", () => {
  test("cook", say("cook"));
  beforeAll(say("light on"));
  afterAll(say("light off"));
  beforeEach(() => {
    console.log("apron on");
    return say("apron off");
  });
  afterEach(say("wash up"));
});

await runTests();
