"
A block tried to return from a method that has ended, or that runs in another process.
"
Class {
	#name : 'BlockCannotReturn',
	#superclass : 'Error',
	#instVars : [ 'result' ],
	#category : 'Exceptions'
}

{ #category : 'accessing' }
BlockCannotReturn >> result [
	^ result
]

{ #category : 'accessing' }
BlockCannotReturn >> result: anObject [
	result := anObject
]

{ #category : 'accessing' }
BlockCannotReturn >> defaultMessageText [
	^ 'the method that this block would return from is gone'
]
