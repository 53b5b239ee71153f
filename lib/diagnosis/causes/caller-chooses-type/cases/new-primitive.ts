export function clamp<N extends number>(level: N): N {
  return Math.min(level, 10);
}
