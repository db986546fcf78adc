// Decides which of the reader's edits go with them into a new stage.

import { locate } from "./blanks.ts";
import { type Edit, tryEdit } from "./edits.ts";
import { type Declaration, isWithin, type Step } from "./lessons.ts";
import { paint } from "./paint.ts";
import { parse } from "./parse.ts";
import { checksOf, type Job } from "./run-checks.ts";
import { readManifest, rootOf, type Stage, stagesUpTo } from "./stages.ts";
import type { Tree } from "./tree.ts";
import { checkTree } from "./trial.ts";

export interface Move {
  /** The new stage with the reader's code in it, and as yet no blanks. */
  tree: Tree;
  kept: Edit[];
  /** With the reason for each. */
  setAside: Map<Edit, string>;
}

export interface Destination {
  stage: Stage;
  /** The finished stage, and any files that are the reader's alone. */
  tree: Tree;
  /** What is about to be blanked. */
  steps: Step[];
  packages: string[];
}

export async function moveEdits(
  edits: Edit[],
  destination: Destination,
  refused: Map<Edit, string>,
): Promise<Move> {
  const setAside = new Map(refused);
  for (const edit of edits) {
    const there = { path: edit.to ?? edit.path, name: edit.name };
    const step = destination.steps.find(({ declarations }) =>
      declarations.some((one) => isWithin(there, one)),
    );
    if (step) setAside.set(edit, `step ${step.number} has you write it anew`);
  }
  let move = build(edits, destination, setAside);
  let doubtful = move.kept.filter(
    (edit) => edit.isDoubtful || reliesOnAny(edit, [...move.setAside.keys()]),
  );
  if (doubtful.length > 0)
    console.log(
      "Running the checks, to see whether your code fits the course's changes…",
    );

  const without = (left: Map<Edit, string>): Move =>
    build(edits, destination, new Map([...move.setAside, ...left]));
  // The command line reads its version from package.json.
  const manifest = JSON.stringify(readManifest(destination.stage));
  async function firstFailure(
    { tree }: Move,
    job: Omit<Job, "folder">,
  ): Promise<string | undefined> {
    const whole = new Map(tree).set("package.json", manifest);
    return (await checkTree(whole, destination.packages, job)).failures[0]?.name;
  }
  // The newest checks first, as they are the likeliest to fail.
  for (const owner of stagesUpTo(destination.stage).reverse()) {
    const job = { checks: checksOf(owner), root: rootOf(owner), stopsAtFailure: true };
    if (doubtful.length === 0) break;
    // Late in the course this takes minutes, which silence would make look like a hang.
    console.log(paint("dim", `  ${owner.name}`));
    const failed = await firstFailure(move, job);
    if (failed === undefined) continue;
    const culprits = new Map(doubtful.map((edit) => [edit, misfit(edit, failed)]));
    const failsAnyway = await firstFailure(without(culprits), job);
    if (failsAnyway !== undefined) {
      const reason = `it could not be tried, as the check "${failsAnyway}" fails without it too`;
      return without(new Map(doubtful.map((edit) => [edit, reason])));
    }
    // Each is let back in, if the checks pass with it and with those let in so far.
    for (const edit of doubtful.length > 1 ? doubtful : []) {
      culprits.delete(edit);
      const failure = await firstFailure(without(culprits), job);
      if (failure !== undefined) culprits.set(edit, misfit(edit, failure));
    }
    move = without(culprits);
    doubtful = doubtful.filter((edit) => move.kept.includes(edit));
  }
  return move;
}

/** A merge that fails is no fault of the reader's, so the reason says that there was one. */
function misfit({ isMerged }: Edit, check: string): string {
  return isMerged
    ? `the course has changed it, and a merge of the two fails the check "${check}"`
    : `in this stage, it fails the check "${check}"`;
}

/** Two functions may share a helper, and an exercise changes several places together. */
function reliesOnAny(edit: Edit, others: Edit[]): boolean {
  return others.some(
    (other) =>
      !other.isLesson ||
      (other.path === edit.path &&
        other.helpers.some((name) => edit.helpers.includes(name))),
  );
}

function build(
  edits: Edit[],
  destination: Destination,
  refused: Map<Edit, string>,
): Move {
  const move: Move = { tree: destination.tree, kept: [], setAside: new Map(refused) };
  const toBlank: Declaration[] = destination.steps.flatMap(
    ({ declarations }) => declarations,
  );
  for (const edit of edits.filter((one) => !refused.has(one))) {
    const result = tryEdit(move.tree, edit);
    if (typeof result === "string") {
      move.setAside.set(edit, result);
    } else if (toBlank.some((one) => !locate(result, one, parse))) {
      move.setAside.set(edit, "it lacks a function of this chapter's steps");
    } else {
      move.tree = result;
      move.kept.push(edit);
    }
  }
  return move;
}
