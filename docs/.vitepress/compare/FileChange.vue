<script setup lang="ts">
import { ref } from "vue";
import type { Change } from "./changes.ts";

const { change, startsOpen } = defineProps<{ change: Change; startsOpen: boolean }>();
const emit = defineEmits<{ toggled: [isOpen: boolean] }>();
const isOpen = ref(startsOpen);
const SIGNS = { same: " ", added: "+", removed: "-" };

function onToggle(event: Event): void {
  // The browser also sends this for an element that starts open.
  if ((event.target as HTMLDetailsElement).open === isOpen.value) return;
  isOpen.value = !isOpen.value;
  emit("toggled", isOpen.value);
}
</script>

<template>
  <details class="change" :open="isOpen" :data-path="change.path" @toggle="onToggle">
    <summary>
      <span class="change-path">{{ change.path }}</span>
      <span v-if="change.status !== 'edited'" class="change-status">{{
        change.status
      }}</span>
      <span v-if="change.added" class="ansi-green">+{{ change.added }}</span>
      <span v-if="change.removed" class="ansi-red">−{{ change.removed }}</span>
    </summary>
    <div v-if="isOpen" class="change-lines" tabindex="0">
      <div v-for="(rows, index) in change.hunks" :key="index" class="hunk">
        <div
          v-for="(row, at) in rows"
          :key="at"
          :class="row.kind"
          :data-before="row.before"
          :data-after="row.after"
          v-text="`${SIGNS[row.kind]} ${row.text}`"
        />
      </div>
    </div>
  </details>
</template>
