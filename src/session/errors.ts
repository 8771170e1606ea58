/**
 *     error         an unhandled error or a halt
 *     syntax        the image's compiler refused the source
 *     dialog        the image asked a question, and there is nobody to answer it
 *     deadlock      the code waits for something that cannot happen
 *     terminated    the code ended its own process
 *     timeout       the time limit ran out
 *     interrupted   the host asked for the evaluation to end
 */
export type FailureKind = 'error' | 'syntax' | 'dialog' | 'deadlock' | 'terminated' | 'timeout' | 'interrupted';

/** Smalltalk code gave no answer. The image can go on. */
export class SmalltalkError extends Error {
  override name = 'SmalltalkError';

  constructor(
    readonly kind: FailureKind,
    message: string,
    /** A line for each context, youngest first. The middle of a deep stack is left out. */
    readonly smalltalkStack: readonly string[] = [],
  ) {
    super(message);
  }

  /** The message and the stack, for people to read. */
  get report(): string {
    return [this.message, ...this.smalltalkStack.map((line) => `  ${line}`)].join('\n');
  }
}

/** The image has quit, or its VM was stopped. */
export class QuitError extends Error {
  override name = 'QuitError';

  constructor(readonly status: number) {
    super(`the image has quit with status ${status}`);
  }
}
