import type { Cursor, DisplayService, Extent } from '../../runtime/host/devices.js';
import type { Patch, Send, ToPage } from '../protocol.js';

function covers(outer: Patch, inner: Patch): boolean {
  const spans = (start: 'left' | 'top', length: 'width' | 'height'): boolean =>
    outer[start] <= inner[start] && outer[start] + outer[length] >= inner[start] + inner[length];
  return spans('left', 'width') && spans('top', 'height');
}

/** The page's canvas. An image may draw faster than the page can paint, so only one batch is on its way at a time. */
export class PageDisplay implements DisplayService {
  /** How often the image has shown something. */
  updates = 0;
  private patches: Patch[] = [];
  private whole: Extent = { width: 0, height: 0 };
  private isPainting = false;

  constructor(
    private readonly send: Send<ToPage>,
    public room: Extent,
  ) {}

  size(): Extent {
    return this.room;
  }

  show(patch: Patch, whole: Extent): void {
    const isResized = whole.width !== this.whole.width || whole.height !== this.whole.height;
    this.patches = [...(isResized ? [] : this.patches.filter((each) => !covers(patch, each))), patch];
    this.whole = whole;
    this.updates++;
    if (!this.isPainting) this.painted();
  }

  painted(): void {
    const patches = this.patches.splice(0);
    this.isPainting = patches.length > 0;
    if (this.isPainting)
      this.send(
        'paint',
        { patches, whole: this.whole },
        patches.map(({ pixels }) => pixels.buffer),
      );
  }

  setCursor(cursor: Cursor): void {
    this.send('cursor', cursor);
  }

  setFullScreen(on: boolean): void {
    this.send('fullScreen', on);
  }
}
