/**
 * Drives the page in Chromium, as served by `dorado open`.
 *
 * Nothing here waits for a length of time. Input is real; after it, a test waits for what the input should bring about,
 * usually by `until`, which asks the image itself.
 */
import { existsSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium, type Browser, type BrowserContextOptions, type Page, type Worker } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { startDorado } from '../support/cli.js';

const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';
/** Only a test that fails should meet this. */
const LIMIT_MILLISECONDS = Number(process.env.DORADO_PATIENCE ?? 60) * 1000;
const POLL_MILLISECONDS = 25;

export const hasChromium = existsSync(CHROMIUM);

export type MouseButton = 'left' | 'right' | 'middle';

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close(), LIMIT_MILLISECONDS);

/** Asks again and again until the answer is truthy, and answers that. */
export async function eventually<Answer>(
  what: string,
  ask: () => Answer | Promise<Answer>,
): Promise<NonNullable<Answer>> {
  for (const limit = Date.now() + LIMIT_MILLISECONDS; Date.now() < limit; await pause(POLL_MILLISECONDS)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`It never came about: ${what}`);
}

/** Starts `dorado open` for the length of a test, and answers its address. */
export async function serve(args: string[] = []) {
  const server = startDorado(['open', '--port', '0', ...args], { timeout: 0 });
  const stop = () => (server.child.kill(), server.finished);
  onTestFinished(async () => void (await stop()));
  const [, address] = await server.waitFor(/(http:\S+)\n/);
  return { address, stop };
}

/** A tab with storage of its own, for the length of a test. */
export async function newTab(options: BrowserContextOptions = {}): Promise<Tab> {
  browser ??= chromium.launch({ executablePath: CHROMIUM, timeout: LIMIT_MILLISECONDS, args: ['--disable-gpu'] });
  // With reduced motion, the bundled image's animation does not keep a core busy.
  const defaults = { viewport: { width: 1100, height: 760 }, reducedMotion: 'reduce', locale: 'en-GB' } as const;
  const context = await (await browser).newContext({ ...defaults, ...options });
  context.setDefaultTimeout(LIMIT_MILLISECONDS);
  const tab = new Tab(await context.newPage());
  // Notes pass, perhaps before a busy machine has looked.
  await context.exposeFunction('noted', (text: string) => tab.notes.push(text));
  await context.addInitScript(() => {
    const observer = new MutationObserver((changes) => {
      for (const note of changes.flatMap(({ addedNodes }) => [...addedNodes])) window.noted(note.textContent);
    });
    addEventListener('DOMContentLoaded', () => {
      const notes = document.getElementById('notes');
      if (notes !== null) observer.observe(notes, { childList: true });
    });
  });
  onTestFinished(async ({ task }) => {
    const folder = process.env.DORADO_SCREENSHOTS;
    if (folder !== undefined) await tab.screenshot(`${folder}/${task.name.replace(/\W+/g, '-')}.png`);
    await context.close();
  });
  return tab;
}

/** Opens an image from its folder on disk, or the bundled one, and waits until it runs. */
export async function openPage(
  image?: string,
  options: BrowserContextOptions = {},
  flags: string[] = [],
): Promise<Tab> {
  const [{ address }, tab] = await Promise.all([
    serve([...flags, ...(image === undefined ? [] : [image])]),
    newTab(options),
  ]);
  await tab.page.goto(address);
  await tab.running();
  return tab;
}

export class Tab {
  /** Exceptions that the page or its worker did not catch. */
  readonly errors: Error[] = [];
  readonly notes: string[] = [];
  private worker: Worker | undefined;

  constructor(readonly page: Page) {
    page.on('pageerror', (error) => this.errors.push(error));
    page.on('dialog', (dialog) => void dialog.accept().catch(() => {}));
    page.on('worker', (worker) => (this.worker = worker));
  }

