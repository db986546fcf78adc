import { defineConfig } from "runlet/config";

const csv = {
  name: "csv",
  transform(text: string, id: string) {
    if (!id.endsWith(".csv")) return null;
    const rows = text.trim().split(/\r?\n/);
    const entries = rows.map((row) => row.split(","));
    return `export default ${JSON.stringify(Object.fromEntries(entries))};`;
  },
};

export default defineConfig({ plugins: [csv] });
