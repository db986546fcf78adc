import { ref } from "vue";
import type { PlaygroundData, Source } from "./data.ts";
import type { Shelf } from "./shelf.ts";
import type { Version } from "./versions.ts";
import { Workspace } from "./workspace.ts";

/** A workspace for each version of the source, and which of them is open. */
export class Desk<S extends Source = Source> {
  readonly data: PlaygroundData;
  /** Today's comes first. */
  readonly workspaces: Workspace<S>[];
  readonly #id = ref("");
  readonly #shelf: Shelf<S>;

  constructor(data: PlaygroundData, shelf: Shelf<S>, versions: Version<S>[]) {
    this.data = data;
    this.workspaces = versions.map((version) => new Workspace(shelf, version));
    this.#shelf = shelf;
    this.#id.value = shelf.chosen();
  }

  get workspace(): Workspace<S> {
    const chosen = this.workspaces.find(({ version }) => version.id === this.#id.value);
    return chosen ?? this.workspaces[0]!;
  }

  choose(id: string): void {
    this.#id.value = id;
    try {
      this.#shelf.choose(id);
    } catch {
      // The reader only has to choose again after a reload.
    }
  }
}
