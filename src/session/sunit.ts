/** Finds and runs an image's SUnit tests, one at a time so that each has its own process and time limit. */
import { ImageError } from '../memory/errors.js';
import type { StObject, Value } from '../memory/object.js';
import { describeStack, nameOfContext } from './backtrace.js';
import { SmalltalkError } from './errors.js';
import type { Limits, Session } from './session.js';
import { withLineFeeds } from './text.js';

export interface Test {
  className: string;
  selector: string;
  category: string;
  isExpectedToFail: boolean;
}

export type Verdict = 'passed' | 'failed' | 'error' | 'skipped';

export interface TestResult extends Test {
  verdict: Verdict;
  message: string;
  stack: readonly string[];
  milliseconds: number;
}

/** Answers, for each test, an Array of the fields of a `Test`. */
const FINDER = `| tests |
tests := OrderedCollection new.
TestCase allSubclasses do: [:class |
  class isAbstract ifFalse: [
    (((class respondsTo: #shouldInheritSelectors) and: [class shouldInheritSelectors not])
      ifTrue: [class testSelectors]
      ifFalse: [class allTestSelectors]) do: [:selector | | test |
        test := class selector: selector.
        tests add: (Array with: class name with: selector with: class category with:
          ((test respondsTo: #expectedFailures) and: [test expectedFailures includes: selector]))]]].
tests asArray`;

/** A block that runs one test, and answers nil or an Array of a verdict, a message and the youngest contexts. */
const RUNNER = `[:className :selector | | report |
report := [:verdict :exception | | contexts context |
  contexts := OrderedCollection new.
  context := exception signalerContext.
  [context notNil and: [contexts size < 200]] whileTrue: [contexts add: context. context := context sender].
  exception return: (Array with: verdict with: exception description with: contexts asArray)].
[[[((Smalltalk at: className asSymbol) selector: selector asSymbol) runCase. nil]
  on: TestFailure do: [:exception | report value: 'failed' value: exception]]
  on: (Smalltalk at: #TestSkipped ifAbsent: [TestFailure]) do: [:exception | report value: 'skipped' value: exception]]
  on: Error do: [:exception | report value: 'error' value: exception]]`;

type Finding = Pick<TestResult, 'verdict' | 'message' | 'stack'>;

const elementsOf = (array: Value): Value[] => (array as StObject).slots;

export const nameOfTest = (test: Test): string => `${test.className}>>${test.selector}`;

export class TestRunner {
  private readonly block: { value: Value } = { value: null };

  constructor(private readonly session: Session) {
    session.machine.roots.add(this.block);
  }

  /** Sorted by name. */
  async find(): Promise<Test[]> {
    const { session } = this;
    if (session.mirror.global('TestCase') === undefined) throw new ImageError('this image has no SUnit');
    const tests = elementsOf(await session.evaluate(FINDER)).map((row): Test => {
      const [className, selector, category] = elementsOf(row).map((field) => session.text.read(field) ?? '');
      return { className, selector, category, isExpectedToFail: elementsOf(row)[3] === true };
    });
    return tests.sort((one, other) => (nameOfTest(one) < nameOfTest(other) ? -1 : 1));
  }

  async run(test: Test, limits: Limits): Promise<TestResult> {
    const { host } = this.session.machine;
    this.block.value ??= await this.session.evaluate(RUNNER);
    const start = host.now();
    const finding = await this.examine(test, limits);
    return { ...test, ...(test.isExpectedToFail ? reversed(finding) : finding), milliseconds: host.now() - start };
  }

  private async examine(test: Test, limits: Limits): Promise<Finding> {
    const { session } = this;
    const { text, machine } = session;
    try {
      const names = [text.newString(test.className), text.newString(test.selector)];
      const answer = await session.send(this.block.value, 'value:value:', names, limits);
      if (answer === null) return { verdict: 'passed', message: '', stack: [] };
      const [verdict, message, contexts] = elementsOf(answer);
      const chain = elementsOf(contexts) as StObject[];
      const start = chain.findLastIndex((context) => nameOfContext(machine, context).endsWith('>>runCase'));
      return {
        verdict: text.read(verdict) as Verdict,
        message: withLineFeeds(text.read(message) ?? ''),
        stack: describeStack(machine, start < 0 ? chain : chain.slice(0, start + 1)),
      };
    } catch (error) {
      if (!(error instanceof SmalltalkError)) throw error;
      return { verdict: 'error', message: error.message, stack: error.smalltalkStack };
    }
  }
}

function reversed(finding: Finding): Finding {
  return finding.verdict === 'passed'
    ? { verdict: 'failed', message: 'passed, but is listed as an expected failure', stack: [] }
    : { verdict: 'skipped', message: 'an expected failure', stack: [] };
}
