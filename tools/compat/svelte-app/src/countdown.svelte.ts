export class Countdown {
  left: number = $state(0);
  isDone: boolean = $derived(this.left === 0);

  start(seconds: number): void {
    this.left = seconds;
    const timer = setInterval(() => --this.left > 0 || clearInterval(timer), 1000);
  }
}
