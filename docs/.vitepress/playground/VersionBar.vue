<script setup lang="ts">
import { computed } from "vue";
import type { Desk } from "./desk.ts";
import type { Version } from "./versions.ts";

const { desk } = defineProps<{ desk: Desk }>();
const versions = desk.workspaces.map(({ version }) => version);
const id = computed({
  get: () => desk.workspace.version.id,
  set: (chosen) => desk.choose(chosen),
});

function nameOf({ date }: Version): string {
  if (!date) return "Earlier source, with your edits";
  const day = new Date(date).toLocaleDateString("en-GB", { dateStyle: "medium" });
  return `Source of ${day}, with your edits`;
}
</script>

<template>
  <div v-if="versions.length > 1" class="playground-notice">
    <p v-if="id === versions[0]!.id">
      This is today's source, which the chapter describes. Your edits to an earlier source
      are kept: choose it here to read, copy or run them.
    </p>
    <p v-else>
      This stage has changed since you edited it. Your edits are open on the source that
      you made them on, so they run as they did. The chapter describes today's source. You
      can switch to it and back, and lose nothing.
    </p>
    <select v-model="id" class="control" aria-label="Version of the source">
      <option v-for="(each, index) in versions" :key="each.id" :value="each.id">
        {{ index === 0 ? "Today's source" : nameOf(each) }}
      </option>
    </select>
  </div>
</template>
