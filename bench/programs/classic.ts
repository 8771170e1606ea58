/** The twins of classic.st, and of the bundled image's `benchFib` and `benchmark`. */
export const MODULUS = 1000003;

export class Random {
  private seed = 1;

  below(limit: number): number {
    this.seed = (this.seed * 75 + 74) % 65537;
    return this.seed % limit;
  }
}

class Tree {
  private left: Tree | null = null;
  private right: Tree | null = null;

  constructor(private readonly key: number) {}

  insert(key: number): void {
    if (key < this.key) {
      if (this.left === null) this.left = new Tree(key);
      else this.left.insert(key);
    } else if (this.right === null) this.right = new Tree(key);
    else this.right.insert(key);
  }

  forEach(action: (key: number) => void): void {
    this.left?.forEach(action);
    action(this.key);
    this.right?.forEach(action);
  }
}

function randomArray(length: number, limit: number, random = new Random()): number[] {
  return Array.from({ length }, () => random.below(limit));
}

function checksumOf(numbers: number[]): number {
  return numbers.reduce((sum, each) => (sum * 31 + each) % MODULUS, 0);
}

export function benchFib(depth: number): number {
  return depth < 2 ? 1 : benchFib(depth - 1) + benchFib(depth - 2) + 1;
}

export function benchmark(rounds: number): number {
  const limit = 8190;
  let count = 0;
  for (let round = 0; round < rounds; round++) {
    const candidates = new Array<boolean>(limit + 1).fill(true);
    count = 0;
    for (let number = 2; number <= limit; number++) {
      if (!candidates[number]) continue;
      count++;
      for (let multiple = number * 2; multiple <= limit; multiple += number) candidates[multiple] = false;
    }
  }
  return count;
}

export function integerSum(rounds: number): number {
  let total = 0;
  for (let round = 0; round < rounds; round++) {
    let sum = 0;
    for (let each = 1; each <= 10000; each++) sum += each;
    total = (total + sum) % MODULUS;
  }
  return total;
}

export function vectorSum(rounds: number): number {
  const addend = randomArray(10000, 1000);
  const sum = new Array<number>(addend.length).fill(0);
  for (let round = 0; round < rounds; round++) {
    for (let index = 0; index < sum.length; index++) sum[index] += addend[index];
  }
  return checksumOf(sum);
}

export function primesUpTo(limit: number): number {
  const composite = new Uint8Array(limit + 1);
  let count = 0;
  for (let number = 2; number <= limit; number++) {
    if (composite[number] !== 0) continue;
    count++;
    for (let multiple = number * 2; multiple <= limit; multiple += number) composite[multiple] = 1;
  }
  return count;
}

export function bubbleSort(size: number): number {
  const numbers = randomArray(size, 65537);
  for (let last = size - 1; last > 0; last--) {
    for (let index = 0; index < last; index++) {
      const number = numbers[index];
      if (number <= numbers[index + 1]) continue;
      numbers[index] = numbers[index + 1];
      numbers[index + 1] = number;
    }
  }
  return checksumOf(numbers);
}

export function treeSort(size: number): number {
  const numbers = randomArray(size, 65537);
  const tree = new Tree(numbers[0]);
  for (let index = 1; index < size; index++) tree.insert(numbers[index]);
  const sorted: number[] = [];
  tree.forEach((each) => sorted.push(each));
  return checksumOf(sorted);
}

export function matrixMultiply(size: number): number {
  const random = new Random();
  const left = Array.from({ length: size }, () => randomArray(size, 100, random));
  const right = Array.from({ length: size }, () => randomArray(size, 100, random));
  const product = left.map((row) =>
    row.map((_, column) => {
      let sum = 0;
      for (let index = 0; index < size; index++) sum += row[index] * right[index][column];
      return sum;
    }),
  );
  return checksumOf(product.map(checksumOf));
}

export function takeuchi(x: number, y: number, z: number): number {
  return y < x ? takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y)) : z;
}
