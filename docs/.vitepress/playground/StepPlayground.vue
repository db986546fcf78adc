<script setup lang="ts">
import { type Component, computed, onMounted, onUnmounted, ref, shallowRef } from "vue";
import type { Desk } from "./desk.ts";
import Door from "./Door.vue";
import { leaveLesson, loadLesson } from "./load.ts";
import { hasPassed, lessonShelf } from "./progress.ts";
import VersionBar from "./VersionBar.vue";

const { stage, step } = defineProps<{ stage: string; step: number }>();
const opened = shallowRef<{ bench: Component; desk: Desk }>();
const hadPassed = ref(false);
const isPassed = computed(() =>
  opened.value ? hasPassed(opened.value.desk.workspace.edits, step) : hadPassed.value,
);

async function open(): Promise<void> {
  const [module, desk] = await Promise.all([
    import("./StepBench.vue"),
    loadLesson(stage),
  ]);
  opened.value = { bench: module.default, desk };
}

onMounted(() => {
  const shelf = lessonShelf(stage);
  hadPassed.value = hasPassed(shelf.edits(shelf.chosen()), step);
});
onUnmounted(() => leaveLesson(stage));
</script>

<template>
  <section class="step-playground" :aria-label="`Playground of step ${step}`">
    <template v-if="opened">
      <VersionBar :desk="opened.desk" />
      <component
        :is="opened.bench"
        :key="opened.desk.workspace.version.id"
        :data="opened.desk.data"
        :workspace="opened.desk.workspace"
        :number="step"
      >
        <span v-if="isPassed" class="playground-passed">✓ Passed its last check</span>
      </component>
    </template>
    <Door v-else :label="`Write step ${step} here`" :open="open">
      <span v-if="isPassed" class="playground-passed">✓ Passed its last check</span>
    </Door>
  </section>
</template>
