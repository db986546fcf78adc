<script setup lang="ts">
defineProps<{
  title: string;
  note?: string;
  tone?: "good" | "bad" | "accent";
  flow?: boolean;
}>();
</script>

<template>
  <div class="box" :class="tone">
    <strong>{{ title }}</strong>
    <span v-if="note" class="box-note">{{ note }}</span>
    <div v-if="$slots.default" :class="flow ? 'diagram-flow' : 'diagram-stack'">
      <slot />
    </div>
  </div>
</template>
