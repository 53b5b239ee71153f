declare function query<T, R>(load: () => Promise<T>, select: (data: T) => R): R;
const count = query(async () => [1], (rows) => rows.length);
export const text: string = count;
