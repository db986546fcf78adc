<script setup lang="ts">
import { ref } from "vue";

const { label, open } = defineProps<{ label: string; open: () => Promise<void> }>();
const isLoading = ref(false);
const problem = ref("");

// The editor is large, so only a reader who asks for it pays for it.
async function enter(): Promise<void> {
  isLoading.value = true;
  await open().catch(() => {
    problem.value = "The playground could not be fetched. Reload the page to try again.";
  });
  isLoading.value = false;
}
</script>

<template>
  <div class="playground-door">
    <button type="button" class="control primary" @click="enter">
      {{ isLoading ? "Opening…" : label }}
    </button>
    <span v-if="problem" role="alert">{{ problem }}</span>
    <slot v-else><span>It runs in this page, with nothing to install.</span></slot>
  </div>
</template>
