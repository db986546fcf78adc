import { existsSync, readFileSync } from "node:fs";
import { type AstNode, eachChild } from "../loader/scopes.ts";
import { library } from "../shared/libraries.ts";
import type { ErrorInfo } from "../shared/results.ts";
import { MODIFIERS } from "../suite/options.ts";
import type { Task, TaskOptions } from "../suite/tasks.ts";

/** A test or a suite, as it is written. The whole file is a suite with an empty path. */
export interface TypeTask extends Declaration {
  path: string[];
  /** The offsets of its call. The end is that of the first character after it. */
  start: number;
  end: number;
  tasks: TypeTask[];
  errors: ErrorInfo[];
  plan: Task["plan"];
}

interface Declaration {
  type: "test" | "suite";
  name: string;
  options: TaskOptions;
  fn: AstNode | undefined;
}

interface ParsedFile {
  source: string;
  program: AstNode;
  /** Why it could not be parsed. */
  fault: string | undefined;
  /** It starts with the comment that tells the compiler to pass over it. */
  hasNoCheck: boolean;
}

/** One name in a callee, and the arguments that it is called with there. */
interface Link {
  name: string;
  args?: AstNode[];
}

const SUITE = /^(describe|suite)$/;
const TEST = /^(it|test)$/;
/** What the result of test.extend() is usually called. */
const EXTENDED_TEST = /^test|Test$/;
const LINKS = [...MODIFIERS, "sequential", "skipIf", "runIf", "each", "for"];

/** `test.skipIf(a).each(rows)` has three links. What is not such a chain has none. */
function chainOf(node: AstNode): Link[] {
  if (node.type === "Identifier") return [{ name: node.name }];
  if (node.type === "TaggedTemplateExpression") return chainOf(node.tag);
  if (node.type === "MemberExpression" && !node.computed) {
    const owner = chainOf(node.object);
    return owner.length > 0 ? [...owner, { name: node.property.name }] : [];
  }
  if (node.type !== "CallExpression") return [];
  const chain = chainOf(node.callee);
  if (chain.length > 0) chain.at(-1)!.args = node.arguments;
  return chain;
}

/** Fills in the tasks of `parent` from all that is below `node`. */
function collectTasks(node: AstNode, parent: TypeTask, file: ParsedFile): void {
  const declared =
    node.type === "CallExpression" && readDeclaration(node, chainOf(node.callee), file);
  if (!declared) return eachChild(node, (child) => collectTasks(child, parent, file));

  const task = createTask(declared, node, [...parent.path, declared.name]);
  parent.tasks.push(task);
  if (task.fn) collectTasks(task.fn, task.type === "suite" ? task : parent, file);
}

export function parseFile(path: string): ParsedFile {
  // It may have been removed since it was found.
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  // The compiler's columns do not count a byte-order mark.
  const source = text.replace(/^\uFEFF/, "");
  const lang = path.endsWith(".js") ? "jsx" : undefined;
  const { program, errors } = library("oxc-parser").parseSync(path, source, { lang });
  const hasNoCheck = /\/\/\s*@ts-nocheck/.test(source.slice(0, program.body[0]?.start));
  return { source, program, fault: errors[0]?.message, hasNoCheck };
}

/** A file needs no test to assert something, since all of its code is checked. */
export function hasAssertions({ program, hasNoCheck }: ParsedFile): boolean {
  const isCode = ({ type, declaration }: AstNode): boolean =>
    declaration || !/^(Import|Export)/.test(type);
  return !hasNoCheck && program.body.some(isCode);
}

export function collectFile(file: ParsedFile): TypeTask {
  const whole = { type: "suite", name: "", options: {}, fn: file.program } as const;
  const root = createTask(whole, file.program, []);
  collectTasks(file.program, root, file);
  return root;
}

function createTask(declared: Declaration, node: AstNode, path: string[]): TypeTask {
  // With no function it is a todo, which must not swallow an error in its arguments.
  const { start, end } = declared.fn ? node : { start: 0, end: 0 };
  return { ...declared, path, start, end, tasks: [], errors: [], plan: "run" };
}

/** What a call declares, if anything. `chain` is that of its callee. */
function readDeclaration(
  call: AstNode,
  chain: Link[],
  { source, program }: ParsedFile,
): Declaration | undefined {
  const links = asImported(chain, program);
  // As in test.describe().
  if (TEST.test(links[0]?.name ?? "") && SUITE.test(links[1]?.name ?? "")) links.shift();
  const [first, ...modifiers] = links;
  const [title, second, third]: (AstNode | undefined)[] = call.arguments;
  if (!first || first.args || !title) return undefined;
  if (!modifiers.every(({ name }) => LINKS.includes(name))) return undefined;
  // As in `const each = test.each(rows)`, which declares nothing yet.
  if (/^(each|for|skipIf|runIf)$/.test(call.callee.property?.name)) return undefined;

  const hasOptions = second?.type === "ObjectExpression";
  const fn = hasOptions ? third : second;
  const isExtended = EXTENDED_TEST.test(first.name) && /Function/.test(fn?.type ?? "");
  if (!SUITE.test(first.name) && !TEST.test(first.name) && !isExtended) return undefined;
  return {
    type: SUITE.test(first.name) ? "suite" : "test",
    name: nameOf(title, source),
    options: optionsOf(modifiers, hasOptions ? second.properties : []),
    fn,
  };
}

/** Sees through `import { test as check }` and `import * as runlet`. */
function asImported([first, ...rest]: Link[], program: AstNode): Link[] {
  if (!first) return [];
  const specifier = (program.body as AstNode[])
    .filter(({ source }) => /^(runlet|vitest)$/.test(source?.value))
    .flatMap(({ specifiers = [] }) => specifiers)
    .find(({ local }) => local.name === first.name);
  if (specifier?.type === "ImportNamespaceSpecifier") return rest;
  return [{ ...first, name: specifier?.imported?.name ?? first.name }, ...rest];
}

/** Nothing is run, so a name that is not a literal is known only by its code. */
function nameOf({ type, value, start, end }: AstNode, source: string): string {
  if (type === "Literal") return String(value);
  if (type === "TemplateLiteral") return source.slice(start + 1, end - 1);
  return source.slice(start, end).replace(/\.name$/, "");
}

/** A condition is known only if it is a literal. Any other test is checked. */
function optionsOf(modifiers: Link[], properties: AstNode[]): TaskOptions {
  const flags = modifiers.map(({ name, args }) => {
    const condition = args?.[0]?.value;
    if (name === "skipIf") return condition === true ? "skip" : name;
    return name === "runIf" && condition === false ? "skip" : name;
  });
  for (const { key, value } of properties)
    if (value?.value === true) flags.push(key.name);
  return Object.fromEntries(flags.map((flag) => [flag, true]));
}
