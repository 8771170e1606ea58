/** How source reaches an image's own compiler. */
import { readChunks, hasChunks } from '../compiler/chunks.js';
import type { Definition } from '../compiler/definitions.js';
import { CompileError, type Source } from '../compiler/source.js';
import { isTonel } from '../compiler/tonel.js';
import { hasFields } from '../memory/memory.js';
import type { StObject, Value } from '../memory/object.js';
import { textOf } from '../memory/text.js';
import { Context } from '../runtime/context.js';
import type { Machine } from '../runtime/machine.js';
import { chainOf, nameOfContext, receiverOf } from './backtrace.js';
import { SmalltalkError } from './errors.js';
import { fieldsOf, type Mirror } from './mirror.js';
import type { Message } from './supervisor.js';
import { newBinding } from './task.js';
import type { ImageText } from './text.js';

export type Send = (receiver: Value, selector: string, args: Value[], diagnose?: Message['diagnose']) => Promise<Value>;

export interface Evaluator {
  /** Variables that are assigned without being declared last from one evaluation to the next. */
  evaluate(source: Source): Promise<Value>;
  /** Takes a script or chunks, and answers the value of the last expression. */
  fileIn(source: Source): Promise<Value>;
  /** Whether what the image is writing to its Transcript now is its compiler's warning. */
  readonly isWarning: boolean;
}

/** For images such as the bundled one, whose Workspace does all this itself. */
export class WorkspaceEvaluator implements Evaluator {
  readonly isWarning = false;
  private readonly workspace: { value: Value } = { value: null };

  constructor(
    vm: Machine,
    private readonly mirror: Mirror,
    private readonly text: ImageText,
    private readonly send: Send,
  ) {
    vm.roots.add(this.workspace);
  }

  static suits(mirror: Mirror): boolean {
    return mirror.understands(mirror.global('Compiler'), 'fileIn:named:');
  }

  evaluate(source: Source): Promise<Value> {
    return this.hand('evaluate:named:', source);
  }

  fileIn(source: Source): Promise<Value> {
    return this.hand('fileIn:named:', source);
  }

  private async hand(selector: string, source: Source): Promise<Value> {
    const { workspace, text } = this;
    workspace.value ??= await this.send(this.mirror.global('Workspace') ?? null, 'new', []);
    return this.send(workspace.value, selector, [text.newString(source.text), text.newString(source.name)]);
  }
}

/** Chunks that only annotate a file: Cuis's notes to its package tools, and the text styles of old Squeaks. */
const ANNOTATION =
  /^(\]style\[|(description|provides|requires|(class|method)(Definition|Removal|MoveToSomePackage)): )/;
const STAMPED_COMPILE = 'compile:classified:withStamp:notifying:';
/** The parser is never far from the top of the stack when it complains. */
const MOST_FRAMES_TO_PARSER = 40;

/** Writes assignments as the first Smalltalks do, with the underscore that they show as an arrow. No column moves. */
function withArrows(code: string): string {
  return code.replace(/\$[^]|'[^']*'|"[^"]*"|:=/g, (token) => (token === ':=' ? '_ ' : token));
}

/** For every image whose Compiler descends from Smalltalk-80's. */
export class CompilerEvaluator implements Evaluator {
  private readonly knowsColonEquals: boolean;
  private readonly variables = new Map<string, StObject>();
  /** The source that is being compiled, as the image has it. */
  private compiling: { string: string; isScript: boolean } | null = null;
  /** The context that is reporting an undeclared name, for as long as it lives. */
  private warner: StObject | null = null;

  constructor(
    private readonly vm: Machine,
    private readonly mirror: Mirror,
    private readonly text: ImageText,
    private readonly send: Send,
  ) {
    const scanner = mirror.classNamed('Scanner');
    this.knowsColonEquals = scanner === undefined || mirror.methodsMatching(scanner, /^xColon$/).length > 0;
    mirror.intercept('Encoder', /^(undeclared|declareUndeclared):$/, (_vm, encoder, name) =>
      this.compiling === null ? undefined : vm.onHeap((context) => this.resolve(context, encoder, name)),
    );
  }

  static suits(mirror: Mirror): boolean {
    return mirror.understands(mirror.global('Compiler'), 'evaluate:for:logged:');
  }

  get isWarning(): boolean {
    return this.warner !== null && this.warner[Context.pc] !== null;
  }

  evaluate(source: Source): Promise<Value> {
    return this.compile(source, this.mirror.global('Compiler') ?? null, 'evaluate:for:logged:', [null, false]);
  }

