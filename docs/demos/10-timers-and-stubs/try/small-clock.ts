const timers: { due: number; fn(): void }[] = [];
let now = 0;

Object.assign(globalThis, {
  setTimeout(fn: () => void, delay: number) {
    timers.push({ due: now + delay, fn });
    timers.sort((a, b) => a.due - b.due);
  },
});
Date.now = () => now;

export function tick(milliseconds: number): void {
  const end = now + milliseconds;
  while (timers[0] && timers[0].due <= end) {
    const timer = timers.shift()!;
    now = timer.due;
    timer.fn();
  }
  now = end;
}
