import { dirname, join, relative } from "node:path";

interface Project {
  folder: string;
  environment: string;
}

export async function list(file: string): Promise<Project[]> {
  const { projects, environment = "node" } = (await import(file)).default;
  if (!projects) return [{ folder: relative(".", dirname(file)), environment }];
  const found: Project[] = [];
  for (const entry of projects)
    found.push(...(await list(join(dirname(file), entry, "config.ts"))));
  return found;
}
