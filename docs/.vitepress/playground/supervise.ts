import type { Job, Message, Position } from "./runtime/protocol.ts";

/** In seconds. A test may wait for long, but the event loop turns while it does. */
const LIMITS = { silence: 4, total: 60 };

const compiled: Job["compiled"] = new Map();

export interface Outcome {
  /** Undefined if it was stopped. */
  code?: number;
  /** Why it was stopped. */
  stopped?: string;
  output: string;
  /** What it wrote, by absolute path. Undefined stands for a removed file. */
  written: Map<string, string | undefined>;
  syntaxError?: Position;
}

export interface Watcher {
  signal: AbortSignal;
  /** The file in which checks note that they start. Each check gets the whole time. */
  journal?: string;
  /** Gets all the output so far, a few times a second: drawing each line is too slow. */
  onOutput?(output: string): void;
}

/** Runs a job in a new worker, and stops it if it will not end. Never rejects. */
export function supervise(
  job: Omit<Job, "compiled">,
  { signal, journal, onOutput }: Watcher,
): Promise<Outcome> {
  const worker = new Worker(new URL("./runtime/worker.ts", import.meta.url), {
    type: "module",
  });
  const outcome: Outcome = { output: "", written: new Map() };

  return new Promise((resolve) => {
    function end(how: Pick<Outcome, "code" | "stopped">): void {
      worker.onmessage = null;
      worker.terminate();
      signal.removeEventListener("abort", onAbort);
      clearInterval(clock);
      clearInterval(painter);
      onOutput?.(outcome.output);
      resolve({ ...outcome, ...how });
    }

    const onAbort = (): void => end({ stopped: "You stopped it." });
    const painter = setInterval(() => onOutput?.(outcome.output), 200);

    // Ticks, not the time of day: a laptop that slept is no endless loop.
    const seconds = { silence: 0, total: 0 };
    let hasStarted = false;
    const clock = setInterval(() => {
      if (hasStarted && ++seconds.silence > LIMITS.silence)
        end({
          stopped: `It was busy for ${LIMITS.silence} seconds on end. Is there an endless loop?`,
        });
      else if (++seconds.total > LIMITS.total)
        end({ stopped: `It had not finished after ${LIMITS.total} seconds.` });
    }, 1000);

    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      hasStarted = true;
      // Compiling a stage, or working through checks, is no endless loop either.
      if (data.type !== "output") seconds.silence = 0;
      if (data.type === "compiled" && job.files.has(data.path))
        compiled.set(data.path, data.compiled);
      if (data.type === "file") outcome.written.set(data.path, data.text);
      if (data.type === "file" && data.path === journal) seconds.total = 0;
      if (data.type === "syntax-error" && job.files.has(data.position.file))
        outcome.syntaxError ??= data.position;
      if (data.type === "exit") end({ code: data.code });
      if (data.type === "flood")
        end({ stopped: "It printed or wrote too much. Is there an endless loop?" });
      if (data.type === "output") outcome.output += data.text;
    };
    worker.onerror = ({ message }) =>
      end({ stopped: message || "The runner could not be fetched. Are you offline?" });
    signal.addEventListener("abort", onAbort);
    worker.postMessage({ ...job, compiled });
  });
}
