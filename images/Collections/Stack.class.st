"
Last in, first out. The top is my first element.
"
Class {
	#name : 'Stack',
	#superclass : 'OrderedCollection',
	#category : 'Collections'
}

{ #category : 'stack' }
Stack >> push: anObject [
	^ self addFirst: anObject
]

{ #category : 'stack' }
Stack >> pop [
	^ self removeFirst
]

{ #category : 'stack' }
Stack >> top [
	^ self emptyCheck first
]
