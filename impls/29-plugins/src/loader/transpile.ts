import type { TsconfigCompilerOptions } from "oxc-resolver";
import type { JsxOptions, OxcError, TransformOptions } from "oxc-transform";
import { library } from "../shared/libraries.ts";

export function toTransformOptions(
  tsconfig: TsconfigCompilerOptions,
  configured: JsxOptions = {},
): TransformOptions {
  const {
    jsx,
    jsxFactory,
    jsxFragmentFactory,
    useDefineForClassFields,
    target = "es5",
  } = tsconfig;
  const assignsFields = !(
    useDefineForClassFields ?? /^es(next|202[2-9]|20[3-9])/i.test(target)
  );
  return {
    sourceType: "unambiguous",
    // Syntax that is newer than the oldest Node we support, such as `using`, is rewritten.
    target: "node20.19",
    jsx:
      (configured.runtime ?? (jsx === "react" ? "classic" : "automatic")) === "classic"
        ? {
            runtime: "classic",
            pragma: jsxFactory,
            pragmaFrag: jsxFragmentFactory,
            ...configured,
          }
        : { runtime: "automatic", importSource: tsconfig.jsxImportSource, ...configured },
    decorator: {
      legacy: tsconfig.experimentalDecorators,
      emitDecoratorMetadata: tsconfig.emitDecoratorMetadata,
    },
    assumptions: { setPublicClassFields: assignsFields },
    typescript: {
      onlyRemoveTypeImports: tsconfig.verbatimModuleSyntax,
      removeClassFieldsWithoutInitializer: assignsFields,
    },
  };
}

/** TypeScript and JSX in, JavaScript out. Imports and exports stay as they are. */
export function transpile(path: string, source: string, options: TransformOptions) {
  const { code, map, errors } = library("oxc-transform").transformSync(
    path,
    source,
    options,
  );
  // This tool counts bytes, where the parser counts characters.
  throwSyntaxError(errors, path, (offset) =>
    Buffer.from(source).subarray(0, offset).toString(),
  );
  return { code, map };
}

export function throwSyntaxError(
  errors: (Pick<OxcError, "message" | "labels"> & { severity: string })[],
  file: string,
  textBefore: (offset: number) => string,
): void {
  const error = errors.find(({ severity }) => severity === "Error");
  if (!error) return;
  const lines = textBefore(error.labels[0]?.start ?? 0).split("\n");
  const position = { file, line: lines.length, column: lines.at(-1)!.length + 1 };
  const hint = /\.[cm]?[jt]sx?(\?|$)/.test(file)
    ? ""
    : ". Does this file need a Vite plugin?";
  throw Object.assign(new SyntaxError(error.message + hint), { position });
}
