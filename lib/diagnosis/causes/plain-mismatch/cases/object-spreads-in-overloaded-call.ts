declare const loose: { mode: string };
declare const strict: { mode?: "r" | "w" };
declare function open(o: { mode: "r" | "w" }): void;
declare function open(o: number): void;
open({ ...loose, ...strict });
