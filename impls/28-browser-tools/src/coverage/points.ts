import { type AstNode, eachChild } from "../loader/scopes.ts";
import { throwSyntaxError } from "../loader/transpile.ts";
import { library } from "../shared/libraries.ts";
import { readHints } from "./hints.ts";

/** An arm with `unless` is a missing `else`: it ran when `node` did and `unless` did not. */
export interface BranchArm {
  node: AstNode;
  unless?: AstNode;
}

/** All that a report counts in one file, as nodes of the source that the author wrote. */
export interface CoveragePoints {
  statements: AstNode[];
  functions: { name: string; node: AstNode }[];
  branches: { type: string; node: AstNode; arms: BranchArm[] }[];
}

const STATEMENT = /^(?!Block|Empty).*Statement$/;
const FUNCTION = /^(ArrowFunctionExpression|Function(Expression|Declaration))$/;

/** Gives nothing for a file that asks to be ignored. */
export function findCoveragePoints(
  path: string,
  source: string,
): CoveragePoints | undefined {
  const { program, comments, errors } = library("oxc-parser").parseSync(path, source, {
    preserveParens: false,
    // We cannot load JSX from a .js file, but one that no test loads can still be counted.
    lang: path.endsWith(".js") ? "jsx" : undefined,
  });
  throwSyntaxError(errors, path, (offset) => source.slice(0, offset));
  const hints = readHints(source, comments);
  if (hints.isFileIgnored) return undefined;
  const points: CoveragePoints = { statements: [], functions: [], branches: [] };

  function visit(node: AstNode, parent: AstNode): void {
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
function isStatement(node: AstNode, parent: AstNode): boolean {
  if (STATEMENT.test(node.type)) return !node.directive;
  if (parent.type === "VariableDeclarator") return node === parent.init;
  if (parent.type === "PropertyDefinition") return node === parent.value;
  return (
    parent.type === "ArrowFunctionExpression" && parent.expression && node === parent.body
  );
}

function armsOf(node: AstNode, parent: AstNode): [type: string, arms: BranchArm[]] {
  const toArms = (nodes: AstNode[]): BranchArm[] => nodes.map((each) => ({ node: each }));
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
function operandsOf(node: AstNode): AstNode[] {
  return node.type === "LogicalExpression"
    ? [node.left, node.right].flatMap(operandsOf)
    : [node];
}
