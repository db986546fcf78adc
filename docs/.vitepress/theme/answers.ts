import { ref } from "vue";
import { ATTRIBUTE, STORAGE_KEY } from "./answers-head.ts";

/** False until the page is mounted, since the built HTML is the same for every reader. */
export const areHidden = ref(false);

function apply(isHidden: boolean): void {
  areHidden.value = isHidden;
  document.documentElement.toggleAttribute(ATTRIBUTE, isHidden);
}

export function setHidden(isHidden: boolean): void {
  apply(isHidden);
  try {
    localStorage.setItem(STORAGE_KEY, String(isHidden));
  } catch {
    // With storage turned off, the choice lasts until the site is loaded again.
  }
}

export function readChoice(): void {
  areHidden.value = document.documentElement.hasAttribute(ATTRIBUTE);
}

export function followOtherTabs(): void {
  window.addEventListener("storage", ({ key, newValue }) => {
    if (key === STORAGE_KEY) apply(newValue === "true");
  });
}
