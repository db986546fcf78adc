import { findName } from "./database.ts";

export const greet = async (id: number) => `Hello, ${await findName(id)}`;
