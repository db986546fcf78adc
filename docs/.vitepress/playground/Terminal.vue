<script setup lang="ts">
import { computed } from "vue";
import { parseAnsi } from "../../../tools/site/ansi.ts";

const { text } = defineProps<{ text: string }>();
const spans = computed(() => parseAnsi(text.trimEnd()));
</script>

<template>
  <pre class="playground-output" tabindex="0" role="region" aria-label="Output"><span
    v-for="(span, index) in spans"
    :key="index"
    :class="span.styles.map((style) => `ansi-${style}`)"
  >{{ span.text }}</span></pre>
</template>
