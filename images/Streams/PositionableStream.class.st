"
A stream over a collection. The position is the number of elements that lie behind it.
"
Class {
	#name : 'PositionableStream',
	#superclass : 'Stream',
	#instVars : [ 'collection', 'position', 'readLimit' ],
	#category : 'Streams'
}

{ #category : 'instance creation' }
PositionableStream class >> on: aCollection [
	^ self basicNew on: aCollection
]

{ #category : 'instance creation' }
PositionableStream class >> on: aCollection from: start to: stop [
	^ self on: (aCollection copyFrom: start to: stop)
]

{ #category : 'initialization' }
PositionableStream >> on: aCollection [
	collection := aCollection.
	position := 0.
	readLimit := aCollection size
]

{ #category : 'accessing' }
PositionableStream >> contents [
	^ collection copyFrom: 1 to: self size
]

{ #category : 'accessing' }
PositionableStream >> originalContents [
	^ collection
]

{ #category : 'accessing' }
PositionableStream >> size [
	^ readLimit
]

{ #category : 'reading' }
PositionableStream >> next [
	^ position < readLimit ifTrue: [collection at: (position := position + 1)]
]

{ #category : 'reading' }
PositionableStream >> peek [
	^ position < readLimit ifTrue: [collection at: position + 1]
]

{ #category : 'reading' }
PositionableStream >> next: count [
	| start |
	start := position + 1.
	position := position + (count max: 0) min: self size.
	^ collection copyFrom: start to: position
]

{ #category : 'reading' }
PositionableStream >> upToEnd [
	^ self next: self size
]

{ #category : 'reading' }
PositionableStream >> peekBack [
	^ position > 0 ifTrue: [collection at: position]
]

{ #category : 'testing' }
PositionableStream >> atEnd [
	^ position >= readLimit
]

{ #category : 'testing' }
PositionableStream >> isEmpty [
	^ self size = 0
]

{ #category : 'testing' }
PositionableStream >> notEmpty [
	^ self size > 0
]

{ #category : 'positioning' }
PositionableStream >> position [
	^ position
]

{ #category : 'positioning' }
PositionableStream >> position: anInteger [
	readLimit := self size.
	(anInteger between: 0 and: readLimit) ifFalse: [^ SubscriptOutOfBounds signalFor: anInteger].
	position := anInteger
]

{ #category : 'positioning' }
PositionableStream >> reset [
	self position: 0
]

{ #category : 'positioning' }
PositionableStream >> setToEnd [
	self position: self size
]

{ #category : 'positioning' }
PositionableStream >> skip: count [
	self position: (position + count min: self size max: 0)
]

{ #category : 'positioning' }
PositionableStream >> back [
	self skip: -1.
	^ self peek
]

{ #category : 'private' }
PositionableStream >> collectionSpecies [
	^ collection species
]
