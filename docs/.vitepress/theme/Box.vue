<script setup lang="ts">
defineProps<{
  title: string;
  note?: string;
  tone?: "good" | "bad" | "accent";
  /** Puts arrows between the boxes inside. */
  flow?: boolean;
  /** Puts them side by side, with no arrows. */
  row?: boolean;
}>();
</script>

<template>
  <div class="box" :class="tone">
    <strong>{{ title }}</strong>
    <span v-if="note" class="box-note">{{ note }}</span>
    <div
      v-if="$slots.default"
      :class="flow ? 'diagram-flow' : row ? 'diagram-row' : 'diagram-stack'"
    >
      <slot />
    </div>
  </div>
</template>
