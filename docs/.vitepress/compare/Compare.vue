<script setup lang="ts">
import { useRouter } from "vitepress";
import { computed, nextTick, onMounted, onUnmounted } from "vue";
import { Comparison } from "./comparison.ts";
import FileChange from "./FileChange.vue";

/** Up to this many changed lines, every file starts open. */
const SHORT = 400;

const comparison = new Comparison();
const { stages, choice, changes, hasFailed } = comparison;
const sum = (key: "added" | "removed"): number =>
  (changes.value ?? []).reduce((total, change) => total + change[key], 0);
const isShort = computed(() => sum("added") + sum("removed") <= SHORT);

const summary = computed(() => {
  if (hasFailed.value)
    return "The source could not be fetched. Reload the page to try again.";
  if (!changes.value) return "Fetching the source…";
  const { length } = changes.value;
  if (length === 0) return "There is no difference.";
  const files = length === 1 ? "1 file differs" : `${length} files differ`;
  return `${files}: ${sum("added")} lines added, ${sum("removed")} removed.`;
});

async function readAddress(): Promise<void> {
  await comparison.readAddress();
  await nextTick();
  const file = CSS.escape(choice.value?.file ?? "");
  document.querySelector(`.change[data-path="${file}"]`)?.scrollIntoView();
}

const router = useRouter();
onMounted(() => {
  void readAddress();
  // A link from this page to itself changes the address, and keeps this component.
  const { pathname } = location;
  router.onAfterRouteChange = () => {
    if (location.pathname === pathname) void readAddress();
  };
});
onUnmounted(() => (router.onAfterRouteChange = undefined));
</script>

<template>
  <div v-if="choice" class="compare-bar">
    <label v-for="side in ['from', 'to'] as const" :key="side">
      <span>{{ side === "from" ? "From" : "To" }}</span>
      <select
        class="control"
        :value="choice[side]"
        @change="
          comparison.choose({ [side]: ($event.target as HTMLSelectElement).value })
        "
      >
        <option v-for="{ number, title } in stages" :key="number" :value="number">
          {{ title }}
        </option>
      </select>
    </label>
    <button
      type="button"
      class="control"
      @click="comparison.choose({ from: choice.to, to: choice.from })"
    >
      Swap
    </button>
  </div>
  <p role="status">{{ summary }}</p>
  <FileChange
    v-for="change in changes"
    :key="`${choice!.from} ${choice!.to} ${change.path}`"
    :change="change"
    :starts-open="isShort || change.path === choice!.file"
    @toggled="comparison.choose({ file: $event ? change.path : undefined })"
  />
</template>
