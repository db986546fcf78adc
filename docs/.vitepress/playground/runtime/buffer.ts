/** As much of Node's Buffer as the stages use. */
export class Buffer extends Uint8Array {
  static override from(data: string | Iterable<number> | ArrayLike<number>): Buffer {
    return new Buffer(
      typeof data === "string" ? new TextEncoder().encode(data) : Array.from(data),
    );
  }

  equals(other: Uint8Array): boolean {
    return this.length === other.length && this.every((byte, at) => byte === other[at]);
  }

  override toString(encoding = "utf8"): string {
    return new TextDecoder(encoding, { ignoreBOM: true }).decode(this);
  }
}
