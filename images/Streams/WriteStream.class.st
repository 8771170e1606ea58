"
A stream that writes into a collection, and moves to a larger one when that is full.
"
Class {
	#name : 'WriteStream',
	#superclass : 'PositionableStream',
	#category : 'Streams'
}

{ #category : 'instance creation' }
WriteStream class >> with: aCollection [
	"Writes after what aCollection holds."
	^ self basicNew with: aCollection
]

{ #category : 'initialization' }
WriteStream >> on: aCollection [
	super on: aCollection.
	readLimit := 0
]

{ #category : 'initialization' }
WriteStream >> with: aCollection [
	super on: aCollection.
	position := readLimit
]

{ #category : 'accessing' }
WriteStream >> contents [
	^ collection copyFrom: 1 to: position
]

{ #category : 'accessing' }
WriteStream >> size [
	^ readLimit max: position
]

{ #category : 'accessing' }
WriteStream >> last [
	^ collection at: position
]

{ #category : 'reading' }
WriteStream >> next [
	^ self shouldNotImplement
]

{ #category : 'writing' }
WriteStream >> nextPut: anObject [
	position >= collection size ifTrue: [self growTo: position + 1].
	collection at: position + 1 put: anObject.
	position := position + 1.
	^ anObject
]

{ #category : 'writing' }
WriteStream >> nextPutAll: aCollection [
	| end |
	aCollection isSequenceable ifFalse: [^ super nextPutAll: aCollection].
	end := position + aCollection size.
	end > collection size ifTrue: [self growTo: end].
	collection replaceFrom: position + 1 to: end with: aCollection startingAt: 1.
	position := end.
	^ aCollection
]

{ #category : 'positioning' }
WriteStream >> resetContents [
	position := readLimit := 0
]

{ #category : 'private' }
WriteStream >> growTo: count [
	collection := (collection species ofSize: (count * 2 max: 16))
		replaceFrom: 1
		to: collection size
		with: collection
		startingAt: 1
]
