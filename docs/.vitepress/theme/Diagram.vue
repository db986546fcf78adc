<script setup lang="ts">
defineProps<{ caption: string; flow?: boolean }>();
</script>

<template>
  <figure class="diagram">
    <div :class="flow ? 'diagram-flow' : 'diagram-stack'"><slot /></div>
    <figcaption>{{ caption }}</figcaption>
  </figure>
</template>
