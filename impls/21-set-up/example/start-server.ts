import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

export default async function ({
  provide,
}: {
  provide(key: string, value: unknown): void;
}) {
  const server = createServer((request, response) =>
    response.end(`hello, ${request.headers["user-agent"]}`),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  provide("address", `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  console.log("server started");
  return () => {
    server.close();
    console.log("server stopped");
  };
}
