/** The part of pdf.js's image decoders that is used here. The package has no types for them. */
declare module 'pdfjs-dist/image_decoders/pdf.image_decoders.mjs' {
  export class JpegImage {
    width: number;
    height: number;
    parse(file: Uint8Array): void;
    getData(options: { width: number; height: number; forceRGB: boolean }): Uint8ClampedArray;
  }
  export const VerbosityLevel: { ERRORS: number };
  export function setVerbosityLevel(level: number): void;
}
