/** Saves a draft once the typing has paused for two seconds. */
export function createAutosave(): (text: string) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (text) => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const body = JSON.stringify({ text, savedAt: new Date() });
      void fetch(`${process.env.DRAFTS_URL}/latest`, { method: "PUT", body });
    }, 2000);
  };
}
