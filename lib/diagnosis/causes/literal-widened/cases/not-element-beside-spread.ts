declare const names: string[];
export const all: number[] = [...names, 1];
