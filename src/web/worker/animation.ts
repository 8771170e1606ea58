import type { Value } from '../../memory/object.js';
import type { Session } from '../../session/session.js';

const ANIMATION_CLASS = 'Kaleidoscope';

/**
 * Plays the bundled image's animation as fast as it goes. Each frame is a message from the host, which takes its turn
 * with the user's evaluations and leaves no process behind in a snapshot.
 */
export class Animation {
  frames = 0;
  private readonly player: { value: Value } = { value: null };
  private isWanted = false;
  private isPlaying = false;

  constructor(private readonly session: Session) {
    session.machine.roots.add(this.player);
  }

  static isIn(session: Session): boolean {
    return (
      session.mirror.classNamed(ANIMATION_CLASS) !== undefined &&
      session.mirror.global('ScheduledControllers') === undefined
    );
  }

  /** Shows at least one frame. Rejects if the image's code fails, as it may after the user has changed it. */
  async play(isWanted: boolean): Promise<void> {
    const { session, player } = this;
    this.isWanted = isWanted;
    if (this.isPlaying) return;
    this.isPlaying = true;
    try {
      player.value ??= await session.send(session.mirror.global(ANIMATION_CLASS) ?? null, 'new');
      do {
        await session.send(player.value, 'step');
        this.frames++;
      } while (this.isWanted);
    } finally {
      this.isPlaying = false;
    }
  }
}
