"
Standard input, output or error. It cannot go back, so it peeks by reading ahead. On a host that has none, input is
empty and output goes nowhere.
"
Class {
	#name : 'StandardStream',
	#superclass : 'FileStream',
	#instVars : [ 'lookahead' ],
	#category : 'Files'
}

{ #category : 'reading' }
StandardStream >> atEnd [
	^ self peek isNil
]

{ #category : 'reading' }
StandardStream >> peek [
	^ lookahead ifNil: [
		| first |
		first := self nextByte.
		lookahead := (first isNil or: [isBinary]) ifTrue: [first] ifFalse: [self characterStartingWith: first]]
]

{ #category : 'reading' }
StandardStream >> next [
	| element |
	element := self peek.
	lookahead := nil.
	^ element
]

{ #category : 'reading' }
StandardStream >> next: count [
	^ self collecting: [:result | [result position < count and: [self atEnd not]] whileTrue: [result nextPut: self next]]
]

{ #category : 'reading' }
StandardStream >> upToEnd [
	^ self collecting: [:result | self do: [:each | result nextPut: each]]
]

{ #category : 'reading' }
StandardStream >> contents [
	^ self upToEnd
]

{ #category : 'writing' }
StandardStream >> cr [
	self lf
]

{ #category : 'closing' }
StandardStream >> close [
	self flush
]

{ #category : 'private' }
StandardStream >> characterStartingWith: byte [
	| count |
	count := 0.
	^ (UTF8 nextFrom: [(count := count + 1) = 1 ifTrue: [byte] ifFalse: [self nextByte]])
		ifNil: [Character value: 16rFFFD]
]

{ #category : 'private' }
StandardStream >> nextByte [
	^ handle ifNotNil: [super nextByte]
]

{ #category : 'private' }
StandardStream >> write: bytes [
	handle ifNotNil: [super write: bytes; flush]
]
