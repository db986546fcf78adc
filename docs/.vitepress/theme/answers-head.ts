export const STORAGE_KEY = "runlet-hide-answers";

/** On the `<html>` element while answers are hidden. The style sheet does the hiding. */
export const ATTRIBUTE = "data-hide-answers";

/** Runs before anything is drawn, so that a hidden answer is never seen for a moment. */
export const HEAD_SCRIPT = `try { document.documentElement.toggleAttribute("${ATTRIBUTE}", localStorage.getItem("${STORAGE_KEY}") === "true") } catch {}`;
