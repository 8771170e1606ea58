import type { Extent, Font, TypeService } from '../../runtime/host/devices.js';

/** Sets text in the browser's fonts. */
export class CanvasType implements TypeService {
  private canvas: OffscreenCanvas | null = null;

  measure(text: string, font: Font): Extent {
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = this.contextFor(font).measureText(text);
    return { width, height: fontBoundingBoxAscent + fontBoundingBoxDescent };
  }

  draw(text: string, font: Font, { width, height }: Extent): Uint8ClampedArray {
    const context = this.contextFor(font, { width, height });
    context.fillText(text, 0, Math.round(context.measureText(text).fontBoundingBoxAscent));
    return context.getImageData(0, 0, width, height).data.filter((_, index) => index % 4 === 3);
  }

  /** Giving the canvas an extent also clears it. */
  private contextFor({ family, size, bold, italic }: Font, extent?: Extent): OffscreenCanvasRenderingContext2D {
    const canvas = Object.assign((this.canvas ??= new OffscreenCanvas(1, 1)), extent);
    const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
    context.font = `${italic ? 'italic' : ''} ${bold ? 'bold' : ''} ${size}px ${JSON.stringify(family)}, sans-serif`;
    return context;
  }
}
