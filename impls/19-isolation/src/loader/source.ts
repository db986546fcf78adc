import { readFileSync } from "node:fs";

const { compare } = Buffer;
const decode = TextDecoder.prototype.decode.bind(new TextDecoder());

const lastRead = new Map<string, { bytes: Buffer; text: string }>();

/** A file's text now, with no byte-order mark. Bytes compare far faster than they decode. */
export function readSource(path: string): string {
  const bytes = readFileSync(path);
  let last = lastRead.get(path);
  if (!last || compare(last.bytes, bytes) !== 0)
    lastRead.set(path, (last = { bytes, text: decode(bytes) }));
  return last.text;
}
