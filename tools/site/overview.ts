import { sourceOf } from "../course/diff.ts";
import { listStages, readManifest, type Stage } from "../course/stages.ts";
import { linkTo, listParts } from "./chapters.ts";
import { describeMinutes, PACE } from "./reading-time.ts";

type MinutesToRead = (stage: Stage) => number;

export function countLines(texts: Iterable<string>): number {
  return [...texts].join("").split("\n").length - 1;
}

export function stageTable(minutesToRead: MinutesToRead): string {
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

/** A card for each part, with how long it takes to read. The optional parts come last. */
export function partCards(minutesToRead: MinutesToRead): string {
  let courseMinutes = 0;
  const cards = listParts().map(({ title, about, stages, isOptional }) => {
    const minutes = stages.reduce((sum, stage) => sum + minutesToRead(stage), 0);
    if (!isOptional) courseMinutes += minutes;
    const range = `${isOptional ? "Optional:" : "Chapters"} ${stages[0]!.number} to ${stages.at(-1)!.number}`;
    const facts = `<span>${range}</span> <strong>${describeMinutes(minutes)}</strong>`;
    return `1. ${linkTo(stages[0]!, title)} <span>${about}</span> <small>${facts}</small>`;
  });
  const pace = `${PACE.words} words or ${PACE.linesOfCode} lines of code a minute`;
  const note = `The course is about ${Math.round(courseMinutes / 60)} hours of reading, at ${pace}. Writing the code takes longer.`;
  return `<div class="parts">\n\n${cards.join("\n")}\n\n${note}\n\n</div>`;
}
