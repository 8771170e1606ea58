import { getHeapStatistics } from 'node:v8';
import type { MemoryGauge } from '../runtime/host/memory.js';

export function nodeMemoryGauge(): MemoryGauge {
  return {
    capacity: getHeapStatistics().heap_size_limit,
    used(): number {
      const statistics = getHeapStatistics();
      return statistics.used_heap_size + statistics.external_memory;
    },
  };
}