  async fileIn(file: Source): Promise<Value> {
    const source = { ...file, text: file.text.replace(/^\uFEFF?(?:#!.*)?/, '') };
    if (isTonel(source.text)) throw new SmalltalkError('syntax', `${source.name}: only the bundled image reads Tonel`);
    if (!hasChunks(source.text)) return this.evaluate(source);
    let result: Value = null;
    for (const definition of readChunks(source)) {
      if ('source' in definition && ANNOTATION.test(definition.source.text)) continue;
      if (definition.kind === 'script') result = await this.evaluate(definition.source);
      else await this.define(definition, source.name);
    }
    return result;
  }

  private async define(definition: Definition, fileName: string): Promise<void> {
    if (definition.kind !== 'method' && definition.kind !== 'comment') return;
    const { text } = this;
    const isMethod = definition.kind === 'method';
    const target = this.mirror.classNamed(definition.className + (isMethod && definition.classSide ? ' class' : ''));
    if (target === undefined) {
      const place = isMethod ? `${fileName}:${definition.source.line}` : fileName;
      throw new SmalltalkError('error', `${place}: there is no class named ${definition.className}`);
    }
    if (isMethod) {
      const category = await this.send(text.newString(definition.category), 'asSymbol', []);
      const { source, stamp } = definition;
      if (stamp && this.mirror.understands(target, STAMPED_COMPILE)) {
        await this.compile(source, target, STAMPED_COMPILE, [category, text.newString(stamp), null]);
      } else await this.compile(source, target, 'compile:classified:notifying:', [category, null]);
    } else await this.send(target, 'comment:', [text.newSource(definition.comment)]);
  }

  /** Sends a message whose first argument is the source. */
  private async compile(source: Source, receiver: Value, selector: string, rest: Value[]): Promise<Value> {
    const string = this.text.newSource(this.knowsColonEquals ? source.text : withArrows(source.text));
    this.compiling = { string: textOf(string) ?? source.text, isScript: selector.startsWith('evaluate') };
    try {
      return await this.send(receiver, selector, [string, ...rest], (chain) => this.diagnose(source, chain));
    } finally {
      this.compiling = this.warner = null;
    }
  }

  /** Whether the youngest parser on a stack is reading the source that was handed to the image. */
  private isParsingSource(chain: readonly StObject[]): boolean {
    const receivers = chain.slice(0, MOST_FRAMES_TO_PARSER).map(receiverOf);
    const parser = receivers.find((each) => this.mirror.isKindOf(each, 'Parser'));
    const isSource = (stream: Value): boolean =>
      hasFields(stream, 2) && (textOf(stream.f0) ?? this.text.read(stream.f0)) === this.compiling?.string;
    return hasFields(parser, 1) && fieldsOf(parser).some(isSource);
  }

  /** Gives a script's undeclared name a variable of the session's, or lets the image do what it does. */
  private resolve(context: StObject, encoder: Value, nameString: Value): Value | undefined {
    const { vm, mirror, compiling } = this;
    const name = textOf(nameString) ?? '';
    this.warner = context;
    if (!compiling?.isScript || !/^[a-z]\w*$/.test(name) || !this.isParsingSource(chainOf(context))) return undefined;
    const isAssigned = new RegExp(`\\b${name}\\s*(:=|_)`).test(compiling.string);
    if (isAssigned && !this.variables.has(name)) {
      const binding = newBinding(vm, mirror, nameString, null);
      this.variables.set(name, binding);
      vm.roots.add({ value: binding });
    }
    const binding = this.variables.get(name);
    const [selector, ...args] =
      binding === undefined
        ? ['notify:', this.text.newString(`${name} is not declared`)]
        : ['global:name:', binding, nameString];
    const found = mirror.lookUp(encoder, selector);
    return found && vm.dispatch.send(found.selector, 0, encoder, ...args);
  }

  /** A parser that refuses something is still on the stack, with its reason and position as arguments. */
  private diagnose(source: Source, chain: readonly StObject[]): string | undefined {
    const top = chain.slice(0, MOST_FRAMES_TO_PARSER);
    const complaint = top.find((context) => /Parser\)?>>notify:at:$/.test(nameOfContext(this.vm, context)));
    if (complaint === undefined) return undefined;
    const [reasonString, position] = complaint.slots;
    const reason = (this.text.read(reasonString) ?? 'syntax error').replace(/\s*->\s*$/, '').trim();
    if (typeof position !== 'number' || !this.isParsingSource([complaint])) return `syntax error: ${reason}`;
    const string = this.compiling?.string ?? '';
    const offset = this.text.decode(string.slice(0, Math.max(0, position - 1))).length;
    return new CompileError({ ...source, text: this.text.decode(string) }, offset, reason).message;
  }
}
