"
Collections of a fixed size, whose elements are the indexed slots of the object itself.
"
Class {
	#name : 'ArrayedCollection',
	#superclass : 'SequenceableCollection',
	#category : 'Collections'
}

{ #category : 'instance creation' }
ArrayedCollection class >> new [
	^ self new: 0
]

{ #category : 'instance creation' }
ArrayedCollection class >> new: count withAll: anObject [
	^ (self new: count) atAllPut: anObject
]

{ #category : 'instance creation' }
ArrayedCollection class >> withAll: aCollection [
	| result index |
	result := self new: aCollection size.
	index := 0.
	aCollection do: [:each | result at: (index := index + 1) put: each].
	^ result
]

{ #category : 'accessing' }
ArrayedCollection >> size [
	<primitive: 62>
	^ self primitiveFailed
]

{ #category : 'accessing' }
ArrayedCollection >> replaceFrom: start to: stop with: aCollection startingAt: first [
	"The primitive would copy raw slots from any object of my format, so it is only for my own kind."
	aCollection class == self class
		ifTrue: [^ self primitiveReplaceFrom: start to: stop with: aCollection startingAt: first].
	^ super replaceFrom: start to: stop with: aCollection startingAt: first
]

{ #category : 'adding and removing' }
ArrayedCollection >> add: anObject [
	^ self shouldNotImplement
]

{ #category : 'adding and removing' }
ArrayedCollection >> remove: anObject ifAbsent: aBlock [
	^ self shouldNotImplement
]

{ #category : 'private' }
ArrayedCollection >> primitiveReplaceFrom: start to: stop with: aCollection startingAt: first [
	<primitive: 105>
	^ super replaceFrom: start to: stop with: aCollection startingAt: first
]
