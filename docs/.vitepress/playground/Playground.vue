<script setup lang="ts">
import StagePlayground from "./StagePlayground.vue";
import StepPlayground from "./StepPlayground.vue";

defineProps<{ stage: string; step?: number }>();
</script>

<template>
  <StepPlayground v-if="step" :stage="stage" :step="step" />
  <StagePlayground v-else :stage="stage" />
</template>
