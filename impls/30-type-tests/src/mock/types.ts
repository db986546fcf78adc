export type Procedure = (...args: any[]) => any;
export type Constructor = new (...args: any[]) => any;
export type Callable = Procedure | Constructor;

type ArgsOf<T> = T extends Procedure
  ? Parameters<T>
  : T extends Constructor
    ? ConstructorParameters<T>
    : never;
type ResultOf<T> = T extends Procedure
  ? ReturnType<T>
  : T extends Constructor
    ? InstanceType<T>
    : never;
type Implementation<T> = T extends Procedure
  ? (...args: ArgsOf<T>) => ResultOf<T>
  : | (new (...args: ArgsOf<T>) => ResultOf<T>)
    | ((this: ResultOf<T>, ...args: ArgsOf<T>) => void);

/** One list for each fact about a call. The same index means the same call in all. */
export interface MockRecord<T = Procedure> {
  calls: ArgsOf<T>[];
  /** `this` of each call, or the object that `new` made. */
  contexts: any[];
  instances: any[];
  /** Counts the calls of all spies together. */
  invocationCallOrder: number[];
  results: { type: "incomplete" | "return" | "throw"; value: any }[];
  settledResults: { type: "incomplete" | "fulfilled" | "rejected"; value: any }[];
  readonly lastCall: ArgsOf<T> | undefined;
}

export interface MockInstance<T extends Callable = Procedure> extends Disposable {
  mock: MockRecord<T>;
  mockName(name: string): this;
  getMockName(): string;
  getMockImplementation(): Implementation<T> | undefined;
  mockImplementation(fn: Implementation<T>): this;
  mockImplementationOnce(fn: Implementation<T>): this;
  withImplementation(fn: Implementation<T>, run: () => Promise<unknown>): Promise<this>;
  withImplementation(fn: Implementation<T>, run: () => unknown): this;
  mockReturnThis(): this;
  mockReturnValue(value: ResultOf<T>): this;
  mockReturnValueOnce(value: ResultOf<T>): this;
  mockResolvedValue(value: Awaited<ResultOf<T>>): this;
  mockResolvedValueOnce(value: Awaited<ResultOf<T>>): this;
  mockRejectedValue(error: unknown): this;
  mockRejectedValueOnce(error: unknown): this;
  mockThrow(error: unknown): this;
  mockThrowOnce(error: unknown): this;
  mockClear(): this;
  mockReset(): this;
  mockRestore(): void;
}

export interface Mock<T extends Callable = Procedure> extends MockInstance<T> {
  (...args: ArgsOf<T>): ResultOf<T>;
  new (...args: ArgsOf<T>): ResultOf<T>;
}

/** A value whose functions, at any depth, are spies. */
export type Mocked<T> = T extends Callable
  ? MockInstance<T> & { [Key in keyof T]: Mocked<T[Key]> } & T
  : T extends object
    ? { [Key in keyof T]: Mocked<T[Key]> } & T
    : T;
