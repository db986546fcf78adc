// Vitest's names for types that a tool or a global set-up imports. The build adds them to node.d.ts.
import type { ProvidedContext } from "./shared/settings.ts";

export type {
  TestConfig as InlineConfig,
  TestUserConfig,
  ViteUserConfig,
} from "./config.ts";
export type {
  TestError as SerializedError,
  TestState,
} from "./reporters/vitest-tasks.ts";

// Vitest has one type for the project that a reporter sees and the one that a set-up gets.
declare module "./reporters/vitest-object.ts" {
  interface TestProject {
    /** Only in a global set-up. */
    provide<Key extends keyof ProvidedContext & string>(
      key: Key,
      value: ProvidedContext[Key],
    ): void;
    /** Only in a global set-up. */
    onTestsRerun(listener: () => unknown): void;
  }
}
