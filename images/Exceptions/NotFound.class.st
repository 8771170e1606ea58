"
A collection lacks what was asked of it.
"
Class {
	#name : 'NotFound',
	#superclass : 'Error',
	#instVars : [ 'object' ],
	#category : 'Exceptions'
}

{ #category : 'signalling' }
NotFound class >> signalFor: anObject [
	^ self new object: anObject; signal
]

{ #category : 'accessing' }
NotFound >> object [
	^ object
]

{ #category : 'accessing' }
NotFound >> object: anObject [
	object := anObject
]

{ #category : 'accessing' }
NotFound >> defaultMessageText [
	^ object briefString , ' not found'
]
