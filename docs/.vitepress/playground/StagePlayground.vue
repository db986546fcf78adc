<script setup lang="ts">
import { type Component, shallowRef } from "vue";
import type { Desk } from "./desk.ts";
import Door from "./Door.vue";
import { loadStage } from "./load.ts";
import VersionBar from "./VersionBar.vue";

const { stage } = defineProps<{ stage: string }>();
const opened = shallowRef<{ bench: Component; desk: Desk }>();

async function open(): Promise<void> {
  const [module, desk] = await Promise.all([
    import("./StageBench.vue"),
    loadStage(stage),
  ]);
  opened.value = { bench: module.default, desk };
}
</script>

<template>
  <section class="playground" :aria-label="`Playground of stage ${stage}`">
    <template v-if="opened">
      <VersionBar :desk="opened.desk" />
      <component
        :is="opened.bench"
        :key="opened.desk.workspace.version.id"
        :data="opened.desk.data"
        :workspace="opened.desk.workspace"
      />
    </template>
    <Door v-else label="Open the playground" :open="open" />
  </section>
</template>
