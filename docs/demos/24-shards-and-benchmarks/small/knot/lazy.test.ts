export const { RATE } = await import("./tax.ts");
