"
A collection in which no two elements are equal. Since nil marks a free slot, nil as an element is kept as a stand-in.
"
Class {
	#name : 'Set',
	#superclass : 'HashedCollection',
	#classVars : [ 'NilEntry' ],
	#category : 'Collections'
}

{ #category : 'accessing' }
Set >> like: anObject [
	"The element that equals anObject, or nil."
	^ self elementOf: (array at: (self scanFor: (self entryFor: anObject)))
]

{ #category : 'testing' }
Set >> includes: anObject [
	^ (array at: (self scanFor: (self entryFor: anObject))) ~~ nil
]

{ #category : 'testing' }
Set >> occurrencesOf: anObject [
	^ (self includes: anObject) asBit
]

{ #category : 'comparing' }
Set >> = anObject [
	^ self species == anObject species and: [tally = anObject size and: [anObject includesAll: self]]
]

{ #category : 'comparing' }
Set >> hash [
	^ self inject: tally into: [:hash :each | hash bitXor: each hash]
]

{ #category : 'adding and removing' }
Set >> add: anObject [
	| entry index |
	entry := self entryFor: anObject.
	index := self scanFor: entry.
	(array at: index) ifNil: [self atNewIndex: index put: entry].
	^ anObject
]

{ #category : 'adding and removing' }
Set >> remove: anObject ifAbsent: aBlock [
	| index |
	index := self scanFor: (self entryFor: anObject).
	(array at: index) ifNil: [^ aBlock value].
	self removeIndex: index.
	^ anObject
]

{ #category : 'enumerating' }
Set >> do: aBlock [
	| entries |
	entries := array.
	1 to: entries size do: [:index | (entries at: index) ifNotNil: [:entry | aBlock value: (self elementOf: entry)]]
]

{ #category : 'converting' }
Set >> asSet [
	^ self
]

{ #category : 'private' }
Set >> entryFor: anObject [
	^ anObject ifNil: [NilEntry ifNil: [NilEntry := Object new]]
]

{ #category : 'private' }
Set >> elementOf: entry [
	^ entry == NilEntry ifFalse: [entry]
]

{ #category : 'private' }
Set >> keyOf: entry [
	^ entry
]

{ #category : 'private' }
Set >> deepCopyUsing: copies [
	NilEntry ifNotNil: [copies at: NilEntry put: NilEntry].
	^ super deepCopyUsing: copies
]

{ #category : 'private' }
Set >> scanFor: anObject [
	| index entry |
	index := anObject hash \\ array size + 1.
	[(entry := array at: index) == nil or: [anObject = entry]] whileFalse: [index := index \\ array size + 1].
	^ index
]
