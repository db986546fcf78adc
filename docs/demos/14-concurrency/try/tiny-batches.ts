type Job = () => Promise<void>;

async function runInBatches(jobs: Job[], size: number): Promise<void> {
  for (let first = 0; first < jobs.length; first += size) {
    const batch = jobs.slice(first, first + size);
    await Promise.all(batch.map((job) => job()));
  }
}

function waitFor(name: string, milliseconds: number): Job {
  return async () => {
    console.log(`${name} starts`);
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    console.log(`${name} ends`);
  };
}

const delays = process.argv.slice(2).map(Number);
const jobs = delays.map((delay, index) => waitFor("abcd"[index]!, delay));
await runInBatches(jobs, 2);
