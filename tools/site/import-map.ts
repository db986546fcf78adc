import { Graph, layout } from "@dagrejs/dagre";
import { type Arrows, reachableFrom } from "../course/imports.ts";

export interface MapBox {
  label: string;
  href: string;
  /** A class, which gives it its colour. */
  tone: string;
}

interface Point {
  x: number;
  y: number;
}

const HEIGHT = 28;
const LETTER_WIDTH = 8;

/** Leaves out an arrow from A to C where arrows lead from A to C through B anyway. */
export function withoutShortcuts(arrows: Arrows): Arrows {
  return new Map(
    [...arrows].map(([start, ends]) => {
      const further = [...ends].flatMap((end) => [...reachableFrom(end, arrows)]);
      return [start, new Set([...ends].filter((end) => !further.includes(end)))];
    }),
  );
}

/** An SVG in which each part stands above all that it imports. */
export function drawImportMap(arrows: Arrows, boxOf: (part: string) => MapBox): string {
  const graph = new Graph().setGraph({
    nodesep: 16,
    ranksep: 34,
    marginx: 2,
    marginy: 2,
  });
  for (const [start, ends] of [...arrows].sort()) {
    for (const part of [start, ...ends]) {
      const width = boxOf(part).label.length * LETTER_WIDTH + 20;
      graph.setNode(part, { width, height: HEIGHT });
    }
    for (const end of [...ends].sort()) graph.setEdge(start, end, {});
  }
  layout(graph);

  const lines = graph.edges().map((edge) => {
    const path = curve(graph.node(edge.v), graph.edge(edge).points, graph.node(edge.w));
    return `<path class="arrow" d="${path}" marker-end="url(#arrow)" />`;
  });
  const boxes = graph.nodes().map((part) => {
    const { x, y, width } = graph.node(part);
    const { label, href, tone } = boxOf(part);
    return (
      `<a href="${href}" class="${tone}">` +
      `<rect x="${x - width / 2}" y="${y - HEIGHT / 2}" width="${width}" height="${HEIGHT}" rx="6" />` +
      `<text x="${x}" y="${y}">${label}</text></a>`
    );
  });
  const { width, height } = graph.graph();
  const head =
    '<marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L8 4L0 8z" /></marker>';
  return `<div class="import-map"><svg viewBox="0 0 ${width} ${height}" width="${width}" aria-label="Which part imports which">${head}${lines.join("")}${boxes.join("")}</svg></div>`;
}

/** From the bottom of one box to the top of another, through the gaps in the rows between. */
function curve(from: Point, route: Point[], to: Point): string {
  const gaps = route.slice(2, -2).filter((_, index) => index % 2 === 0);
  // Arrows that share a box meet it on the side that they come from.
  const nudge = Math.max(-18, Math.min(18, (from.x - to.x) / 6));
  const points = [
    { x: from.x - nudge, y: from.y + HEIGHT / 2 },
    ...gaps.flatMap(({ x, y }) => [
      { x, y: y - HEIGHT / 2 },
      { x, y: y + HEIGHT / 2 },
    ]),
    { x: to.x + nudge, y: to.y - HEIGHT / 2 },
  ];
  const steps = points.map(({ x, y }, index) => {
    const last = points[index - 1];
    if (!last) return `M${x} ${y}`;
    const middle = (last.y + y) / 2;
    return `C${last.x} ${middle} ${x} ${last.y} ${x} ${y}`;
  });
  return steps.join("");
}
