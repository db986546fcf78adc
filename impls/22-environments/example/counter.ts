export function mountCounter(parent: HTMLElement): HTMLButtonElement {
  const button = parent.appendChild(document.createElement("button"));
  const show = (): string =>
    (button.textContent = `Clicks: ${localStorage.getItem("clicks") ?? 0}`);
  button.addEventListener("click", () => {
    localStorage.setItem("clicks", String(Number(localStorage.getItem("clicks")) + 1));
    show();
  });
  show();
  return button;
}
