"
Small and large integers, and the boundary between them.
"
Class {
	#name : 'IntegerTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'tests' }
IntegerTest >> testOverflowAndBack [
	self assert: (SmallInteger maxVal + 1) class equals: LargePositiveInteger.
	self assert: (SmallInteger minVal - 1) class equals: LargeNegativeInteger.
	self assert: (SmallInteger maxVal + 1 - 1) class equals: SmallInteger.
	self assert: SmallInteger minVal negated equals: 1152921504606846976.
	self assert: SmallInteger minVal // -1 equals: 1152921504606846976.
	self assert: SmallInteger maxVal squared equals: 1329227995784915870597964051066650625.
	self assert: 9007199254740992 + 1 equals: 9007199254740993
]

{ #category : 'tests' }
IntegerTest >> testDivisionRoundsDownAndQuoTowardsZero [
	self assert: {7 // 2. -7 // 2. 7 // -2. -7 // -2} equals: #(3 -4 -4 3).
	self assert: {7 \\ 2. -7 \\ 2. 7 \\ -2. -7 \\ -2} equals: #(1 1 -1 -1).
	self assert: {-7 quo: 2. -7 rem: 2. 7 rem: -2} equals: #(-3 -1 1).
	self assert: (1e30 + 1) negated // 1e20 equals: -10000000001.
	self assert: (1e30 + 1) negated \\ 1e20 equals: 1e20 - 1.
	self assert: -1 // 1e30 equals: -1.
	self assert: 1e30 / 1e28 equals: 100
]

{ #category : 'tests' }
IntegerTest >> testDivisionByZero [
	#(#/ #// #\\ #quo: #rem:) do: [:selector |
		#(1 1e30) do: [:dividend | self should: [dividend perform: selector with: 0] raise: ZeroDivide]].
	self assert: ([1 / 0] on: ZeroDivide do: [:error | error dividend]) equals: 1.
	self assert: ([(1 / 0) + 1] on: ZeroDivide do: [:error | error resume: 5]) equals: 6
]

{ #category : 'tests' }
IntegerTest >> testIdentitiesHoldAcrossSizes [
	| samples |
	samples := #(1 7 255 2147483648 9007199254740993 1152921504606846975 1152921504606846976 18446744073709551616 1e40).
	samples := samples , samples negated.
	samples do: [:a |
		samples do: [:b |
			self assert: a // b * b + (a \\ b) equals: a.
			self assert: (a quo: b) * b + (a rem: b) equals: a.
			self assert: a + b - b equals: a.
			self assert: (a bitAnd: b) + (a bitOr: b) equals: a + b.
			self assert: ((a bitXor: b) bitXor: b) equals: a.
			self assert: a < b equals: (a - b) negative.
			self assert: a << 70 >> 70 equals: a]]
]

{ #category : 'tests' }
IntegerTest >> testBits [
	self assert: (-1 bitAnd: 1e30) equals: 1e30.
	self assert: ((1 << 100) negated bitAnd: (1 << 101) - 1) equals: 1 << 100.
	self assert: (1 << 100) negated - 1 >> 100 equals: -2.
	self assert: -5 >> 1000 equals: -1.
	self assert: {(1 << 100) highBit. 0 highBit. 12 lowBit. 255 bitCount} equals: #(101 0 3 8).
	self assert: (5 bitAt: 2 put: 1) equals: 7
]

{ #category : 'tests' }
IntegerTest >> testFunctions [
	self assert: 20 factorial equals: 2432902008176640000.
	self assert: 100 factorial printString size equals: 158.
	self
		assert: {12 gcd: -18. 4 lcm: 6. 52 take: 5. 2 raisedTo: 10. 2 raisedTo: -2}
		equals: {6. 12. 2598960. 1024. 1 / 4}.
	self assert: (4 raisedTo: 13 modulo: 497) equals: 445.
	self assert: {16 sqrt. 1e40 sqrt. 99 sqrtFloor. 27 nthRoot: 3} equals: #(4 1e20 9 3).
	self assert: 2 sqrt equals: 1.4142135623730951.
	self assert: {1000 log. 8 log: 2} equals: #(3.0 3.0).
	self assert: (1e400 ln closeTo: 400 * 10 ln).
	self should: [-1 factorial] raise: DomainError
]

{ #category : 'tests' }
IntegerTest >> testPrimes [
	self assert: ((1 to: 30) select: [:each | each isPrime]) equals: #(2 3 5 7 11 13 17 19 23 29).
	self assert: (Integer primesUpTo: 1000) size equals: 168.
	self assert: (2 ** 89 - 1) isPrime.
	self deny: 3215031751 isPrime.
	self deny: 1849 isPrime
]

{ #category : 'tests' }
IntegerTest >> testPrinting [
	self assert: SmallInteger minVal printString equals: '-1152921504606846976'.
	self assert: (1e40 + 7) printString equals: '10000000000000000000000000000000000000007'.
	self assert: {255 printString: 16. 255 hex. -5 printString: 2} equals: #('FF' '16rFF' '-101').
	self assert: ((1 << 64) printString: 36) equals: '3W5E11264SGSG'.
	self assert: (-7 printPaddedWith: $0 to: 4) equals: '-007'.
	self assert: 1234567 asStringWithCommas equals: '1,234,567'.
	self assert: 1984 printStringRoman equals: 'MCMLXXXIV'
]

{ #category : 'tests' }
IntegerTest >> testReading [
	self
		assert: (#('42' ' -7' '16r1F' '1e3' '2.5' '1.5e-3' '12abc' '3.') collect: #asNumber)
		equals: #(42 -7 31 1000 2.5 0.0015 12 3).
	self assert: {'a-12b' asInteger. 'none' asInteger} equals: #(-12 nil).
	self assert: (Integer readFrom: 'ff' base: 16) equals: 255.
	self should: ['x' asNumber] raise: Error
]

{ #category : 'tests' }
IntegerTest >> testWrongArguments [
	self should: [3 + nil] raise: Error.
	self should: [3 < 'a'] raise: Error.
	self deny: 3 = nil.
	self deny: 1e30 = 'a'
]

{ #category : 'tests' }
IntegerTest >> testBenchmarks [
	self assert: 10 benchFib equals: 177.
	self assert: 1 benchmark equals: 1027
]

{ #category : 'tests' }
IntegerTest >> testNumberTheory [
	self
		assert: {13 nextPrime. 3 reciprocalModulo: 11. 1e20 isPerfectSquare. 16r1234 digitAt: 2. 256 digitLength}
		equals: #(17 4 true 16r12 2).
	self should: [2 reciprocalModulo: 4] raise: DomainError
]
