"
Defining classes, and reshaping them while they have instances.
"
Class {
	#name : 'ClassBuilderTest',
	#superclass : 'LibraryTest',
	#instVars : [ 'parent', 'child' ],
	#category : 'Tests'
}

{ #category : 'running' }
ClassBuilderTest >> setUp [
	parent := Object
		subclass: #ScratchParent
		instanceVariableNames: 'a b'
		classVariableNames: 'Count'
		category: 'Scratch'.
	child := parent subclass: #ScratchChild instanceVariableNames: 'c' classVariableNames: '' category: 'Scratch'
]

{ #category : 'running' }
ClassBuilderTest >> tearDown [
	parent removeFromSystem
]

{ #category : 'tests' }
ClassBuilderTest >> testDefinition [
	self assert: child allInstVarNames equals: #('a' 'b' 'c').
	self
		assert: {Smalltalk at: #ScratchChild. child class superclass. parent subclasses}
		equals: {child. parent class. {child}}.
	self assert: child new printString equals: 'a ScratchChild'
]

{ #category : 'tests' }
ClassBuilderTest >> testInstancesKeepTheirVariables [
	| instance set |
	instance := child new instVarNamed: 'b' put: 2; instVarNamed: 'c' put: 3; yourself.
	set := IdentitySet with: instance.
	parent instanceVariableNames: 'z y b'.
	self assert: ((1 to: 4) collect: [:index | instance instVarAt: index]) equals: #(nil nil 2 3).
	self assert: instance class == child & (set includes: instance)
]

{ #category : 'tests' }
ClassBuilderTest >> testMethodsAreCompiledAgain [
	| instance |
	self needsDorado.
	child compile: 'c ^ c'; compile: 'c: value c := value. Count := value'.
	instance := child new c: 5.
	1000 timesRepeat: [instance c].
	parent addInstVarName: 'extra'.
	self assert: {instance c. parent classVarNamed: 'Count'} equals: #(5 5)
]

{ #category : 'tests' }
ClassBuilderTest >> testClassSideVariables [
	| instance |
	self needsDorado.
	instance := child new.
	parent class instanceVariableNames: 'default'.
	parent class compile: 'default ^ default'; compile: 'default: value default := value'.
	child default: 4.
	parent class instanceVariableNames: 'first default'.
	self assert: {parent default. instance class default. instance class == child} equals: #(nil 4 true)
]

{ #category : 'tests' }
ClassBuilderTest >> testChangingTheSuperclass [
	| instance |
	instance := child new instVarNamed: 'c' put: 3; yourself.
	Point subclass: #ScratchChild instanceVariableNames: 'c'.
	[self assert: {instance x. instance instVarAt: 3. parent subclasses} equals: #(nil 3 ())]
		ensure: [child removeFromSystem]
]

{ #category : 'tests' }
ClassBuilderTest >> testIndexedClasses [
	| indexed instance |
	indexed := parent
		variableSubclass: #ScratchIndexed
		instanceVariableNames: ''
		classVariableNames: ''
		package: 'Scratch'.
	instance := (indexed new: 2) at: 2 put: 7; yourself.
	parent removeInstVarName: 'a'.
	self assert: {instance size. instance at: 2} equals: #(2 7)
]

{ #category : 'tests' }
ClassBuilderTest >> testRefusedChangesChangeNothing [
	self should: [parent addInstVarName: 'c'] raise: Error.
	self should: [parent addInstVarName: 'self'] raise: Error.
	self should: [child subclass: #ScratchParent] raise: Error.
	self should: [parent subclass: #lowercase] raise: Error.
	self should: [parent subclass: #Transcript] raise: Error.
	self should: [Object addInstVarName: 'extra'] raise: Error.
	self should: [ByteArray subclass: #ScratchBytes instanceVariableNames: 'x'] raise: Error.
	self assert: child allInstVarNames equals: #('a' 'b' 'c')
]

{ #category : 'tests' }
ClassBuilderTest >> testAddingAndRemovingMethods [
	self needsDorado.
	1 to: 20 do: [:each | parent compile: ('m{1} ^ {1}' format: {each})].
	child compile: 'm7 ^ super m7 negated'.
	self assert: ((1 to: 20) sum: [:each | child new perform: ('m' , each printString) asSymbol]) equals: 196.
	child removeSelector: #m7.
	self assert: child new m7 equals: 7
]
