// Finds functions in a syntax tree. The parser is handed in, since oxc does not run in a page.

/**
 * Gives the ESTree `Program` of a file, with `start` and `end` on each node and with
 * parentheses kept. It throws on a syntax error. parse.ts has oxc's, and acorn's will do.
 */
export type Parse = (path: string, text: string) => any;

/** Offsets in a file's text. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** The whole declaration, method or property, without the comment above it. */
export interface Place extends Span {
  /** The function's body: a block with its braces, or an arrow function's expression. */
  body: Span & { type: string; body?: any };
}

/** Finds the function "name" at the top of a file, or "outer:member" inside `outer`. */
export function findFunction(program: any, name: string): Place | undefined {
  const [outer, member] = name.split(":");
  for (const statement of program.body) {
    const node = statement.declaration ?? statement;
    if (nameOf(node) !== outer) continue;
    const place = member ? findMember(node, member) : placeOf(node, statement);
    // The signatures of an overloaded function have no body.
    if (place) return place;
  }
  return undefined;
}

function findMember(outer: any, name: string): Place | undefined {
  for (const node of descendants(outer)) {
    const place = nameOf(node) === name && placeOf(node, node);
    if (place) return place;
  }
  return undefined;
}

/** Every node inside this one, each before its children. */
export function* descendants(parent: any): Generator<any> {
  for (const node of Object.values<any>(parent).flat()) {
    if (typeof node?.type !== "string") continue;
    yield node;
    yield* descendants(node);
  }
}

function nameOf(node: any): string | undefined {
  if (node.type === "VariableDeclarator" || node.type === "FunctionExpression")
    return undefined;
  return (node.id ?? node.key ?? node.declarations?.[0]?.id)?.name;
}

function placeOf(node: any, { start, end }: Span): Place | undefined {
  const body = functionIn(node.declarations?.[0]?.init ?? node.value ?? node)?.body;
  return body ? { start, end, body } : undefined;
}

/** Looks through `as`, `satisfies`, parentheses, and a call such as `once(() => {})`. */
function functionIn(node: any): any {
  if (/^(Arrow)?Function(Declaration|Expression)$/.test(node.type)) return node;
  if (node.type === "CallExpression") return node.arguments.map(functionIn).find(Boolean);
  return node.expression?.type ? functionIn(node.expression) : undefined;
}

export function replaceSpan(text: string, { start, end }: Span, piece: string): string {
  return text.slice(0, start) + piece + text.slice(end);
}
