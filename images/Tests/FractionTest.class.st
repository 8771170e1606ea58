"
Fractions, scaled decimals and random numbers.
"
Class {
	#name : 'FractionTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'tests' }
FractionTest >> testLowestTerms [
	self assert: (6 / -4) printString equals: '(-3/2)'.
	self assert: (1 / 2 + (1 / 2)) class equals: SmallInteger.
	self assert: (1 / 3) - (1 / 4) * 12 equals: 1.
	self assert: (2 / 3) / (-4 / 9) equals: -3 / 2.
	self should: [(1 / 2) / 0] raise: ZeroDivide
]

{ #category : 'tests' }
FractionTest >> testMixing [
	self
		assert: {1 + (1 / 2). 1 / 2 - 1. 1 / 2 + 0.25. 0.25 * (1 / 2). 2 / (1 / 2)}
		equals: {3 / 2. -1 / 2. 0.75. 0.125. 4}.
	self assert: 1 / 3 < (1 / 2).
	self assert: 1 > (1 / 2).
	self assert: {(-7 / 2) floor. (-7 / 2) ceiling. (-7 / 2) rounded. (4 / 9) sqrt} equals: {-4. -3. -4. 2 / 3}
]

{ #category : 'tests' }
FractionTest >> testScaledDecimals [
	self assert: (1.10s2 + 2.205s3) printString equals: '3.305s3'.
	self assert: (3 * 0.10s2) printString equals: '0.30s2'.
	self assert: (1 / 2 + 0.10s2) printString equals: '0.60s2'.
	self assert: 0.1s + 0.2s equals: 0.3s.
	self assert: {0.5s1 + 0.25. 0.25 + 0.5s1} equals: #(0.75 0.75).
	self assert: 2 = 2.0s1.
	self assert: '1.50s2' asNumber equals: 3 / 2
]

{ #category : 'tests' }
FractionTest >> testRandom [
	| random |
	self assert: ((Random seed: 7) next: 3) equals: ((Random seed: 7) next: 3).
	random := Random seed: 7.
	self assert: ((1 to: 200) collect: [:each | random nextInteger: 6]) asSet equals: (1 to: 6) asSet.
	self assert: ((random nextInteger: 1e30) between: 1e20 and: 1e30).
	self assert: ((1 to: 9) shuffledBy: random) sorted equals: (1 to: 9) asArray
]
