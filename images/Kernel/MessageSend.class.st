"
A message with its receiver, which can stand in for a block.
"
Class {
	#name : 'MessageSend',
	#superclass : 'Message',
	#instVars : [ 'receiver' ],
	#category : 'Kernel'
}

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol [
	^ self receiver: anObject selector: aSymbol arguments: #()
]

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol argument: argument [
	^ self receiver: anObject selector: aSymbol arguments: {argument}
]

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol arguments: anArray [
	^ (self selector: aSymbol arguments: anArray) receiver: anObject
]

{ #category : 'accessing' }
MessageSend >> receiver [
	^ receiver
]

{ #category : 'accessing' }
MessageSend >> receiver: anObject [
	receiver := anObject
]

{ #category : 'evaluating' }
MessageSend >> value [
	^ self sendTo: receiver
]

{ #category : 'evaluating' }
MessageSend >> value: anObject [
	^ self valueWithArguments: {anObject}
]

{ #category : 'evaluating' }
MessageSend >> value: first value: second [
	^ self valueWithArguments: {first. second}
]

{ #category : 'evaluating' }
MessageSend >> valueWithArguments: anArray [
	^ receiver perform: selector withArguments: anArray
]
