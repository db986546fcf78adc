<script setup lang="ts">
import { ref, watch } from "vue";
import { areHidden } from "./answers.ts";

defineProps<{ step: number }>();

/** Whether the reader has asked for this answer while the others are hidden. */
const isOpen = ref(false);
watch(areHidden, () => (isOpen.value = false));
</script>

<template>
  <div class="answer" :class="{ open: isOpen }">
    <p class="answer-title">The answer</p>
    <button
      type="button"
      class="control answer-toggle"
      :aria-expanded="isOpen"
      :aria-controls="`answer-${step}`"
      @click="isOpen = !isOpen"
    >
      {{ isOpen ? "Hide" : "Show" }} the answer to step {{ step }}
    </button>
    <div :id="`answer-${step}`" class="answer-body"><slot /></div>
  </div>
</template>
