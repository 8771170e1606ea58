"
A stream of the values that a block yields. The block and the reader take turns on one stack, by swapping contexts.

	(Generator on: [:out | 1 to: 3 do: [:each | out yield: each]]) upToEnd
"
Class {
	#name : 'Generator',
	#superclass : 'Stream',
	#instVars : [ 'producer', 'consumer', 'value', 'isReady' ],
	#category : 'Streams'
}

{ #category : 'instance creation' }
Generator class >> on: aBlock [
	^ self new setBlock: aBlock
]

{ #category : 'reading' }
Generator >> atEnd [
	(isReady or: [producer isNil]) ifFalse: [self advance].
	^ isReady not
]

{ #category : 'reading' }
Generator >> peek [
	^ self atEnd ifFalse: [value]
]

{ #category : 'reading' }
Generator >> next [
	self atEnd ifTrue: [^ nil].
	isReady := false.
	^ value
]

{ #category : 'writing' }
Generator >> yield: anObject [
	value := anObject.
	isReady := true.
	producer := thisContext swapSender: (consumer swapSender: nil)
]

{ #category : 'writing' }
Generator >> nextPut: anObject [
	self yield: anObject
]

{ #category : 'private' }
Generator >> setBlock: aBlock [
	isReady := false.
	consumer := Context sender: nil receiver: self method: Generator >> #run: arguments: {aBlock}.
	producer := consumer
]

{ #category : 'private' }
Generator >> advance [
	"The producer's first context is hung below the reader, and this one returns into the producer's youngest."
	| youngest |
	youngest := producer.
	producer := nil.
	consumer swapSender: (thisContext swapSender: youngest).
	^ nil
]

{ #category : 'private' }
Generator >> run: aBlock [
	aBlock value: self
]
