import { takeNumber } from "./counter.cjs";
import template from "./template.txt?raw";
import styles from "./ticket.module.css";

export function printTicket(): string {
  const text = template.trim().replace("{number}", takeNumber());
  return `<p class="${styles.urgent}">${text}</p>`;
}
