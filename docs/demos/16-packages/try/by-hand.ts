import { createRequire } from "./tiny-require.ts";

for (const file of ["orders", "users"]) {
  const require = createRequire();
  console.log(file, require("./ids.cjs").nextId(), require("./ids.cjs").nextId());
}
