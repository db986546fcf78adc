<script setup lang="ts">
defineProps<{ check: string; solve: string }>();
</script>

<template>
  <div class="step-check">
    <div class="snippet">
      <div class="snippet-title">Check your work</div>
      <!-- The theme's copy button looks for these three elements, in this order. -->
      <div class="language-sh">
        <button title="Copy Code" class="copy" />
        <span class="lang">sh</span>
        <pre tabindex="0"><code>{{ check }}</code></pre>
      </div>
    </div>
    <p>
      Stuck? <code>{{ solve }}</code> fills in the answer, and backs up what you wrote.
    </p>
  </div>
</template>
