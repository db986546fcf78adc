<script setup lang="ts">
import { type Component, ref, shallowRef } from "vue";
import { load } from "./load.ts";

const { stage } = defineProps<{ stage: string }>();
const opened = shallowRef<{ component: Component; props: object }>();
const isLoading = ref(false);
const problem = ref("");

// The editor is large, so only a reader who asks for it pays for it.
async function open(): Promise<void> {
  isLoading.value = true;
  try {
    const [module, props] = await Promise.all([import("./Versions.vue"), load(stage)]);
    opened.value = { component: module.default, props };
  } catch {
    problem.value = "The playground could not be fetched. Reload the page to try again.";
  }
  isLoading.value = false;
}
</script>

<template>
  <section class="playground" :aria-label="`Playground of stage ${stage}`">
    <component :is="opened.component" v-if="opened" v-bind="opened.props" />
    <div v-else class="playground-door">
      <button type="button" class="control primary" @click="open">
        {{ isLoading ? "Opening…" : "Open the playground" }}
      </button>
      <span v-if="problem" role="alert">{{ problem }}</span>
      <span v-else>It runs in this page, with nothing to install.</span>
    </div>
  </section>
</template>
