export function diff(expected: string[], received: string[]) {
  // shared[i][j] is how many lines expected.slice(i) and received.slice(j) can share.
  const shared = [...expected, ""].map(() => new Uint32Array(received.length + 1));
  let comparisons = 0;
  for (let i = expected.length - 1; i >= 0; i--) {
    for (let j = received.length - 1; j >= 0; j--) {
      comparisons++;
      if (expected[i] === received[j]) shared[i][j] = shared[i + 1][j + 1] + 1;
      else shared[i][j] = Math.max(shared[i + 1][j], shared[i][j + 1]);
    }
  }

  const lines: string[] = [];
  let [i, j] = [0, 0];
  while (i < expected.length && j < received.length) {
    if (expected[i] === received[j]) {
      lines.push(`  ${expected[i++]}`);
      j++;
    } else if (shared[i + 1][j] >= shared[i][j + 1]) lines.push(`- ${expected[i++]}`);
    else lines.push(`+ ${received[j++]}`);
  }
  for (const line of expected.slice(i)) lines.push(`- ${line}`);
  for (const line of received.slice(j)) lines.push(`+ ${line}`);
  return { lines, comparisons };
}
