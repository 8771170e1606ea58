/** The images' own SUnit suites: what is left out of them, and what is known to fail. `*` stands for any text. */

/** Their outcome depends on the clock, on chance on the order in which processes run, or on the desktop. */
export const UNSTEADY = [
  ...['DelayTest', 'MonitorTest', 'ProcessorTest', 'ProcessTerminateBug', 'ProcessTest', 'SemaphoreTest'],
  ...['TestValueWithinFix', 'WorldTest', 'LayoutMorphTest', 'TaskbarTest'],
  ...['DateAndTimeTest', 'DateTest', 'WeekTest'],
  ...['*RandomTest', 'FileIOAccessorTest', 'FileManTest'],
]
  .map((name) => `${name}>>*`)
  .concat(['testFloatRounded', 'testFloatTruncated', 'testFractionAsFloat'].map((name) => `FloatTest>>${name}`));

/** They take most of the time, and are run only in an exhaustive run. */
export const SLOW = ['StatisticsTest>>*', 'TrieTest>>*', 'DecompilerTests>>testDecompilerInClasses*'];

export interface KnownFailure {
  reason: string;
  tests: string[];
}

const DECOMPILER_RANGES =
  'BAtoBM BNtoBZ CAtoCM CNtoCZ DAtoDM FAtoFM GNtoGZ LAtoLM LNtoLZ MAtoMM PAtoPM PNtoPZ RAtoRM SAtoSM SNtoSZ TAtoTM WAtoWM';

/** All of these fail on Cog too. */
const CUIS5: KnownFailure[] = [
  {
    reason: "The image's decompiler does not give back the source of every method.",
    tests: DECOMPILER_RANGES.split(' ').map((range) => `DecompilerTests>>testDecompilerInClasses${range}`),
  },
  {
    reason: 'The image marks it as an expected failure of its debugger.',
    tests: ['ClosureCompilerTest>>testDebuggerTempAccess'],
  },
  {
    reason: 'The image marks it as an expected failure: an inlined to:by:do: rounds otherwise than an Interval.',
    tests: ['IntervalTest>>testFloatToByDo'],
  },
  {
    reason: 'They change an OrderedCollection while they enumerate it, and expect other elements than the image gives.',
    tests: ['Collect', 'Do', 'ReverseDo'].map((name) => `OrderedCollectionTest>>test${name}AsReceiverIsModified`),
  },
];

export interface Suite {
  /** Smalltalk that brings the tests into the image. */
  load: string;
  knownFailures: KnownFailure[];
  /** How many tests run, without and with the slow ones. */
  count: { usual: number; exhaustive: number };
}

const CUIS5_SUITE = { load: "Feature require: 'Tests'", knownFailures: CUIS5, count: { usual: 498, exhaustive: 565 } };

export const SUITES: Record<'cuis5' | 'cuis5-32' | 'cuis3', Suite> = {
  cuis5: CUIS5_SUITE,
  'cuis5-32': CUIS5_SUITE,
  cuis3: { load: 'nil', knownFailures: [], count: { usual: 215, exhaustive: 267 } },
};

export function matches(name: string, patterns: string[]): boolean {
  return patterns.some((pattern) => new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name));
}

/** Answers `start`, then a line for each test: `pass`, `fail` or `error`, and its name. */
export function suiteScript({ load }: Suite, omitted: string[], start: string): string {
  return `| omitted |
    Utilities classPool at: #AuthorName put: 'tests'; at: #AuthorInitials put: 't'.
    ${load}.
    omitted := #(${omitted.map((pattern) => `'${pattern}'`).join(' ')}).
    String streamContents: [:out |
      out nextPutAll: '${start}'.
      (TestCase allSubclasses asArray sort: [:a :b | a name < b name]) do: [:class |
        class isAbstract ifFalse: [class testSelectors asArray sort do: [:selector | | name |
          name := class name, '>>', selector.
          (omitted anySatisfy: [:pattern | pattern match: name]) ifFalse: [
            out nextPutAll: ([[(class selector: selector) runCase. 'pass']
                on: TestResult failure do: [:e | e return: 'fail']]
                on: Error do: [:e | e return: 'error']).
            out space; nextPutAll: name; nextPut: ((String new: 1) basicAt: 1 put: 10; first)]]]]]`;
}
