"
Floats: above all, that they print and read exactly.
"
Class {
	#name : 'FloatTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'tests' }
FloatTest >> testPrinting [
	self
		assert: (#(0.1 100.0 -2.5 0.0001 1.0e-5 1.0e15 1.0e16 123456.789 1.0e23 -0.0) collect: #printString)
		equals: #('0.1' '100.0' '-2.5' '0.0001' '1.0e-5' '1000000000000000.0' '1.0e16' '123456.789' '1.0e23' '-0.0').
	self assert: (0.1 + 0.2) printString equals: '0.30000000000000004'.
	self assert: Float fmax printString equals: '1.7976931348623157e308'.
	self assert: Float fmin printString equals: '5.0e-324'.
	self assert: {Float infinity printString. Float nan printString} equals: #('Float infinity' 'Float nan')
]

{ #category : 'tests' }
FloatTest >> testPrintingReadsBack [
	| random |
	random := Random seed: 1.
	60 timesRepeat: [
		| number |
		number := random next timesTwoPower: (random between: -1070 and: 1020).
		self assert: number printString asNumber equals: number]
]

{ #category : 'tests' }
FloatTest >> testDecimalPlaces [
	self assert: (3.14159 printShowingDecimalPlaces: 2) equals: '3.14'.
	self assert: (-0.004 printShowingDecimalPlaces: 2) equals: '0.00'.
	self assert: ((2 / 3) printShowingDecimalPlaces: 3) equals: '0.667'.
	self assert: (3.14159 round: 2) equals: 3.14
]

{ #category : 'tests' }
FloatTest >> testRounding [
	self assert: (#(2.5 -2.5 0.49999999999999994 1.0e20) collect: #rounded) equals: #(3 -3 0 1e20).
	self assert: {-1.5 floor. -1.5 ceiling. -1.5 truncated. -1.5 fractionPart} equals: #(-2 -1 -1 -0.5).
	self assert: {7.5 // 2. 7.5 \\ 2. 17 roundTo: 5} equals: #(3 1.5 15).
	self should: [Float infinity truncated] raise: DomainError
]

{ #category : 'tests' }
FloatTest >> testConversionRoundsToEven [
	self assert: (2 ** 80 + (2 ** 27)) asFloat equals: 2.0 ** 80.
	self assert: (2 ** 80 + (2 ** 27) + 1) asFloat equals: 2 ** 80 + (2 ** 28).
	self assert: 1e400 asFloat equals: Float infinity.
	self assert: (1e400 + 1 / 3e400) asFloat equals: 1.0 / 3.0.
	self assert: 0.1 asExactFraction equals: 3602879701896397 / 36028797018963968
]

{ #category : 'tests' }
FloatTest >> testComparisonIsExact [
	self assert: 1 = 1.0.
	self assert: 0.5 = (1 / 2).
	self deny: 0.1 = (1 / 10).
	self assert: 2 ** 80 + 1 > (2.0 ** 80).
	self assert: 1e400 < Float infinity.
	self assert: {1.0 hash. 0.5 hash. 1.0e20 hash} equals: {1 hash. (1 / 2) hash. 1e20 hash}
]

{ #category : 'tests' }
FloatTest >> testNaN [
	self deny: Float nan = Float nan.
	self deny: Float nan < 1e30 | (Float nan >= (1 / 2)) | (1e30 <= Float nan).
	self assert: Float nan isNaN.
	self deny: Float nan isFinite
]

{ #category : 'tests' }
FloatTest >> testFunctions [
	self assert: Float pi cos equals: -1.0.
	self assert: ((1 arcTan: -1) closeTo: Float pi * 0.75).
	self assert: ((2 raisedTo: 0.5) closeTo: 2 sqrt).
	self assert: (0.5 arcSin sin closeTo: 0.5).
	self assert: {12.0 exponent. 12.0 significand. 1.0 ulp} equals: {3. 1.5. Float epsilon}.
	self should: [-1.0 sqrt] raise: DomainError.
	self should: [1.0 / 0] raise: ZeroDivide.
	self should: [1 / 0.0] raise: ZeroDivide
]

{ #category : 'tests' }
FloatTest >> testApproximateFraction [
	self
		assert: (#(0.1 -0.75 0.333333333333 2.0 0.0) collect: #asApproximateFraction)
		equals: {1 / 10. -3 / 4. 1 / 3. 2. 0}
]
