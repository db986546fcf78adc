import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { CourseError, ROOT, type Stage } from "./stages.ts";

export interface Exercise {
  number: string;
  /** Both are relative to the repository. */
  check: string;
  solution: string;
}

export function listExercises({ name }: Stage): Exercise[] {
  const folder = `exercises/${name}`;
  const files = existsSync(join(ROOT, folder)) ? readdirSync(join(ROOT, folder)) : [];
  return files
    .filter((file) => file.endsWith(".test.ts"))
    .sort()
    .map((file) => ({
      number: file.split("-")[0]!,
      check: `${folder}/${file}`,
      solution: `${folder}/${file.replace(".test.ts", ".patch")}`,
    }));
}

export function findExercise(stage: Stage, number: string): Exercise {
  const exercises = listExercises(stage);
  const found = exercises.find((exercise) => exercise.number === number);
  if (found) return found;
  const numbers = exercises.map((exercise) => exercise.number).join(", ") || "none";
  throw new CourseError(
    `Stage ${stage.number} has no check of its own for exercise ${number}. It has: ${numbers}`,
  );
}
