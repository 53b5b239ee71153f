declare function load(): Promise<{ id: number } | null>;
export const id: Promise<number> = load().then((user) => user?.id);
