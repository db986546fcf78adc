<script setup lang="ts">
import type { PlaygroundData } from "./data.ts";
import { Session } from "./session.ts";
import Workbench from "./Workbench.vue";
import type { Workspace } from "./workspace.ts";

const { data, workspace } = defineProps<{ data: PlaygroundData; workspace: Workspace }>();
const session = new Session(data, workspace);
const { isRunning } = session;
const start = { file: workspace.version.source.firstFile, line: 1, column: 1 };
</script>

<template>
  <Workbench :workspace="workspace" :session="session" :start="start">
    <button
      v-for="exercise in data.exercises"
      :key="exercise.number"
      type="button"
      class="control"
      :aria-disabled="isRunning"
      @click="session.check(exercise)"
    >
      Check exercise {{ exercise.number }}
    </button>
    <button
      v-if="data.hasAllChecks"
      type="button"
      class="control"
      :aria-disabled="isRunning"
      @click="session.check()"
    >
      Check the stage
    </button>
  </Workbench>
</template>
