import { expect, test } from "runlet";

const users: string[] = [];

test("signs up", () => expect(users.push("Ada")).toBe(1));
test("logs in", () => expect(users).toContain("Ada"));
