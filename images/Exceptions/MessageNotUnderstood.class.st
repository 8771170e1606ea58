"
An object was sent a message for which it has no method. Resuming gives the message its answer.
"
Class {
	#name : 'MessageNotUnderstood',
	#superclass : 'Error',
	#instVars : [ 'message', 'receiver' ],
	#category : 'Exceptions'
}

{ #category : 'accessing' }
MessageNotUnderstood >> message [
	^ message
]

{ #category : 'accessing' }
MessageNotUnderstood >> message: aMessage [
	message := aMessage
]

{ #category : 'accessing' }
MessageNotUnderstood >> receiver [
	^ receiver
]

{ #category : 'accessing' }
MessageNotUnderstood >> receiver: anObject [
	receiver := anObject
]

{ #category : 'accessing' }
MessageNotUnderstood >> defaultMessageText [
	message ifNil: [^ super defaultMessageText].
	^ (receiver ifNil: ['nil'] ifNotNil: [receiver class name]) , ' does not understand ' , message selector printString
]

{ #category : 'testing' }
MessageNotUnderstood >> isResumable [
	^ true
]
