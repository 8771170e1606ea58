"
A Dictionary that remembers the order in which its keys arrived.
"
Class {
	#name : 'OrderedDictionary',
	#superclass : 'Dictionary',
	#instVars : [ 'order' ],
	#category : 'Collections'
}

{ #category : 'initialization' }
OrderedDictionary >> initialize [
	order := OrderedCollection new
]

{ #category : 'adding and removing' }
OrderedDictionary >> removeAll [
	super removeAll.
	order removeAll
]

{ #category : 'enumerating' }
OrderedDictionary >> associationsDo: aBlock [
	order do: aBlock
]

{ #category : 'copying' }
OrderedDictionary >> postCopy [
	super postCopy.
	order := order collect: [:each | self associationAt: each key]
]

{ #category : 'private' }
OrderedDictionary >> atNewIndex: index put: entry [
	super atNewIndex: index put: (order add: entry)
]

{ #category : 'private' }
OrderedDictionary >> removeIndex: index [
	order removeAt: (order identityIndexOf: (array at: index)).
	super removeIndex: index
]
