/** Visits the points of Bresenham's line from the origin to a given point, without those two. */
export function walkLine(deltaX: number, deltaY: number, visit: (x: number, y: number) => void): void {
  const flat = Math.abs(deltaX) > Math.abs(deltaY);
  const long = Math.abs(flat ? deltaX : deltaY);
  const short = Math.abs(flat ? deltaY : deltaX);
  for (let along = 1, aside = 0, error = Math.floor(long / 2); along < long; along++) {
    error -= short;
    if (error < 0) {
      error += long;
      aside++;
    }
    visit(Math.sign(deltaX) * (flat ? along : aside), Math.sign(deltaY) * (flat ? aside : along));
  }
}
