import type MagicString from "magic-string";
import { type AstNode, namesDeclared, walk } from "./scopes.ts";

const HOISTED = ["mock", "unmock", "hoisted"];
const TAKES_PATH = ["mock", "unmock", "doMock", "doUnmock", "importActual", "importMock"];

/** Prepares a module's calls of vi. Returns the statements that run the hoisted ones. */
export function hoist(
  program: AstNode,
  text: MagicString,
  imports: Map<string, string>,
): string[] {
  if (!/\.\s*(\w*mock|hoisted|importActual)\b/i.test(text.original)) return [];

  function methodOf({ type, callee }: AstNode): string {
    if (type !== "CallExpression" || callee.type !== "MemberExpression") return "";
    const name: string = callee.object.name ?? "";
    return /^(__import\d+\.)?(vi|vitest)$/.test(imports.get(name) ?? name)
      ? callee.property.name
      : "";
  }

  const statements = findHoisted(program, methodOf);
  walk(program, new Set(), (node) => {
    const method = methodOf(node);
    if (HOISTED.includes(method) && !statements.has(node)) {
      throw new SyntaxError(
        `vi.${method}() runs before the imports, so it must be a statement at the top ` +
          "level of its file. To mock at a later moment, use vi.doMock().",
      );
    }
    if (TAKES_PATH.includes(method) && node.arguments[0])
      markPath(node.arguments[0], text);
  });
  return [...new Set(statements.values())].map((statement, index) => {
    wrapInFunction(statement, `__hoisted${index}`, text);
    return `await __hoisted${index}();`;
  });
}

/** Each call that must run before the imports, with the statement that it is in. */
function findHoisted(
  program: AstNode,
  methodOf: (node: AstNode) => string,
): Map<AstNode, AstNode> {
  const statements = new Map<AstNode, AstNode>();
  for (const statement of program.body) {
    for (const call of callsIn(statement)) {
      if (HOISTED.includes(methodOf(call))) statements.set(call, statement);
    }
  }
  return statements;
}

/** `f();`, `await f();` and `const x = f();` each consist of a call. */
function callsIn({ expression, declarations = [] }: AstNode): AstNode[] {
  const values: AstNode[] = [
    expression,
    ...declarations.map(({ init }: AstNode) => init),
  ];
  return values.filter(Boolean).map(withoutAwait);
}

function withoutAwait(node: AstNode): AstNode {
  return node.type === "AwaitExpression" ? node.argument : node;
}

/** A relative path means nothing until we know which file it was written in. */
function markPath(argument: AstNode, text: MagicString): void {
  const { type, start } = withoutAwait(argument);
  if (type === "ImportExpression")
    text.overwrite(argument.start, start + "import".length, "__runlet.ref");
  else text.prependRight(argument.start, "__runlet.ref(").appendLeft(argument.end, ")");
}

/** JavaScript hoists a function declaration for us, and the text can stay where it is. */
function wrapInFunction(statement: AstNode, name: string, text: MagicString): void {
  const opening = `async function ${name}() {`;
  if (statement.declarations) openDeclaration(statement, opening, text);
  else text.prependRight(statement.start, opening);
  text.appendLeft(statement.end, "}");
}

/** `const x = f();` becomes `var x;`, the opening, and `(x = f());`, so x outlives the call. */
function openDeclaration(statement: AstNode, opening: string, text: MagicString): void {
  const { start, kind, declarations } = statement;
  const variables = `var ${namesDeclared(statement).join(", ") || "__none"};`;
  text.overwrite(start, start + kind.length, `${variables} ${opening} (`);
  text.appendLeft(declarations.at(-1).end, ")");
}
