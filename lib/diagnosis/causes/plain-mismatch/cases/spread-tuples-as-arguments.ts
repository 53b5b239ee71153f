declare const a: [number, number];
declare const b: [string];
declare function at(x: number, y: number, z: number): void;
declare function at(x: boolean, y: number, z: number): void;
at(...a, ...b);
declare function move(x: number, y: number, z: number): void;
declare const c: [number, string];
move(0, ...c);
