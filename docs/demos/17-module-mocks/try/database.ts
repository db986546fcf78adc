if (!process.env.DATABASE_URL) throw new Error("Cannot connect to the database");

export const findName = async (id: number): Promise<string> => `user ${id}`;
