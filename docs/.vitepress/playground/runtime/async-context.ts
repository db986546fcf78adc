// A browser has no AsyncLocalStorage. To make one, every callback and every `await`
// must carry the context in which it began.

type Context = Map<object, unknown>;
type Callback = (...args: any[]) => unknown;

const EMPTY: Context = new Map();
let current = EMPTY;

const { then } = Promise.prototype;
const settled = Promise.resolve();
const toPromise = Promise.resolve.bind(Promise);

function runIn(context: Context, callback: Callback, args: unknown[]): unknown {
  const outer = current;
  current = context;
  try {
    return callback(...args);
  } finally {
    current = outer;
  }
}

/** Whenever the result is called, it runs in the context of now. */
export function bind(callback: Callback): Callback {
  const context = current;
  return (...args) => runIn(context, callback, args);
}

/** The compiler puts this around what is awaited. It adds no tick to the wait. */
export function awaited(value: unknown): Promise<unknown> {
  const [context, promise] = [current, toPromise(value)];
  // Attached just before the `await` attaches its own, so nothing runs between the two.
  const resume = (): void => {
    current = context;
    then.call(settled, () => (current = EMPTY));
  };
  then.call(promise, resume, resume);
  return promise;
}

export function followPromises(): void {
  const bindAny = (handler: any): any =>
    typeof handler === "function" ? bind(handler) : handler;
  // oxlint-disable-next-line no-thenable
  Promise.prototype.then = function (onValue, onError): any {
    return then.call(this, bindAny(onValue), bindAny(onError));
  };
  const later = queueMicrotask;
  globalThis.queueMicrotask = (callback) => later(bind(callback));
}

export class AsyncLocalStorage<T> {
  getStore(): T | undefined {
    return current.get(this) as T | undefined;
  }

  run(store: T, callback: Callback, ...args: unknown[]): unknown {
    return runIn(new Map(current).set(this, store), callback, args);
  }
}
