type Step = () => unknown;
type Suite = { name: string; hooks: Step[]; tasks: (Suite | Test)[] };
type Test = { name: string; fn: Step };

export const root: Suite = { name: "file", hooks: [], tasks: [] };
let open = root;

export const test = (name: string, fn: Step) => open.tasks.push({ name, fn });
export const beforeEach = (fn: Step) => open.hooks.push(fn);

export function describe(name: string, fn: Step): void {
  const parent = open;
  open = { name, hooks: [], tasks: [] };
  parent.tasks.push(open);
  fn();
  open = parent;
}

export async function walk(task: Suite | Test, path = "", hooks: Step[] = []) {
  if ("fn" in task) {
    for (const step of [...hooks, task.fn]) await step();
    return console.log(`✓ ${path}${task.name}`);
  }
  for (const child of task.tasks)
    await walk(child, `${path}${task.name} > `, [...hooks, ...task.hooks]);
}
