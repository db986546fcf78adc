import { expect, test } from "runlet";

function parse(address: string) {
  const { protocol, host, pathname, searchParams } = new URL(address);
  return {
    protocol,
    host,
    path: pathname.split("/").slice(1),
    query: new Map(searchParams),
  };
}

test("takes an address apart", () => {
  expect(parse("app://shop/tea/green?size=large")).toMatchSnapshot();
});
