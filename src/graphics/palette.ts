const grey = (level: number): number => Math.round(level * 255) * 0x010101;

function standardColors(): number[] {
  const colors = [0xffffff, 0x000000, 0xffffff, 0x808080, 0xff0000, 0x00ff00, 0x0000ff, 0x00ffff, 0xffff00, 0xff00ff];
  for (const eighths of [1, 2, 3, 5, 6, 7]) colors.push(grey(eighths / 8));
  for (let step = 1; step < 32; step++) if (step % 4 !== 0) colors.push(grey(step / 32));
  for (let cell = 0; cell < 216; cell++) {
    const [red, blue, green] = [Math.floor(cell / 36), Math.floor(cell / 6) % 6, cell % 6];
    colors.push(((red << 16) | (green << 8) | blue) * 51);
  }
  return colors;
}

/**
 * The RGB colours of Squeak's indexed pixels: ten basic ones, thirty greys and a cube of six levels. Each depth up to 8
 * uses the start of the table. Pixel 0 is transparent in a form and white on the screen.
 */
export const PALETTE: Readonly<Int32Array> = Int32Array.from(standardColors());
