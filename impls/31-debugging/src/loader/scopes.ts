import { library } from "../shared/libraries.ts";

// The tree has some eighty kinds of node, and this file treats nearly all of them alike.
export type AstNode = { type: string; start: number; end: number } & Record<string, any>;

/** `isFree` says whether an identifier is a use of one of the module's own variables. */
export type Visit = (node: AstNode, parent: AstNode, isFree: boolean) => void;

const FUNCTION = /^(ArrowFunctionExpression|Function(Expression|Declaration))$/;

/** Visits every node, parents first. Only the given names are followed through scopes. */
export function walk(program: AstNode, names: Set<string>, visit: Visit): void {
  function enter(
    node: AstNode,
    parent: AstNode,
    key: string,
    visible: Set<string>,
  ): void {
    const isVariable = node.type === "Identifier" && !isMereName(parent, key);
    visit(node, parent, isVariable && visible.has(node.name));

    const hidden = new Set(declaredBy(node, parent).filter((name) => visible.has(name)));
    const inside =
      hidden.size === 0
        ? visible
        : new Set([...visible].filter((name) => !hidden.has(name)));
    eachChild(node, (child, at) =>
      enter(child, node, at, at === "discriminant" ? visible : inside),
    );
  }
  eachChild(program, (child, key) => enter(child, program, key, names));
}

export function eachChild(
  node: AstNode,
  visit: (child: AstNode, key: string) => void,
): void {
  for (const key of library("oxc-parser").visitorKeys[node.type] ?? []) {
    for (const child of Array.isArray(node[key]) ? node[key] : [node[key]])
      if (child) visit(child, key);
  }
}

/** The `b` in `a.b`, `{ b: 1 }` and `break b` is not a variable. */
function isMereName(parent: AstNode, key: string): boolean {
  if (key === "key" || key === "property") return !parent.computed;
  return (
    key === "label" ||
    key === "meta" ||
    parent.type.endsWith("Specifier") ||
    key === "exported"
  );
}

/** The variables that exist inside this node, and not outside it. */
function declaredBy(node: AstNode, parent: AstNode): string[] {
  switch (node.type) {
    case "FunctionExpression":
    case "ClassExpression":
      return [node.id, ...(node.params ?? [])].flatMap(namesIn);
    case "FunctionDeclaration":
    case "ArrowFunctionExpression":
      return node.params.flatMap(namesIn);
    case "CatchClause":
      return namesIn(node.param);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return namesDeclared(node.init ?? node.left);
    case "SwitchStatement":
      return node.cases.flatMap((each: AstNode) =>
        each.consequent.flatMap(namesDeclared),
      );
    case "BlockStatement":
    case "StaticBlock": {
      const holdsVars = node.type === "StaticBlock" || FUNCTION.test(parent.type);
      return [...node.body.flatMap(namesDeclared), ...(holdsVars ? varsIn(node) : [])];
    }
    default:
      return [];
  }
}

/** A `var` belongs to its whole function, however deep in blocks it is written. */
function varsIn(node: AstNode): string[] {
  const names = node.kind === "var" ? namesDeclared(node) : [];
  eachChild(node, (child) => {
    if (/Statement$|^(VariableDeclaration|SwitchCase|CatchClause)$/.test(child.type))
      names.push(...varsIn(child));
  });
  return names;
}

export function namesDeclared(statement: AstNode | null | undefined): string[] {
  if (statement?.type === "VariableDeclaration")
    return statement.declarations.flatMap(({ id }: AstNode) => namesIn(id));
  return statement?.type.endsWith("Declaration") ? namesIn(statement.id) : [];
}

/** The names that a pattern such as `{ a, b: [c = 1, ...d] }` binds. */
function namesIn(pattern: AstNode | null | undefined): string[] {
  if (!pattern) return [];
  if (pattern.type === "Identifier") return [pattern.name];
  const parts = pattern.properties ??
    pattern.elements ?? [pattern.value ?? pattern.left ?? pattern.argument];
  return parts.flatMap(namesIn);
}
