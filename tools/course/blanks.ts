// Pure, and handed its parser, so that the playground can use it too.

import { findFunction, type Parse, type Place, replaceSpan } from "./functions.ts";
import type { Declaration, Step } from "./lessons.ts";

/** The text of each file, by its path. */
type Tree = Map<string, string>;

export function locate(
  tree: Tree,
  { path, name }: Declaration,
  parse: Parse,
): Place | undefined {
  const text = tree.get(path);
  return text === undefined ? undefined : findFunction(parse(path, text), name);
}

function need(tree: Tree, declaration: Declaration, parse: Parse): Place {
  const place = locate(tree, declaration, parse);
  if (place) return place;
  throw new Error(`There is no function ${declaration.name} in ${declaration.path}.`);
}

/** A function with its signature, if the tree has it. */
export function textOf(
  tree: Tree,
  declaration: Declaration,
  parse: Parse,
): string | undefined {
  const place = locate(tree, declaration, parse);
  return place && tree.get(declaration.path)!.slice(place.start, place.end);
}

/** A copy of the tree in which the bodies of these steps are blank. */
export function blankSteps(tree: Tree, steps: Step[], parse: Parse): Tree {
  const result = new Map(tree);
  for (const step of steps) {
    for (const declaration of step.declarations) {
      const place = need(result, declaration, parse);
      const text = result.get(declaration.path)!;
      const body = blankBody(step, declaration, text, place);
      result.set(declaration.path, replaceSpan(text, place.body, body));
    }
  }
  return result;
}

function blankBody(
  step: Step,
  { name }: Declaration,
  text: string,
  place: Place,
): string {
  const margin = /^ */.exec(text.slice(text.lastIndexOf("\n", place.start) + 1))![0];
  const message = `TODO ${step.id}: ${name.split(":").at(-1)} is not written yet`;
  // Without its call of super(), a constructor would not type-check.
  const kept = statementsOf(place).filter(isSuperCall);
  const lines = [
    ...kept.map(({ start, end }) => text.slice(start, end)),
    `// TODO ${step.id}: ${step.title}`,
    `throw new Error(${JSON.stringify(message)});`,
  ];
  return `{\n${lines.map((line) => `${margin}  ${line}\n`).join("")}${margin}}`;
}

function statementsOf({ body }: Place): any[] {
  return body.type === "BlockStatement" ? body.body : [];
}

function isSuperCall(statement: any): boolean {
  return statement.expression?.callee?.type === "Super";
}

/** Whether the function does nothing but throw its TODO. One that is missing is not blank. */
export function isBlank(tree: Tree, declaration: Declaration, parse: Parse): boolean {
  const place = locate(tree, declaration, parse);
  const [only, ...rest] = place ? statementsOf(place).filter((s) => !isSuperCall(s)) : [];
  if (only?.type !== "ThrowStatement" || rest.length > 0) return false;
  return /TODO \d\d\.\d/.test(tree.get(declaration.path)!.slice(only.start, only.end));
}

/** The functions of these steps that are still blank. */
export function blanksIn(tree: Tree, steps: Step[], parse: Parse): Declaration[] {
  return steps
    .flatMap(({ declarations }) => declarations)
    .filter((declaration) => isBlank(tree, declaration, parse));
}

/**
 * A copy of the tree in which these functions are those of `answers`, the finished stage.
 * The signature comes too, since the reader may have renamed a parameter.
 */
export function fillIn(
  tree: Tree,
  declarations: Declaration[],
  answers: Tree,
  parse: Parse,
): Tree {
  const result = new Map(tree);
  for (const declaration of declarations) {
    const { path } = declaration;
    const { start, end } = need(answers, declaration, parse);
    const answer = answers.get(path)!.slice(start, end);
    const place = need(result, declaration, parse);
    result.set(path, replaceSpan(result.get(path)!, place, answer));
  }
  return result;
}
