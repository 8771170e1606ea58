"
A String with 32 bits for each character.
"
Class {
	#name : 'WideString',
	#superclass : 'String',
	#type : 'words',
	#category : 'Text'
}

{ #category : 'accessing' }
WideString >> at: index put: aCharacter [
	<primitive: 64>
	^ self errorStoring: aCharacter at: index
]
