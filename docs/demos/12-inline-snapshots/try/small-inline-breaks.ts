import { matchInline } from "./small-inline.ts";

matchInline(Math.max(6, 7));
