/** Choosing programs from the grammar, and writing them out. A program always ends: each method has a budget of work. */
import fc from 'fast-check';
import { GRAMMAR, type Kind } from './grammar.js';

/** A rule, with a choice for each of its holes. */
interface Node {
  kind: Kind;
  rule: string;
  choices: Choice[];
}
type Choice = Node | Node[] | number;

interface Body {
  statements: Node[];
  answer: Node;
}

/** One selector. A method sends only the selectors before its own. */
interface Level {
  base: Body;
  override: Body | null;
  /** What redefinition and shadowing put in its place. */
  spare: Body | null;
}

export interface Features {
  closures: boolean;
  exceptions: boolean;
}

/** A program that used everything would seldom leave compiled code alone for long enough to go wrong in it. */
interface Leanings {
  exceptions: boolean;
  contexts: boolean;
  changes: boolean;
}

interface Program {
  levels: Level[];
  leanings: Leanings;
}

const HOLE = /\{([^}]+)\}/g;
const MOST_LEVELS = 4;
const DEEPEST = 3;
/** How often one spot may run in one activation, and how many rules that activation may run in all. */
const MOST_REPEATS = 100;
const MOST_WORK = 2500;
const KEPT_BLOCK_WORK = 100;

const isKind = (hole: string): hole is Kind => Object.hasOwn(GRAMMAR, hole);
const holesOf = (rule: string) => [...rule.matchAll(HOLE)].map(([, hole]) => hole);
const RECURSIVE = ['int', 'number', 'test', 'block', 'statement', 'body', 'send', 'signal', 'handling'];

/** Rules at each depth choose from those at the next, and the deepest do not recur. */
function nodesAt(depth: number): Record<Kind, fc.Arbitrary<Node>> {
  const deeper = depth < DEEPEST ? nodesAt(depth + 1) : undefined;
  const nodes = {} as Record<Kind, fc.Arbitrary<Node>>;
  const choiceOf = (hole: string): fc.Arbitrary<Choice> => {
    if (hole === 'body') return fc.array(deeper!.statement, { maxLength: 2 });
    if (hole === 'send') return fc.tuple(deeper!.int, deeper!.number, deeper!.block, nodes.small);
    if (isKind(hole)) return RECURSIVE.includes(hole) ? deeper![hole] : nodes[hole];
    return fc.nat(/^(i|n|i=|n=|level)$/.test(hole) ? 11 : 0);
  };
  const kinds = Object.keys(GRAMMAR) as Kind[];
  // `index` uses `late`, and the others come after all that they use.
  for (const kind of ['late' as const, ...kinds]) {
    const rules = GRAMMAR[kind].filter((rule) => deeper || !holesOf(rule).some((hole) => RECURSIVE.includes(hole)));
    const choices = rules.map((rule) =>
      fc.tuple(...holesOf(rule).map(choiceOf)).map((choices) => ({ kind, rule, choices })),
    );
    nodes[kind] = fc.oneof({ withCrossShrink: true }, ...choices);
  }
  return nodes;
}

export function programs(): fc.Arbitrary<Program> {
  const [large, small] = [0, DEEPEST - 1].map(nodesAt);
  const bodyOf = (nodes: typeof large, maxLength: number) =>
    fc.record({ statements: fc.array(nodes.statement, { maxLength }), answer: nodes.int });
  const body = fc.oneof({ withCrossShrink: true }, bodyOf(small, 2), bodyOf(large, 4));
  const optional = fc.option(body, { freq: 2 });
  const level = fc.record({ base: body, override: optional, spare: optional });
  return fc.record({
    levels: fc.array(level, { minLength: 1, maxLength: MOST_LEVELS }),
    leanings: fc.record({ exceptions: fc.boolean(), contexts: fc.boolean(), changes: fc.boolean() }),
  });
}

interface Scope {
  integers: string[];
  assignable: string[];
  error: string | null;
  repeats: number;
  mayReturn: boolean;
  escapes: boolean;
}

/** Upper bounds for one activation: the rules that it runs, and the evaluations of its block argument. */
interface Cost {
  work: number;
  evaluations: number;
}

/** A rule cannot be used where it was chosen. */
class Unfit extends Error {}

function need(condition: unknown): '' {
  if (!condition) throw new Unfit();
  return '';
}

const TEMPORARIES = { a: 'x', b: '2', p: 'y' };

class MethodWriter {
  readonly cost: Cost = { work: 0, evaluations: 0 };
  private names = 0;
  private scopes: Scope[] = [
    {
      integers: ['x', 'a', 'b', 'u', 'far', 'Total'],
      assignable: ['a', 'b', 'u', 'far', 'Total'],
      error: null,
      repeats: 1,
      mayReturn: true,
      escapes: false,
    },
  ];

  constructor(
    private readonly features: Features & Leanings,
    private readonly callees: Cost[],
    private readonly levelCount: number,
  ) {}

  private get scope(): Scope {
    return this.scopes.at(-1)!;
  }

  method(selector: string, { statements, answer }: Body): string {
    const lines = [...statements.map((each) => `${this.write(each)}.`), `^${this.write(answer)}`];
    const used = Object.entries(TEMPORARIES).filter(([name]) => new RegExp(`\\b${name}\\b`).test(lines.join()));
    if (used.length > 0) {
      lines.unshift(
        `| ${used.map(([name]) => name).join(' ')} |`,
        used.map((pair) => `${pair.join(' := ')}.`).join(' '),
      );
    }
    return [`${selector}: x with: y with: given`, ...lines].join('\n\t');
  }

