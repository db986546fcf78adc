/** The first thing that has made this worker unfit for another file, as in "it …". */
export let dirt: string | undefined;

export function markDirty(cause: string): false {
  dirt ??= cause;
  return false;
}
