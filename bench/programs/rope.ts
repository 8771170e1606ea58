/** The twin of rope.st. */
const STIFFNESS = 900;
const DAMPING = 0.9999;
const GRAVITY = 9.81;
const TIME_STEP = 0.002;

class Weight {
  y = 0;
  private speedX = 0;
  private speedY = 0;

  constructor(public x: number) {}

  push(forceX: number, forceY: number): void {
    this.speedX += forceX;
    this.speedY += forceY;
  }

  pull(other: Weight, time: number): void {
    const dx = other.x - this.x;
    const dy = other.y - this.y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const tension = ((length - 1) * STIFFNESS * time) / length;
    this.push(dx * tension, dy * tension);
    other.push(-(dx * tension), -(dy * tension));
  }

  move(time: number): void {
    this.speedX *= DAMPING;
    this.speedY = this.speedY * DAMPING + GRAVITY * time;
    this.x += this.speedX * time;
    this.y += this.speedY * time;
  }
}

export function rope(steps: number): number {
  const weights = Array.from({ length: 40 }, (_, index) => new Weight(index));
  for (let step = 0; step < steps; step++) {
    for (let index = 1; index < weights.length; index++) weights[index].pull(weights[index - 1], TIME_STEP);
    for (let index = 1; index < weights.length; index++) weights[index].move(TIME_STEP);
  }
  const end = weights[weights.length - 1];
  return Math.trunc((end.x + end.y) * 1e6);
}
