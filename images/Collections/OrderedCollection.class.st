"
A sequence that grows and shrinks at both ends, and so serves as a list, a stack or a queue. Its elements lie in array
from firstIndex to lastIndex.
"
Class {
	#name : 'OrderedCollection',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'array', 'firstIndex', 'lastIndex' ],
	#category : 'Collections'
}

{ #category : 'instance creation' }
OrderedCollection class >> new [
	^ self new: 8
]

{ #category : 'instance creation' }
OrderedCollection class >> new: capacity [
	^ (self basicNew setArray: (Array new: capacity) size: 0) initialize
]

{ #category : 'instance creation' }
OrderedCollection class >> new: count withAll: anObject [
	^ (self ofSize: count) atAllPut: anObject
]

{ #category : 'instance creation' }
OrderedCollection class >> ofSize: count [
	^ (self basicNew setArray: (Array new: count) size: count) initialize
]

{ #category : 'accessing' }
OrderedCollection >> size [
	^ lastIndex - firstIndex + 1
]

{ #category : 'accessing' }
OrderedCollection >> at: index [
	(index < 1 or: [index + firstIndex - 1 > lastIndex]) ifTrue: [^ SubscriptOutOfBounds signalFor: index].
	^ array at: index + firstIndex - 1
]

{ #category : 'accessing' }
OrderedCollection >> at: index put: anObject [
	(index < 1 or: [index + firstIndex - 1 > lastIndex]) ifTrue: [^ SubscriptOutOfBounds signalFor: index].
	^ array at: index + firstIndex - 1 put: anObject
]

{ #category : 'testing' }
OrderedCollection >> isEmpty [
	^ lastIndex < firstIndex
]

{ #category : 'adding' }
OrderedCollection >> add: anObject [
	^ self addLast: anObject
]

{ #category : 'adding' }
OrderedCollection >> addLast: anObject [
	lastIndex = array size ifTrue: [self makeRoomInFront: 0].
	^ array at: (lastIndex := lastIndex + 1) put: anObject
]

{ #category : 'adding' }
OrderedCollection >> addFirst: anObject [
	firstIndex = 1 ifTrue: [self makeRoomInFront: self size // 2 + 2].
	^ array at: (firstIndex := firstIndex - 1) put: anObject
]

{ #category : 'adding' }
OrderedCollection >> addAllLast: aCollection [
	^ self addAll: aCollection
]

{ #category : 'adding' }
OrderedCollection >> addAllFirst: aCollection [
	aCollection asArray reverseDo: [:each | self addFirst: each].
	^ aCollection
]

{ #category : 'adding' }
OrderedCollection >> add: anObject beforeIndex: index [
	(index between: 1 and: self size + 1) ifFalse: [^ SubscriptOutOfBounds signalFor: index].
	^ self insert: anObject at: index
]

{ #category : 'adding' }
OrderedCollection >> add: anObject afterIndex: index [
	^ self add: anObject beforeIndex: index + 1
]

{ #category : 'adding' }
OrderedCollection >> add: anObject before: element [
	^ self add: anObject beforeIndex: (self indexOf: element ifAbsent: [^ NotFound signalFor: element])
]

{ #category : 'adding' }
OrderedCollection >> add: anObject after: element [
	^ self add: anObject afterIndex: (self indexOf: element ifAbsent: [^ NotFound signalFor: element])
]

{ #category : 'removing' }
OrderedCollection >> removeFirst [
	| element |
	lastIndex < firstIndex ifTrue: [^ CollectionIsEmpty signal].
	element := array at: firstIndex.
	array at: firstIndex put: nil.
	firstIndex := firstIndex + 1.
	^ element
]

{ #category : 'removing' }
OrderedCollection >> removeLast [
	| element |
	lastIndex < firstIndex ifTrue: [^ CollectionIsEmpty signal].
	element := array at: lastIndex.
	array at: lastIndex put: nil.
	lastIndex := lastIndex - 1.
	^ element
]

{ #category : 'removing' }
OrderedCollection >> removeFirst: count [
	^ (1 to: count) collect: [:each | self removeFirst]
]

{ #category : 'removing' }
OrderedCollection >> removeLast: count [
	^ ((1 to: count) collect: [:each | self removeLast]) reversed
]

{ #category : 'removing' }
OrderedCollection >> removeAt: index [
	| element |
	element := self at: index.
	index = 1 ifTrue: [^ self removeFirst].
	array replaceFrom: firstIndex + index - 1 to: lastIndex - 1 with: array startingAt: firstIndex + index.
	self removeLast.
	^ element
]

{ #category : 'removing' }
OrderedCollection >> removeAtIndex: index [
	^ self removeAt: index
]

{ #category : 'removing' }
OrderedCollection >> remove: anObject ifAbsent: aBlock [
	^ self removeAt: (self indexOf: anObject ifAbsent: [^ aBlock value])
]

{ #category : 'removing' }
OrderedCollection >> removeAll [
	self setArray: (Array new: 8) size: 0
]

{ #category : 'removing' }
OrderedCollection >> removeAllSuchThat: aBlock [
	self adopt: (self asArray reject: aBlock)
]

{ #category : 'enumerating' }
OrderedCollection >> do: aBlock [
	| index |
	index := 0.
	[firstIndex + index <= lastIndex] whileTrue: [
		aBlock value: (array at: firstIndex + index).
		index := index + 1]
]

{ #category : 'enumerating' }
OrderedCollection >> select: aBlock [
	| selection |
	selection := self copyEmpty.
	self do: [:each | (aBlock value: each) ifTrue: [selection add: each]].
	^ selection
]

{ #category : 'copying' }
OrderedCollection >> postCopy [
	array := array copy
]

{ #category : 'converting' }
OrderedCollection >> asArray [
	^ array copyFrom: firstIndex to: lastIndex
]

{ #category : 'converting' }
OrderedCollection >> asOrderedCollection [
	^ self class == OrderedCollection ifTrue: [self] ifFalse: [super asOrderedCollection]
]

{ #category : 'private' }
OrderedCollection >> setArray: anArray size: count [
	array := anArray.
	firstIndex := 1.
	lastIndex := count
]

{ #category : 'private' }
OrderedCollection >> adopt: anArray [
	self setArray: anArray size: anArray size
]

{ #category : 'private' }
OrderedCollection >> makeRoomInFront: gap [
	"Move to an array with gap free slots before my elements, and as many after them as there are elements."
	| count |
	count := self size.
	array := (Array new: gap + count + (count max: 4))
		replaceFrom: gap + 1
		to: gap + count
		with: array
		startingAt: firstIndex.
	firstIndex := gap + 1.
	lastIndex := gap + count
]

{ #category : 'private' }
OrderedCollection >> insert: anObject at: index [
	lastIndex = array size ifTrue: [self makeRoomInFront: 0].
	lastIndex to: firstIndex + index - 1 by: -1 do: [:slot | array at: slot + 1 put: (array at: slot)].
	lastIndex := lastIndex + 1.
	^ array at: firstIndex + index - 1 put: anObject
]
