import { createNodeHost } from '../node/host.js';
import { boot } from '../session/boot.js';
import { openImage } from './images.js';

export async function run(file: string, args: string[]): Promise<number> {
  const { image, path } = openImage(file);
  const host = createNodeHost({ imagePath: path, arguments: args });
  const vm = boot(image, host);
  for (;;) {
    const result = vm.run(100);
    if (result.state === 'quit') return result.status;
    if (result.state === 'idle')
      await new Promise((done) => setTimeout(done, Math.min(result.until - host.now(), 1000)));
  }
}
