import { spawn } from "node:child_process";
import { once } from "node:events";

const queue = process.argv.slice(2);

async function runInProcess(file: string): Promise<string> {
  const child = spawn(process.execPath, [`${import.meta.dirname}/${file}`]);
  const timer = setTimeout(() => child.kill("SIGKILL"), 2000);
  const [code] = await once(child, "exit");
  clearTimeout(timer);
  if (child.killed) return "took too long, and was killed";
  return code === 0 ? "passed" : `failed with exit code ${code}`;
}

async function drive(slot: number): Promise<void> {
  for (let file = queue.shift(); file; file = queue.shift())
    console.log(`slot ${slot}: ${file} ${await runInProcess(file)}`);
}

await Promise.all([drive(1), drive(2)]);
