"
A Symbol with some character beyond Latin-1.
"
Class {
	#name : 'WideSymbol',
	#superclass : 'Symbol',
	#type : 'words',
	#category : 'Text'
}

{ #category : 'accessing' }
WideSymbol >> species [
	^ WideString
]
