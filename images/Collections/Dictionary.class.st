"
Values that are found by keys. Its entries are Associations; as a collection, its elements are the values.
"
Class {
	#name : 'Dictionary',
	#superclass : 'HashedCollection',
	#category : 'Collections'
}

{ #category : 'instance creation' }
Dictionary class >> withAll: associations [
	^ self newFrom: associations
]

{ #category : 'instance creation' }
Dictionary class >> newFromPairs: anArray [
	^ self newFrom: (anArray pairsCollect: [:key :value | key -> value])
]

{ #category : 'instance creation' }
Dictionary class >> newFrom: associations [
	^ self new addAll: associations; yourself
]

{ #category : 'accessing' }
Dictionary >> at: key [
	^ ((array at: (self scanFor: key)) ifNil: [^ KeyNotFound signalFor: key]) value
]

{ #category : 'accessing' }
Dictionary >> at: key ifAbsent: aBlock [
	^ ((array at: (self scanFor: key)) ifNil: [^ aBlock value]) value
]

{ #category : 'accessing' }
Dictionary >> at: key ifAbsentPut: aBlock [
	^ self at: key ifAbsent: [self at: key put: aBlock value]
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: aBlock [
	^ self at: key ifPresent: aBlock ifAbsent: nil
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: aBlock ifAbsent: absentBlock [
	^ aBlock cull: ((array at: (self scanFor: key)) ifNil: [^ absentBlock value]) value
]

{ #category : 'accessing' }
Dictionary >> at: key ifPresent: aBlock ifAbsentPut: absentBlock [
	^ self at: key ifPresent: aBlock ifAbsent: [self at: key put: absentBlock value]
]

{ #category : 'accessing' }
Dictionary >> at: key put: anObject [
	| index |
	index := self scanFor: key.
	(array at: index)
		ifNil: [self atNewIndex: index put: (Association key: key value: anObject)]
		ifNotNil: [:entry | entry value: anObject].
	^ anObject
]

{ #category : 'accessing' }
Dictionary >> at: key update: aBlock [
	^ self at: key put: (aBlock value: (self at: key))
]

{ #category : 'accessing' }
Dictionary >> at: key update: aBlock initial: initial [
	^ self at: key put: (self at: key ifPresent: aBlock ifAbsent: initial)
]

{ #category : 'accessing' }
Dictionary >> associationAt: key [
	^ self associationAt: key ifAbsent: [KeyNotFound signalFor: key]
]

{ #category : 'accessing' }
Dictionary >> associationAt: key ifAbsent: aBlock [
	^ (array at: (self scanFor: key)) ifNil: [aBlock value]
]

{ #category : 'accessing' }
Dictionary >> keyAtValue: anObject [
	^ self keyAtValue: anObject ifAbsent: [NotFound signalFor: anObject]
]

{ #category : 'accessing' }
Dictionary >> keyAtValue: anObject ifAbsent: aBlock [
	self keysAndValuesDo: [:key :value | value = anObject ifTrue: [^ key]].
	^ aBlock value
]

{ #category : 'accessing' }
Dictionary >> keys [
	^ self associations collect: [:each | each key]
]

{ #category : 'accessing' }
Dictionary >> values [
	^ self asArray
]

{ #category : 'accessing' }
Dictionary >> associations [
	^ Array new: tally streamContents: [:stream | self associationsDo: [:each | stream nextPut: each]]
]

{ #category : 'accessing' }
Dictionary >> keyAtIdentityValue: anObject [
	^ (self associations detect: [:each | each value == anObject]) key
]

{ #category : 'testing' }
Dictionary >> isDictionary [
	^ true
]

{ #category : 'testing' }
Dictionary >> includesKey: key [
	^ (array at: (self scanFor: key)) ~~ nil
]

{ #category : 'testing' }
Dictionary >> includesAssociation: anAssociation [
	^ self at: anAssociation key ifPresent: [:value | value = anAssociation value] ifAbsent: [false]
]

{ #category : 'comparing' }
Dictionary >> = anObject [
	self == anObject ifTrue: [^ true].
	(self species == anObject species and: [tally = anObject size]) ifFalse: [^ false].
	^ self associations allSatisfy: [:each | anObject includesAssociation: each]
]

{ #category : 'comparing' }
Dictionary >> hash [
	^ self keys inject: tally into: [:hash :key | hash bitXor: key hash]
]

{ #category : 'adding and removing' }
Dictionary >> add: anAssociation [
	| index |
	index := self scanFor: anAssociation key.
	(array at: index)
		ifNil: [self atNewIndex: index put: anAssociation]
		ifNotNil: [:entry | entry value: anAssociation value].
	^ anAssociation
]

{ #category : 'adding and removing' }
Dictionary >> addAll: aCollection [
	(aCollection isDictionary ifTrue: [aCollection associations] ifFalse: [aCollection])
		do: [:each | self at: each key put: each value].
	^ aCollection
]

{ #category : 'adding and removing' }
Dictionary >> removeKey: key [
	^ self removeKey: key ifAbsent: [KeyNotFound signalFor: key]
]

{ #category : 'adding and removing' }
Dictionary >> removeKey: key ifAbsent: aBlock [
	| index entry |
	index := self scanFor: key.
	entry := (array at: index) ifNil: [^ aBlock value].
	self removeIndex: index.
	^ entry value
]

{ #category : 'adding and removing' }
Dictionary >> keysAndValuesRemove: aBlock [
	self associations do: [:each | (aBlock value: each key value: each value) ifTrue: [self removeKey: each key]]
]

{ #category : 'adding and removing' }
Dictionary >> removeAllSuchThat: aBlock [
	self keysAndValuesRemove: [:key :value | aBlock value: value]
]

{ #category : 'adding and removing' }
Dictionary >> remove: anObject ifAbsent: aBlock [
	^ self shouldNotImplement
]

{ #category : 'enumerating' }
Dictionary >> associationsDo: aBlock [
	| entries |
	entries := array.
	1 to: entries size do: [:index | (entries at: index) ifNotNil: [:entry | aBlock value: entry]]
]

{ #category : 'enumerating' }
Dictionary >> do: aBlock [
	self associationsDo: [:each | aBlock value: each value]
]

{ #category : 'enumerating' }
Dictionary >> valuesDo: aBlock [
	self do: aBlock
]

{ #category : 'enumerating' }
Dictionary >> keysDo: aBlock [
	self associationsDo: [:each | aBlock value: each key]
]

{ #category : 'enumerating' }
Dictionary >> keysAndValuesDo: aBlock [
	self associationsDo: [:each | aBlock value: each key value: each value]
]

{ #category : 'enumerating' }
Dictionary >> collect: aBlock [
	| result |
	result := self copyEmpty.
	self keysAndValuesDo: [:key :value | result at: key put: (aBlock value: value)].
	^ result
]

{ #category : 'enumerating' }
Dictionary >> select: aBlock [
	^ self associationsSelect: [:each | aBlock value: each value]
]

{ #category : 'enumerating' }
Dictionary >> associationsSelect: aBlock [
	^ self copyEmpty addAll: (self associations select: aBlock); yourself
]

{ #category : 'enumerating' }
Dictionary >> flatCollect: aBlock [
	^ self gather: aBlock
]

{ #category : 'variables' }
Dictionary >> bindingOf: key [
	^ array at: (self scanFor: key)
]

{ #category : 'variables' }
Dictionary >> declare: key [
	"Answer the binding of a variable. If methods have mentioned it before it existed, it is the one that they hold."
	^ (self bindingOf: key) ifNil: [
		| binding |
		binding := (Undeclared bindingOf: key) ifNil: [key -> nil].
		Undeclared removeKey: key ifAbsent: [].
		self add: binding]
]

{ #category : 'copying' }
Dictionary >> postCopy [
	array := array collect: [:each | each copy]
]

{ #category : 'converting' }
Dictionary >> asDictionary [
	^ self
]

{ #category : 'printing' }
Dictionary >> printElementsOn: aStream [
	self associations printElementsOn: aStream
]

{ #category : 'private' }
Dictionary >> keyOf: entry [
	^ entry key
]

{ #category : 'private' }
Dictionary >> scanFor: key [
	| index entry |
	index := key hash \\ array size + 1.
	[(entry := array at: index) == nil or: [key = entry key]] whileFalse: [index := index \\ array size + 1].
	^ index
]
