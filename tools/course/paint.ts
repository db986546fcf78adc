const CODES = { bold: 1, dim: 2, red: 31, green: 32, cyan: 36 };

export function paint(colour: keyof typeof CODES, text: string): string {
  const hasColour = process.stdout.isTTY && !process.env.NO_COLOR;
  return hasColour ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text;
}

export function paintDiff(diff: string): string {
  return diff.replace(/^[-+@].*/gm, (line) => {
    if (/^(---|\+\+\+) /.test(line)) return paint("bold", line);
    return paint(line[0] === "+" ? "green" : line[0] === "-" ? "red" : "cyan", line);
  });
}
