/**
 * The Smalltalk that programs are made of. A rule is text with holes:
 *
 *     {int} {number} {test} {object} {block} {statement} {literal} ...   one of the rules of that name
 *     {body}          up to two statements, each with its period
 *     {i} {n}         an integer or a number variable in scope;  {i=} {n=}  one that may be assigned
 *     {+}  {+=}       a new integer argument or temporary, in scope to the end of its brackets;  {@}  the newest again
 *     {*4}            what follows, to the end of its brackets, runs up to so many times
 *     {send}          a message to one of the methods written before this one
 *     {given}         the method's block argument
 *     {^}             a return
 *     {escapes}       the block outlives its method, so it must not reach anything that could evaluate it again
 *     {kept}          a block that has escaped
 *     {apart}         the block runs in another process, so it must not return
 *     {handler}       a new argument for an exception;  {error}  the newest again
 *     {level}         the number of one of the program's methods
 *     {closures} {exceptions} {contexts} {changes}   the rule needs this feature of the image and of the program
 *
 * Expressions are typed, so that most programs run to their end. The first rule of each kind has no hole that can fail,
 * and stands in for a rule that cannot be used where it was chosen. support.st has the messages that go to self.
 */

/** Around each place where the representation of an integer changes. */
const EDGES = [14, 29, 30, 31, 32, 53, 60, 62, 64].flatMap((bits) => {
  const power = 2n ** BigInt(bits);
  return [power - 1n, power, -power, -power - 1n].map(String);
});

