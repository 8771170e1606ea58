/** The twin of algebra.st. */
const PRIME = 10007;

abstract class Term {
  abstract at(x: number): number;
  abstract derivative(): Term;

  isZero(): boolean {
    return false;
  }

  isOne(): boolean {
    return false;
  }

  plus(other: Term): Term {
    if (this.isZero()) return other;
    return other.isZero() ? this : new Sum(this, other);
  }

  times(other: Term): Term {
    if (this.isZero() || other.isOne()) return this;
    return other.isZero() || this.isOne() ? other : new Product(this, other);
  }
}

class Constant extends Term {
  constructor(private readonly value: number) {
    super();
  }

  override isZero(): boolean {
    return this.value === 0;
  }

  override isOne(): boolean {
    return this.value === 1;
  }

  at(): number {
    return this.value;
  }

  derivative(): Term {
    return new Constant(0);
  }
}

class Variable extends Term {
  at(x: number): number {
    return x;
  }

  derivative(): Term {
    return new Constant(1);
  }
}

class Sum extends Term {
  constructor(
    private readonly left: Term,
    private readonly right: Term,
  ) {
    super();
  }

  at(x: number): number {
    return (this.left.at(x) + this.right.at(x)) % PRIME;
  }

  derivative(): Term {
    return this.left.derivative().plus(this.right.derivative());
  }
}

class Product extends Term {
  constructor(
    private readonly left: Term,
    private readonly right: Term,
  ) {
    super();
  }

  at(x: number): number {
    return (this.left.at(x) * this.right.at(x)) % PRIME;
  }

  derivative(): Term {
    const { left, right } = this;
    return left.derivative().times(right).plus(left.times(right.derivative()));
  }
}

class Square extends Term {
  constructor(private readonly base: Term) {
    super();
  }

  at(x: number): number {
    const value = this.base.at(x);
    return (value * value) % PRIME;
  }

  derivative(): Term {
    return new Constant(2).times(this.base).times(this.base.derivative());
  }
}

export function algebra(points: number): number {
  const x = new Variable();
  let term: Term = x;
  for (let each = 2; each <= 5; each++) term = new Square(term.plus(new Constant(each))).times(x);
  let sum = 0;
  for (let order = 1; order <= 5; order++) {
    term = term.derivative();
    for (let each = 1; each <= points; each++) sum += term.at(each);
  }
  return sum;
}
