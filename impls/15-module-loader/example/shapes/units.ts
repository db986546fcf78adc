export let measured = 0;

export function count(): void {
  measured++;
}

export default await Promise.resolve("cm²");
