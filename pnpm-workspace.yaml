packages:
  - impls/*

allowBuilds:
  bun: true
  esbuild: true

# `npx pnpm` gives the newest pnpm. Let it run, and not download the pinned one, which it
# cannot verify behind a mirror that serves no signatures. CI asks for the pinned one.
pmOnFail: ignore
