"
Something went wrong, and the code that found out cannot go on.
"
Class {
	#name : 'Error',
	#superclass : 'Exception',
	#category : 'Exceptions'
}

{ #category : 'testing' }
Error >> isResumable [
	^ false
]
