/** The twin of bank.st. */
import { Random } from './classic.js';

/** It is no Error, because making one records the stack, which Smalltalk's exceptions do not. */
class Overdraft {
  constructor(readonly shortfall: number) {}
}

class Account {
  attempts = 0;
  private balance = 100;

  deposit(amount: number): void {
    this.balance += amount;
  }

  withdraw(amount: number): void {
    if (amount > this.balance) throw new Overdraft(amount - this.balance);
    this.balance -= amount;
  }

  transfer(amount: number, other: Account): void {
    try {
      this.withdraw(amount);
      other.deposit(amount);
    } finally {
      this.attempts++;
    }
  }
}

export function bank(transfers: number): number {
  const random = new Random();
  const accounts = Array.from({ length: 20 }, () => new Account());
  let refused = 0;
  for (let transfer = 0; transfer < transfers; transfer++) {
    const payer = accounts[random.below(20)];
    const payee = accounts[random.below(20)];
    try {
      payer.transfer(random.below(150), payee);
    } catch (error) {
      if (!(error instanceof Overdraft)) throw error;
      refused += error.shortfall;
    }
  }
  return accounts.reduce((sum, each) => sum + each.attempts, refused);
}
