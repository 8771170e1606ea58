// Loaded into each Node that is measured: writes its peak resident size in kilobytes to descriptor 3 as it ends.
const { existsSync, readFileSync, writeSync } = module.require('node:fs');

const STATUS = '/proc/self/status';

process.on('exit', () => {
  // On Linux, maxRSS starts from the size of the parent.
  const peak = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined;
  writeSync(3, String(peak ?? process.resourceUsage().maxRSS));
});
