import "./meter.css";

export function showMeter(percent: number): HTMLElement {
  document.body.innerHTML = `<div class="meter"><div style="width: ${percent}%"></div></div>`;
  return document.querySelector(".meter div")!;
}
