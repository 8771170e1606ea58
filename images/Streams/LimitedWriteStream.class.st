"
A WriteStream that evaluates a block when it has been given too much.
"
Class {
	#name : 'LimitedWriteStream',
	#superclass : 'WriteStream',
	#instVars : [ 'limit', 'action' ],
	#category : 'Streams'
}

{ #category : 'accessing' }
LimitedWriteStream >> limit: anInteger action: aBlock [
	limit := anInteger.
	action := aBlock
]

{ #category : 'writing' }
LimitedWriteStream >> nextPut: anObject [
	super nextPut: anObject.
	position > limit ifTrue: [action value].
	^ anObject
]

{ #category : 'writing' }
LimitedWriteStream >> nextPutAll: aCollection [
	aCollection do: [:each | self nextPut: each].
	^ aCollection
]
