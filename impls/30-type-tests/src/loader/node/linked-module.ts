import { Evaluation } from "./evaluation.ts";

/** Reads a variable. Two exports are the same variable if they have the same getter. */
type Getter = () => unknown;

/** A variable, or a name in the dependency with that index. Null means the module itself. */
export type Export = Getter | [index: number | null, name: string];

/** A module whose exports are all known before any code runs. */
export class LinkedModule extends Evaluation {
  declare readonly dependencies: LinkedModule[];
  exports = new Map<string, Export>();
  /** The modules of its `export *` statements. */
  readonly stars: LinkedModule[] = [];
  #variables: Map<string, Getter[]> | undefined;

  /** The variables that each name leads to: none if it is missing, several if it is ambiguous. */
  variables(): Map<string, Getter[]> {
    if (this.#variables) return this.#variables;
    const owners = new Map<string, LinkedModule[]>();
    const reached = new Set<LinkedModule>([this]);
    for (const module of reached) {
      for (const star of module.stars) reached.add(star);
      for (const name of module.exports.keys())
        if (module === this || name !== "default")
          owners.set(name, [...(owners.get(name) ?? []), module]);
    }
    const variables = new Map<string, Getter[]>();
    // A name with one owner needs no search, and an index may have thousands of stars.
    for (const [name, [owner, rival]] of owners)
      variables.set(name, (rival ? this : owner!).#find(name, new Map()));
    return (this.#variables = variables);
  }

  #find(name: string, asked: Map<LinkedModule, string[]>): Getter[] {
    if (this.#variables) return this.#variables.get(name) ?? [];
    const own = this.exports.get(name);
    if (typeof own === "function") return [own];
    if (asked.get(this)?.includes(name)) return [];
    asked.set(this, [...(asked.get(this) ?? []), name]);
    if (own) return (this.dependencies[own[0]!] ?? this).#find(own[1], asked);
    const stars = name === "default" ? [] : this.stars;
    return [...new Set(stars.flatMap((star) => star.#find(name, asked)))];
  }
}
