/** An object of the image that has no JavaScript counterpart. It can be given back to the `Vm` that it came from. */
export class SmalltalkObject {
  /** The name of its class when it was first handed out. */
  readonly className: string;

  /** @internal */
  constructor(className: string) {
    this.className = className;
  }
}

/**
 * nil is null. Integers are numbers, or bigints beyond 2^53. Strings, symbols and characters are strings. Arrays and
 * ByteArrays are copied. Going into the image, a whole number becomes an Integer and any other a Float.
 */
export type SmalltalkValue =
  null | boolean | number | bigint | string | Uint8Array | SmalltalkObject | SmalltalkValue[];
