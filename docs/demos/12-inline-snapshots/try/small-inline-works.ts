import { matchInline } from "./small-inline.ts";

matchInline(6 * 7);
