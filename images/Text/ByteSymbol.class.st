"
A Symbol with a byte for each character.
"
Class {
	#name : 'ByteSymbol',
	#superclass : 'Symbol',
	#type : 'bytes',
	#category : 'Text'
}

{ #category : 'accessing' }
ByteSymbol >> species [
	^ ByteString
]
