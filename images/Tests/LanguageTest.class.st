"
What the compiler makes of the language. These methods are compiled by the bootstrap, so another VM that passes them
vouches for the bytecodes.
"
Class {
	#name : 'LanguageTest',
	#superclass : 'LibraryTest',
	#instVars : [ 'field' ],
	#classVars : [ 'Shared' ],
	#category : 'Tests'
}

{ #category : 'tests' }
LanguageTest >> testLiterals [
	self
		assert: ({16rFF. 2r1e4. -16r10. 1.5e2. 300. -300. 32767. 32768. -32768. -32769} collect: #printString)
		equals: #('255' '16' '-16' '150.0' '300' '-300' '32767' '32768' '-32768' '-32769').
	self assert: #(a b: c:d: + - 1 -1 (nil) $) 'x''y') equals: {#a. #b:. #c:d:. #+. #-. 1. -1. {nil}. $). 'x''y'}.
	self assert: {$ÿ value. $€ value. 3-2. 3 - -2} equals: #(255 8364 1 5)
]

{ #category : 'tests' }
LanguageTest >> testCascadesAndBraces [
	self assert: (OrderedCollection new add: 1; add: 2; yourself; size) equals: 2.
	self assert: (3 + 4; * 10) equals: 30.
	self assert: {1. 2. 3. 4. 5. 6. 7. 8. 9. 5 + 5} equals: (1 to: 10) asArray
]

{ #category : 'tests' }
LanguageTest >> testAssignments [
	| a b |
	a := b := field := Shared := 7.
	self assert: {a. b. field. Shared} equals: #(7 7 7 7)
]

{ #category : 'tests' }
LanguageTest >> testClosuresShareVariables [
	| count increment |
	count := 0.
	increment := [[count := count + 1] value].
	increment value; value.
	count := count * 10.
	self assert: increment value equals: 21
]

{ #category : 'tests' }
LanguageTest >> testEachTurnOfALoopHasItsOwnVariables [
	| blocks |
	blocks := OrderedCollection new.
	1 to: 3 do: [:index |
		| own |
		self assert: own equals: nil.
		blocks add: [own := own + index].
		own := index * 10].
	self assert: (blocks collect: #value) asArray equals: #(11 22 33)
]

{ #category : 'tests' }
LanguageTest >> testAVariableAssignedInALoopIsShared [
	| value blocks |
	blocks := OrderedCollection new.
	1 to: 2 do: [:index | value := index. blocks add: [value]].
	self assert: (blocks collect: #value) asArray equals: #(2 2)
]

{ #category : 'tests' }
LanguageTest >> testRecursiveBlock [
	| factorial |
	factorial := [:n | n < 2 ifTrue: [1] ifFalse: [n * (factorial value: n - 1)]].
	self assert: (factorial value: 5) equals: 120
]

{ #category : 'tests' }
LanguageTest >> testValuesOfInlinedMessages [
	self
		assert: {false ifTrue: [1]. true ifFalse: [1]. true and: [2]. false or: [3]. [false] whileTrue. 4 to: 5 do: [:each | ]}
		equals: #(nil nil 2 3 nil 4).
	self
		assert: {nil ifNil: [1]. 2 ifNil: [1]. nil ifNotNil: [1]. 2 + 1 ifNotNil: [:each | each * 2]}
		equals: #(1 2 nil 6)
]

{ #category : 'tests' }
LanguageTest >> testControlMessagesThatAreReallySent [
	| one |
	one := [1].
	self
		assert: {true ifTrue: one. false ifTrue: one. false or: one. nil ifNil: one. 5 ifNotNil: one}
		equals: #(1 nil 1 1 1)
]

{ #category : 'tests' }
LanguageTest >> testTheLimitOfALoopIsEvaluatedOnce [
	| limit turns |
	limit := 3.
	turns := 0.
	1 to: limit do: [:each | limit := 10. turns := turns + 1].
	self assert: turns equals: 3
]

{ #category : 'tests' }
LanguageTest >> testSuperInABlock [
	self assert: [[super printString] value] value equals: 'LanguageTest>>#testSuperInABlock'
]

{ #category : 'tests' }
LanguageTest >> testManyArguments [
	self assert: (self a: 1 b: 2 c: 3 d: 4 e: 5 f: 6 g: 7 h: 8 i: 9 j: 10 k: 11 l: 12 m: 13) equals: #(1 9 13 14)
]

{ #category : 'tests' }
LanguageTest >> testPrimitiveErrorCode [
	self assert: (self failingAt: 5) equals: #'bad receiver'
]

{ #category : 'tests' }
LanguageTest >> testThisContext [
	self assert: thisContext selector equals: #testThisContext.
	self assert: [thisContext home] value == thisContext.
	self assert: [thisContext printString] value equals: '[] in LanguageTest>>testThisContext'.
	self assert: (self senderOf: 3) equals: {thisContext. #(3)}
]

{ #category : 'tests' }
LanguageTest >> testDeepRecursion [
	self assert: (self depth: 30000) equals: 30000
]

{ #category : 'support' }
LanguageTest >> a: a b: b c: c d: d e: e f: f g: g h: h i: i j: j k: k l: l m: m [
	| n |
	n := m + 1.
	^ [{a. i. m. n}] value
]

{ #category : 'support' }
LanguageTest >> failingAt: index [
	<primitive: 60 error: code>
	^ code
]

{ #category : 'support' }
LanguageTest >> senderOf: anObject [
	^ {thisContext sender. thisContext arguments}
]

{ #category : 'support' }
LanguageTest >> depth: count [
	^ count = 0 ifTrue: [0] ifFalse: [1 + (self depth: count - 1)]
]
