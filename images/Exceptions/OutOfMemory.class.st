"
An object was too large to make, or a process filled the memory: often by recursion without end.
"
Class {
	#name : 'OutOfMemory',
	#superclass : 'Error',
	#category : 'Exceptions'
}

{ #category : 'accessing' }
OutOfMemory >> defaultMessageText [
	^ 'space is low'
]
