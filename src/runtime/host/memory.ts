/** The JavaScript engine's own view of its memory, in bytes. */
export interface MemoryGauge {
  /** The size of heap at which the engine gives up. */
  readonly capacity: number;
  /** Includes garbage, and whatever else shares the engine. It is asked every few milliseconds. */
  used(): number;
}
