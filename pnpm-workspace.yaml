packages:
  - impls/*

allowBuilds:
  bun: true
  esbuild: true
