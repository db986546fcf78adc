import { toError, UsageError } from "../shared/errors.ts";
import type { Reporter } from "../shared/reporter.ts";

/** Tells every reporter. One that throws fails the run, but never a test. */
export class Broadcast {
  readonly #reporters: Reporter[];
  readonly #pending: Promise<unknown>[] = [];
  #failure: Error | undefined;

  constructor(reporters: Reporter[]) {
    this.#reporters = reporters;
  }

  send<Name extends keyof Reporter>(
    name: Name,
    ...args: Parameters<Required<Reporter>[Name]>
  ): void {
    const note = (thrown: unknown): void => {
      this.#failure ??= new UsageError(
        `A reporter failed in ${name}: ${toError(thrown).stack}`,
      );
    };
    for (const reporter of this.#reporters) {
      try {
        const result = reporter[name] && Reflect.apply(reporter[name], reporter, args);
        if (result instanceof Promise) this.#pending.push(result.catch(note));
      } catch (thrown) {
        note(thrown);
      }
    }
  }

  async drain(): Promise<void> {
    await Promise.all(this.#pending.splice(0));
  }

  async finish(): Promise<void> {
    await this.drain();
    if (this.#failure) throw this.#failure;
  }
}
