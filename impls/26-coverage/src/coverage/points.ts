import { library } from "../libraries.ts";
import { eachChild, type Node } from "../loader/scopes.ts";
import { throwIfAny } from "../loader/transpile.ts";
import { readHints } from "./hints.ts";

/** An arm with `unless` is a missing `else`: it ran when `node` did and `unless` did not. */
export interface Arm {
  node: Node;
  unless?: Node;
}

/** All that a report counts in one file, as nodes of the source that the author wrote. */
export interface Points {
  statements: Node[];
  functions: { name: string; node: Node }[];
  branches: { type: string; node: Node; arms: Arm[] }[];
}

const STATEMENT = /^(?!Block|Empty).*Statement$/;
const FUNCTION = /^(ArrowFunctionExpression|Function(Expression|Declaration))$/;

/** Gives nothing for a file that asks to be ignored. */
export function findPoints(path: string, source: string): Points | undefined {
  const { program, comments, errors } = library("oxc-parser").parseSync(path, source, {
    preserveParens: false,
    // We cannot load JSX from a .js file, but one that no test loads can still be counted.
    lang: path.endsWith(".js") ? "jsx" : undefined,
  });
  throwIfAny(errors, path, (offset) => source.slice(0, offset));
  const hints = readHints(source, comments);
  if (hints.isFileIgnored) return undefined;
  const points: Points = { statements: [], functions: [], branches: [] };

  function visit(node: Node, parent: Node): void {
    const hint = hints.before(node);
    if (hint === "next" || node.declare || hints.isInIgnoredLines(node)) return;
    if (isStatement(node, parent)) points.statements.push(node);
    if (FUNCTION.test(node.type) && node.body) {
      const name =
        (node.id ?? parent.key ?? parent.id)?.name ??
        `(anonymous_${points.functions.length})`;
      points.functions.push({ name, node });
    }

    const [type, all] = armsOf(node, parent);
    const skipped =
      node.type === "IfStatement" && hint ? all[hint === "if" ? 0 : 1] : undefined;
    const arms = all.filter(
      (arm) =>
        arm !== skipped &&
        hints.before(arm.node) !== "next" &&
        !hints.isInIgnoredLines(arm.node),
    );
    if (arms.length > 0) points.branches.push({ type, node, arms });
    eachChild(node, (child) => child === skipped?.node || visit(child, node));
  }
  eachChild(program, (child) => visit(child, program));
  return points;
}

/** A value counts too, where it is all that a declaration or an arrow does. */
function isStatement(node: Node, parent: Node): boolean {
  if (STATEMENT.test(node.type)) return !node.directive;
  if (parent.type === "VariableDeclarator") return node === parent.init;
  if (parent.type === "PropertyDefinition") return node === parent.value;
  return (
    parent.type === "ArrowFunctionExpression" && parent.expression && node === parent.body
  );
}

function armsOf(node: Node, parent: Node): [type: string, arms: Arm[]] {
  const toArms = (nodes: Node[]): Arm[] => nodes.map((each) => ({ node: each }));
  const { consequent, alternate } = node;
  switch (node.type) {
    case "IfStatement":
      return [
        "if",
        [
          { node: consequent },
          alternate ? { node: alternate } : { node, unless: consequent },
        ],
      ];
    case "ConditionalExpression":
      return ["cond-expr", toArms([consequent, alternate])];
    case "SwitchStatement":
      return ["switch", toArms(node.cases)];
    case "AssignmentPattern":
      return ["default-arg", toArms([node.right])];
    case "LogicalExpression":
      return ["binary-expr", parent.type === node.type ? [] : toArms(operandsOf(node))];
    default:
      return ["", []];
  }
}

/** `a && b || c` is one branch with three arms. */
function operandsOf(node: Node): Node[] {
  return node.type === "LogicalExpression"
    ? [node.left, node.right].flatMap(operandsOf)
    : [node];
}
