interface Tag<T extends string = string> { value: T }
export function f(tag: Tag): number { return tag.value; }

interface Emitter<E extends string = "open"> { emit(event: E): void }
export function notify(emitter: Emitter) { emitter.emit(3); }
