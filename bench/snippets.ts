const BLOCK = `interface Order# { id: number; lines: { sku: string; count: number }[] }
declare const orders#: Order#[];
function groupBy#<T, K extends string>(items: T[], key: (item: T) => K) {
  const groups = new Map<K, T[]>();
  for (const item of items) groups.set(key(item), [...(groups.get(key(item)) ?? []), item]);
  return groups;
}
const lines# = orders#.flatMap((order) => order.lines).filter((line) => line.count > 0);
export const bySku# = groupBy#(lines#, (line) => line.sku);

`;

/** Ordinary generic code of the given length. Its first line has an error, which one key takes away. */
export function codeOf(lines: number): string {
  const blocks = Array.from({ length: lines / 10 }, (_, index) => BLOCK.replaceAll("#", String(index)));
  return `const size: number = 1n\n${blocks.join("").slice(0, -1)}`;
}

/** Ten lines, with an error whose cause is on another line. */
const WIDENED = `interface Shipment {
  carrier: "air" | "sea";
  skus: string[];
}
declare function ship<S extends Shipment>(shipment: S): Promise<S>;

const skus = [...bySku0.keys()];
const shipment = { carrier: "air", skus };

export const shipped = ship(shipment);
`;

export const SNIPPETS = {
  plain: codeOf(20),
  renamed: codeOf(20).replace("size", "count"),
  dom: `${codeOf(20)}document.title = String(size);\n`,
  lines50: codeOf(50),
  widened50: codeOf(40).replace("1n", "1") + WIDENED,
  lines500: codeOf(500),
  lines5000: codeOf(5000),
};

export type SnippetName = keyof typeof SNIPPETS;