  private write(node: Node): string {
    const [scopes, cost] = [this.scopes.slice(), { ...this.cost }];
    try {
      return this.expand(node);
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      this.scopes = scopes;
      Object.assign(this.cost, cost);
      return this.expand(simplest(node.kind));
    }
  }

  private expand({ rule, choices }: Node): string {
    this.cost.work += this.scope.repeats;
    let next = 0;
    return rule.replace(/\{([^}]+)\}|[[\]]/g, (text, hole?: string) => {
      if (hole !== undefined) return this.fill(hole, choices[next++]);
      if (text === '[') this.scopes.push({ ...this.scope });
      else this.scopes.pop();
      return text;
    });
  }

  private fill(hole: string, choice: Choice): string {
    const { scope, features } = this;
    const oneOf = (names: string[]) => names[(choice as number) % names.length];
    if (isKind(hole)) return this.write(choice as Node);
    if (hole.startsWith('*')) return this.repeat(Number(hole.slice(1)));
    switch (hole) {
      case 'body':
        return (choice as Node[]).map((each) => `${this.write(each)}. `).join('');
      case 'i':
        return oneOf(scope.integers);
      case 'i=':
        return oneOf(scope.assignable);
      case 'n':
        return oneOf(['y', 'p', 'v']);
      case 'n=':
        return oneOf(['p', 'v']);
      case '+':
      case '+=':
        return this.declare(hole === '+=');
      case '@':
        return scope.integers[0];
      case 'handler':
        return (scope.error = `e${++this.names}`);
      case 'error':
        return need(scope.error) + scope.error;
      case 'send':
        return this.send(choice as Node[]);
      case 'given':
        this.cost.evaluations += scope.repeats;
        return need(!scope.escapes && scope.mayReturn) + 'given';
      case 'kept':
        return need(!scope.escapes) + this.spend(KEPT_BLOCK_WORK) + 'Kept';
      case 'escapes':
        // Returning to a dead home is an error that only images with exceptions recover from.
        Object.assign(scope, { escapes: true, error: null, mayReturn: scope.mayReturn && features.exceptions });
        return '';
      case 'apart':
        Object.assign(scope, { mayReturn: false, error: null });
        return '';
      case '^':
        return need(scope.mayReturn) + '^';
      case 'level':
        return String(((choice as number) % this.levelCount) + 1);
      default:
        return need(features[hole as keyof typeof features]);
    }
  }

  private declare(isAssignable: boolean): string {
    const { scope } = this;
    const name = `t${++this.names}`;
    scope.integers = [name, ...scope.integers];
    if (isAssignable) scope.assignable = [name, ...scope.assignable];
    return name;
  }

  private repeat(times: number): '' {
    return need((this.scope.repeats *= times) <= MOST_REPEATS && !this.scope.escapes);
  }

  private spend(work: number): '' {
    return need((this.cost.work += work * this.scope.repeats) <= MOST_WORK);
  }

  private send([integer, number, block, which]: Node[]): string {
    need(this.callees.length > 0 && !this.scope.escapes);
    const level = this.callees.length - (GRAMMAR.small.indexOf(which.rule) % this.callees.length);
    const { work, evaluations } = this.callees[level - 1];
    this.spend(work);
    const start = `m${level}: ${this.write(integer)} with: ${this.write(number)} with: `;
    this.scopes.push({ ...this.scope });
    this.repeat(Math.max(1, evaluations));
    const text = start + this.write(block);
    this.scopes.pop();
    return text;
  }
}

function simplest(kind: Kind): Node {
  const [rule] = GRAMMAR[kind];
  return { kind, rule, choices: holesOf(rule).map((hole) => (isKind(hole) ? simplest(hole) : 0)) };
}

/** Methods with an empty line between them, each after its class and `>>`. */
export function writeProgram({ levels, leanings }: Program, image: Features): string {
  const features = { ...image, ...leanings, exceptions: image.exceptions && leanings.exceptions };
  const callees: Cost[] = [];
  const methods = levels.flatMap(({ base, override, spare }, index) => {
    const cost = { work: 0, evaluations: 0 };
    const write = (className: string, stem: string, body: Body | null) => {
      if (body === null) return [];
      const writer = new MethodWriter(features, callees, levels.length);
      const source = writer.method(`${stem}${index + 1}`, body);
      cost.work = Math.max(cost.work, writer.cost.work);
      cost.evaluations = Math.max(cost.evaluations, writer.cost.evaluations);
      return [`${className} >> ${source}`];
    };
    const sources = [...write('Fuzz', 'm', base), ...write('FuzzB', 'm', override), ...write('Fuzz', 'spare', spare)];
    callees.push(cost);
    return sources;
  });
  const sends = levels.map((_, index) => `self note: (self m${index + 1}: x with: y with: [:z | z + 1])`);
  const start = sends.reverse().map((send) => `self guard: [${send}]`);
  return [...methods, ['Fuzz >> start: x with: y', start.join('.\n\t')].join('\n\t')].join('\n\n');
}
