declare function current(): { name: string } | null;
export const { name } = current();
