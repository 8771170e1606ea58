"
A selector and its arguments. The VM makes one when a message is not understood, and knows the order of my variables.
"
Class {
	#name : 'Message',
	#superclass : 'Object',
	#instVars : [ 'selector', 'arguments', 'lookupClass' ],
	#category : 'Kernel'
}

{ #category : 'instance creation' }
Message class >> selector: aSymbol [
	^ self selector: aSymbol arguments: #()
]

{ #category : 'instance creation' }
Message class >> selector: aSymbol argument: anObject [
	^ self selector: aSymbol arguments: {anObject}
]

{ #category : 'instance creation' }
Message class >> selector: aSymbol arguments: anArray [
	^ self new setSelector: aSymbol arguments: anArray
]

{ #category : 'accessing' }
Message >> selector [
	^ selector
]

{ #category : 'accessing' }
Message >> arguments [
	^ arguments
]

{ #category : 'accessing' }
Message >> argument [
	^ arguments first
]

{ #category : 'accessing' }
Message >> argumentAt: index [
	^ arguments at: index
]

{ #category : 'accessing' }
Message >> numArgs [
	^ arguments size
]

{ #category : 'accessing' }
Message >> lookupClass [
	^ lookupClass
]

{ #category : 'sending' }
Message >> sendTo: anObject [
	^ anObject perform: selector withArguments: arguments
]

{ #category : 'printing' }
Message >> printOn: aStream [
	arguments isEmpty ifTrue: [^ aStream nextPutAll: selector].
	selector keywords withIndexDo: [:keyword :index |
		index > 1 ifTrue: [aStream space].
		aStream nextPutAll: keyword; space; print: (arguments at: index)]
]

{ #category : 'private' }
Message >> setSelector: aSymbol arguments: anArray [
	selector := aSymbol.
	arguments := anArray
]
