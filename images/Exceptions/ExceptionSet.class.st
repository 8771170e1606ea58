"
Several kinds of exception that one handler takes, as in ZeroDivide , NotFound.
"
Class {
	#name : 'ExceptionSet',
	#superclass : 'Object',
	#instVars : [ 'selectors' ],
	#category : 'Exceptions'
}

{ #category : 'initialization' }
ExceptionSet >> initialize [
	selectors := #()
]

{ #category : 'selecting' }
ExceptionSet >> , exceptionSelector [
	^ self copy add: exceptionSelector
]

{ #category : 'selecting' }
ExceptionSet >> add: exceptionSelector [
	selectors := selectors copyWith: exceptionSelector
]

{ #category : 'selecting' }
ExceptionSet >> handles: anException [
	^ selectors anySatisfy: [:each | each handles: anException]
]
