"
An assertion did not hold. It is not an Error, so the code under test cannot swallow it by accident.
"
Class {
	#name : 'TestFailure',
	#superclass : 'Exception',
	#category : 'SUnit'
}

{ #category : 'testing' }
TestFailure >> isResumable [
	^ false
]
