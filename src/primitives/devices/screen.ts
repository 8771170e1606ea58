/**
 * What the user sees of the Display form.
 *
 * Changes gather in one damaged rectangle, which goes to the host once a frame. An image that defers updates draws on
 * the Display unseen and then names what to show, so that is sent before it can draw again: no frame is half painted.
 * Without a display service the Display is merely a form, of which `picture` still takes screenshots.
 */
import { Raster } from '../../graphics/raster.js';
import { toRgba } from '../../graphics/rgba.js';
import type { Value } from '../../memory/object.js';
import { Special } from '../../memory/special-objects.js';
import type { Extent, Picture } from '../../runtime/host/devices.js';
import type { Machine } from '../../runtime/machine.js';
import { loadForm } from '../media/forms.js';

const FRAME_MILLISECONDS = 15;
/** Beyond any form, and still a small integer to V8. */
const FAR = 0x3fffffff;

export class Screen {
  /** The size of the screen where the host has none. An image's header has the size at which it was saved. */
  offscreenSize: Extent = { width: 800, height: 600 };
  deferred = false;
  /** Set at each change, for whoever wants to know whether the image is drawing. */
  changed = false;
  /** Reads the Display. A dialect with another kind of form sets this. */
  loadForm: (raster: Raster, form: Value) => boolean = loadForm;

  private readonly raster = new Raster();
  private shown: Extent = { width: 0, height: 0 };
  private flushAt = 0;
  private left = FAR;
  private top = FAR;
  private right = 0;
  private bottom = 0;

  constructor(private readonly vm: Machine) {
    if (vm.host.display === undefined) return;
    vm.watchers.add((now) => {
      if (now >= this.flushAt) this.flush();
    });
  }

  get size(): Extent {
    return this.vm.host.display?.size() ?? this.offscreenSize;
  }

  get form(): Value {
    return this.vm.memory.special(Special.Display);
  }

  /** The whole Display. Undefined if the image has none. */
  picture(): Picture | undefined {
    const { raster } = this;
    if (!this.loadForm(raster, this.form)) return undefined;
    const { width, height } = raster;
    return { width, height, pixels: toRgba(raster, { left: 0, top: 0, width, height }) };
  }

  damage(left: number, top: number, right: number, bottom: number): void {
    if (left >= right || top >= bottom) return;
    this.changed = true;
    this.left = Math.max(Math.min(this.left, left), 0);
    this.top = Math.max(Math.min(this.top, top), 0);
    this.right = Math.min(Math.max(this.right, right), FAR);
    this.bottom = Math.min(Math.max(this.bottom, bottom), FAR);
  }

  damageAll(): void {
    this.damage(0, 0, FAR, FAR);
  }

  /** Sends the host what has changed. A host calls this before it sleeps. */
  flush(): void {
    const { raster, shown } = this;
    const { host } = this.vm;
    if (this.right === 0 || host.display === undefined || !this.loadForm(raster, this.form)) return;
    if (raster.width !== shown.width || raster.height !== shown.height) {
      this.shown = { width: raster.width, height: raster.height };
      this.damageAll();
    }
    const { left, top } = this;
    const width = Math.min(this.right, raster.width) - left;
    const height = Math.min(this.bottom, raster.height) - top;
    this.left = this.top = FAR;
    this.right = this.bottom = 0;
    if (width <= 0 || height <= 0) return;
    const part = { left, top, width, height };
    host.display.show({ ...part, pixels: toRgba(raster, part) }, this.shown);
    this.flushAt = host.now() + FRAME_MILLISECONDS;
  }
}
