import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { once, run } from "../compat/prepare.ts";
import { writeTree } from "../course/tree.ts";
import type { Work } from "./runners.ts";
import { JSDOM_FOR_BUN } from "./works.ts";

// Suites like those of applications, where loading the packages is most of the work.
// Every request that they make goes to a server of their own, on loopback.

const FILES = 40;
const REACT = [
  "jsdom@26.1.0",
  "react@19.3.1",
  "react-dom@19.3.1",
  "@testing-library/dom@10.4.2",
  "@testing-library/react@16.3.3",
];
const TSCONFIG = JSON.stringify({
  compilerOptions: {
    target: "es2023",
    jsx: "react-jsx",
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  },
});

function app(name: string, packages: string[], files: Record<string, string>): string {
  const folder = once(name, (cwd) => {
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    run("npm", ["install", "--ignore-scripts", "--legacy-peer-deps", ...packages], cwd);
  });
  writeTree(folder, new Map(Object.entries({ "tsconfig.json": TSCONFIG, ...files })));
  return folder;
}

function testFiles(extension: string, write: (n: number) => string) {
  return Object.fromEntries(
    Array.from({ length: FILES }, (_, n) => [`case-${n}.test.${extension}`, write(n)]),
  );
}

/** Each file starts a Nest application, and asks it a question over HTTP. */
export function server(): Work {
  const packages = [
    "@nestjs/common@12.7.2",
    "@nestjs/core@12.7.0",
    "@nestjs/platform-express@12.6.3",
    "@nestjs/testing@12.6.3",
    "reflect-metadata@0.2.2",
    "rxjs@7.8.2",
    "supertest@7.3.2",
  ];
  const folder = app("server", packages, {
    "vitest.config.js": "export default {};",
    "fares.ts": `import { Controller, Get, Injectable, Module, Param } from "@nestjs/common";
@Injectable()
class Tariff {
  fareFor(stops: number) { return 150 + stops * 20; }
}
@Controller("fares")
class FareController {
  constructor(private tariff: Tariff) {}
  @Get(":stops")
  read(@Param("stops") stops: string) { return { cents: this.tariff.fareFor(Number(stops)) }; }
}
@Module({ controllers: [FareController], providers: [Tariff] })
export class Fares {}
`,
    ...testFiles(
      "ts",
      (n) => `import { Test } from "@nestjs/testing";
import request from "supertest";
import { expect, test } from "vitest";
import { Fares } from "./fares";
test("prices ${n} stops", async () => {
  const module = await Test.createTestingModule({ imports: [Fares] }).compile();
  const app = module.createNestApplication();
  await app.listen(0, "127.0.0.1");
  const { body } = await request(app.getHttpServer()).get("/fares/${n}");
  await app.close();
  expect(body).toEqual({ cents: ${150 + n * 20} });
});
`,
    ),
  });
  return { folder };
}

/** Each file renders a React component, whose request msw answers. */
export function client(): Work {
  const folder = app("client", [...REACT, "msw@3.0.11"], {
    "vitest.config.js": `export default {
  test: { environment: "jsdom", globals: true, globalSetup: "backend.ts", setupFiles: "handlers.ts" },
};`,
    "backend.ts": `import { once } from "node:events";
import { createServer } from "node:http";
// A request that msw lets through ends here, and fails its test.
export default async function () {
  const server = createServer((_, response) => response.end("unmocked"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.env.BACKEND = "http://127.0.0.1:" + server.address().port;
  return () => void server.close();
}
`,
    "handlers.ts": `import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { afterAll, beforeAll } from "vitest";
const mocks = setupServer(
  http.get(process.env.BACKEND + "/stops/:id", ({ params }) => HttpResponse.text("Stop " + params.id)),
);
beforeAll(() => mocks.listen());
afterAll(() => mocks.close());
`,
    "stop.tsx": `import { useEffect, useState } from "react";
export function Stop({ id }: { id: number }) {
  const [name, setName] = useState<string>();
  useEffect(() => {
    fetch(process.env.BACKEND + "/stops/" + id).then(async (response) => setName(await response.text()));
  }, [id]);
  return name ? <h1>{name}</h1> : <progress />;
}
`,
    ...testFiles(
      "tsx",
      (n) => `import { render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { Stop } from "./stop";
test("names stop ${n}", async () => {
  render(<Stop id={${n}} />);
  expect((await screen.findByText(/Stop/)).textContent).toBe("Stop ${n}");
});
`,
    ),
  });
  // On Bun, msw does not see the requests.
  return { folder, without: ["onBun", "bunTest"] };
}

/** One file, which imports a whole kit of components. */
export function kit(): Work {
  const packages = [
    "@mui/material@9.6.0",
    "@emotion/react@11.14.0",
    "@emotion/styled@11.14.1",
  ];
  const folder = app("kit", [...REACT, ...packages], {
    "vitest.config.js":
      'export default { test: { environment: "jsdom", globals: true } };',
    "dom.mjs": JSDOM_FOR_BUN,
    "search.test.tsx": `import { Button, TextField } from "@mui/material";
import { render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
test("has a button", () => {
  render(<form><TextField label="Stop" /><Button>Find</Button></form>);
  expect(screen.getByRole("button").textContent).toBe("Find");
});
`,
  });
  return { folder, bunFlags: ["--preload=./dom.mjs"] };
}

/** Each file mounts a single-file component of its own, which holds a shared one. */
export function vue(): Work {
  const packages = [
    "jsdom@26.1.0",
    "vite@8.4.4",
    "vue@3.5.48",
    "@vitejs/plugin-vue@6.1.2",
    "@vue/test-utils@2.6.0",
  ];
  const component = (n: number): string => `<script setup lang="ts">
import { computed, ref } from "vue";
import Stepper from "./Stepper.vue";
const riders = ref(1);
const total = computed((): number => riders.value * ${n + 1});
</script>
<template><Stepper v-model="riders" /><output>{{ total }}</output></template>
<style scoped>output { font-weight: bold; }</style>
`;
  const folder = app("vue", packages, {
    "vitest.config.js": `import vue from "@vitejs/plugin-vue";
export default { plugins: [vue()], test: { environment: "jsdom" } };`,
    "Stepper.vue": `<script setup lang="ts">
const count = defineModel<number>({ required: true });
</script>
<template><button @click="count++">More</button></template>
`,
    ...Object.fromEntries(
      Array.from({ length: FILES }, (_, n) => [`Ticket${n}.vue`, component(n)]),
    ),
    ...testFiles(
      "ts",
      (n) => `import { mount } from "@vue/test-utils";
import { expect, test } from "vitest";
import Ticket from "./Ticket${n}.vue";
test("adds a rider", async () => {
  const ticket = mount(Ticket);
  await ticket.get("button").trigger("click");
  expect(ticket.get("output").text()).toBe("${2 * (n + 1)}");
});
`,
    ),
  });
  // It cannot use Vite's plugins.
  return { folder, without: ["bunTest"] };
}
