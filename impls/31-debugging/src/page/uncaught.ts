import { setTimeout } from "../shared/clock.ts";
import { runningState } from "../suite/running.ts";

const { addEventListener, Document } = globalThis as any;

type Report = (thrown: unknown, how?: string) => void;

/** The window's listeners, by the name of their event. */
function createListeners(report: Report): Record<string, (event: any) => unknown> {
  return {
    error: ({ defaultPrevented, error, message }) =>
      defaultPrevented || report(error ?? message, "Uncaught exception"),
    unhandledrejection: ({ reason }) => report(reason, "Unhandled rejection"),
    beforeunload(event) {
      if (!event.isTrusted) return;
      event.preventDefault();
      const name = runningState()?.task.path.join(" > ");
      const when = name ? ` while "${name}" ran` : ", by a link, a form or a script";
      const error = new Error(`The page was told to leave or reload${when}`);
      // Later, since a page that is being left may not make a call that blocks.
      setTimeout(report, 0, error);
    },
  };
}

/** Catches what no try block can. */
export function catchPageErrors(report: Report): void {
  const listeners = createListeners(report);
  function listen(): void {
    for (const entry of Object.entries(listeners)) addEventListener(...entry);
  }
  listen();

  // Opening the document drops every listener. Writing opens it too, before any script.
  const { write } = Document.prototype;
  for (const name of ["open", "write", "writeln"]) {
    const real = Document.prototype[name];
    Document.prototype[name] = function (...args: unknown[]) {
      const opened = name === "open" ? real.apply(this, args) : write.call(this, "");
      listen();
      return name === "open" ? opened : real.apply(this, args);
    };
  }
}
