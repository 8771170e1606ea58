"
A sequence that is read or written one element after another. For reading, a subclass implements next, peek and atEnd;
for writing, nextPut:.
"
Class {
	#name : 'Stream',
	#superclass : 'Object',
	#category : 'Streams'
}

{ #category : 'reading' }
Stream >> next [
	"Nil at the end."
	^ self subclassResponsibility
]

{ #category : 'reading' }
Stream >> peek [
	^ self subclassResponsibility
]

{ #category : 'reading' }
Stream >> atEnd [
	^ self subclassResponsibility
]

{ #category : 'reading' }
Stream >> next: count [
	"Fewer, if the end comes first."
	^ self collecting: [:result | [result position < count and: [self atEnd not]] whileTrue: [result nextPut: self next]]
]

{ #category : 'reading' }
Stream >> peekFor: anObject [
	^ (self atEnd not and: [self peek = anObject]) and: [self next. true]
]

{ #category : 'reading' }
Stream >> nextMatchFor: anObject [
	^ self next = anObject
]

{ #category : 'reading' }
Stream >> upTo: anObject [
	"Reads anObject too, but does not answer it."
	^ self collecting: [:result |
		| element |
		[self atEnd or: [(element := self next) = anObject]] whileFalse: [result nextPut: element]]
]

{ #category : 'reading' }
Stream >> upToEnd [
	^ self collecting: [:result | self do: [:each | result nextPut: each]]
]

{ #category : 'reading' }
Stream >> upToAll: aCollection [
	| seen |
	seen := OrderedCollection new.
	[(seen endsWith: aCollection) ifTrue: [^ self collecting: [:result | result nextPutAll: (seen allButLast: aCollection size)]].
	self atEnd] whileFalse: [seen add: self next].
	^ self collecting: [:result | result nextPutAll: seen]
]

{ #category : 'reading' }
Stream >> nextWhile: aBlock [
	^ self collecting: [:result | [self atEnd not and: [aBlock value: self peek]] whileTrue: [result nextPut: self next]]
]

{ #category : 'reading' }
Stream >> nextLine [
	"A line ends in LF, CR or both. Nil at the end."
	| line |
	self atEnd ifTrue: [^ nil].
	line := self nextWhile: [:each | each isLineEnd not].
	self next == Character cr ifTrue: [self peekFor: Character lf].
	^ line
]

{ #category : 'reading' }
Stream >> skipTo: anObject [
	self do: [:each | each = anObject ifTrue: [^ true]].
	^ false
]

{ #category : 'reading' }
Stream >> skipSeparators [
	[self atEnd not and: [self peek isSeparator]] whileTrue: [self next]
]

{ #category : 'reading' }
Stream >> do: aBlock [
	[self atEnd] whileFalse: [aBlock value: self next]
]

{ #category : 'reading' }
Stream >> upToAnyOf: aCollection [
	| part |
	part := self nextWhile: [:each | (aCollection includes: each) not].
	self next.
	^ part
]

{ #category : 'writing' }
Stream >> nextPut: anObject [
	^ self subclassResponsibility
]

{ #category : 'writing' }
Stream >> nextPutAll: aCollection [
	aCollection do: [:each | self nextPut: each].
	^ aCollection
]

{ #category : 'writing' }
Stream >> next: count put: anObject [
	count timesRepeat: [self nextPut: anObject].
	^ anObject
]

{ #category : 'writing' }
Stream >> << anObject [
	anObject putOn: self
]

{ #category : 'writing' }
Stream >> print: anObject [
	anObject printOn: self
]

{ #category : 'writing' }
Stream >> display: anObject [
	self nextPutAll: anObject displayString
]

{ #category : 'writing' }
Stream >> store: anObject [
	anObject storeOn: self
]

{ #category : 'writing' }
Stream >> show: anObject [
	self nextPutAll: anObject asString
]

{ #category : 'writing' }
Stream >> showCr: anObject [
	self nextPutAll: anObject asString , String lf
]

{ #category : 'writing' }
Stream >> showln: anObject [
	self showCr: anObject
]

{ #category : 'writing' }
Stream >> crShow: anObject [
	self lf; show: anObject
]

{ #category : 'writing' }
Stream >> cr [
	self nextPut: Character cr
]

{ #category : 'writing' }
Stream >> lf [
	self nextPut: Character lf
]

{ #category : 'writing' }
Stream >> nl [
	self lf
]

{ #category : 'writing' }
Stream >> newLine [
	self lf
]

{ #category : 'writing' }
Stream >> crlf [
	self cr; lf
]

{ #category : 'writing' }
Stream >> crtab [
	self cr; tab
]

{ #category : 'writing' }
Stream >> tab [
	self nextPut: Character tab
]

{ #category : 'writing' }
Stream >> tab: count [
	self next: count put: Character tab
]

{ #category : 'writing' }
Stream >> space [
	self nextPut: Character space
]

{ #category : 'writing' }
Stream >> space: count [
	self next: count put: Character space
]

{ #category : 'writing' }
Stream >> flush [
	"Nothing waits to be written, unless a subclass says so."
]

{ #category : 'writing' }
Stream >> close [
	self flush
]

{ #category : 'testing' }
Stream >> isStream [
	^ true
]

{ #category : 'private' }
Stream >> collectionSpecies [
	^ Array
]

{ #category : 'private' }
Stream >> collecting: aBlock [
	^ self collectionSpecies streamContents: aBlock
]
