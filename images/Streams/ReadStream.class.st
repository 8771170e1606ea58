"
A stream that reads a collection.
"
Class {
	#name : 'ReadStream',
	#superclass : 'PositionableStream',
	#category : 'Streams'
}

{ #category : 'writing' }
ReadStream >> nextPut: anObject [
	^ self shouldNotImplement
]
