import { defineStore } from "pinia";
import { ref } from "vue";
import { reserve } from "./api";

export interface Book {
  title: string;
  copies: number;
}

const onDisk = import.meta.glob<Book>("./books/*.json", {
  eager: true,
  import: "default",
});

export const useShelf = defineStore("shelf", () => {
  const books = ref(Object.values(onDisk).map((book) => ({ ...book })));
  async function borrow(book: Book): Promise<void> {
    await reserve(book.title);
    book.copies--;
  }
  return { books, borrow };
});
