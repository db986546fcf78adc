export function showMeter(percent: number): HTMLElement {
  document.body.innerHTML = `<div class="meter" style="width: 200px"><div style="width: ${percent}%"></div></div>`;
  return document.querySelector(".meter div")!;
}
