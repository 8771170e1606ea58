"
Sets, dictionaries and bags.
"
Class {
	#name : 'HashedTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'tests' }
HashedTest >> testSet [
	self assert: #(1 1.0 nil 'a' #a nil) asSet size equals: 3.
	self assert: #(nil) asSet asArray equals: #(nil).
	self assert: #(1 2) asSet equals: #(2 1) asSet.
	self assert: (#(1 2 3) asSet collect: #odd) size equals: 2.
	self assert: {'a' copy. 'a' copy} asIdentitySet size equals: 2.
	self assert: (#(1 2) union: #(2 3)) sorted equals: #(1 2 3).
	self should: [Set new remove: nil] raise: NotFound
]

{ #category : 'tests' }
HashedTest >> testRemovalKeepsTheRestReachable [
	| random set present |
	random := Random seed: 9.
	set := Set new.
	present := Array new: 60 withAll: false.
	1000 timesRepeat: [
		| index |
		index := random nextInteger: 60.
		(present at: index) ifTrue: [set remove: index * 7] ifFalse: [set add: index * 7].
		present at: index put: (present at: index) not].
	self assert: ((1 to: 60) collect: [:each | set includes: each * 7]) equals: present.
	self assert: set size equals: (present occurrencesOf: true)
]

{ #category : 'tests' }
HashedTest >> testDictionary [
	| ages |
	ages := Dictionary new.
	ages at: 'ann' put: 30; at: nil put: 1; at: 'bob' ifAbsentPut: [40]; at: 'ann' update: [:age | age + 1].
	self
		assert: {ages at: #ann. ages at: nil. ages at: 3 ifAbsent: [0]. ages at: 3 ifPresent: [:age | 1]. ages keyAtValue: 40}
		equals: #(31 1 0 nil 'bob').
	self assert: (ages removeKey: nil) equals: 1.
	self assert: (ages select: #even) printString equals: 'a Dictionary(''bob''->40)'.
	self assert: (ages collect: #negated) values sorted equals: #(-40 -31).
	self should: [ages at: 'eve'] raise: KeyNotFound
]

{ #category : 'tests' }
HashedTest >> testCopiesShareNothing [
	| original copy |
	original := {1 -> 2} asDictionary.
	copy := original copy.
	self assert: copy equals: original.
	copy at: 1 put: 3.
	self assert: (original at: 1) equals: 2
]

{ #category : 'tests' }
HashedTest >> testOrderedDictionary [
	| dictionary |
	dictionary := OrderedDictionary newFromPairs: #(z 1 y 2 x 3 w 4 v 5).
	dictionary removeKey: #y; at: #z put: 9.
	self assert: dictionary copy associations equals: {#z -> 9. #x -> 3. #w -> 4. #v -> 5}
]

{ #category : 'tests' }
HashedTest >> testBag [
	| bag |
	bag := 'banana' asBag.
	bag remove: $b.
	self
		assert: {bag size. bag occurrencesOf: $a. bag includes: $b. bag sortedCounts first}
		equals: {5. 3. false. 3 -> $a}
]
