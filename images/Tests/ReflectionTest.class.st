"
Objects and classes, looked at from within.
"
Class {
	#name : 'ReflectionTest',
	#superclass : 'LibraryTest',
	#instVars : [ 'updates' ],
	#category : 'Tests'
}

{ #category : 'tests' }
ReflectionTest >> testTheMetaclassKnot [
	self
		assert: {3 class class class. Metaclass class class. ProtoObject class superclass}
		equals: {Metaclass. Metaclass. Class}.
	self assert: {3 isKindOf: Magnitude. 3 respondsTo: #+. Integer inheritsFrom: Integer} equals: #(true true false).
	self assert: (Number allSubclasses includes: SmallFloat64).
	self assert: {Array type. ByteString type. Point type. WeakArray type} equals: #(variable bytes normal weak)
]

{ #category : 'tests' }
ReflectionTest >> testMethods [
	| method |
	method := Integer >> #benchFib.
	self
		assert: {method selector. method methodClass. method numArgs. method category}
		equals: {#benchFib. Integer. 0. #benchmarks}.
	self assert: method sourceCode lines first equals: 'benchFib'.
	self assert: (method valueWithReceiver: 5 arguments: #()) equals: 15.
	self assert: (SmallInteger >> #+) primitive equals: 1.
	self assert: (SmallInteger >> #+) pragmas first printString equals: 'primitive: 1'
]

{ #category : 'tests' }
ReflectionTest >> testPerform [
	self assert: (3 perform: #between:and: with: 1 with: 5).
	self should: [3 perform: #+] raise: Error.
	self should: [3 perform: #zork] raise: MessageNotUnderstood
]

{ #category : 'tests' }
ReflectionTest >> testInstanceVariables [
	self assert: ((1 @ 2) instVarNamed: 'y' put: 5; yourself) equals: 1 @ 5.
	self should: [(1 @ 2) instVarAt: 3] raise: SubscriptOutOfBounds
]

{ #category : 'tests' }
ReflectionTest >> testBecome [
	| a b holder |
	a := 'one' copy.
	b := Array with: 2.
	holder := {a. b}.
	a become: b.
	self assert: holder equals: #((2) 'one').
	a becomeForward: b.
	self assert: holder equals: #('one' 'one')
]

{ #category : 'tests' }
ReflectionTest >> testDeepCopyKeepsCycles [
	| original copy |
	original := OrderedCollection with: 'text' copy with: {nil. 1 @ 2} asSet.
	original add: original.
	copy := original deepCopy.
	self assert: copy last == copy.
	self deny: copy first == original first.
	self assert: copy second equals: original second
]

{ #category : 'tests' }
ReflectionTest >> testDependents [
	| model |
	model := Object new.
	updates := #().
	model addDependent: self; changed: #size; removeDependent: self; changed: #color.
	self assert: updates equals: #(size)
]

{ #category : 'tests' }
ReflectionTest >> testEveryClassHasAComment [
	self assert: (Smalltalk allClasses select: [:each | each comment isEmpty]) equals: #()
]

{ #category : 'support' }
ReflectionTest >> update: anAspect [
	updates := updates copyWith: anAspect
]
