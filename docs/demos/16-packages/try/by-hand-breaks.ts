import { createRequire } from "./tiny-require.ts";

try {
  createRequire()("./hen.cjs");
} catch (error) {
  console.log(String(error));
}
