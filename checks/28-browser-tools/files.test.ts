import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { check, checkWith, contains, same, section } from "../support/check.ts";
import { createProject } from "../support/command.ts";
import { callsTo, visitServers } from "../support/fake-browser.ts";
import { links } from "../support/machine.ts";

const addressIn = ({ root }, name) => `/@fs${pathToFileURL(join(root, name)).pathname}`;

/** The script that stands in for a module names its file, which shows the path that was used. */
async function usesRealPath() {
  const project = createProject({ "a.test.ts": "", "real/m.ts": "export const n = 1;" });
  symlinkSync(join(project.root, "real"), join(project.root, "link"), "junction");
  const [{ replies }] = await visitServers(project, [
    { path: "/link/m.ts", dest: "script" },
  ]);
  contains(replies[0].body, JSON.stringify(join(project.root, "real/m.ts")));
}

section("Step 1: Keep the page in the project");

/** A project in the folder `app`, with neighbours. */
const createApp = () =>
  createProject({
    "app/a.test.ts": "",
    "app/own.json": "1",
    "app/.env": "made up",
    "app/.git/notes.json": "2",
    "app-two/other.json": "3",
    "node_modules/lib/index.js": "",
    "node_modules/lib/data.json": "4",
    "app/plain/notes.json": "5",
    "app/deep/keep.txt": "",
  });

async function hasVerdicts(project, expected) {
  const at = (name) => join(project.root, name);
  const asked = Object.keys(expected).map((each) => each.split(" "));
  const calls = asked.map(([purpose, name]) => [
    purpose === "read" ? "load" : "readSnapshot",
    at(name),
  ]);
  const [, ...replies] = await callsTo(
    project,
    [["resolve", "lib", at("app/a.test.ts"), "import"], ...calls],
    ["--root=app"],
  );
  const verdicts = replies.map(({ error }, index) => {
    const [purpose, name] = asked[index];
    const isRefusal = error?.message.includes(`may not ${purpose} ${at(name)}`);
    return [`${purpose} ${name}`, isRefusal ? "refused" : (error?.message ?? "allowed")];
  });
  same(Object.fromEntries(verdicts), expected);
}

check("a page reads the project and its packages, and writes only the project", () =>
  hasVerdicts(createApp(), {
    "read app/own.json": "allowed",
    "read node_modules/lib/data.json": "allowed",
    "read app-two/other.json": "refused",
    "read app/.env": "refused",
    "write app/new.txt": "allowed",
    "write node_modules/lib/data.json": "refused",
  }),
);

checkWith(links(), "a link is no way out of the project, or into what it hides", () => {
  const project = createApp();
  const at = (name) => join(project.root, name);
  symlinkSync(at("app-two"), at("app/out"), "junction");
  symlinkSync(at("app/.git"), at("app/history"), "junction");
  symlinkSync(at("app/plain"), at("app/deep/.git"), "junction");
  return hasVerdicts(project, {
    "read app/out/other.json": "refused",
    "read app/history/notes.json": "refused",
    "read app/deep/.git/notes.json": "refused",
  });
});

checkWith(links(), "an allowed path comes back with its links followed", usesRealPath);

section("Step 2: Serve a file by its address");

check("a file comes from public, the root or /@fs, with its type", async () => {
  const project = createProject({
    "a.test.ts": "",
    "public/my notes.txt": "public",
    "my notes.txt": "root",
    "public/m.js": "export {};",
    "data.json": "1",
    "plain.ts": "go(2 as number);",
    ".npmrc": "made up",
  });
  const [{ replies }] = await visitServers(project, [
    { path: "/my%20notes.txt" },
    { path: addressIn(project, "my notes.txt") },
    { path: "/data.json", dest: "script" },
    { path: "/m.js", dest: "script" },
    { path: "/plain.ts", dest: "script" },
    { path: "/plain.ts" },
    { path: "/absent.png" },
    { path: "/.npmrc" },
    { path: addressIn(project, ".npmrc") },
  ]);
  same(
    replies.slice(0, 6).map(({ type, body }) => `${type?.split(";")[0]} ${body.trim()}`),
    [
      "text/plain public",
      "text/plain root",
      "application/json 1",
      "text/javascript export {};",
      "text/javascript go(2);",
      "application/octet-stream go(2 as number);",
    ],
  );
  same(
    replies.slice(6).map(({ status }) => status),
    [404, 404, 404],
  );
  contains(replies[6].body, "absent.png");
});

checkWith(links(), "the file is used by the path that step 1 returns", usesRealPath);

section("Step 3: Flatten a style sheet");

