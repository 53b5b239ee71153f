interface Emitter<E extends string = "open"> { emit(event: E): void }
export function notify(emitter: Emitter) { emitter.emit("close"); }
