import { ref, shallowRef } from "vue";
import { fetchData } from "../theme/fetch-data.ts";
import { type Change, listChanges, type Source } from "./changes.ts";
import { type Choice, readChoice, writeChoice } from "./choice.ts";

/** Keeps the choice of stages, the address of the page and the diff in step. */
export class Comparison {
  readonly stages = shallowRef<{ number: string; title: string }[]>([]);
  readonly choice = shallowRef<Choice>();
  /** Undefined while they are being fetched. */
  readonly changes = shallowRef<Change[]>();
  readonly hasFailed = ref(false);
  readonly #sources = new Map<string, Source>();
  #turn = 0;

  async readAddress(): Promise<void> {
    const { search } = location;
    try {
      if (this.stages.value.length === 0) this.stages.value = await fetchData("stages");
    } catch {
      return void (this.hasFailed.value = true);
    }
    const numbers = this.stages.value.map(({ number }) => number);
    await this.#show(readChoice(search, numbers));
  }

  async choose(news: Partial<Choice>): Promise<void> {
    const choice = { ...this.choice.value!, ...news };
    history.replaceState(history.state, "", writeChoice(choice));
    if (news.from || news.to) await this.#show(choice);
    else this.choice.value = choice;
  }

  async #show(choice: Choice): Promise<void> {
    const turn = ++this.#turn;
    this.choice.value = choice;
    this.changes.value = undefined;
    this.hasFailed.value = false;
    const sides = await Promise.all([
      this.#source(choice.from),
      this.#source(choice.to),
    ]).catch(() => undefined);
    // The answer to an earlier choice may come after that to a later one.
    if (turn !== this.#turn) return;
    if (sides) this.changes.value = listChanges(...sides);
    else this.hasFailed.value = true;
  }

  async #source(number: string): Promise<Source> {
    const source =
      this.#sources.get(number) ?? (await fetchData<Source>(`source/${number}`));
    this.#sources.set(number, source);
    return source;
  }
}
