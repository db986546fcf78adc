import { parseSync, Visitor } from "oxc-parser";

/** A top-level declaration with its comment. Lines count from 0, and `end` is exclusive. */
export interface Block {
  name: string;
  start: number;
  end: number;
}

export const IMPORTS = "(imports)";

/** Cuts a file into blocks. A statement with no name joins the block before it. */
export function findBlocks(path: string, source: string): Block[] {
  const { program, errors } = parseSync(path, source);
  if (errors[0]) throw new Error(`${path}: ${errors[0].message}`);
  const lines = source.split("\n");
  const blocks: Block[] = [];
  for (const statement of program.body) {
    const previous = blocks.at(-1);
    const name = nameOf(statement) ?? previous?.name ?? IMPORTS;
    const end = source.slice(0, statement.end).split("\n").length;
    if (previous?.name === name) {
      previous.end = end;
    } else {
      const start = lines.findIndex(
        (line, index) => index >= (previous?.end ?? 0) && line !== "",
      );
      blocks.push({ name, start, end });
    }
  }
  return blocks;
}

function nameOf(statement: any): string | undefined {
  const node = statement.declaration ?? statement;
  const id = node.id ?? node.declarations?.[0]?.id;
  return id?.name ?? id?.properties?.[0]?.key?.name;
}

/** Finds a function, method or property inside a declaration, for "outer:inner". */
export function findMember(
  path: string,
  source: string,
  outer: Block,
  name: string,
): Block | undefined {
  let found: Block | undefined;
  const lineOf = (offset: number): number =>
    source.slice(0, offset).split("\n").length - 1;
  const visit = (node: any): void => {
    const [start, end] = [lineOf(node.start), lineOf(node.end) + 1];
    const isInside = start > outer.start && end <= outer.end;
    if (isInside && (node.id ?? node.key)?.name === name) found ??= { name, start, end };
  };
  const visitor = new Visitor({
    FunctionDeclaration: visit,
    MethodDefinition: visit,
    Property: visit,
  });
  visitor.visit(parseSync(path, source).program);
  return found;
}
