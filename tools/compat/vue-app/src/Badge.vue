<script setup lang="ts">
const { count } = defineProps<{ count: number }>();
if (count < 0) throw new RangeError("A count cannot be negative");
</script>

<template>
  <span :class="[$style.badge, { [$style.none]: count === 0 }]">{{ count }}</span>
</template>

<style module lang="scss">
$faint: 0.5;
.badge {
  font-weight: bold;
  &.none {
    opacity: $faint;
  }
}
</style>
