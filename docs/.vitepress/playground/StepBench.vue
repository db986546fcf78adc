<script setup lang="ts">
import { useTemplateRef } from "vue";
import type { LessonSource, PlaygroundData } from "./data.ts";
import { StepInHand } from "./lesson.ts";
import { Session } from "./session.ts";
import Workbench from "./Workbench.vue";
import type { Workspace } from "./workspace.ts";

const { data, workspace, number } = defineProps<{
  data: PlaygroundData;
  workspace: Workspace<LessonSource>;
  number: number;
}>();
const inHand = new StepInHand(workspace, number);
const { step } = inHand;
const session = new Session(data, workspace, () => inHand.toDisk());
const { isRunning } = session;
const start = inHand.positionOf(0);
const bench = useTemplateRef<InstanceType<typeof Workbench>>("bench");

const show = (index: number): unknown => bench.value!.goTo(inHand.positionOf(index));

async function solve(): Promise<void> {
  if (isRunning.value) return;
  await session.solveStep(inHand);
  if (!session.syntaxError.value) show(0);
}
</script>

<template>
  <div class="playground-bar playground-task">
    <span>To write:</span>
    <button
      v-for="({ path, name }, index) in step.declarations"
      :key="index"
      type="button"
      class="control mono"
      :title="`Show it in ${path}`"
      @click="show(index)"
    >
      {{ name.split(":").at(-1) }}
    </button>
    <slot />
  </div>
  <Workbench
    ref="bench"
    :workspace="workspace"
    :session="session"
    :start="start"
    :main-action="() => session.checkStep(inHand)"
  >
    <button
      type="button"
      class="control primary"
      title="Ctrl+Enter or ⌘+Enter"
      :aria-disabled="isRunning"
      @click="session.checkStep(inHand)"
    >
      Check step {{ step.number }}
    </button>
    <button type="button" class="control" :aria-disabled="isRunning" @click="solve">
      Solve step {{ step.number }}
    </button>
  </Workbench>
</template>
