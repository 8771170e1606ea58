"
A String that is unique: there is only one Symbol with given characters, and it cannot change. Selectors are symbols.
One can stand in for a block, as in #(1 2) collect: #negated.
"
Class {
	#name : 'Symbol',
	#superclass : 'String',
	#classVars : [ 'Table' ],
	#category : 'Text'
}

{ #category : 'instance creation' }
Symbol class >> new: count [
	^ self shouldNotImplement
]

{ #category : 'instance creation' }
Symbol class >> withAll: characters [
	^ (String withAll: characters) asSymbol
]

{ #category : 'instance creation' }
Symbol class >> intern: aString [
	^ (Table like: aString) ifNil: [Table add: (self uninternedFrom: aString)]
]

{ #category : 'instance creation' }
Symbol class >> lookup: aString [
	"Nil if there is no such symbol yet."
	^ Table like: aString
]

{ #category : 'instance creation' }
Symbol class >> allSymbols [
	^ Table asArray
]

{ #category : 'private' }
Symbol class >> uninternedFrom: aString [
	| symbol |
	symbol := ((aString allSatisfy: [:each | each value < 256]) ifTrue: [ByteSymbol] ifFalse: [WideSymbol])
		basicNew: aString size.
	1 to: aString size do: [:index | symbol basicAt: index put: (aString at: index) value].
	^ symbol
]

{ #category : 'accessing' }
Symbol >> at: index put: aCharacter [
	^ self errorReadOnly
]

{ #category : 'accessing' }
Symbol >> replaceFrom: start to: stop with: aCollection startingAt: first [
	^ self errorReadOnly
]

{ #category : 'comparing' }
Symbol >> = anObject [
	^ self == anObject or: [anObject isSymbol not and: [super = anObject]]
]

{ #category : 'testing' }
Symbol >> isSymbol [
	^ true
]

{ #category : 'evaluating' }
Symbol >> value: receiver [
	^ receiver perform: self
]

{ #category : 'evaluating' }
Symbol >> value: receiver value: argument [
	^ receiver perform: self with: argument
]

{ #category : 'evaluating' }
Symbol >> cull: receiver [
	^ receiver perform: self
]

{ #category : 'evaluating' }
Symbol >> ascending [
	^ SortFunction key: self ascending: true
]

{ #category : 'evaluating' }
Symbol >> descending [
	^ SortFunction key: self ascending: false
]

{ #category : 'converting' }
Symbol >> asSymbol [
	^ self
]

{ #category : 'converting' }
Symbol >> asString [
	^ self copyFrom: 1 to: self size
]

{ #category : 'converting' }
Symbol >> asMutator [
	^ (self , ':') asSymbol
]

{ #category : 'copying' }
Symbol >> shallowCopy [
	^ self
]

{ #category : 'printing' }
Symbol >> printOn: aStream [
	aStream nextPut: $#.
	self numArgs >= 0 ifTrue: [aStream nextPutAll: self] ifFalse: [super printOn: aStream]
]

{ #category : 'private' }
Symbol >> flushCache [
	"Make the VM forget its lookups of this selector."
	<primitive: 119>
	^ self primitiveFailed
]
