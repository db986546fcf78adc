<script lang="ts">
  import { Countdown } from "./countdown.svelte";

  let { tea, seconds }: { tea: string; seconds: number } = $props();
  const countdown = new Countdown();
</script>

{#if countdown.isDone}
  <button onclick={() => countdown.start(seconds)}>Brew {tea}</button>
{:else}
  <p role="timer">{countdown.left} s</p>
{/if}

<style>
  p {
    font-variant-numeric: tabular-nums;
  }
</style>
