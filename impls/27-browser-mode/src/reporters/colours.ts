const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Colour = keyof typeof CODES;
export type Paint = (colour: Colour, text: string) => string;

export function createPaint(hasColour: boolean): Paint {
  return (colour, text) => (hasColour ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text);
}
