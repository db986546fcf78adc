import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { check, contains, lacks, same, section } from "../support/check.ts";
import { createProject } from "../support/command.ts";
import { callsTo, visitServers } from "../support/fake-browser.ts";

section("Step 1: Open a port for one page");

check("a server is on loopback, wants its own token, and can be closed", async () => {
  const cookies = {
    "runlet=TOKEN": 200,
    "a=1; runlet=TOKEN; b=2": 200,
    "": 403,
    "runlet=guess": 403,
    "runlet=TOKENx": 403,
    "other=TOKEN": 403,
  };
  const [first, second, last] = await visitServers(
    createProject({ "a.test.ts": "", "b.test.ts": "" }),
    [
      { path: "/absent" },
      ...Object.keys(cookies).map((cookie) => ({ path: "/", cookie })),
    ],
  );
  const [absent, ...pages] = first.replies;
  same([first.address, first.url], ["127.0.0.1", `http://127.0.0.1:${first.port}`]);
  same(
    Object.fromEntries(
      Object.keys(cookies).map((cookie, at) => [cookie, pages[at].status]),
    ),
    cookies,
  );
  contains(pages[0].type, "text/html");
  contains(pages[0].body, "<body>");
  lacks(pages[2].body, "<body>");
  same(absent.status, 404);
  contains(absent.body, "/absent");
  lacks(second.token, first.token);
  same(last, { isListening: false });
});

section("Step 2: Answer a call");

check("a reply has the function's value, or the facts of its error", async () => {
  const project = createProject({ "a.test.ts": "", "b.ts": "", "bad.ts": "\nconst = ;" });
  const at = (name) => join(project.root, name);
  const [found, missing, bad, saved] = await callsTo(project, [
    ["resolve", "./b.ts", at("a.test.ts"), "import"],
    ["resolve", "./absent.ts", at("a.test.ts"), "import"],
    ["load", at("bad.ts")],
    ["parseStack", "", ""],
  ]);
  same([found, saved], [{ value: at("b.ts") }, { value: [] }]);
  contains(missing.error?.message, "absent.ts");
  contains(missing.error.code, "MODULE_NOT_FOUND");
  same(bad.error?.position?.line, 2);
});

section("Step 3: Compile a module for the page");

check("code is compiled, and anything else is sent as its value", async () => {
  const project = createProject({
    "a.test.ts": "",
    "mode.ts": "export const mode: string = process.env.NODE_ENV;",
    "old.cjs": "module.exports = 1;",
    "data.json": `{ "n": 1 }`,
    "dot.svg": "<svg/>",
  });
  const ids = ["mode.ts?v=1", "old.cjs", "data.json?v=1", "data.json?raw", "dot.svg"];
  const replies = await callsTo(
    project,
    ids.map((id) => ["load", join(project.root, id)]),
  );
  const [mode, old, ...values] = replies.map(({ value, error }) => value ?? error);
  contains(mode.code ?? mode.message, "__runlet.export(", "$runlet.env.NODE_ENV");
  same(
    [mode.url, mode.isCommonJs, old.isCommonJs],
    [pathToFileURL(join(project.root, "mode.ts")).href, false, true],
  );
  same(values, [{ value: { n: 1 } }, { value: `{ "n": 1 }` }, { value: "/dot.svg" }]);
});
