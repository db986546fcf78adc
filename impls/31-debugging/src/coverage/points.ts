import { type AstNode, eachChild } from "../loader/scopes.ts";
import { throwSyntaxError } from "../loader/transpile.ts";
import { library } from "../shared/libraries.ts";
import { type Hints, readHints } from "./hints.ts";

/** An arm with `unless` is a missing `else`: it ran when `node` did and `unless` did not. */
export interface BranchArm {
  node: AstNode;
  unless?: AstNode;
}

/** All that a report counts in one file, as nodes of the source that the author wrote. */
export interface CoveragePoints {
  statements: AstNode[];
  functions: { name: string | undefined; node: AstNode }[];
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
  return hints.isFileIgnored ? undefined : collectPoints(program, hints);
}

function collectPoints(program: AstNode, { isIgnored }: Hints): CoveragePoints {
  const points: CoveragePoints = { statements: [], functions: [], branches: [] };

  function visit(node: AstNode, parent: AstNode): void {
    if (node.declare || isIgnored(node, parent)) return;
    if (isStatement(node, parent)) points.statements.push(node);
    if (FUNCTION.test(node.type) && node.body)
      points.functions.push({ name: nameOf(node, parent), node });

    const [type, all] = armsOf(node, parent);
    const arms = all.filter((arm) => !isIgnored(arm.node, node));
    if (arms.length > 0) points.branches.push({ type, node, arms });
    eachChild(node, (child) => visit(child, node));
  }
  eachChild(program, (child) => visit(child, program));
  return points;
}

function nameOf(node: AstNode, parent: AstNode): string | undefined {
  return (node.id ?? parent.key ?? parent.id)?.name;
}

/** Whether a report counts the node as a statement. */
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
      if (alternate) return ["if", toArms([consequent, alternate])];
      return ["if", [{ node: consequent }, { node, unless: consequent }]];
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
