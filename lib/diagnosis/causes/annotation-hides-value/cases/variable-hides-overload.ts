declare const full: { (a: string): void; (a: () => void): void };
const send: (a: string) => void = full;
send(() => {});
