"
Between strings and the bytes that stand for them in files and on terminals.
"
Class {
	#name : 'UTF8',
	#superclass : 'Object',
	#category : 'Text'
}

{ #category : 'converting' }
UTF8 class >> encode: aString [
	(aString class == ByteString and: [aString isAsciiString]) ifTrue: [^ aString asByteArray].
	^ ByteArray new: aString size * 2 streamContents: [:bytes | aString do: [:each | self put: each value on: bytes]]
]

{ #category : 'converting' }
UTF8 class >> decode: aByteArray [
	"Nil if the bytes are not UTF-8."
	| bytes |
	(aByteArray allSatisfy: [:each | each < 128]) ifTrue: [^ aByteArray asString].
	bytes := aByteArray readStream.
	^ String new: aByteArray size streamContents: [:text |
		[bytes atEnd] whileFalse: [text nextPut: ((self nextFrom: [bytes next]) ifNil: [^ nil])]]
]

{ #category : 'converting' }
UTF8 class >> nextFrom: byteBlock [
	"The character whose bytes byteBlock answers one by one, or nil if they are wrong."
	| code count |
	code := byteBlock value.
	code < 16r80 ifTrue: [^ Character value: code].
	(code between: 16rC2 and: 16rF4) ifFalse: [^ nil].
	count := code < 16rE0 ifTrue: [1] ifFalse: [code < 16rF0 ifTrue: [2] ifFalse: [3]].
	code := code bitAnd: 16r3F >> count.
	count timesRepeat: [
		| byte |
		byte := byteBlock value.
		(byte notNil and: [byte between: 16r80 and: 16rBF]) ifFalse: [^ nil].
		code := code * 64 + byte - 16r80].
	^ ((self followersOf: code) = count and: [code <= 16r10FFFF]) ifTrue: [Character value: code]
]

{ #category : 'private' }
UTF8 class >> followersOf: code [
	^ code < 16r800 ifTrue: [1] ifFalse: [code < 16r10000 ifTrue: [2] ifFalse: [3]]
]

{ #category : 'private' }
UTF8 class >> put: code on: bytes [
	| count |
	code < 16r80 ifTrue: [^ bytes nextPut: code].
	count := self followersOf: code.
	bytes nextPut: (#[16rC0 16rE0 16rF0] at: count) + (code >> (6 * count)).
	count - 1 to: 0 by: -1 do: [:place | bytes nextPut: 16r80 + (code >> (6 * place) bitAnd: 16r3F)]
]
