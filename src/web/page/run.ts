import { listen, sender, WORKER_FILE } from '../protocol.js';
import type { Handlers, Questions, Send, Start, ToPage, ToWorker } from '../protocol.js';

export type RunListener = Omit<Handlers<ToPage>, 'answer'>;

/** One run of an image, in a worker of its own. */
export class Run {
  readonly send: Send<ToWorker>;
  private readonly worker = new Worker(WORKER_FILE, { name: 'Dorado' });
  private readonly waiting = new Map<number, (answer: ToPage['answer']) => void>();
  private lastId = 0;

  constructor(start: Start, listener: RunListener) {
    const { worker, waiting } = this;
    this.send = sender(worker);
    listen<ToPage>(worker, {
      ...listener,
      answer(answer) {
        waiting.get(answer.id)?.(answer);
        waiting.delete(answer.id);
      },
    });
    worker.onerror = ({ message }) => listener.failed(message ?? 'the VM cannot be loaded from the server');
    this.send('start', start, [start.bytes]);
  }

  /** A run that has ended never answers. */
  ask<Kind extends keyof Questions>(
    kind: Kind,
    ...args: Parameters<Questions[Kind]>
  ): Promise<Awaited<ReturnType<Questions[Kind]>>> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.waiting.set(id, ({ result, error }) =>
        error === undefined ? resolve(result as never) : reject(new Error(error)),
      );
      this.send('question', { id, kind, args });
    });
  }

  end(): void {
    this.worker.onmessage = null;
    this.worker.terminate();
  }
}
