declare const rest: string[];
export const pair: [string, number] = [...rest, 1];
