/** The twin of queries.st. */
import { Random } from './classic.js';

class Order {
  readonly customer: number;
  readonly quantity: number;
  private readonly price: number;

  constructor(random: Random) {
    this.customer = random.below(50);
    this.quantity = random.below(9) + 1;
    this.price = random.below(500) + 1;
  }

  get total(): number {
    return this.quantity * this.price;
  }
}

export function queries(rounds: number): number {
  const random = new Random();
  const orders = Array.from({ length: 2000 }, () => new Order(random));
  let sum = 0;
  for (let round = 1; round <= rounds; round++) {
    const own = orders.filter((each) => each.customer === round % 50);
    const totals = own.map((each) => each.total).sort((a, b) => b - a);
    sum = totals.slice(0, 10).reduce((subtotal, each) => subtotal + each, sum);
    sum += (orders.find((each) => each.total > 4000 + round * 3) ?? own[0]).quantity;
    if (own.some((each) => each.total < 10)) sum++;
  }
  return sum;
}
