import { type FormEvent, useEffect, useState } from "react";
import { fetchItems } from "./api";
import styles from "./List.module.css";

function Item({ name }: { name: string }) {
  const [isDone, setDone] = useState(false);
  return (
    <li className={isDone ? styles.done : undefined}>
      <label>
        <input type="checkbox" checked={isDone} onChange={() => setDone(!isDone)} />
        {name}
      </label>
    </li>
  );
}

export function List({ onAdd }: { onAdd?(name: string): void }) {
  const [items, setItems] = useState<string[]>();
  const [problem, setProblem] = useState("");
  const [draft, setDraft] = useState("");
  useEffect(() => {
    fetchItems().then(setItems, (error: Error) => setProblem(error.message));
  }, []);

  if (problem) return <p role="alert">{problem}</p>;
  if (!items) return <p>Loading</p>;

  const add = (event: FormEvent): void => {
    event.preventDefault();
    setItems([...items, draft]);
    setDraft("");
    onAdd?.(draft);
  };
  return (
    <form onSubmit={add}>
      <ul>
        {items.map((name) => (
          <Item key={name} name={name} />
        ))}
      </ul>
      <input
        aria-label="New item"
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
      />
      <button disabled={!draft}>Add</button>
    </form>
  );
}
