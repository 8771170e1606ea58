/**
 * An image meets trouble by opening a window: a debugger, a notifier, a menu. Where nobody can see one, the methods that
 * would open it are intercepted, and the session hears of the trouble instead. The image itself is not changed, so none
 * of this is saved with it. Methods are found by names that whole families of images share.
 */
import { hasFields, hasFormat } from '../memory/memory.js';
import type { StObject, Value } from '../memory/object.js';
import { Format } from '../memory/shape.js';
import { Binding } from '../memory/special-objects.js';
import { textOf } from '../memory/text.js';
import type { Machine } from '../runtime/machine.js';
import { methodsOf } from '../runtime/names.js';
import { chainOf, receiverOf } from './backtrace.js';
import type { FailureKind } from './errors.js';
import { fieldsOf, findBinding, type Mirror } from './mirror.js';
import { withLineFeeds, type ImageText } from './text.js';

/** Why a process cannot go on. */
export interface Trouble {
  kind: FailureKind;
  message: string;
  /** The image's own, which can describe itself better than `message` does. */
  exception?: Value;
  process: StObject;
  /** Youngest first. */
  chain: StObject[];
}

export interface TrapListener {
  /** Whether the active process's windows are to be intercepted. */
  isWatching(): boolean;
  /** Whether a question is to be cancelled, as by a user, rather than stop its process. */
  dismisses(question: string): boolean;
  /** The process has been suspended. */
  stopped(trouble: Trouble): void;
  notice(text: string): void;
  /** The active process is polling the mouse or the keyboard. */
  lookedAtInput(): void;
}

type Methods = readonly [className: string, selectors: RegExp];

const DEBUGGERS: Methods[] = [
  ['Debugger class', /^open(On|Context|Interrupt):/],
  ['DebuggerView class', /^openContext:/],
  ['NotifierView class', /^openContext:/],
  ['Process', /^debug:title:/],
  ['SyntaxError class', /^(errorInClass|open):/],
  ['Object', /^primitiveError:$/],
];

/** What an image does when an allocation fails, in the hope that its user will make room. */
const SHORTAGES: Methods[] = [
  ['OutOfMemory', /^defaultAction$/],
  ['SystemDictionary', /^signalLowSpace$/],
];

const NOTICES: Methods[] = [
  ['Object', /^inform:/],
  ['PopUpMenu class', /^(inform|notify):$/],
  ['DialogBoxMorph class', /^(inform|warn):/],
];

/** With what each answers when it is cancelled. */
const QUESTIONS: (readonly [...Methods, Value | ''])[] = [
  ['Object', /^confirm:$/, false],
  ['PopUpMenu class', /^confirm:$/, false],
  ['PopUpMenu', /^startUp/, 0],
  ['MenuMorph', /^invokeModal/, null],
  ['FillInTheBlank class', /^request/, ''],
  ['FillInTheBlankMorph class', /^request/, ''],
  ['StringRequestMorph class', /^request/, ''],
  ['DialogBoxMorph', /^getUserResponse$/, false],
  ['InputSensor', /^wait(Click)?Button/, null],
  ['EventSensor', /^wait(Click)?Button/, null],
];

const SENSORS = ['InputSensor', 'EventSensor'];
/** The next event, the buttons, and taking or peeking at a key. */
const INPUT_PRIMITIVES = [94, 107, 108, 109];

/** Images ask for these before they compile a method. */
const AUTHOR_VARIABLES = { authorInitials: 'AuthorInitials', authorName: 'AuthorName' };
const AUTHOR = 'dorado';

export class Traps {
  constructor(
    private readonly vm: Machine,
    private readonly mirror: Mirror,
    private readonly text: ImageText,
    private readonly listener: TrapListener,
  ) {}