  /** Waits until an image runs in the page. After `start`, that is another run than before. */
  async running(start?: () => Promise<unknown>): Promise<void> {
    const previous = start && this.worker;
    await start?.();
    await eventually('a worker', () => this.worker !== previous);
    await eventually('a running image', async () => {
      const refusal = await this.page.locator('#curtain:visible:has(#progress[hidden])').allTextContents();
      if (refusal.length > 0) throw new Error(refusal[0].trim());
      return this.page.locator('#curtain').isHidden();
    });
  }

  /** Waits until the page has shown a passing note. */
  async noted(text: string): Promise<void> {
    await eventually(text, () => this.notes.some((note) => note.includes(text)));
  }

  reload(): Promise<void> {
    return this.running(() => this.page.reload());
  }

  /** Runs a function in the worker, between two runs of the machine. It gets the `Session`. */
  inWorker<Argument, Result>(
    action: (session, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    return this.worker!.evaluate(`(${action})(session, ${JSON.stringify(argument)})`);
  }

  /** The printString of an expression's value. It runs in a process of its own, one level above the user's. */
  print(source: string): Promise<string> {
    return this.inWorker((session, text) => session.print(text), source);
  }

  /** Waits until an expression answers something other than nil or false, and answers its printString. */
  until(source: string): Promise<string> {
    return eventually(source, async () => {
      const answer = await this.print(source);
      return answer === 'nil' || answer === 'false' ? '' : answer;
    });
  }

  /** The same for an expression that answers a Point. */
  async point(source: string): Promise<[number, number]> {
    return (await this.until(source)).match(/-?[\d.]+/g)!.map(Number) as [number, number];
  }

  /** Waits until the image has done what it was doing, and sleeps. */
  idle(): Promise<boolean> {
    return this.inWorker((session) => session.pump.until(({ state }) => state === 'idle' || undefined));
  }

  /** Moves the mouse to a pixel of the image's Display. */
  async move(x: number, y: number): Promise<void> {
    const [left, top, scale] = await this.page.locator('#screen:visible').evaluate((canvas: HTMLCanvasElement) => {
      const box = canvas.getBoundingClientRect();
      return [box.left, box.top, box.width / canvas.width];
    });
    await this.page.mouse.move(left + (x + 0.5) * scale, top + (y + 0.5) * scale);
  }

  async press(x: number, y: number, button: MouseButton = 'left'): Promise<void> {
    await this.move(x, y);
    await this.page.mouse.down({ button });
  }

  release(button: MouseButton = 'left'): Promise<void> {
    return this.page.mouse.up({ button });
  }

  /** An image that polls can miss a click on a very busy machine. There, `press`, wait for its effect, and `release`. */
  async click(x: number, y: number, button: MouseButton = 'left'): Promise<void> {
    await this.press(x, y, button);
    await this.release(button);
  }

  type(text: string): Promise<void> {
    return this.page.keyboard.type(text);
  }

  /** Such as `Control+p`, `Alt+.` or `Enter`. */
  key(name: string): Promise<void> {
    return this.page.keyboard.press(name);
  }

  /** The red, green and blue of a pixel of the canvas. */
  pixel(x: number, y: number): Promise<number[]> {
    const read = (canvas: HTMLCanvasElement, [left, top]: number[]) => [
      ...canvas.getContext('2d')!.getImageData(left, top, 1, 1).data.slice(0, 3),
    ];
    return this.page.locator('#screen:visible').evaluate(read, [x, y]);
  }

  async screenshot(path: string): Promise<void> {
    await this.page.screenshot({ path });
  }
}

/** Types code into the bundled image's workspace, in place of its text, and presses a key on all of it. */
export async function enter(tab: Tab, code: string, key = 'Control+p'): Promise<void> {
  await tab.page.fill('#source', '');
  await tab.type(code);
  await tab.key('Control+a');
  await tab.key(key);
}

/** Answers what Print it adds. */
export async function printIt(tab: Tab, code: string): Promise<string> {
  await enter(tab, code);
  return eventually(`the value of ${code}`, async () => (await tab.page.inputValue('#source')).slice(code.length + 1));
}

/** Waits until an element has some text. */
export async function shows(tab: Tab, selector: string, text: string | RegExp): Promise<void> {
  await tab.page.locator(selector, { hasText: text }).first().waitFor();
}
