"
Integers from 0 to 255, a byte each. #[1 2 3] is one.
"
Class {
	#name : 'ByteArray',
	#superclass : 'ArrayedCollection',
	#type : 'bytes',
	#category : 'Collections'
}

{ #category : 'accessing' }
ByteArray >> atAllPut: anInteger [
	<primitive: 145>
	^ super atAllPut: anInteger
]

{ #category : 'testing' }
ByteArray >> isLiteral [
	^ self class == ByteArray
]

{ #category : 'converting' }
ByteArray >> asByteArray [
	^ self
]

{ #category : 'converting' }
ByteArray >> asString [
	"Each byte is one character."
	^ (ByteString new: self size) primitiveReplaceFrom: 1 to: self size with: self startingAt: 1
]

{ #category : 'converting' }
ByteArray >> utf8Decoded [
	^ (UTF8 decode: self) ifNil: [self error: 'these bytes are not UTF-8']
]

{ #category : 'converting' }
ByteArray >> decoded [
	"The text of a file as people save them: UTF-16 with a byte-order mark, UTF-8 with or without one, or else Latin-1."
	(self beginsWith: #[255 254]) ifTrue: [^ self utf16DecodedBy: [:low :high | high * 256 + low]].
	(self beginsWith: #[254 255]) ifTrue: [^ self utf16DecodedBy: [:high :low | high * 256 + low]].
	(self beginsWith: #[239 187 191]) ifTrue: [^ (self allButFirst: 3) decoded].
	^ (UTF8 decode: self) ifNil: [self asString]
]

{ #category : 'converting' }
ByteArray >> hex [
	^ String
		streamContents: [:stream | self do: [:each | stream nextPutAll: (each printPaddedWith: $0 to: 2 base: 16) asLowercase]]
]

{ #category : 'printing' }
ByteArray >> printOn: aStream [
	aStream nextPutAll: '#['; nextPutAll: (self joinUsing: ' '); nextPut: $]
]

{ #category : 'private' }
ByteArray >> utf16DecodedBy: unitBlock [
	| units |
	units := ((self allButFirst: 2) pairsCollect: unitBlock) readStream.
	^ String streamContents: [:text |
		units do: [:unit |
			text nextPut: (((unit between: 16rD800 and: 16rDBFF) and: [units atEnd not])
				ifTrue: [16r10000 + (unit - 16rD800 << 10) + (units next bitAnd: 16r3FF)]
				ifFalse: [unit]) asCharacter]]
]
