<script setup lang="ts">
import { type Component, ref, shallowRef } from "vue";
import { fetchData } from "../theme/fetch-data.ts";
import type { PlaygroundData } from "./data.ts";

const { stage } = defineProps<{ stage: string }>();
const opened = shallowRef<{ workbench: Component; data: PlaygroundData }>();
const isLoading = ref(false);
const problem = ref("");

// The editor is large, so only a reader who asks for it pays for it.
async function open(): Promise<void> {
  isLoading.value = true;
  try {
    const [module, data] = await Promise.all([
      import("./Workbench.vue"),
      fetchData<PlaygroundData>(`playground/${stage}`),
    ]);
    opened.value = { workbench: module.default, data };
  } catch {
    problem.value = "The playground could not be fetched. Reload the page to try again.";
  }
  isLoading.value = false;
}
</script>

<template>
  <section class="playground" :aria-label="`Playground of stage ${stage}`">
    <component :is="opened.workbench" v-if="opened" :data="opened.data" />
    <div v-else class="playground-door">
      <button type="button" class="control primary" @click="open">
        {{ isLoading ? "Opening…" : "Open the playground" }}
      </button>
      <span v-if="problem" role="alert">{{ problem }}</span>
      <span v-else>It runs in this page, with nothing to install.</span>
    </div>
  </section>
</template>
