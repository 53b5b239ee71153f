export function whole<T extends { id: string }>(patch: Partial<T>): T { return patch; }
