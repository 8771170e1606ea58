"
A collection that keeps itself in order. Its sortBlock answers whether the first of two elements may come before the
second.
"
Class {
	#name : 'SortedCollection',
	#superclass : 'OrderedCollection',
	#instVars : [ 'sortBlock' ],
	#category : 'Collections'
}

{ #category : 'instance creation' }
SortedCollection class >> sortBlock: aBlock [
	^ self new sortBlock: aBlock
]

{ #category : 'instance creation' }
SortedCollection class >> sortUsing: aBlock [
	^ self sortBlock: aBlock
]

{ #category : 'initialization' }
SortedCollection >> initialize [
	sortBlock := [:a :b | a <= b]
]

{ #category : 'accessing' }
SortedCollection >> sortBlock [
	^ sortBlock
]

{ #category : 'accessing' }
SortedCollection >> sortBlock: aBlock [
	sortBlock := aBlock.
	self reSort
]

{ #category : 'accessing' }
SortedCollection >> at: index put: anObject [
	^ self shouldNotImplement
]

{ #category : 'accessing' }
SortedCollection >> species [
	^ OrderedCollection
]

{ #category : 'accessing' }
SortedCollection >> reSort [
	self adopt: (self asArray sort: sortBlock)
]

{ #category : 'accessing' }
SortedCollection >> sort: aBlock [
	self sortBlock: aBlock
]

{ #category : 'adding' }
SortedCollection >> add: anObject [
	| low high |
	low := 1.
	high := self size.
	[low <= high] whileTrue: [
		| middle |
		middle := (low + high) // 2.
		(sortBlock value: (self at: middle) value: anObject) ifTrue: [low := middle + 1] ifFalse: [high := middle - 1]].
	^ self insert: anObject at: low
]

{ #category : 'adding' }
SortedCollection >> addAll: aCollection [
	aCollection size * 8 < self size ifTrue: [^ super addAll: aCollection].
	self adopt: (self asArray , aCollection sort: sortBlock).
	^ aCollection
]

{ #category : 'adding' }
SortedCollection >> addFirst: anObject [
	^ self shouldNotImplement
]

{ #category : 'adding' }
SortedCollection >> addLast: anObject [
	^ self shouldNotImplement
]

{ #category : 'adding' }
SortedCollection >> add: anObject beforeIndex: index [
	^ self shouldNotImplement
]

{ #category : 'copying' }
SortedCollection >> , aCollection [
	^ self copy addAll: aCollection; yourself
]

{ #category : 'copying' }
SortedCollection >> copyEmpty [
	^ self class sortBlock: sortBlock
]

{ #category : 'copying' }
SortedCollection >> copyFrom: start to: stop [
	^ self copyEmpty adopt: (self asArray copyFrom: start to: stop)
]
