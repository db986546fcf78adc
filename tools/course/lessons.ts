// Imports nothing, so that the site's build and the playground can use it too.

/** A function of a stage. */
export interface Declaration {
  /** "src/index.ts" */
  path: string;
  /** "runTests", or "outer:member" for a function inside the declaration `outer`. */
  name: string;
}

export interface Step {
  /** Counts from 1. */
  number: number;
  /** "03.2" */
  id: string;
  /** "Compare two arrays" */
  title: string;
  /** "Step 2: Compare two arrays", which is also the `section()` of the step's checks. */
  heading: string;
  /** The functions whose bodies the reader writes. */
  declarations: Declaration[];
}

/** The steps of chapter `chapter` ("03"), or none. Throws if they are written wrongly. */
export function parseSteps(chapter: string, markdown: string): Step[] {
  const refuse = (problem: string): never => {
    throw new Error(`Chapter ${chapter}: ${problem}`);
  };
  const steps: Step[] = [];
  let current: Step | undefined;
  for (const line of linesOutsideCode(markdown)) {
    const [, heading, digits, title] = /^### (Step (\d+): (.+))$/.exec(line) ?? [];
    if (heading && title) {
      const number = steps.length + 1;
      if (Number(digits) !== number) refuse(`"${heading}" should be step ${number}.`);
      current = { number, id: `${chapter}.${number}`, title, heading, declarations: [] };
      steps.push(current);
    } else if (/^#{1,3} /.test(line)) {
      current = undefined;
    } else if (/^@step\b/.test(line)) {
      const [, path, ...names] = line.replaceAll("`", "").split(/\s+/);
      if (!path || names.length === 0) refuse(`"${line}" needs a path and a name.`);
      const step = current ?? refuse(`"${line}" is not under a "### Step K: Title".`);
      step.declarations.push(...names.map((name) => ({ path: path!, name })));
    }
  }
  const empty = steps.find(({ declarations }) => declarations.length === 0);
  if (empty) refuse(`"${empty.heading}" has no @step line.`);
  const all = steps.flatMap(({ declarations }) => declarations);
  const twice = all.find((a) => all.some((b) => a !== b && isWithin(a, b)));
  if (twice) refuse(`${twice.name} of ${twice.path} is left to the reader twice.`);
  return steps;
}

/** Whether `inner` is `outer`, or a member of it. */
export function isWithin(inner: Declaration, outer: Declaration): boolean {
  return inner.path === outer.path && `${inner.name}:`.startsWith(`${outer.name}:`);
}

/** The name that the source and the page show: "half" for "table:half". */
export function ownName({ name }: Declaration): string {
  return name.slice(name.lastIndexOf(":") + 1);
}

function linesOutsideCode(markdown: string): string[] {
  const prose = markdown.replace(/^(`{3,})[^]*?^\1/gm, "");
  return prose.split("\n").map((line) => line.trimEnd());
}