check("imports are replaced by their text, and addresses are rebased", async () => {
  const project = createProject({
    "a.test.ts": "",
    "a.css": `@import "./deep/b.css";@import url(deep/c.css);@import 'print.css' print;@import "//fonts.invalid/f.css";
      a{x:url('a.svg?v=1#top');y:url(/logo.svg);z:url('data:,a')}`,
    "deep/b.css": `@import "../a.css";@import "c.css";b{x:url(dot.svg);y:url("../up.svg")}`,
    "deep/c.css": "c{}",
    "leak.css": `@import "./.git/x.css";`,
    ".git/x.css": "",
  });
  const [sheet, leak] = await callsTo(
    project,
    ["a.css", "leak.css"].map((name) => ["load", join(project.root, name)]),
  );
  const tidy = (css) =>
    css.replaceAll(addressIn(project, "."), "ROOT").replace(/\s+/g, "");
  same(
    tidy(sheet.value?.css ?? sheet.error.message),
    tidy(`@import "ROOT/print.css" print; @import "//fonts.invalid/f.css";
      c{} b{x:url("ROOT/deep/dot.svg");y:url("ROOT/up.svg")} c{}
      a{x:url("ROOT/a.svg?v=1#top");y:url(/logo.svg);z:url('data:,a')}`),
  );
  contains(leak.error?.message, "may not read");
});

section("Step 4: Rename the classes of a CSS module");

/** What a page is sent for each sheet, with `_name_3f9a1c` written as `<name>`. */
async function loadModules(...sheets) {
  const names = sheets.map((_, index) => `${index}.module.css`);
  const files = Object.fromEntries(names.map((name, index) => [name, sheets[index]]));
  const project = createProject({ "a.test.ts": "", ...files });
  const replies = await callsTo(
    project,
    names.map((name) => ["load", join(project.root, name)]),
  );
  const shown = JSON.stringify(replies).replace(/_([^_\s"]+)_[\da-f]{6}/g, "<$1>");
  return JSON.parse(shown).map(({ value, error }) => value ?? { error: error.message });
}

check("a class is renamed, unless it is global", async () => {
  const selectors = {
    ".a p.b": ".<a> p.<b>",
    '.a[title="x.c"]': '.<a>[title="x.c"]',
    ".a:global(.c) .b": ".<a>.c .<b>",
    ":global .c :local(.b) .d :local .a": ".c .<b> .d .<a>",
    ".größe": ".<größe>",
    ".w-1\\/2": ".<w-1\\/2>",
  };
  const toSheet = (list) => list.map((selector) => `${selector}{}`).join("\n");
  const [plain, nested] = await loadModules(
    toSheet(Object.keys(selectors)),
    "@media (width > 0px) { .a { background: url(/x.svg) } }",
  );
  same(plain, {
    css: toSheet(Object.values(selectors)),
    value: { a: "<a>", b: "<b>", größe: "<größe>", "w-1/2": "<w-1/2>" },
  });
  same(nested.css, "@media (width > 0px) { .<a> { background: url(/x.svg) } }");
});

check("the importer gets all that is exported, and the page none of it", async () => {
  const [{ css, value }] = await loadModules(
    `:export { gap: 4px } @keyframes spin {} #top { animation: spin 1s }
    .a {} .b { composes: a global(c) }`,
  );
  same(value, { gap: "4px", spin: "<spin>", top: "<top>", a: "<a>", b: "<b> <a> c" });
  same(
    css.replace(/\s+/g, ""),
    "@keyframes<spin>{}#<top>{animation:<spin>1s}.<a>{}.<b>{}",
  );
});

section("Also in this stage");

check("lists of selectors and @scope keep their meaning in a CSS module", async () => {
  const sheets = {
    ":global(.c, .d) {}": ".c, .d {}",
    ":local(.a, .b) {}": ".<a>, .<b> {}",
    ":global .c .d, .a {}": ".c .d {}.<a> {}",
    "@scope (p .button) to (.top) { .a {} }":
      "@scope (p .<button>) to (.<top>) { .<a> {} }",
    "@scope { .a {} }": "@scope { .<a> {} }",
    ".a { .b & { top: 0 } }": ".<a> { .<b> & { top: 0 } }",
  };
  const loaded = await loadModules(...Object.keys(sheets));
  same(
    loaded.map(({ css, error }) => error ?? css.replaceAll("\n", "")),
    Object.values(sheets),
  );
});

check("a CSS module that cannot be honoured is refused", async () => {
  const sheets = {
    '.a { composes: b from "./b.css" }': 'composes: b from "./b.css"" is not supported',
    "@value gap: 4px;": '"@value gap: 4px" is not supported',
    ':import("./b.css") { b: b }': ':import("./b.css")" is not supported',
    ".a { composes: absent }": '"absent"',
    ".a { top: 0": "Unclosed block",
  };
  const loaded = await loadModules(...Object.keys(sheets));
  for (const [index, reason] of Object.values(sheets).entries())
    contains(loaded[index].error, `${index}.module.css: `, reason);
});

check("answerCall, from chapter 27, awaits a function that is async", async () => {
  const project = createProject({ "a.test.ts": "" });
  const [reply] = await callsTo(project, [["screenshot", ["t"]]]);
  same(reply, { error: { message: "This page cannot draw" } });
});
