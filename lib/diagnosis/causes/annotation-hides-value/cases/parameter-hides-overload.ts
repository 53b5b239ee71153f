interface Send<M extends { type: string } = { type: string }> { <T extends M>(message: T): T }
declare const bus: { send: Send & (<R>(task: () => R) => R) };

function start(send: Send) { send(() => 1); }
start(bus.send);
