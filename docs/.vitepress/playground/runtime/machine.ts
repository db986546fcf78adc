// Stands in for checks/support/machine.ts, which finds out by trying what a page cannot try.
// The build puts this text in its place.

const lacking = (what: string) => (): { isMet: boolean; what: string } => ({
  isMet: false,
  what: `${what}, which a page does not have`,
});

export const IS_WINDOWS = false;
export const signals = lacking("signals");
export const closablePipes = lacking("pipes that can be closed");
export const git = lacking("git");
export const diskThatIgnoresCase = lacking("a disk that ignores case");
export const diskThatLocksOpenFiles = lacking("a disk that locks open files");
export const processTrees = lacking("process groups");
export const terminal = lacking("a pseudo-terminal");
export const verbatimTerminal = terminal;
