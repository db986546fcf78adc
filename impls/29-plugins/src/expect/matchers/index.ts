import { contentMatchers } from "./contents.ts";
import { numberMatchers } from "./numbers.ts";
import { propertyMatchers } from "./properties.ts";
import { throwMatchers } from "./throwing.ts";
import { valueMatchers } from "./values.ts";

export const builtInMatchers = {
  ...valueMatchers,
  ...numberMatchers,
  ...contentMatchers,
  ...propertyMatchers,
  ...throwMatchers,
};
