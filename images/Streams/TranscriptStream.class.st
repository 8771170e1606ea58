"
The class of Transcript, which writes to standard output at once. Both cr and lf end a line there.
"
Class {
	#name : 'TranscriptStream',
	#superclass : 'Stream',
	#category : 'Streams'
}

{ #category : 'writing' }
TranscriptStream >> nextPut: aCharacter [
	self nextPutAll: aCharacter asString.
	^ aCharacter
]

{ #category : 'writing' }
TranscriptStream >> nextPutAll: aString [
	FileStream stdout
		nextPutAll: ((aString includes: Character cr) ifTrue: [aString withUnixLineEndings] ifFalse: [aString]).
	^ aString
]

{ #category : 'writing' }
TranscriptStream >> print: anObject [
	self nextPutAll: anObject printString
]

{ #category : 'writing' }
TranscriptStream >> crlf [
	self lf
]

{ #category : 'writing' }
TranscriptStream >> endEntry [
	self flush
]

{ #category : 'writing' }
TranscriptStream >> clear [
	"What has been written to standard output cannot be taken back."
]

{ #category : 'printing' }
TranscriptStream >> printOn: aStream [
	aStream nextPutAll: 'Transcript'
]
