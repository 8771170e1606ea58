"
A condition was neither true nor false.
"
Class {
	#name : 'NonBooleanReceiver',
	#superclass : 'Error',
	#instVars : [ 'object' ],
	#category : 'Exceptions'
}

{ #category : 'accessing' }
NonBooleanReceiver >> object [
	^ object
]

{ #category : 'accessing' }
NonBooleanReceiver >> object: anObject [
	object := anObject
]

{ #category : 'accessing' }
NonBooleanReceiver >> defaultMessageText [
	^ 'a condition must be true or false, not ' , object briefString
]
