"
A sort block that is made from a property.

	people sorted: #age descending , [:each | each name] ascending
"
Class {
	#name : 'SortFunction',
	#superclass : 'Object',
	#instVars : [ 'key', 'isAscending', 'next' ],
	#category : 'Collections'
}

{ #category : 'instance creation' }
SortFunction class >> key: aBlock ascending: aBoolean [
	^ self new setKey: aBlock ascending: aBoolean next: nil
]

{ #category : 'combining' }
SortFunction >> , aSortFunction [
	"The argument breaks ties."
	^ self class new
		setKey: key
		ascending: isAscending
		next: (next ifNil: [aSortFunction] ifNotNil: [next , aSortFunction])
]

{ #category : 'evaluating' }
SortFunction >> value: first value: second [
	| a b |
	a := key value: first.
	b := key value: second.
	a = b ifTrue: [^ next isNil or: [next value: first value: second]].
	^ a < b == isAscending
]

{ #category : 'private' }
SortFunction >> setKey: aBlock ascending: aBoolean next: aSortFunction [
	key := aBlock.
	isAscending := aBoolean.
	next := aSortFunction
]
