/**
 * Turns the graph into loops, conditionals and labelled breaks.
 *
 * A block with one predecessor is written where that jumps to it. Any other follows the code of its dominator, which is
 * wrapped in a label to break from. A block that leaves a loop follows that loop in the same way.
 */
import type { Expression, Identifier, Statement } from 'estree';
import type { Block } from './graph.js';
import { block, identifier, not } from './syntax.js';

/** Where code stands. */
interface Place {
  /** The block that is reached by falling off its end. */
  readonly next: Block | null;
  /** The head of the innermost loop, and the block that a plain `break` reaches. */
  readonly loop: Block | null;
  readonly afterLoop: Block | null;
}

export function structure(blocks: readonly Block[]): Statement[] {
  return new Structurer(blocks).tree(blocks[0], { next: null, loop: null, afterLoop: null });
}

function bodyOfLoop(head: Block): Set<Block> {
  const body = new Set([head, ...head.latches]);
  for (const member of body) {
    if (member !== head) for (const source of [...member.predecessors, ...member.latches]) body.add(source);
  }
  return body;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}

class Structurer {
  private readonly afterBlock = new Map<Block, Block[]>();
  private readonly afterLoop = new Map<Block, Block[]>();
  private readonly followers = new Set<Block>();
  private readonly breakLabels = new Map<Block, Identifier>();
  private readonly loopLabels = new Map<Block, Identifier>();

  constructor(blocks: readonly Block[]) {
    const loops = blocks.filter((each) => each.latches.length > 0).map((head) => ({ head, body: bodyOfLoop(head) }));
    for (const each of blocks) {
      const { dominator } = each;
      const isMerge = each.predecessors.length > 1;
      if (dominator === null || (!isMerge && each.successors.length === 0 && each.statements.length < 3)) continue;
      const left = loops.find(({ body }) => body.has(dominator) && !body.has(each));
      if (left !== undefined) append(this.afterLoop, left.head, each);
      else if (isMerge) append(this.afterBlock, dominator, each);
      else continue;
      this.followers.add(each);
    }
  }

  /** The code of a block and of all that it dominates. */
  tree(root: Block, place: Place): Statement[] {
    if (root.latches.length === 0) return this.contents(root, place);
    return this.followed(this.afterLoop.get(root) ?? [], place, ({ next }) => {
      const body = block(this.contents(root, { next: root, loop: root, afterLoop: next }));
      return labelled(this.loopLabels.get(root), [{ type: 'ForStatement', body }]);
    });
  }

  private contents(root: Block, place: Place): Statement[] {
    const ending = this.followed(this.afterBlock.get(root) ?? [], place, (inner) => this.ending(root, inner));
    return root.statements.concat(ending);
  }

  private followed(followers: Block[], place: Place, first: (place: Place) => Statement[]): Statement[] {
    const before = (index: number): Place => (index < followers.length ? { ...place, next: followers[index] } : place);
    let code = first(before(0));
    followers.forEach((follower, index) => {
      code = labelled(this.breakLabels.get(follower), code).concat(this.tree(follower, before(index + 1)));
    });
    return code;
  }

  private ending(source: Block, place: Place): Statement[] {
    const [yes, no] = source.successors.map((target) => this.jump(source, target, place));
    return source.test === null ? (yes ?? []) : conditional(source.test, yes, no);
  }

  private jump(source: Block, target: Block, place: Place): Statement[] {
    if (target === place.next) return [];
    if (target === place.loop) return [{ type: 'ContinueStatement' }];
    if (target === place.afterLoop) return [{ type: 'BreakStatement' }];
    if (target.order <= source.order)
      return [{ type: 'ContinueStatement', label: label(this.loopLabels, target, 'loop') }];
    if (!this.followers.has(target)) return this.tree(target, place);
    return [{ type: 'BreakStatement', label: label(this.breakLabels, target, 'part') }];
  }
}

function label(labels: Map<Block, Identifier>, target: Block, stem: string): Identifier {
  let name = labels.get(target);
  if (name === undefined) labels.set(target, (name = identifier(stem + (labels.size + 1))));
  return name;
}

function oneStatement(code: Statement[]): Statement {
  return code.length === 1 && code[0].type !== 'IfStatement' && code[0].type !== 'LabeledStatement'
    ? code[0]
    : block(code);
}

function labelled(name: Identifier | undefined, code: Statement[]): Statement[] {
  return name === undefined ? code : [{ type: 'LabeledStatement', label: name, body: oneStatement(code) }];
}

function fallsThrough(code: Statement[]): boolean {
  const type = code.at(-1)?.type;
  return type !== 'ReturnStatement' && type !== 'BreakStatement' && type !== 'ContinueStatement';
}

/** An arm that jumps away needs no `else`, which keeps the nesting shallow. */
function conditional(test: Expression, yes: Statement[], no: Statement[]): Statement[] {
  const jumpsFirst = !fallsThrough(no) && (fallsThrough(yes) || no.length < yes.length);
  if (jumpsFirst || (yes.length === 0 && no.length > 0)) return conditional(not(test), no, yes);
  if (no.length === 0 || !fallsThrough(yes))
    return [{ type: 'IfStatement', test, consequent: oneStatement(yes) }, ...no];
  const alternate = no.length === 1 && no[0].type === 'IfStatement' ? no[0] : block(no);
  return [{ type: 'IfStatement', test, consequent: block(yes), alternate }];
}