  install(): void {
    const { listener } = this;
    this.watch(['UnhandledError', /^defaultAction$/], (unhandled) => {
      const exception = fieldsOf(unhandled as StObject).findLast((field) => this.isException(field));
      return this.stop('error', 'unhandled error', exception);
    });
    for (const methods of DEBUGGERS) this.watch(methods, (_, args) => this.stop('error', this.headline(args)));
    for (const methods of SHORTAGES)
      this.watch(methods, () => this.stop('error', 'out of memory: the object is too large'));
    for (const methods of NOTICES) {
      this.watch(methods, (receiver, args) => {
        for (const notice of this.textsAmong(args)) listener.notice(notice);
        return receiver;
      });
    }
    for (const [className, selectors, cancelled] of QUESTIONS) {
      this.watch([className, selectors], (_, args) => {
        const [question] = this.textsAmong(args);
        const message = question ? `nobody can answer the image's question: ${question}` : WAITING_FOR_USER;
        if (!listener.dismisses(message)) return this.stop('dialog', message);
        return cancelled === '' ? this.text.newString('') : cancelled;
      });
    }
    this.supplyAuthor();
    this.countLooks();
  }

  private watch(methods: Methods, action: (receiver: Value, args: Value[]) => Value | undefined): void {
    this.mirror.intercept(...methods, (_vm, receiver, ...args) =>
      this.listener.isWatching() ? action(receiver, args) : undefined,
    );
  }

  private stop(kind: FailureKind, message: string, exception?: Value): undefined {
    const { vm } = this;
    return vm.onHeap((context) => {
      const chain = chainOf(context);
      // What lies above the signal is the search for a handler.
      const signaller =
        exception ??
        chain
          .slice(0, 2)
          .map(receiverOf)
          .find((each) => this.isException(each));
      const signal = signaller === undefined ? -1 : chain.findLastIndex((each) => receiverOf(each) === signaller);
      const process = vm.scheduler.activeProcess;
      vm.scheduler.block(null);
      vm.pause();
      this.listener.stopped({ kind, message, exception, process, chain: chain.slice(signal + 1) });
      return null;
    });
  }

  private isException(value: Value): boolean {
    return this.mirror.isKindOf(value, 'Exception');
  }

  private textsAmong(values: Value[]): string[] {
    const texts = values.map((value) => this.text.read(value)).filter((text) => text !== undefined);
    return texts.map((text) => withLineFeeds(text).trim()).filter((text) => text !== '');
  }

  /** A notifier's label, and its contents unless they are just the stack. */
  private headline(args: Value[]): string {
    const [label = 'error', contents] = this.textsAmong(args);
    return contents === undefined || contents.includes('>>') ? label : `${label}: ${contents}`;
  }

  private countLooks(): void {
    const { vm, mirror } = this;
    const classes = SENSORS.map((name) => mirror.classNamed(name)).filter((each) => each !== undefined);
    for (const [, method] of classes.flatMap(methodsOf)) {
      if (!hasFormat(method, Format.Method) || vm.memory.dialect.family === 'blue-book') continue;
      const looks = INPUT_PRIMITIVES.includes(vm.memory.dialect.methodHeader(method).primitive);
      const primitive = looks ? vm.methods.primitiveOf(method) : undefined;
      if (primitive === undefined) continue;
      vm.methods.intercept(method, (_vm, receiver, ...args) => {
        this.listener.lookedAtInput();
        return primitive(vm, receiver, ...args);
      });
    }
  }

  private supplyAuthor(): void {
    for (const [selector, variable] of Object.entries(AUTHOR_VARIABLES)) {
      const method = this.mirror.lookUp(this.mirror.global('Utilities') ?? null, selector)?.method;
      const binding = hasFormat(method, Format.Method) ? findBinding(method.slots, variable) : undefined;
      if (!hasFields(binding, 2)) continue;
      this.watch(['Utilities class', new RegExp(`^${selector}$`)], () =>
        textOf(binding[Binding.value]) ? undefined : this.text.newString(AUTHOR),
      );
    }
  }
}

export const WAITING_FOR_USER = 'the image waits for the mouse or the keyboard, and there is nobody to use them';
