/**
 * The canvas. Each pixel of the image covers a whole number of the screen's, so that its bitmap fonts stay sharp at any
 * density. Only a Display that is larger than the room, in an image that does not resize it, is scaled down to fit.
 */
import type { Cursor, Extent } from '../../runtime/host/devices.js';
import type { Patch } from '../protocol.js';
import { byId, element } from './dom.js';

const ZOOM_STEPS = 3;
/** Images fail to lay out their windows in less. */
const LEAST_ROOM: Extent = { width: 320, height: 240 };

export class Screen {
  readonly canvas = byId<HTMLCanvasElement>('screen');
  private readonly stage = byId('stage');
  private readonly zoom = byId<HTMLSelectElement>('zoom');
  private readonly context = this.canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  private cursor: Cursor | null = null;

  constructor(private readonly onResize: (room: Extent) => void) {
    this.followDensity();
    new ResizeObserver(() => this.resized()).observe(this.stage);
    this.zoom.onchange = () => this.resized();
  }

  /** In the image's pixels. */
  get room(): Extent {
    const { width, height } = this.stage.getBoundingClientRect();
    return {
      width: Math.max(Math.floor(width / this.scale), LEAST_ROOM.width),
      height: Math.max(Math.floor(height / this.scale), LEAST_ROOM.height),
    };
  }

  /** The image's pixel under a pointer. */
  pointAt({ clientX, clientY }: MouseEvent): { x: number; y: number } {
    const { canvas } = this;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return {
      x: Math.floor(((clientX - left) * canvas.width) / width),
      y: Math.floor(((clientY - top) * canvas.height) / height),
    };
  }

  clear(): void {
    this.canvas.hidden = true;
    this.canvas.style.cursor = '';
    this.cursor = null;
  }

  paint(patches: Patch[], whole: Extent): void {
    const { canvas } = this;
    if (canvas.hidden || canvas.width !== whole.width || canvas.height !== whole.height) {
      Object.assign(canvas, whole, { hidden: false });
      this.fit();
    }
    for (const { pixels, left, top, width } of patches)
      this.context.putImageData(new ImageData(pixels, width), left, top);
  }

  setCursor(cursor: Cursor): void {
    this.cursor = cursor;
    const { width, height, pixels, hotX, hotY } = cursor;
    if (pixels.every((byte) => byte === 0)) return void (this.canvas.style.cursor = 'none');
    const factor = Number(this.zoom.value);
    const plain = element('canvas', { width, height });
    plain.getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0);
    const enlarged = element('canvas', { width: width * factor, height: height * factor });
    const context = enlarged.getContext('2d') as CanvasRenderingContext2D;
    context.imageSmoothingEnabled = false;
    context.drawImage(plain, 0, 0, enlarged.width, enlarged.height);
    // A browser ignores the second if it does not know densities.
    const { style } = this.canvas;
    style.cursor = `url(${plain.toDataURL()}) ${hotX} ${hotY}, default`;
    const hotSpot = `${Math.round(hotX * this.scale)} ${Math.round(hotY * this.scale)}`;
    style.cursor = `image-set(url(${enlarged.toDataURL()}) ${devicePixelRatio}x) ${hotSpot}, default`;
  }

  /** The width of one of the image's pixels, in CSS pixels. */
  private get scale(): number {
    return Number(this.zoom.value) / devicePixelRatio;
  }

  private resized(): void {
    this.fit();
    if (this.cursor !== null) this.setCursor(this.cursor);
    this.onResize(this.room);
  }

  private fit(): void {
    const { canvas } = this;
    const { width, height } = this.stage.getBoundingClientRect();
    const scale = Math.min(this.scale, width / canvas.width, height / canvas.height);
    canvas.style.width = `${canvas.width * scale}px`;
    canvas.style.imageRendering = scale === this.scale ? 'pixelated' : 'auto';
  }

  /** The density changes when the window moves to another screen. */
  private followDensity(): void {
    const natural = Math.max(Math.round(devicePixelRatio), 1);
    const options = Array.from({ length: natural + ZOOM_STEPS - 1 }, (_, index) => index + 1).map(
      (factor) => new Option(`${Math.round((100 * factor) / natural)}%`, String(factor), false, factor === natural),
    );
    this.zoom.replaceChildren(...options);
    const changed = (): void => {
      this.followDensity();
      this.resized();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, { once: true });
  }
}
