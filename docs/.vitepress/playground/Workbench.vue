<script setup lang="ts">
import { nextTick, onMounted, onUnmounted, ref, useTemplateRef, watchEffect } from "vue";
import { Editor } from "./editor.ts";
import FileBar from "./FileBar.vue";
import { HOME, type Position } from "./runtime/protocol.ts";
import type { Session } from "./session.ts";
import Terminal from "./Terminal.vue";
import type { Workspace } from "./workspace.ts";

const { workspace, session, start, mainAction } = defineProps<{
  workspace: Workspace;
  session: Session;
  start: Position;
  /** What Ctrl+Enter does, if that is not to run the command. */
  mainAction?: () => void;
}>();
const { source } = workspace.version;
const { output, verdict, syntaxError, isRunning } = session;
const { isSaved } = workspace;

const path = ref(start.file);
const command = ref(source.commands[0]!);
const frame = useTemplateRef<HTMLElement>("frame");
let editor: Editor;

const relative = (file: string): string => file.replace(`${HOME}/`, "");

function run(): void {
  void session.run(command.value);
}

async function goTo({ file, line, column }: Position): Promise<void> {
  path.value = relative(file);
  await nextTick();
  editor.goTo(line, column);
}

onMounted(() => {
  editor = new Editor(frame.value!, {
    onChange: (file, text) => workspace.write(file, text),
    onRun: mainAction ?? run,
  });
  watchEffect(() => {
    // The open file may have been deleted.
    if (workspace.read(path.value) === undefined) path.value = source.firstFile;
    editor.show(path.value, workspace.read(path.value)!);
  });
  // The button that opened the playground is gone, and the focus with it.
  editor.goTo(start.line, start.column, document.activeElement === document.body);
});

defineExpose({ goTo });

onUnmounted(() => {
  session.stop();
  editor.destroy();
});
</script>

<template>
  <FileBar
    v-model="path"
    :workspace="workspace"
    :changed="source.changed"
    @created="nextTick(() => goTo({ file: path, line: 1, column: 1 }))"
  />
  <div ref="frame" class="playground-editor" />
  <p v-if="!isSaved" class="playground-bar playground-warning" role="alert">
    This browser will not keep your edits, so a reload loses them.
  </p>
  <form class="playground-bar" @submit.prevent="run">
    <label class="control grows mono playground-command">
      <span aria-hidden="true">$ bun</span>
      <input
        v-model="command"
        aria-label="Command"
        autocapitalize="off"
        spellcheck="false"
      />
    </label>
    <button
      class="control"
      :class="{ primary: !mainAction }"
      :title="mainAction ? undefined : 'Ctrl+Enter or ⌘+Enter'"
      :aria-disabled="isRunning"
    >
      Run
    </button>
    <button
      type="button"
      class="control"
      :aria-disabled="!isRunning"
      @click="session.stop()"
    >
      Stop
    </button>
  </form>
  <div class="playground-bar">
    <slot />
    <select
      v-if="source.commands.length > 1"
      class="control playground-commands"
      aria-label="Commands of this chapter"
      :value="source.commands.includes(command) ? command : ''"
      @change="command = ($event.target as HTMLSelectElement).value"
    >
      <option value="" disabled>Commands of this chapter</option>
      <option v-for="(each, index) in source.commands" :key="each" :value="each">
        {{ index === 0 ? "Command: the example" : each.replace("src/cli.ts ", "") }}
      </option>
    </select>
  </div>
  <div class="playground-verdict" :class="verdict.tone">
    <span role="status" :data-tone="verdict.tone" :data-running="isRunning">
      {{ verdict.text }}
    </span>
    <button v-if="syntaxError" type="button" @click="goTo(syntaxError)">
      Syntax error in {{ relative(syntaxError.file) }}, line {{ syntaxError.line }}
    </button>
  </div>
  <Terminal v-if="output || isRunning" :text="output" />
</template>
