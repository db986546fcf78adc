<script setup lang="ts">
import hours from "virtual:hours";
import Badge from "@/Badge.vue";
import { useShelf } from "@/shelf";

const shelf = useShelf();
</script>

<template>
  <p :class="$style.hours">Open {{ hours }}</p>
  <ul>
    <li v-for="book in shelf.books" :key="book.title">
      {{ book.title }}
      <Badge :count="book.copies" />
      <button v-if="book.copies > 0" @click="shelf.borrow(book)">Borrow</button>
    </li>
  </ul>
</template>

<style module>
.hours {
  color: gray;
}
</style>
