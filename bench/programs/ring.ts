/** The twin of ring.st. JavaScript's processes are asynchronous functions. */
import { MODULUS } from './classic.js';

/** Its reader is always waiting before a letter is put. */
class Mailbox {
  private deliver: (letter: number) => void = () => {};

  put(letter: number): void {
    this.deliver(letter);
  }

  take(): Promise<number> {
    return new Promise((resolve) => (this.deliver = resolve));
  }
}

async function relay(inbox: Mailbox, outbox: Mailbox, place: number, laps: number): Promise<void> {
  for (let lap = 0; lap < laps; lap++) outbox.put(((await inbox.take()) * 31 + place) % MODULUS);
}

export async function ring(laps: number): Promise<number> {
  const boxes = Array.from({ length: 11 }, () => new Mailbox());
  for (let place = 1; place <= 10; place++) void relay(boxes[place - 1], boxes[place], place, laps);
  let number = 0;
  for (let lap = 0; lap < laps; lap++) {
    boxes[0].put(number);
    number = await boxes[10].take();
  }
  return number;
}
