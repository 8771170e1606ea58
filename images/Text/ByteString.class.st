"
A String with a byte for each character.
"
Class {
	#name : 'ByteString',
	#superclass : 'String',
	#type : 'bytes',
	#category : 'Text'
}

{ #category : 'accessing' }
ByteString >> at: index put: aCharacter [
	<primitive: 64>
	(aCharacter isCharacter and: [aCharacter value > 255 and: [self isReadOnlyObject not]])
		ifFalse: [^ self errorStoring: aCharacter at: index].
	self become: self asWideString.
	^ self at: index put: aCharacter
]

{ #category : 'accessing' }
ByteString >> replaceFrom: start to: stop with: aCollection startingAt: first [
	(aCollection class == ByteString or: [aCollection class == ByteSymbol])
		ifTrue: [^ self primitiveReplaceFrom: start to: stop with: aCollection startingAt: first].
	^ super replaceFrom: start to: stop with: aCollection startingAt: first
]

{ #category : 'converting' }
ByteString >> asByteArray [
	^ (ByteArray new: self size) primitiveReplaceFrom: 1 to: self size with: self startingAt: 1
]

{ #category : 'converting' }
ByteString >> utf8Decoded [
	^ self asByteArray utf8Decoded
]
