"
A hash table with linear probing. An entry lies in array at the place that its key's hash gives, or in the first free
slot after that. The bootstrap lays out tables in the same way.
"
Class {
	#name : 'HashedCollection',
	#superclass : 'Collection',
	#instVars : [ 'tally', 'array' ],
	#category : 'Collections'
}

{ #category : 'instance creation' }
HashedCollection class >> new [
	^ self new: 3
]

{ #category : 'instance creation' }
HashedCollection class >> new: capacity [
	^ (self basicNew setCapacity: capacity) initialize
]

{ #category : 'accessing' }
HashedCollection >> size [
	^ tally
]

{ #category : 'accessing' }
HashedCollection >> capacity [
	^ array size
]

{ #category : 'adding and removing' }
HashedCollection >> removeAll [
	self setCapacity: 3
]

{ #category : 'adding and removing' }
HashedCollection >> rehash [
	"Needed after a key has changed its hash."
	self rebuildFor: tally
]

{ #category : 'copying' }
HashedCollection >> postCopy [
	array := array copy
]

{ #category : 'copying' }
HashedCollection >> postDeepCopy [
	self rehash
]

{ #category : 'private' }
HashedCollection >> setCapacity: capacity [
	"An odd size spreads hashes that have low bits in common."
	tally := 0.
	array := Array new: (capacity * 3 // 2 + 2 bitOr: 1)
]

{ #category : 'private' }
HashedCollection >> keyOf: entry [
	^ self subclassResponsibility
]

{ #category : 'private' }
HashedCollection >> scanFor: key [
	"The index of the entry for key, or of the free slot where it belongs."
	^ self subclassResponsibility
]

{ #category : 'private' }
HashedCollection >> atNewIndex: index put: entry [
	array at: index put: entry.
	tally := tally + 1.
	tally * 4 > (array size * 3) ifTrue: [self rebuildFor: tally * 2]
]

{ #category : 'private' }
HashedCollection >> rebuildFor: capacity [
	| entries count |
	entries := array.
	count := 0.
	self setCapacity: capacity.
	1 to: entries size do: [:index |
		(entries at: index) ifNotNil: [:entry |
			| slot |
			slot := self scanFor: (self keyOf: entry).
			(array at: slot) ifNil: [count := count + 1].
			array at: slot put: entry]].
	tally := count
]

{ #category : 'private' }
HashedCollection >> removeIndex: start [
	"The entries that follow may have been pushed past this slot, so each is placed again."
	| index entry |
	array at: start put: nil.
	tally := tally - 1.
	index := start.
	[(entry := array at: (index := index \\ array size + 1)) == nil] whileFalse: [
		array at: index put: nil.
		array at: (self scanFor: (self keyOf: entry)) put: entry]
]
