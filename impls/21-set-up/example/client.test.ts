import { inject } from "runlet";
import { greet } from "@/client";

test("the client names its version", async () => {
  await expect(greet(inject("address"))).resolves.toGreet("shop/2.1.0");
});
