export interface Colour {
  hex: string;
  rgb: number[];
}

export function parseColour(text: string): Colour {
  const pairs = /^#(\w\w)(\w\w)(\w\w)$/.exec(text)?.slice(1);
  const rgb = pairs?.map((pair) => Number(`0x${pair}`));
  if (!rgb || rgb.some(Number.isNaN)) throw new SyntaxError(`not a colour: ${text}`);
  return { hex: text.toLowerCase(), rgb };
}

function luminance({ rgb }: Colour): number {
  const [red = 0, green = 0, blue = 0] = rgb.map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of WCAG 2, from 1 (none) to 21 (black on white). */
export function contrast(first: string, second: string): number {
  const levels = [first, second].map((text) => luminance(parseColour(text)) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}
