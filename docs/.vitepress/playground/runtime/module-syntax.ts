import type { AnyNode, Identifier, Literal } from "acorn";

/** What a module takes from another. `name` is "*" for the whole namespace. */
export interface Request {
  from: string;
  imports: { name: string; as: string }[];
  reexports: { name: string; as: string }[];
  reexportsAll?: boolean;
}

export const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

export function requestOf(node: AnyNode): Request | undefined {
  if (!("source" in node) || node.source?.type !== "Literal") return undefined;
  const request: Request = {
    from: String(node.source.value),
    imports: [],
    reexports: [],
  };
  if (node.type === "ImportDeclaration") {
    request.imports = node.specifiers.map((each) => {
      const whole = each.type === "ImportDefaultSpecifier" ? "default" : "*";
      return {
        name: "imported" in each ? nameOf(each.imported) : whole,
        as: each.local.name,
      };
    });
  } else if (node.type === "ExportNamedDeclaration") {
    request.reexports = node.specifiers.map(({ local, exported }) => ({
      name: nameOf(local),
      as: nameOf(exported),
    }));
  } else if (node.type === "ExportAllDeclaration") {
    if (node.exported) request.reexports = [{ name: "*", as: nameOf(node.exported) }];
    else request.reexportsAll = true;
  }
  return request;
}

/** The names that a declaration, or a pattern in one, brings into scope. */
export function namesIn(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return namesIn(node.id);
    case "ObjectPattern":
      return node.properties.flatMap(namesIn);
    case "ArrayPattern":
      return node.elements.flatMap(namesIn);
    case "Property":
      return namesIn(node.value);
    case "AssignmentPattern":
      return namesIn(node.left);
    case "RestElement":
      return namesIn(node.argument);
    default:
      return [];
  }
}
