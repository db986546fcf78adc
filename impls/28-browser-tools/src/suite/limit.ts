export const DEFAULT_CONCURRENCY = 5;

export type Limit = (job: () => Promise<void>) => Promise<void>;

/** Lets so many jobs run at a time. The rest wait their turn, first come first served. */
export function createLimit(size: number): Limit {
  const waiting: (() => void)[] = [];
  let free = size;
  return async (job) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      await job();
    } finally {
      // The place is handed straight on, so that a newcomer cannot slip in between.
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
