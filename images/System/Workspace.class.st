"
A place to evaluate code, whose variables last from one evaluation to the next. Assigning to an unknown name declares
it: here if it starts with a small letter, and as a global if with a capital.
"
Class {
	#name : 'Workspace',
	#superclass : 'Object',
	#instVars : [ 'variables' ],
	#category : 'System'
}

{ #category : 'initialization' }
Workspace >> initialize [
	variables := IdentityDictionary new
]

{ #category : 'accessing' }
Workspace >> variables [
	^ variables
]

{ #category : 'accessing' }
Workspace >> bindingOf: aSymbol [
	^ variables bindingOf: aSymbol
]

{ #category : 'evaluating' }
Workspace >> evaluate: aString [
	^ self evaluate: aString named: 'source'
]

{ #category : 'evaluating' }
Workspace >> evaluate: aString named: fileName [
	^ (Compiler on: aString named: fileName line: 1) evaluateFor: nil in: self
]

{ #category : 'evaluating' }
Workspace >> fileIn: aString named: fileName [
	^ (CodeLoader on: aString named: fileName line: 1) loadIn: self
]
