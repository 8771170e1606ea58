"
A dictionary lacks a key.
"
Class {
	#name : 'KeyNotFound',
	#superclass : 'NotFound',
	#category : 'Exceptions'
}

{ #category : 'accessing' }
KeyNotFound >> key [
	^ object
]

{ #category : 'accessing' }
KeyNotFound >> defaultMessageText [
	^ 'key ' , super defaultMessageText
]
