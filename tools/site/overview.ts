import { sourceOf } from "../course/diff.ts";
import { listStages, readManifest } from "../course/stages.ts";
import { linkTo, listParts } from "./chapters.ts";
import { describeMinutes, minutesToRead, PACE } from "./reading-time.ts";

export function countLines(texts: Iterable<string>): number {
  return [...texts].join("").split("\n").length - 1;
}

export function stageTable(): string {
  const rows = listStages().map((stage) => {
    const cells = [
      linkTo(stage, stage.name),
      readManifest(stage).description,
      describeMinutes(minutesToRead(stage)).replaceAll(" ", "&nbsp;"),
      countLines(sourceOf(stage).values()),
    ];
    return `| ${cells.join(" | ")} |`;
  });
  const head = ["| Stage | The idea | To read | Lines in all |", "|---|---|--:|--:|"];
  return [...head, ...rows].join("\n");
}

/** A card for each part of the course, with how long it takes to read. */
export function partCards(): string {
  let total = 0;
  const cards = listParts().map(({ title, about, stages }) => {
    const minutes = stages.reduce((sum, stage) => sum + minutesToRead(stage), 0);
    total += minutes;
    const range = `Chapters ${stages[0]!.number} to ${stages.at(-1)!.number}`;
    const facts = `<span>${range}</span> <strong>${describeMinutes(minutes)}</strong>`;
    return `1. ${linkTo(stages[0]!, title)} <span>${about}</span> <small>${facts}</small>`;
  });
  const pace = `${PACE.words} words or ${PACE.linesOfCode} lines of code a minute`;
  const note = `About ${Math.round(total / 60)} hours of reading in all, at ${pace}. Writing the code takes longer.`;
  return `<div class="parts">\n\n${cards.join("\n")}\n\n${note}\n\n</div>`;
}
