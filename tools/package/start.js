#!/usr/bin/env node
// Becomes dist/cli.js and dist/worker.js, and runs the bundle of the same name. Node's own
// cache has only a file's top level. This one has every function that an earlier run called.
const [fs, nodeModule, url, vm, zlib] = ["fs", "module", "url", "vm", "zlib"].map(
  (name) => process.getBuiltinModule(name),
);
const { readFileSync, renameSync, writeFileSync } = fs;
const { crc32 } = zlib;

const ownUrl = import.meta.url.replace(/\.js$/, "-main.js");
const filename = url.fileURLToPath(ownUrl);
const source = readFileSync(filename);

// From version 22, Node has a folder for compiled code, which serves the libraries too.
nodeModule.enableCompileCache?.();
const isCached = !process.versions.bun && !process.env.NODE_V8_COVERAGE;
const folder = isCached && nodeModule.getCompileCacheDir?.();
const entry = folder && `${folder}/runlet-${crc32(filename)}`;
/** The engine would run damaged bytecode, or that of another source of the same length. */
const checksum = (bytecode) => crc32(bytecode, crc32(source));

function readBytecode() {
  try {
    const bytes = readFileSync(entry);
    if (bytes.readUInt32BE() === checksum(bytes.subarray(4))) return bytes.subarray(4);
  } catch {
    // Not there yet.
  }
}

const cachedData = entry ? readBytecode() : undefined;
const script = new vm.Script(source.toString(), { filename, cachedData });
let isUnsaved = entry && (!cachedData || script.cachedDataRejected);

function saveBytecode() {
  if (!isUnsaved) return;
  isUnsaved = false;
  try {
    const bytes = Buffer.concat([Buffer.alloc(4), script.createCachedData()]);
    bytes.writeUInt32BE(checksum(bytes.subarray(4)));
    writeFileSync(`${entry}.${process.pid}`, bytes);
    renameSync(`${entry}.${process.pid}`, entry);
  } catch {
    // Only the next start's speed depends on it.
  }
}

// The host saves as it exits, unless it was only asked a question and has run very little.
if (filename.endsWith("cli-main.js") && !/^--(help|version)$/.test(process.argv[2]))
  process.on("exit", saveBytecode);

// A worker is killed. So it takes this function as it starts, and calls it after each file.
const { flushCompileCache } = nodeModule;
if (entry) nodeModule.flushCompileCache = () => (saveBytecode(), flushCompileCache?.());
script.runInThisContext()({
  require: nodeModule.createRequire(ownUrl),
  __import: (specifier, options) => import(specifier, options),
  __url: ownUrl,
});
if (entry) nodeModule.flushCompileCache = flushCompileCache;
