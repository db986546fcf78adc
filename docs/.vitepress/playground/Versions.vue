<script setup lang="ts">
import { computed, ref, watch } from "vue";
import type { PlaygroundData } from "./data.ts";
import type { Shelf } from "./shelf.ts";
import VersionBar from "./VersionBar.vue";
import type { Version } from "./versions.ts";
import Workbench from "./Workbench.vue";

const { data, shelf, versions } = defineProps<{
  data: PlaygroundData;
  shelf: Shelf;
  versions: Version[];
}>();

const id = ref(shelf.chosen());
if (!versions.some((each) => each.id === id.value)) id.value = versions[0]!.id;
const version = computed(() => versions.find((each) => each.id === id.value)!);
const hasSwitched = ref(false);

watch(id, () => {
  hasSwitched.value = true;
  try {
    shelf.choose(id.value);
  } catch {
    // The reader only has to choose again after a reload.
  }
});
</script>

<template>
  <VersionBar v-if="versions.length > 1" v-model="id" :versions="versions" />
  <Workbench
    :key="id"
    :data="data"
    :shelf="shelf"
    :version="version"
    :takes-focus="!hasSwitched"
  />
</template>
