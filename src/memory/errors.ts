/** The running image did something that no Smalltalk code can recover from, such as running a malformed method. */
export class VmError extends Error {
  override name = 'VmError';
}

/** A file is not an image that Dorado can read, or a heap does not fit the format in which it is to be written. */
export class ImageError extends Error {
  override name = 'ImageError';
}
