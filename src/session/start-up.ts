/**
 * Tells when an image has finished starting up, by its state and the work it has done, never by the clock.
 *
 * An image resumes in the method that took the snapshot, and that method runs the start-up. So the image is ready when
 * it first rests, unless that method is merely sleeping. One that never rests is taken to be ready after a fixed amount
 * of work.
 */
import type { StObject } from '../memory/object.js';
import { Context } from '../runtime/context.js';
import type { Machine, RunResult } from '../runtime/machine.js';
import { isAsleep, isResting } from './processes.js';

/** In the machine's polls, of some thousand sends each. */
const MOST_WORK = 50_000;
const MOST_WORK_AFTER_RETURN = 2_500;
/** The method may go on to be the image's main loop, with a Delay in it. */
const MOST_NAPS = 200;

export class StartUp {
  private readonly process: StObject;
  private readonly context: StObject;
  private workLimit: number;
  private naps = 0;

  /** To be made while the machine's active context is the one that the snapshot resumes. */
  constructor(private readonly vm: Machine) {
    this.process = vm.scheduler.activeProcess;
    this.context = vm.activeContext;
    this.workLimit = vm.polls + MOST_WORK;
  }

  isOver(result: RunResult): boolean {
    const { vm } = this;
    const hasReturned = this.context[Context.pc] === null;
    if (hasReturned) this.workLimit = Math.min(this.workLimit, vm.polls + MOST_WORK_AFTER_RETURN);
    if (vm.polls >= this.workLimit) return true;
    if (!isResting(vm, result)) return false;
    return hasReturned || !isAsleep(vm, this.process) || ++this.naps > MOST_NAPS;
  }
}
