<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from "vue";
import { groupFiles, objectTo } from "./file-list.ts";
import type { Workspace } from "./workspace.ts";

const { workspace, changed } = defineProps<{ workspace: Workspace; changed: string[] }>();
const path = defineModel<string>({ required: true });
const emit = defineEmits<{ created: [] }>();

const groups = computed(() => groupFiles(workspace.paths(), changed));
const list = useTemplateRef<HTMLElement>("list");
const field = useTemplateRef<HTMLElement>("field");
/** Undefined unless the reader is naming a new file. */
const newPath = ref<string>();
const objection = ref<string>();

async function askForName(): Promise<void> {
  newPath.value = "src/";
  await nextTick();
  field.value?.focus();
}

function closeForm(): void {
  newPath.value = objection.value = undefined;
  list.value?.focus();
}

function create(): void {
  const name = newPath.value!.trim();
  objection.value = objectTo(name, workspace.paths());
  if (objection.value) return;
  workspace.write(name, "");
  path.value = name;
  closeForm();
  emit("created");
}

function reset(paths: string[], question?: string): void {
  if (question && !confirm(question)) return;
  for (const each of paths) workspace.reset(each);
  // The button that had the focus is disabled now.
  list.value?.focus();
}
</script>

<template>
  <div class="playground-bar">
    <select ref="list" v-model="path" class="control grows mono" aria-label="File">
      <optgroup v-for="group in groups" :key="group.label" :label="group.label">
        <option v-for="each in group.paths" :key="each" :value="each">
          {{ each }}{{ workspace.edits.has(each) ? " (edited)" : "" }}
        </option>
      </optgroup>
    </select>
    <button type="button" class="control" @click="askForName">New file</button>
    <button
      v-if="workspace.isOriginal(path)"
      type="button"
      class="control"
      :disabled="!workspace.edits.has(path)"
      @click="reset([path])"
    >
      Reset file
    </button>
    <button
      v-else
      type="button"
      class="control"
      @click="reset([path], `Delete ${path}?`)"
    >
      Delete file
    </button>
    <button
      type="button"
      class="control"
      :disabled="workspace.edits.size === 0"
      @click="reset([...workspace.edits.keys()], 'Drop all your edits to this stage?')"
    >
      Reset all
    </button>
  </div>
  <form
    v-if="newPath !== undefined"
    class="playground-bar"
    @submit.prevent="create"
    @keydown.esc="closeForm"
  >
    <input
      ref="field"
      v-model="newPath"
      class="control grows mono"
      aria-label="Path of the new file"
      autocapitalize="off"
      spellcheck="false"
    />
    <button class="control">Create</button>
    <button type="button" class="control" @click="closeForm">Cancel</button>
    <span v-if="objection" class="playground-warning" role="alert">{{ objection }}</span>
  </form>
</template>
