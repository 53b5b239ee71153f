declare const known: ("a" | "b")[];
declare const extra: string[];
declare function pick(keys: ("a" | "b")[]): void;
declare function pick(keys: number, n?: number): void;
pick([...known, ...extra]);
export const all: ("a" | "b")[] = [...known, ...extra];
