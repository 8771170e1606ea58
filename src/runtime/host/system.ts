/** What an image may ask about the place where it runs. Paths are as in files.ts. */
export interface SystemFacts {
  /** Where the image is saved. The image changes it to save under another name. */
  imagePath: string;
  /** What relative paths start from. */
  readonly workingDirectory: string;
  /** What followed the image's name on the command line. */
  readonly arguments: readonly string[];
  /** Such as `linux` and `x86_64`. */
  readonly operatingSystem: string;
  readonly processor: string;
  /** A BCP 47 tag. */
  readonly locale: string;
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** How many seconds local time is ahead of UTC at a time on the host's clock. */
  utcOffset(time: number): number;
}
