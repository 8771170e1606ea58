"
Arrays, intervals and the collections that keep an order.
"
Class {
	#name : 'SequenceTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'tests' }
SequenceTest >> testBounds [
	{#(1 2). 'ab'. 1 to: 2. OrderedCollection with: 1 with: 2. #[1 2]} do: [:each |
		self should: [each at: 0] raise: SubscriptOutOfBounds.
		self should: [each at: 3] raise: SubscriptOutOfBounds.
		self should: [each first: 3] raise: SubscriptOutOfBounds.
		self should: [each at: nil] raise: Error].
	self should: [ByteArray with: 256] raise: Error.
	self should: [Array new: -1] raise: Error.
	self should: [Array new: 1e15] raise: OutOfMemory
]

{ #category : 'tests' }
SequenceTest >> testEnumerating [
	{#(1 2 3 4). 1 to: 4. #(1 2 3 4) asOrderedCollection. #(4 2 3 1) asSortedCollection. #[1 2 3 4]} do: [:each |
		self assert: (each collect: #squared) asArray equals: #(1 4 9 16).
		self assert: (each reject: #odd) asArray equals: #(2 4).
		self assert: each reversed asArray equals: #(4 3 2 1).
		self assert: each allButFirst asArray equals: #(2 3 4).
		self assert: (each , #(5)) asArray equals: #(1 2 3 4 5).
		self assert: (each with: each collect: #+) asArray equals: #(2 4 6 8).
		self
			assert: {each sum. each max. each average. each median. each detect: #even. each count: #odd}
			equals: {10. 4. 5 / 2. 5 / 2. 2. 2}.
		self should: [each detect: #negative] raise: NotFound]
]

{ #category : 'tests' }
SequenceTest >> testCopying [
	self assert: (#(1 2 3) copyReplaceFrom: 2 to: 2 with: #(7 8)) equals: #(1 7 8 3).
	self
		assert: {#(1 2 1) copyWithout: 1. #(1 2 3) copyUpTo: 2. #(1 2 3) copyAfter: 2. #(1 2 1) withoutDuplicates}
		equals: #((2) (1) (3) (1 2)).
	self assert: #(1 (2 (3 'ab'))) flattened equals: #(1 2 3 'ab').
	self assert: (#(1 2) flatCollect: [:each | {each. each}]) equals: #(1 1 2 2).
	self assert: #(1 2) * 2 + #(1 1) equals: #(3 5).
	self assert: ((#(1 2 3) groupedBy: #odd) at: true) equals: #(1 3)
]

{ #category : 'tests' }
SequenceTest >> testPrinting [
	self assert: #(1 $a 'b' #c (nil) #[1]) printString equals: '#(1 $a ''b'' #c #(nil) #[1])'.
	self assert: {1 @ 2. 1 -> 2} printString equals: '{1@2. 1->2}'.
	self assert: #(1 2) asOrderedCollection printString equals: 'an OrderedCollection(1 2)'.
	self assert: (1 to: 9 by: 2) printString equals: '(1 to: 9 by: 2)'
]

{ #category : 'tests' }
SequenceTest >> testPrintingACycleWithALimit [
	| array |
	array := Array new: 1.
	array at: 1 put: array.
	self assert: (array printStringLimitedTo: 3) equals: '{{{...'
]

{ #category : 'tests' }
SequenceTest >> testIntervals [
	self assert: (10 to: 1 by: -4) asArray equals: #(10 6 2).
	self assert: (0 to: 1 by: 0.25) size equals: 5.
	self assert: (1 to: 0) isEmpty.
	self
		assert: {(1 to: 9 by: 2) includes: 7. (1 to: 9 by: 2) includes: 4. (1 to: 9) includes: nil}
		equals: #(true false false).
	self assert: (1 to: 3) equals: #(1 2 3)
]

{ #category : 'tests' }
SequenceTest >> testOrderedCollectionAgainstArrays [
	| random list model |
	random := Random seed: 3.
	list := OrderedCollection new.
	model := #().
	1 to: 400 do: [:step |
		| index |
		index := random nextInteger: model size + 1.
		(random nextInteger: (model isEmpty ifTrue: [3] ifFalse: [5])) caseOf: {
			[1] -> [list addFirst: step. model := {step} , model].
			[2] -> [list addLast: step. model := model , {step}].
			[3] -> [list add: step beforeIndex: index. model := model copyReplaceFrom: index to: index - 1 with: {step}].
			[4] -> [list removeFirst. model := model allButFirst].
			[5] -> [list removeAt: (index min: model size). model := model copyWithoutIndex: (index min: model size)]}.
		self assert: list asArray equals: model]
]

{ #category : 'tests' }
SequenceTest >> testRemoving [
	| list |
	list := (1 to: 6) asOrderedCollection.
	list remove: 2; removeAllSuchThat: [:each | each > 4]; addAll: list.
	self assert: list asArray equals: #(1 3 4 1 3 4).
	self should: [list remove: 9] raise: NotFound.
	self should: [list removeAll; removeLast] raise: CollectionIsEmpty
]

{ #category : 'tests' }
SequenceTest >> testSortingIsStable [
	self assert: (#('bb' 'a' 'aa' 'c') sorted: [:a :b | a size <= b size]) equals: #('a' 'c' 'bb' 'aa').
	self assert: (#('bb' 'a' 'aa' 'c') sorted: #size descending , #yourself ascending) equals: #('aa' 'bb' 'a' 'c').
	self
		assert: ((1 to: 100) shuffledBy: (Random seed: 5)) asOrderedCollection sort asArray
		equals: (1 to: 100) asArray
]

{ #category : 'tests' }
SequenceTest >> testSortedCollection [
	| sorted |
	sorted := #(3 1 2) asSortedCollection: [:a :b | a >= b].
	sorted add: 5; add: 0; remove: 2.
	self assert: sorted asArray equals: #(5 3 1 0).
	self assert: ((sorted select: #odd) add: 4; yourself) asArray equals: #(5 4 3 1).
	self should: [sorted addFirst: 1] raise: ShouldNotImplement
]

{ #category : 'tests' }
SequenceTest >> testHeapAndStack [
	| heap |
	heap := Heap withAll: ((1 to: 50) shuffledBy: (Random seed: 2)).
	heap remove: 7.
	self assert: ((1 to: 49) collect: [:each | heap removeFirst]) equals: ((1 to: 50) copyWithout: 7).
	self assert: (Stack new push: 1; push: 2; pop; top) equals: 1
]

{ #category : 'tests' }
SequenceTest >> testPermutations [
	| seen |
	seen := Set new.
	'abcd' permutationsDo: [:each | seen add: each copy].
	self assert: seen size equals: 24
]

{ #category : 'tests' }
SequenceTest >> testArray2D [
	| table |
	table := Array2D rows: 2 columns: 3 tabulate: [:row :column | row * 10 + column].
	self assert: (table transposed atRow: 3) equals: #(13 23).
	self should: [table at: 1 at: 4] raise: SubscriptOutOfBounds
]

{ #category : 'tests' }
SequenceTest >> testWeakArray [
	| kept weak |
	kept := Object new.
	weak := WeakArray new: 2.
	[weak at: 1 put: kept; at: 2 put: Object new] forkAndWait.
	self settle.
	Smalltalk garbageCollect.
	self assert: weak asArray equals: {kept. nil}
]

{ #category : 'tests' }
SequenceTest >> testGroupsAndCombinations [
	| choices |
	self assert: ((1 to: 5) groupsOf: 2 atATimeCollect: [:a :b | a * b]) equals: #(2 12).
	choices := OrderedCollection new.
	'abc' combinations: 2 atATimeDo: [:each | choices add: (String withAll: each)].
	self assert: choices asCommaStringAnd equals: 'ab, ac and bc'.
	self assert: {#(1 2 3) cumsum. #(1 3 5) stdev. #(8 4 2) reduceRight: #-} equals: #((1 3 6) 2 6)
]
