/** The standard tests of the Benchmark class in Xerox's Smalltalk-80. They have no results, but must run to their end. */
import { readSource } from '../../src/cli/sources.js';
import { built, OUTPUT_FILE } from '../launch.js';
import type { Places } from '../places.js';
import type { Benchmark, Suite } from '../trial.js';
import { splitScript } from './own.js';

const MICRO_TESTS = `LoadInstVar LoadTempNRef LoadTempRef LoadQuickConstant LoadLiteralNRef LoadLiteralIndirect
  PopStoreInstVar PopStoreTemp 3plus4 3lessThan4 3times4 3div4 16bitArith LargeIntArith ActivationReturn ShortBranch
  WhileLoop ArrayAt ArrayAtPut StringAt StringAtPut Size PointCreation StreamNext StreamNextPut EQ Class BlockCopy Value
  Creation PointX LoadThisContext BasicAt BasicAtPut Perform StringReplace AsFloat FloatingPointAddition BitBLT
  TextScanning`;
const MACRO_TESTS = `ClassOrganizer PrintDefinition PrintHierarchy AllCallsOn AllImplementors Inspect Compiler Decompiler
  KeyboardLookAhead KeyboardSingle TextDisplay TextFormatting TextEditing`;

const testsOf = (names: string, group: string): Benchmark[] =>
  names.split(/\s+/).map((name) => ({ name: `test${name}`, group }));

/** Without an image, it takes the corpus's. */
export function smalltalk80(image?: string): Suite {
  const locate = (places: Places): string => image ?? places.inCorpus('st80/VirtualImage');
  return {
    name: 'smalltalk-80',
    title: "Smalltalk-80's Benchmark class",
    vms: ['jit', 'interpreter'],
    benchmarks: [...testsOf(MICRO_TESTS, 'micro tests'), ...testsOf(MACRO_TESTS, 'macro tests')],
    locate,
    async run(trial) {
      const [definitions] = splitScript(readSource(built('bench/smalltalk-80.st'))).definitions;
      const chosen = `#(${trial.names.join(' ')}) do: [:selector | RepeatedBenchmark new measure: selector]!`;
      await trial.launch((scratch) => {
        const copy = scratch.copyImage(locate(trial.settings.places));
        const script = scratch.write('script.st', definitions.text + chosen);
        const args = [built('dorado.cjs'), 'st', '--image', copy, script, ...trial.doradoFlags];
        return { args, follow: OUTPUT_FILE, onLine: trial.readSummary };
      });
    },
  };
}