export const GRAMMAR = {
  small: ['1', '2', '3', '7', '-1', '-3'],
  edge: EDGES,
  literal: ['1', '255', '1000003', '-46341', '94906267', ...EDGES],
  /** These reach an edge only after the rounds in which they are compiled. */
  crossing: ['({edge} - 26 + Round)', '({edge} + 26 - Round)', '({edge} // 26 * Round)'],
  float: ['0.5', '0.0', '2.0', '-1.5', '0.1', '1.0e10', '9007199254740992.0', '1.0e38', '1.0e300', '1.0e-300'],
  order: ['<', '<=', '>', '>=', '=', '~='],
  divide: ['//', '\\\\', 'rem:', 'quo:'],
  logic: ['bitAnd:', 'bitOr:', 'bitXor:'],
  shift: ['1', '-1', '3', '-3', '-29', '-31', '-32', '-60', '-70'],
  index: ['1', '2', '({i} \\\\ 4 + 1)', '({i} bitAnd: 3) + 1', '({late} ifTrue: [{i}] ifFalse: [3])'],
  cells: ['Cells', 'Bytes', 'Words', '(self cells)'],
  collection: ['#(3 1 2)', 'Cells', 'Queue', '(1 to: 3)', '(self cells)'],
  late: ['(Round > 30)', '(Round = 27)', '(Round = 38)', '(Round \\\\ 8 = 7)'],
  object: ['self', 'self', 'Other', '(self pick: Round)', '(self pick: {i})'],

  int: [
    '{i}',
    '{i}',
    '0',
    '{small}',
    '{literal}',
    '{crossing}',
    '{crossing}',
    '({int} + {int})',
    '({int} + {small})',
    '({int} - {int})',
    '({int} * {small})',
    '({int} * {int} \\\\ {literal})',
    '(self tame: {int} * {int})',
    '({int} {divide} {small})',
    '({int} {divide} {literal})',
    '({int} {divide} ({int} abs + 1))',
    '({int} {logic} {int})',
    '({int} {logic} {literal})',
    '({int} bitShift: {shift})',
    '(self tame: ({int} bitShift: {int} \\\\ 70))',
    '{int} negated',
    '({int} max: {int})',
    '(({number} min: 1.0e20) max: -1.0e20) truncated',
    '({i=} := {int})',
    '({test} ifTrue: [{body}{int}] ifFalse: [{int}])',
    '({late} ifTrue: [{int}] ifFalse: [{i}])',
    '({cells} at: {index})',
    '{collection} size',
    '{object} one',
    '{object} u',
    '({object} u: {int}; far)',
    '({object} missing: {int})',
    '({object} perform: #plus: with: {int})',
    '({object} {send})',
    '({object} {send})',
    '(self {send})',
    '({given} value: {int})',
    '({given} value: {int})',
    '({kept} value: {int})',
    '({block} value: {int})',
    '[{body}{int}] value',
    '([:{+} :{+} | {body}{int}] valueWithArguments: (Array with: {int} with: {int}))',
    '{closures}[| {+=} | {@} := {small}. {body}{int}] value',
    '({collection} inject: {int} into: [:{+} :{+} | {*4}{body}{int}])',
    '({collection} detect: [:{+} | {*4}{body}{test}] ifNone: [{int}])',
    '(self down: ({late} ifTrue: [{i} \\\\ 3 * 600] ifFalse: [3]) with: {block})',
    '{contexts}(self apart: [{apart}{body}{int}])',
    '{exceptions}([{body}{int}] ensure: [{body}nil])',
    '{exceptions}([{body}{int}] ifCurtailed: [{body}nil])',
    '{exceptions}([{body}{int}] on: Error do: [:{handler} | {body}{handling}])',
    '{exceptions}([{body}{signal}] on: FuzzError do: [:{handler} | {body}{handling}])',
    '{exceptions}([{*3}{body}{signal}] on: FuzzError do: [:{handler} | self mayRetry ifTrue: [{error} retry]. {int}])',
    '{exceptions}([{body}{int} + FuzzNotice new signal] on: FuzzNotice do: [:{handler} | {*3}{error} resume: {int}])',
    '{exceptions}FuzzNotice new signal',
    '{exceptions}{signal}',
  ],
  signal: [
    '({late} ifTrue: [FuzzError new signal] ifFalse: [{i}])',
    '({test} ifTrue: [FuzzError new signal] ifFalse: [{int}])',
  ],
  handling: [
    '{i}',
    '{error} return: {int}',
    '{error} pass',
    '{^}{int}',
    '{error} class == FuzzError ifTrue: [{error} resume: {int}]. 5',
  ],
  number: [
    '{n}',
    '{n}',
    '{float}',
    '{int}',
    '{int} asFloat',
    '({number} + {number})',
    '({number} - {number})',
    '({number} * {float})',
    '({float} * {number})',
    '({n} asFloat * {number})',
    '({number} asFloat / {small})',
    '({number} / 0.3)',
    '{number} negated',
    '{number} abs asFloat sqrt',
    '({n=} := {number})',
    '({test} ifTrue: [{number}] ifFalse: [{number}])',
    '(Numbers at: {index})',
    '{object} v',
  ],
  test: [
    '({i} odd)',
    '{late}',
    '({int} {order} {int})',
    '({int} {order} {int})',
    '({number} {order} {number})',
    '({int} == {int})',
    '({object} class == {object} class)',
    '({test} and: [{test}])',
    '({test} or: [{test}])',
    '{test} not',
    '({late} ifTrue: [({i} = 5 ifTrue: [nil] ifFalse: [true])] ifFalse: [{test}])',
  ],
  block: [
    '[:{+} | {@} + 1]',
    '[:{+} | {body}{int}]',
    '[:{+} | {i=} := {i=} + {@}]',
    '[:{+} | {test} ifTrue: [{^}{int}]. {@}]',
  ],
  statement: [
    'self note: {i}',
    'self note: {int}',
    'self note: {crossing}',
    'self note: {number}',
    'self note: {test}',
    'self note: {int} / {literal}',
    '{i=} := {int}',
    '{i=} := {int}',
    '{i=} := {i=} + {small}',
    '{n=} := {number}',
    '{n=} := {n=} + {number}',
    'Cells at: {index} put: {int}',
    '{cells} at: {index} put: ({late} ifTrue: [{int}] ifFalse: [{i} \\\\ 256])',
    'Numbers at: {index} put: {number}',
    '{test} ifTrue: [{body}nil]',
    '{test} ifTrue: [{body}nil] ifFalse: [{body}nil]',
    '{test} ifTrue: [{^}{int}]',
    '1 to: 4 do: [:{+} | {*4}{body}{statement}]',
    '1 to: {i} \\\\ 25 do: [:{+} | {*24}{statement}]',
    '5 to: 0 by: -2 do: [:{+} | {*3}{body}nil]',
    '1 to: 3 do: [:{+} | {*3}1 to: {@} + 5 do: [:{+} | {*8}{statement}]]',
    '[{*5}{test} and: [self mayRetry]] whileTrue: [{*5}{body}nil]',
    '3 timesRepeat: [{*3}{body}nil]',
    '{collection} do: [:{+} | {*4}{body}{statement}]',
    'self note: ({collection} collect: [:{+} | {*4}{int}]) last',
    '{object} {send}',
    'Kept := [:{+} | {escapes}{body}{int}]',
    'Kept := [:{+} | {escapes}{i=} := {i=} + {@}]',
    '{contexts}self inspectSender',
    '{contexts}self note: (thisContext instVarAt: 2)',
    '{contexts}self keep: thisContext',
    '{contexts}self changeSender: {int}',
    '{contexts}{late} ifTrue: [self cutSender: {int}]',
    '{changes}{late} ifTrue: [self redefine: {level}]',
    '{changes}{late} ifTrue: [{object} shadow: {level}]',
    '{changes}{late} ifTrue: [{object} redefineOne]',
    '{changes}{late} ifTrue: [{object} become: {object}]',
    '{changes}{late} ifTrue: [{object} takeClassOf: {object}]',
    '{late} ifTrue: [Other := {object}]',
  ],
} satisfies Record<string, string[]>;

export type Kind = keyof typeof GRAMMAR;
