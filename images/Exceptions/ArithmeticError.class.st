"
An operation on numbers has no answer. Resuming supplies one.
"
Class {
	#name : 'ArithmeticError',
	#superclass : 'Error',
	#category : 'Exceptions'
}

{ #category : 'testing' }
ArithmeticError >> isResumable [
	^ true
]
