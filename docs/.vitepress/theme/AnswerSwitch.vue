<script setup lang="ts">
import { onMounted } from "vue";
import { areHidden, readChoice, setHidden } from "./answers.ts";

onMounted(readChoice);
</script>

<template>
  <p class="answer-switch">
    <button
      type="button"
      class="control"
      role="switch"
      :aria-checked="areHidden"
      @click="setHidden(!areHidden)"
    >
      Hide the answers
    </button>
    <span>In every chapter, so that you can try each step first.</span>
  </p>
</template>
