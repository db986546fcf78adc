import { count } from "./units";

export enum Shape {
  Square,
  Circle,
}

export function area(shape: Shape, width: number): number {
  count();
  return shape === Shape.Square ? width ** 2 : Math.PI * (width / 2) ** 2;
}
