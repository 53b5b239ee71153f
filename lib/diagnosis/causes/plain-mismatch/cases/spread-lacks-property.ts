interface Row { id: number; name: string }
declare const full: Row[];
declare const partial: { id: number }[];
new Set<Row>([...full, ...partial]);
export const r: Row[] = [...full, ...partial];
