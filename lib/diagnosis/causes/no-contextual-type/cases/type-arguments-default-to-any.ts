declare function each(items: Iterable<number>): void;
export function run(items) { each(items); }
