/** The time as any JavaScript engine tells it, for hosts to use. */

/** A clock for `Host.now`. */
export function hostClock(): () => number {
  const timer = performance;
  const { timeOrigin } = timer;
  return () => timeOrigin + timer.now();
}

export function localUtcOffset(time: number): number {
  return (new Date(time).getTimezoneOffset() * -60) | 0;
}
