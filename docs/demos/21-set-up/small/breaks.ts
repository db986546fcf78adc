import { around, service } from "./around.ts";

function fail(): never {
  throw new Error("something went wrong");
}

for (const server of [fail, () => fail]) {
  try {
    around([service("database"), server], () => console.log("run the tests"));
  } catch (error) {
    console.log(`${error}\n`);
  }
}
