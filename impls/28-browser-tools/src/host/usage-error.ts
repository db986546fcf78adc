/** The user's mistake, not ours: it is shown as one message, with no stack. */
export class UsageError extends Error {}
