import { generate } from 'astring';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Block } from '../../jit/graph.js';
import { structure } from '../../jit/structure.js';
import { block, js, not, statement } from '../../jit/syntax.js';

/** Each node jumps forward, or back to one of its dominators, which is all that the translator does. */
function graphOf(choices: number[][]): Block[] {
  const blocks: Block[] = [];
  const arrivals: Block[][] = choices.map(() => []);
  const add = (predecessors: Block[]) => {
    const made = new Block(blocks.length, predecessors);
    blocks.push(made);
    for (const predecessor of predecessors) predecessor.successors.push(made);
    return made;
  };
  const heads = new Set<Block>();
  choices.forEach((targets, index) => {
    if (index > 0 && arrivals[index].length === 0) return;
    const node = add([add(arrivals[index])]);
    heads.add(node);
    node.statements.push(statement`if (visit(${node.order})) return`);
    if (targets.length === 2) node.test = js`choose()`;
    const arms = targets.length === 2 ? [add([node]), add([node])] : [node];
    arms.forEach((arm, which) => {
      const distance = targets[which];
      const dominators = [];
      for (let each = arm; each !== null; each = each.dominator) if (heads.has(each)) dominators.push(each);
      if (distance > 0 && index + distance < choices.length) arrivals[index + distance].push(arm);
      else if (distance > 0) arm.statements.push(statement`return`);
      else {
        const head = dominators[-distance % dominators.length];
        arm.successors.push(head);
        head.latches.push(arm);
      }
    });
  });
  return blocks;
}

function traceOf(decisions: boolean[], run) {
  const visited: number[] = [];
  let made = 0;
  run(
    (order: number) => visited.push(order) > 60,
    () => decisions[made++ % decisions.length],
  );
  return visited;
}

test('structured code takes the paths that its graph does', () => {
  const node = fc.array(fc.integer({ min: -3, max: 5 }), { minLength: 1, maxLength: 2 });
  const graphs = fc.array(node, { minLength: 1, maxLength: 14, size: 'max' });
  const property = fc.property(
    graphs,
    fc.array(fc.boolean(), { minLength: 7, maxLength: 31 }),
    (choices, decisions) => {
      const blocks = graphOf(choices);
      const expected = traceOf(decisions, (visit, choose) => {
        for (let at = blocks[0]; at !== undefined; at = at.successors[at.test === null || choose() ? 0 : 1]) {
          if (at.statements[0]?.type === 'IfStatement' && visit(at.order)) return;
        }
      });
      expect(traceOf(decisions, new Function('visit', 'choose', generate(block(structure(blocks)))))).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('templates keep the precedence of what fills them', () => {
  expect(generate(js`${js`a + b`} * ${-1} - ${-0}`)).toBe('(a + b) * -1 - -0');
  expect(generate(js`f(x, ${[js`a`, js`b`]}, ${[]})`)).toBe('f(x, a, b)');
});

test('a test is negated without turning an ordering round', () => {
  expect(generate(not(js`a !== null && a < b`))).toBe('a === null || !(a < b)');
});
