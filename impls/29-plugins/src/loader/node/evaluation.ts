let clock = 0;

/**
 * When a module runs, by the language's rules. Dependencies go first, depth first. One that
 * awaits holds up only the modules that need it, and a cycle ends or fails as a whole.
 */
export class Evaluation {
  readonly dependencies: Evaluation[] = [];
  /** Whether it has a top-level await. Then `run` gives a promise. */
  isAsync = false;
  run: () => any = () => {};

  /** When the search first came here, or to the earliest module of the same cycle. */
  #reached: number | undefined;
  /** The first module of its cycle, which may be itself. Set when the search has left it. */
  #cycleRoot: Evaluation | undefined;
  /** Set while it awaits, or waits for others. Those that are freed together go by this. */
  #turn: number | undefined;
  #waitingFor = 0;
  readonly #waiters: Evaluation[] = [];
  #failure: { error: unknown } | undefined;
  #onFailure: ((error: unknown) => void) | undefined;

  /** The promise is settled by one more module, which depends on this one. */
  finish(): Promise<void> {
    return new Promise((resolve, reject) => {
      const importer = new Evaluation();
      importer.dependencies.push(this);
      importer.run = resolve;
      importer.#onFailure = reject;
      const unfinished: Evaluation[] = [];
      try {
        importer.#search(unfinished);
      } catch (error) {
        for (const each of unfinished) each.#fail(error);
      }
    });
  }

  /** For a graph in which nothing awaits. */
  finishNow(): void {
    const unfinished: Evaluation[] = [];
    try {
      this.#search(unfinished);
    } catch (error) {
      for (const each of unfinished) each.#fail(error);
    }
    if (this.#failure) throw this.#failure.error;
  }

  /** Runs all that can run without waiting. */
  #search(unfinished: Evaluation[]): void {
    if (this.#reached !== undefined) return;
    const reached = (this.#reached = clock++);
    const depth = unfinished.push(this) - 1;
    for (const dependency of this.dependencies) {
      dependency.#search(unfinished);
      const awaited = dependency.#cycleRoot ?? dependency;
      const failure = dependency.#failure ?? awaited.#failure;
      if (failure) throw failure.error;
      if (!dependency.#cycleRoot)
        this.#reached = Math.min(this.#reached, dependency.#reached!);
      if (awaited.#turn === undefined) continue;
      this.#waitingFor++;
      awaited.#waiters.push(this);
    }
    if (this.isAsync || this.#waitingFor > 0) this.#turn = clock++;
    if (this.#waitingFor === 0) this.#start();
    if (this.#reached === reached)
      for (const member of unfinished.splice(depth)) member.#cycleRoot = this;
  }

  #start(): void {
    const running = this.run();
    if (!this.isAsync) this.#turn = undefined;
    else running.then(this.#resumeWaiters.bind(this), this.#fail.bind(this));
  }

  #resumeWaiters(): void {
    this.#turn = undefined;
    for (const waiter of this.#release().sort((a, b) => a.#turn! - b.#turn!)) {
      try {
        if (!waiter.#failure) waiter.#start();
      } catch (error) {
        waiter.#fail(error);
      }
    }
  }

  /** The modules that can run once this one has, with no await in between. */
  #release(): Evaluation[] {
    return this.#waiters.flatMap((waiter) => {
      if ((waiter.#cycleRoot ?? waiter).#failure || --waiter.#waitingFor > 0) return [];
      return waiter.isAsync ? [waiter] : [waiter, ...waiter.#release()];
    });
  }

  #fail(error: unknown): void {
    if (this.#failure) return;
    this.#failure = { error };
    this.#onFailure?.(error);
    for (const waiter of this.#waiters) waiter.#fail(error);
  }
}
