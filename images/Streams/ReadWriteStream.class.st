"
A stream that can go back and read what it has written.
"
Class {
	#name : 'ReadWriteStream',
	#superclass : 'WriteStream',
	#category : 'Streams'
}

{ #category : 'accessing' }
ReadWriteStream >> contents [
	^ collection copyFrom: 1 to: self size
]

{ #category : 'reading' }
ReadWriteStream >> next [
	^ self atEnd ifFalse: [collection at: (position := position + 1)]
]
