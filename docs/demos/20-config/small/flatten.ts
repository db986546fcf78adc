type Options = Record<string, unknown>;

const DEFAULTS: Options = { testTimeout: 5000, "sequence.shuffle": false };

/** Turns { sequence: { seed: 1 } } into { "sequence.seed": 1 }. */
function flatten(object: object, prefix = ""): Options {
  const flat: Options = {};
  for (const [key, value] of Object.entries(object)) {
    if (typeof value === "object")
      Object.assign(flat, flatten(value, `${prefix}${key}.`));
    else flat[prefix + key] = value;
  }
  return flat;
}

export function combine(file: object, flags: Options): Options {
  return { ...DEFAULTS, ...flatten(file), ...flags };
}
