"
I file in Tonel, chunks or a plain script: whichever my text is. As in other systems that read Tonel, a class that the
text defines in that format is sent initialize at the end, if it has such a method of its own.
"
Class {
	#name : 'CodeLoader',
	#superclass : 'Compiler',
	#instVars : [ 'newClasses' ],
	#category : 'System'
}

{ #category : 'loading' }
CodeLoader >> loadIn: aWorkspace [
	"Answer the value of the last script."
	| recipe result |
	workspace := aWorkspace.
	newClasses := OrderedCollection new.
	recipe := self primitiveDefinitions.
	recipe first ifNotNil: [^ self follow: recipe].
	recipe allButFirst do: [:each | result := self follow: each].
	newClasses do: [:each | (each class includesSelector: #initialize) ifTrue: [each initialize]].
	^ result
]

{ #category : 'recipes' }
CodeLoader >> script: source line: lineNumber [
	^ (Compiler on: source named: name line: lineNumber) evaluateFor: nil in: workspace
]

{ #category : 'recipes' }
CodeLoader >> comment: aString of: className [
	(self classNamed: className) comment: aString.
	^ nil
]

{ #category : 'recipes' }
CodeLoader >> method: source line: lineNumber of: className meta: isMeta category: category [
	| target |
	target := self classNamed: className.
	(Compiler on: source named: name line: lineNumber)
		install: (isMeta ifTrue: [target class] ifFalse: [target])
		category: category.
	^ nil
]

{ #category : 'recipes' }
CodeLoader >> class: className superclass: superName type: type variables: variables classVariables: classVariables metaVariables: metaVariables pools: pools category: category comment: comment [
	| builder |
	builder := ClassBuilder new.
	builder
		name: className; type: type; variables: variables; classVariables: classVariables; metaVariables: metaVariables;
		pools: pools; category: category;
		superclass: (superName = 'nil' ifFalse: [self classNamed: superName]).
	newClasses add: (builder build comment: comment).
	^ nil
]

{ #category : 'private' }
CodeLoader >> classNamed: aString [
	^ (Smalltalk classNamed: aString) ifNil: [self error: name , ': there is no class named ' , aString]
]

{ #category : 'private' }
CodeLoader >> primitiveDefinitions [
	<primitive: 'primitiveReadDefinitions' module: 'DoradoCompiler'>
	^ self errorNoCompiler
]
