import type { AnyNode } from "acorn";

type Handlers = {
  [Type in AnyNode["type"]]?: (node: Extract<AnyNode, { type: Type }>) => void;
};

/** Calls the handler for each node's type, parents first. */
export class Visitor {
  readonly #handlers: Handlers;

  constructor(handlers: Handlers) {
    this.#handlers = handlers;
  }

  visit(node: object): void {
    if ("type" in node) Reflect.get(this.#handlers, String(node.type))?.(node);
    for (const child of Object.values(node))
      if (child && typeof child === "object") this.visit(child);
  }
}
